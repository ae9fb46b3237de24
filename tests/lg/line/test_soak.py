"""Many exchanges on a bad line. `--soak 100000` runs the full length.

Every setting of every display has values of its own, so that a reply credited to the
wrong one shows at once.
"""

import asyncio
from collections import Counter
from contextlib import suppress
from itertools import cycle, product
import random

import pytest

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from tests.site import display, player

# Each shares the letter of its reply with another setting.
SETTINGS = {
    "contrast": "kg",
    "backlight": "mg",
    "brightness": "kh",
    "power_on_delay": "fh",
    "red_gain": "jm",
}
SUBJECTS = list(product((1, 2, 3), SETTINGS))
LONGEST_CALL = 120


def entity(set_id, name):
    return f"number.lg_display_{set_id}_{name}"


def values_of(subject):
    return range(SUBJECTS.index(subject) + 1, 101, len(SUBJECTS))


class Soak:
    def __init__(self, site, rng, exchanges):
        self.site, self.rng, self.exchanges = site, rng, exchanges
        self.counts = Counter()
        self.miscredited = []
        self.owners = {entity(*subject): subject for subject in SUBJECTS}
        site.chain.faults.mangle = self.mangle
        site.chain.faults.loses = lambda _: self.happens("request lost", 0.005)
        site.chain.listeners.append(lambda _: self.counts.update(["exchange"]))
        site.hass.bus.async_listen("state_changed", self.check_state)

    @property
    def running(self):
        return self.counts["exchange"] < self.exchanges

    def happens(self, what, chance):
        happened = self.rng.random() < chance
        self.counts[what] += happened
        return happened

    def mangle(self, _request, reply):
        rng = self.rng
        if self.happens("lost", 0.02):
            return []
        if self.happens("late", 0.02):
            return [(rng.uniform(0.05, 5), reply)]
        if self.happens("doubled", 0.02):
            return [(0, reply), (rng.uniform(0, 0.1), reply)]
        if self.happens("garbled", 0.02):
            at = rng.randrange(len(reply))
            rest = reply[at + 1 :] if rng.random() < 0.5 else b""
            return [(0, reply[:at] + bytes([rng.randrange(128, 256)]) + rest)]
        return [(0, reply)]

    @callback
    def check_state(self, event):
        subject, state = (
            self.owners.get(event.data["entity_id"]),
            event.data["new_state"],
        )
        if subject and state.state != "unavailable":
            self.counts["state"] += 1
            if state.state not in map(str, values_of(subject)):
                self.miscredited.append((subject, state.state))

    async def succeeds(self, call):
        """Run a call, which may be cancelled, but must not hang."""
        task = asyncio.create_task(call)
        if self.happens("cancelled", 0.1):
            await asyncio.sleep(self.rng.uniform(0, 0.3))
            task.cancel()
        await asyncio.wait([task], timeout=LONGEST_CALL)
        assert task.done(), "a call hangs"
        with suppress(HomeAssistantError, asyncio.CancelledError):
            task.result()
            return True
        return False

    async def change(self, subject):
        site, rng, entity_id = self.site, self.rng, entity(*subject)
        held, command = site[subject[0]].values, SETTINGS[subject[1]]
        while self.running:
            await asyncio.sleep(rng.uniform(0, 12))
            if self.happens("remote", 0.4):
                held[command] = rng.choice(values_of(subject))
                await self.succeeds(site.call("homeassistant.update_entity", entity_id))
                continue
            values = rng.choices(values_of(subject), k=rng.choice([1, 1, 3]))
            calls = [self.succeeds(self.write(entity_id, value)) for value in values]
            if (await asyncio.gather(*calls))[-1] and self.heard(entity_id):
                self.counts["acknowledged"] += 1
                assert held[command] == values[-1], "an acknowledged write is lost"

    async def write(self, entity_id, value):
        # Home Assistant passes over an unavailable entity without an error.
        self.counts[entity_id] = self.site.state(entity_id) != "unavailable"
        await self.site.call("set_value", entity_id, value=value)

    def heard(self, entity_id):
        return self.counts[entity_id]

    async def press(self, set_id):
        panel = self.site[set_id]
        for code in cycle(range(0x20, 0x80)):
            if not self.running:
                return
            panel.actions.clear()
            available = self.site.state(player(set_id)) != "unavailable"
            call = self.site.act("send_key", player(set_id), key=f"code_{code:02x}")
            confirmed = await self.succeeds(call) and available
            await asyncio.sleep(self.rng.uniform(1, 5))
            self.counts["key"] += confirmed
            assert panel.keys == [code] or (panel.keys == [] and not confirmed)

    async def disconnect(self):
        port = self.site.port
        while self.running:
            await asyncio.sleep(self.rng.uniform(10, 120))
            self.counts["disconnect"] += 1
            self.rng.choice([port.drop_client, port.go_dead, port.cut])()
            await asyncio.sleep(self.rng.uniform(0, 5))
            await port.start()


@pytest.mark.timeout(1800)
@pytest.mark.usefixtures("all_entities")
async def test_soak(build, pytestconfig):
    panels = [display(set_id) for set_id in (1, 2, 3)]
    for subject in SUBJECTS:
        panels[subject[0] - 1].values[SETTINGS[subject[1]]] = values_of(subject)[0]
    site = await build(*panels, via="gateway", settle=30)
    rng = random.Random(pytestconfig.getoption("--soak-seed"))
    soak = Soak(site, rng, pytestconfig.getoption("--soak"))

    async with asyncio.TaskGroup() as tasks:
        for work in (*map(soak.change, SUBJECTS), *map(soak.press, (1, 2, 3))):
            tasks.create_task(work)
        tasks.create_task(soak.disconnect())
    assert soak.miscredited == []

    site.chain.faults.mangle = site.chain.faults.loses = None
    await asyncio.sleep(400)
    for set_id, name in SUBJECTS:
        held = site[set_id].values[SETTINGS[name]]
        assert site.state(entity(set_id, name)) == str(held)
    counts = {what: n for what, n in soak.counts.items() if "." not in what}
    print(counts)  # noqa: T201
    assert min(counts.values()) > 0
    assert counts["acknowledged"] > counts["exchange"] / 50
