"""What hubs and displays are called until the user renames them."""

from collections.abc import Sequence
from itertools import count

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant

from ..const import DOMAIN, is_wall
from ..lg.line.address import is_local, public_name

_DEFAULT_DISPLAY_NAME = "LG display"


def hubs(hass: HomeAssistant) -> list[ConfigEntry]:
    """Return the hubs, oldest first."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    return [entry for entry in entries if not is_wall(entry)]


def port_title(device: str) -> str:
    """Name a hub after its port."""
    name = public_name(device)
    return f"LG {name.rpartition('/')[2] if is_local(device) else name}"


def name_new_hub(hass: HomeAssistant, device: str) -> tuple[str, str | None]:
    """Return a new hub's title, and the name that its displays are numbered under.

    Set IDs repeat across hubs, so each hub after the first needs a name of its own.
    Otherwise there would be two displays called "LG display 1".
    """
    if not (others := hubs(hass)):
        return port_title(device), None
    title = _free_title(others, len(others) + 1)
    return title, f"{title} display"


def display_names(
    set_ids: Sequence[int], typed: str, shared: str | None
) -> dict[int, str]:
    """Name displays that are added together. A name for just one is used as typed."""
    if typed and len(set_ids) == 1:
        return {set_ids[0]: typed}
    return {
        set_id: f"{typed or shared or _DEFAULT_DISPLAY_NAME} {set_id}"
        for set_id in set_ids
    }


def shared_name(hass: HomeAssistant, hub: ConfigEntry, set_ids: Sequence[int]) -> str:
    """Return the name that displays added to an existing hub are numbered under."""
    if name := hub.data.get(CONF_NAME):
        return str(name)
    others = [other for other in hubs(hass) if other is not hub]
    taken = {s.title for other in others for s in other.subentries.values()}
    if taken.isdisjoint(display_names(set_ids, "", None).values()):
        return _DEFAULT_DISPLAY_NAME
    return f"{_free_title(others, hubs(hass).index(hub) + 1)} display"


def _free_title(others: Sequence[ConfigEntry], first: int) -> str:
    """Return the first of "LG hub 2", "LG hub 3"... that no other hub has used."""
    used = [s.title for hub in others for s in hub.subentries.values()]
    used += [f"{hub.data.get(CONF_NAME, hub.title)} " for hub in others]
    titles = (f"LG hub {number}" for number in count(first))
    return next(t for t in titles if not any(n.startswith(f"{t} ") for n in used))
