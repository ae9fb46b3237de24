/** What is installed, as the dashboard groups it. */

import type { Hass, State } from "../hass";
import { areaIdOf, panelsOf, players, sortedByName } from "../registry";
import { text } from "../texts";

export interface Area {
  id: string;
  name: string;
  icon: string;
  displays: State[];
}

export interface Installation {
  walls: State[];
  displays: State[];
  /** The displays that are in no wall, and not hidden. */
  singles: State[];
  /** Those same displays by area, in Home Assistant's order of areas. */
  areas: Area[];
}

export function installation(hass: Hass): Installation {
  const walls = sortedByName(hass, players(hass, "wall"));
  const displays = sortedByName(hass, players(hass, "display"));
  const panels = new Set(walls.flatMap((wall) => panelsOf(hass, wall)));
  const singles = displays.filter(
    (display) => !panels.has(display) && !hass.entities[display.entity_id]?.hidden,
  );

  const area = (id: string | undefined, name: string, icon: string | null): Area => ({
    id: `area.${id ?? ""}`,
    name,
    icon: icon ?? "mdi:television",
    displays: singles.filter((display) => areaIdOf(hass, display.entity_id) === id),
  });
  const named = Object.values(hass.areas).map((each) => area(each.area_id, each.name, each.icon));
  const alone = !walls.length && !named.some((each) => each.displays.length);
  const rest = area(undefined, text(hass, alone ? "displays" : "other_displays"), null);
  const areas = [...named, rest].filter((each) => each.displays.length);
  return { walls, displays, singles, areas };
}
