"""What should be reported about one display at this moment, given what is so."""

from enum import Enum, auto


class Level(Enum):
    MUST = auto()
    MAY = auto()
    HIDDEN = auto()  # it cannot be seen: an earlier report may stay, but none is new
    NOT = auto()


MUST, MAY, HIDDEN, NOT = Level

# Reasons that say the same, and the repairs that are about one display.
SAME_AS = {"no_connection": "silent", "off_in_opening_hours": "dark"}
NEW_PANEL, NOT_WRITTEN = "new_panel", "hours_not_written"
REPAIRS = (NEW_PANEL, NOT_WRITTEN)
_SEEN_WHILE_ON = ("no_signal", "too_hot", "wrong_layout")


def expect(site, screen, is_open, timers_are_right):
    """Return a level for each kind of report. A kind that is left out is NOT."""
    if screen.outages:
        levels = dict.fromkeys(("dark", "on_after_hours", *_SEEN_WHILE_ON), HIDDEN)
        levels["silent"] = _silent(site, screen, is_open)
    elif screen.on:
        levels = {
            "on_after_hours": _on_after_hours(screen, is_open),
            "no_signal": _no_signal(screen, is_open),
            "too_hot": MUST if screen.hot else NOT,
            "wrong_layout": _wrong_layout(site, screen),
        }
    else:
        levels = dict.fromkeys(_SEEN_WHILE_ON, HIDDEN)
        levels["dark"] = _dark(site, screen, is_open)
    if screen.awaits_restore:
        levels[NEW_PANEL] = MUST if screen.on and not screen.outages else MAY
    if screen.follows and (screen.outages or not timers_are_right):
        missed = screen.missed_an_edit and screen.outages and not timers_are_right
        levels[NOT_WRITTEN] = MUST if missed else MAY
    return levels


def cause(screen, kind):
    """Return the events behind a fault. Displays that share them share one alert."""
    return {"silent": screen.outages, "no_signal": screen.no_signal}.get(kind, set())


def _silent(site, screen, is_open):
    if screen.follows and not (is_open or screen.seen_in_standby or screen.hub.down):
        return MAY
    if screen.follows or screen in site.wall:
        return MUST
    return MAY if all(other.outages for other in screen.hub.screens) else NOT


def _unless_asked_for(screen, level):
    choice = screen.choice
    if level is not NOT and choice and choice.through_home_assistant:
        return NOT if choice.binding else MAY
    return level


def _on_after_hours(screen, is_open):
    if not screen.follows or is_open:
        return NOT
    if screen.is_asleep:
        return HIDDEN
    return _unless_asked_for(screen, MAY if is_open is None else MUST)


def _dark(site, screen, is_open):
    if screen.follows and is_open is not False:
        return _unless_asked_for(screen, MUST if is_open else MAY)
    lit = [other for other in site.wall if other.on]
    if screen not in site.wall or not lit:
        return NOT
    certain = not screen.follows and any(
        not (other.outages or other.no_signal or _is_lit_on_request(other, screen))
        for other in lit
    )
    return _unless_asked_for(screen, MUST if certain else MAY)


def _is_lit_on_request(panel, dark_one):
    """Whether somebody asked for this panel without asking for the dark one."""
    return panel.choice and panel.choice.through_home_assistant and not dark_one.choice


def _no_signal(screen, is_open):
    if not screen.no_signal:
        return NOT
    return MAY if screen.follows and not is_open else MUST


def _wrong_layout(site, screen):
    if screen not in site.wall:
        return NOT
    if "wall" in site.jobs:  # somebody is at work on it
        return MAY
    if screen.is_asleep or sum(panel.is_lit for panel in site.wall) < 2:
        return HIDDEN
    tiles = zip(site.wall, site.tiles(site.layout), strict=True)
    odd = [panel for panel, tile in tiles if panel.tile != tile]
    all_lit = odd and all(p.on and not (p.outages or p.no_signal) for p in site.wall)
    if all_lit and len(odd) == 1 and site.layout == "one_picture":
        return MUST if odd == [screen] else NOT
    return MAY if odd else NOT
