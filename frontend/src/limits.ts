/**
 * The limits of a display's settings, which differ between models. The entity registry holds
 * them for each number entity, also for a disabled one.
 */

import type { Hass, RegistryEntry } from "./hass";

export interface Limits {
  min: number;
  max: number;
}

type Details = Record<string, (RegistryEntry & { capabilities: Limits | null }) | null>;

// The whole registry is long. The frontend replaces `hass.entities` whenever it changes.
const listed = new WeakMap<Hass["entities"], RegistryEntry[]>();

export async function limitsOf(
  hass: Hass,
  player: string,
  keys: string[],
): Promise<Record<string, Limits>> {
  const device = hass.entities[player]?.device_id;
  const numbers = () =>
    (listed.get(hass.entities) ?? [])
      .filter((entry) => entry.device_id === device && keys.includes(entry.translation_key ?? ""))
      .map((entry) => entry.entity_id);
  // A new display gets a setting's entity only when that setting has first been read.
  if (numbers().length < keys.length) {
    listed.set(hass.entities, await hass.callWS({ type: "config/entity_registry/list" }));
  }
  const details = await hass.callWS<Details>({
    type: "config/entity_registry/get_entries",
    entity_ids: numbers(),
  });
  return Object.fromEntries(
    Object.values(details).map((entry) => [entry?.translation_key, entry?.capabilities]),
  );
}
