"""Driving config flows as the frontend does."""

import asyncio

from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.translation import async_get_translations
from tests.site import DOMAIN


class Flow:
    def __init__(self, manager, result):
        self.manager = manager
        self.result = result
        self.showed_progress = False

    def __getitem__(self, key):
        return self.result[key]

    async def submit(self, **typed):
        """Submit a form. If a wall's grid is shown for checking, save the wall."""
        await self.step(**typed)
        if self.result.get("step_id") == "check_wall":
            await self.choose("save_wall")
        return self

    async def step(self, **typed):
        """Submit a form, and wait out any progress display."""
        flow_id = self.result["flow_id"]
        self.result = await self.manager.async_configure(flow_id, typed)
        while self.result["type"] is FlowResultType.SHOW_PROGRESS:
            self.showed_progress = True
            await asyncio.sleep(0.05)
            self.result = await self.manager.async_configure(flow_id)
        await self.manager.hass.async_block_till_done()
        await self.text()  # raises if a placeholder is not filled
        return self

    async def choose(self, option):
        assert option in self.result["menu_options"]
        return await self.step(next_step_id=option)

    async def text(self):
        """Return the text of this step or of the flow's end, as the user reads it."""
        path = ["config"]
        if isinstance(self.result["handler"], tuple):
            path = ["config_subentries", "display"]
        texts = await async_get_translations(self.manager.hass, "en", path[0], [DOMAIN])
        match self["type"]:
            case FlowResultType.CREATE_ENTRY:
                path += ["create_entry", self["description"] or "default"]
            case FlowResultType.ABORT:
                path += ["abort", self["reason"]]
            case _:
                path += ["step", self["step_id"], "description"]
        text = texts.get(".".join(["component", DOMAIN, *path]), "")
        return text.format(**self["description_placeholders"] or {})

    def shown(self):
        """Return what the form's fields are filled with."""
        return _shown(self.result["data_schema"])


def _shown(schema):
    values = {}
    for key, field in schema.schema.items():
        if hasattr(field, "schema"):
            values[str(key)] = _shown(field.schema)
        elif key.description and "suggested_value" in key.description:
            values[str(key)] = key.description["suggested_value"]
        elif callable(key.default):
            values[str(key)] = key.default()
    return values


async def add_hub(hass, form="serial", **typed):
    manager = hass.config_entries.flow
    flow = Flow(manager, await manager.async_init(DOMAIN, context={"source": "user"}))
    assert flow["menu_options"] == ["serial", "network", "wall"]
    await flow.choose(form)
    return await flow.submit(**typed)


async def reconfigure_hub(hass, entry):
    return Flow(hass.config_entries.flow, await entry.start_reconfigure_flow(hass))


async def add_display(hass, entry):
    manager = hass.config_entries.subentries
    handler = (entry.entry_id, "display")
    return Flow(manager, await manager.async_init(handler, context={"source": "user"}))


async def open_display(site, set_id=1):
    result = await site.entry.start_subentry_reconfigure_flow(
        site.hass, site.subentry_id(set_id)
    )
    return Flow(site.hass.config_entries.subentries, result)


async def reconfigure_display(site, which=1, /, **changes):
    """Change some fields of a display's form, and leave the rest as shown."""
    flow = await open_display(site, which)
    await flow.submit(**flow.shown() | changes)
    await asyncio.sleep(10)
    return flow
