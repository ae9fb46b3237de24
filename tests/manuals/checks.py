"""Ways to show that a command can be used from Home Assistant, on display 1."""

import asyncio

from homeassistant.helpers import device_registry as dr
from tests.site import DOMAIN, PLAYER


def _entity(domain, name):
    return f"{domain}.lg_display_1_{name}"


def _pairs(text):
    """Read `00 off, 01 on` as the manuals list values."""
    return [tuple(pair.strip().split(" ", 1)) for pair in text.split(",")]


def _frame(command, data):
    return f"{command[:2]} 01{command[2:]} {data}"


def _setting(cases):
    """Check that each value is written as its code, and that each code is read."""

    async def check(site, command):
        for code, action, entity, data, _ in cases:
            await site.call(action, entity, **data)
            assert site.take_writes() == [_frame(command, code)]
        for code, _, entity, _, shows in cases:
            site[1].values[command] = int(code, 16)
            await site.call("homeassistant.update_entity", entity)
            if entity == PLAYER:
                assert site.attribute(shows[0]) == shows[1]
            else:
                assert site.state(entity) == shows

    return check


def number(name, values="00 0, 64 100"):
    """The values are the ends of the scale."""
    entity, (low, high) = _entity("number", name), _pairs(values)
    both_ways = _setting(
        [(code, "set_value", entity, {"value": n}, n) for code, n in (low, high)]
    )

    async def check(site, command):
        await both_ways(site, command)
        ends = [site.attribute(end, entity) for end in ("min", "max")]
        assert ends == [int(low[1]), int(high[1])]

    return check


def centred(name):
    return number(name, "00 -50, 64 50")


def select(name, values):
    entity = _entity("select", name)
    return _setting(
        [(c, "select_option", entity, {"option": o}, o) for c, o in _pairs(values)]
    )


def switch(name, values="00 off, 01 on"):
    entity = _entity("switch", name)
    return _setting([(c, f"turn_{s}", entity, {}, s) for c, s in _pairs(values)])


def written_only(domain, name, values, first_byte=""):
    """Check a setting that has no safe read: it shows what was last written."""
    entity = _entity(domain, name)

    async def check(site, command):
        assert site.state(entity) == "unknown"
        assert site.attribute("assumed_state", entity)
        for code, state in _pairs(values):
            action, data = {
                "switch": (f"turn_{state}", {}),
                "select": ("select_option", {"option": state}),
                "number": ("set_value", {"value": state}),
            }[domain]
            await site.call(action, entity, **data)
            await site.call("homeassistant.update_entity", entity)
            assert site.take_writes() == [
                _frame(command, f"{first_byte} {code}".strip())
            ]
            assert site.state(entity) == state

    return check


def sources(values):
    return _setting(
        [
            (code, "select_source", PLAYER, {"source": name}, ("source", name))
            for code, name in _pairs(values)
        ]
    )


def reported_sources(values):
    async def check(site, command):
        for code, name in _pairs(values):
            site[1].values[command] = int(code, 16)
            await site.call("homeassistant.update_entity", PLAYER)
            assert site.attribute("source") == name

    return check


def volume():
    return _setting(
        [
            (code, "volume_set", PLAYER, {"volume_level": n}, ("volume_level", n))
            for code, n in (("00", 0), ("0a", 0.1), ("64", 1))
        ]
    )


def mute(muted, audible):
    name = "is_volume_muted"
    return _setting(
        [
            (code, "volume_mute", PLAYER, {name: state}, (name, state))
            for code, state in ((muted, True), (audible, False))
        ]
    )


def power():
    async def check(site, command):
        for state, code in (("off", "00"), ("on", "01")):
            await site.call(f"turn_{state}")
            assert site.take_writes() == [_frame(command, code)]
            assert site.state() == state
        await asyncio.sleep(1)

    return check


def reading(domain, name, values, sub_command=""):
    async def check(site, command):
        entity = _entity(domain, name)
        for data, state in _pairs(values):
            site[1].readings[f"{command} {sub_command}".strip()] = data
            await site.call("homeassistant.update_entity", entity)
            assert site.state(entity) == state
        assert site.take_writes() == []

    return check


def on_device(field, data, shown):
    async def check(site, command):
        site[1].readings[command] = data
        await site.reload()
        await asyncio.sleep(5)
        device = dr.async_get(site.hass).async_get_device_by_identifier(
            (DOMAIN, site.subentry_id()), site.entry.entry_id
        )
        assert getattr(device, field) == shown

    return check


def sends(action, entity, expected, **data):
    """Check the frames of one command that a call puts on the wire."""

    async def check(site, command):
        await site.call(action, entity, **data)
        sent = [write for write in site.take_writes() if write[:2] == command[:2]]
        assert sent == [_frame(command, data) for data in expected.split(", ")]

    return check


def button(name, data):
    return sends("press", _entity("button", name), data)


def action(name, expected, **data):
    return sends(f"{DOMAIN}.{name}", PLAYER, expected, **data)


def returns(name, expected):
    async def check(site, _command):
        assert await site.ask(name) == expected
        assert site.take_writes() == []

    return check


def channel(number, data):
    media = {"media_content_type": "channel", "media_content_id": number}
    return sends("play_media", PLAYER, data, **media)


def keys(values):
    """Press the power keys last, and leave the display on."""
    codes, names = zip(*_pairs(values), strict=True)
    return action("send_key", ", ".join(codes), key=list(names), delay=0)


def tiled():
    """Make a 15 x 15 wall on the display's own menu, which some settings need."""

    async def prepare(site, _command):
        site[1].tiled, site[1].wall = True, (15, 15)
        await asyncio.sleep(150)

    return prepare


DIGITS = ", ".join(f"1{digit} {digit}" for digit in range(10))
