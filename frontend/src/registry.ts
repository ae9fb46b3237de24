/** Finds our entities. Users rename entity ids, so they are known by translation key. */

import { DOMAIN, type Hass, nameOf, type RegistryEntry, type State } from "./hass";

/** The translation key of a media player, which says what it stands for. */
export type Role = "display" | "wall" | "all_displays";

interface Index {
  byDevice: Map<string | undefined, RegistryEntry[]>;
  players: RegistryEntry[];
}

// The frontend replaces `hass.entities` whenever the registry changes.
const indexes = new WeakMap<Hass["entities"], Index>();

function indexOf(hass: Hass): Index {
  let index = indexes.get(hass.entities);
  if (!index) {
    const ours = Object.values(hass.entities).filter((entry) => entry.platform === DOMAIN);
    const byDevice: Index["byDevice"] = new Map();
    for (const entry of ours) {
      byDevice.set(entry.device_id, [...(byDevice.get(entry.device_id) ?? []), entry]);
    }
    index = { byDevice, players: ours.filter((entry) => roleOf(hass, entry.entity_id)) };
    indexes.set(hass.entities, index);
  }
  return index;
}

export function roleOf(hass: Hass, entityId: string): string | undefined {
  const entry = hass.entities[entityId];
  const ours = entry?.platform === DOMAIN && entityId.startsWith("media_player.");
  return ours ? entry.translation_key : undefined;
}

/** The media players in one role, in no particular order. */
export function players(hass: Hass, role: Role): State[] {
  return indexOf(hass)
    .players.filter((entry) => entry.translation_key === role)
    .flatMap((entry) => hass.states[entry.entity_id] ?? []);
}

/** Sorts as people count: "Display 2" comes before "Display 10". */
export function sortedByName(hass: Hass, entities: State[]): State[] {
  const { compare } = new Intl.Collator(hass.language, { numeric: true });
  return [...entities].sort((a, b) => compare(nameOf(a), nameOf(b)));
}

/** The enabled entities of the device that an entity belongs to. */
export function siblings(hass: Hass, entityId: string): RegistryEntry[] {
  return indexOf(hass).byDevice.get(hass.entities[entityId]?.device_id) ?? [];
}

export function sibling(hass: Hass, entityId: string, key: string): State | undefined {
  const entry = siblings(hass, entityId).find((other) => other.translation_key === key);
  return entry && hass.states[entry.entity_id];
}

export function areaIdOf(hass: Hass, entityId: string): string | undefined {
  const entry = hass.entities[entityId];
  return entry?.area_id ?? hass.devices[entry?.device_id ?? ""]?.area_id ?? undefined;
}

/** A wall's displays in reading order, without those that were removed or disabled. */
export function panelsOf(hass: Hass, wall: State): State[] {
  return (wall.attributes.panels ?? []).flatMap((panel) => hass.states[panel ?? ""] ?? []);
}

/** Read from the device, because a media player that is unavailable has no attributes. */
export function setIdOf(hass: Hass, entityId: string): string | undefined {
  return hass.devices[hass.entities[entityId]?.device_id ?? ""]?.model_id?.match(/\d+/)?.[0];
}
