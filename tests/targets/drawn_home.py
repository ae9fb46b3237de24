"""A home drawn at random, and an oracle for the displays that a call on it means.

The oracle works on the drawing alone, and knows neither Home Assistant nor our code.
"""

from collections import Counter
from dataclasses import dataclass, field
from itertools import count

from tests.site import player

HUBS = ([1, 2, 3], [4, 5])
AREAS = {"lobby": "ground", "shop": "ground", "office": "upstairs", "yard": None}
LABELS = ("red", "blue")
AREA_LABEL = "public"  # on the shop and the office
# With the command that each sends. The value changes with every call.
ACTIONS = {
    "media_player.volume_set": "kf",
    "media_player.volume_up": "kf",
    "media_player.turn_on": "ka",
    "homeassistant.turn_on": "ka",
    "number.set_value": "mg",
    "lg_rs232.send_key": "mc",
}


@dataclass(eq=False)
class Thing:
    kind: str  # display, hub, wall or helper
    entity_id: str  # of its media player
    members: list[Thing] = field(default_factory=list)
    set_id: int | None = None
    device_id: str | None = None
    area: str | None = None
    entity_labels: list[str] = field(default_factory=list)
    device_labels: list[str] = field(default_factory=list)

    @property
    def displays(self):
        return {self} if self.set_id else {d for m in self.members for d in m.displays}

    @property
    def backlight(self):
        return self.entity_id.replace("media_player", "number") + "_backlight"


class Home:
    """Two hubs, two walls that may span them, and two group helpers of anything."""

    def __init__(self, random):
        self.random = random
        self.levels = count()
        self.displays = [
            Thing("display", player(n), set_id=n) for hub in HUBS for n in hub
        ]
        self.hubs = [
            Thing("hub", "", [self.displays[n - 1] for n in hub]) for hub in HUBS
        ]
        panels, size = random.sample(self.displays, 5), random.choice((2, 3))
        self.walls = [
            Thing("wall", "media_player.north", panels[:size]),
            Thing("wall", "media_player.south", panels[size : size + 2]),
        ]
        self.things = [*self.displays, *self.walls]
        self.helpers = []
        for name in ("inner", "outer"):
            members = random.sample([*self.things, *self.helpers], 2)
            self.helpers.append(Thing("helper", f"media_player.{name}", members))
        self.things += self.hubs + self.helpers

    def helper_configuration(self):
        return [
            {
                "platform": "group",
                "name": (name := helper.entity_id.partition(".")[2]),
                "unique_id": name,
                "entities": [member.entity_id for member in helper.members],
            }
            for helper in self.helpers
        ]

    def rearrange(self):
        for thing in self.things:
            thing.area = self.random.choice([None, *AREAS])
            thing.entity_labels = self._some(LABELS, 0.1)
            thing.device_labels = self._some(LABELS, 0.1) if thing.device_id else []

    def draw_call(self, *, exclusions):
        """Return an action, its data, and the Set IDs that it means."""
        action = self.random.choice(list(ACTIONS))
        if action.endswith("_up") and self.helpers[0] in self.helpers[1].members:
            action = "media_player.volume_set"  # a helper cannot step another helper
        on_numbers = action == "number.set_value"
        target = self._draw_selection(on_numbers)
        if self.random.random() < 0.2 and not action.startswith("homeassistant"):
            target = {"entity_id": "all"}
        exclude = {}
        if exclusions and self.random.random() < 0.7:
            target["exclude"] = exclude = self._draw_selection(on_numbers, most=1)
        meant = self._meant(action, target, exclude) - self._excluded(exclude)
        level = 20 + next(self.levels) % 40
        data = {
            "media_player.volume_set": {"volume_level": level / 100},
            "number.set_value": {"value": level},
            "lg_rs232.send_key": {"key": "ok"},
        }.get(action, {})
        return action, target | data, sorted(display.set_id for display in meant)

    def _some(self, choices, chance):
        return [choice for choice in choices if self.random.random() < chance]

    def _draw_selection(self, on_numbers, most=2):
        things = [
            t for t in self.things if not on_numbers or t.kind in ("display", "wall")
        ]
        choices = {
            "entity_id": [t.backlight if on_numbers else t.entity_id for t in things],
            "device_id": [t.device_id for t in self.things if t.device_id],
            "area_id": list(AREAS),
            "floor_id": ["ground", "upstairs"],
            "label_id": [*LABELS, AREA_LABEL],
        }
        keys = self.random.sample(list(choices), self.random.randint(1, most))
        return {
            key: self.random.sample(choices[key], self.random.randint(1, most))
            for key in keys
        }

    def _meant(self, action, selection, exclude):
        meant = set()
        for thing in self.things:
            if _is_named(thing, exclude) or thing.area in _areas(exclude):
                continue  # it is not called, so it reaches none of its members
            if action == "number.set_value":
                if thing.kind in ("display", "wall"):
                    meant |= _means(thing, selection, on_numbers=True)
            elif action == "lg_rs232.send_key" and thing.kind in ("hub", "helper"):
                meant |= thing.displays if _is_listed(thing, selection) else set()
            else:
                meant |= _means(thing, selection)
        return meant

    def _excluded(self, selection):
        return {
            display
            for thing in self.things
            if thing.kind != "helper" or _is_named(thing, selection)
            for display in _means(thing, selection)
        }


def _is_listed(thing, selection):
    entity_ids = selection.get("entity_id", ())
    return (
        entity_ids == "all"
        or thing.entity_id in entity_ids
        or thing.backlight in entity_ids
        or thing.device_id in selection.get("device_id", ())
    )


def _is_named(thing, selection, *, on_numbers=False):
    labels = thing.device_labels + ([] if on_numbers else thing.entity_labels)
    return _is_listed(thing, selection) or {*labels} & {*selection.get("label_id", ())}


def _areas(selection):
    areas = {*selection.get("area_id", ())}
    areas |= {a for a, floor in AREAS.items() if floor in selection.get("floor_id", ())}
    if AREA_LABEL in selection.get("label_id", ()):
        areas |= {"shop", "office"}
    return areas


def _means(thing, selection, *, on_numbers=False):
    areas = _areas(selection)
    if _is_named(thing, selection, on_numbers=on_numbers):
        return thing.displays
    if thing.area not in areas:
        return set()
    if thing.kind == "helper":  # it names its members, for every integration
        return thing.displays
    return {display for display in thing.displays if display.area in (None, *areas)}


def written(chains):
    """Count the writes that each Set ID has had, by command. A broadcast hits all."""
    writes = Counter()
    for chain in chains:
        for command, set_id, *_ in map(str.split, chain.writes):
            for n in chain.displays if set_id == "00" else [int(set_id, 16)]:
                writes[command, n] += 1
    return writes


def once_each(action, set_ids):
    return Counter((ACTIONS[action], n) for n in set_ids)
