/** The cards' strings, which come from the integration's translations. */

import type english from "../../custom_components/lg_rs232/translations/en.json";
import { DOMAIN, type Hass, type Localize, type State } from "./hass";

export type TextKey = keyof typeof english.common;

let current: { language: string; loaded: Promise<Localize> } | undefined;

async function load(hass: Hass): Promise<Localize> {
  await hass.loadBackendTranslation("selector", DOMAIN);
  return hass.loadBackendTranslation("common", DOMAIN);
}

/** Loads our strings. Every later `hass` has them in its `localize`, until the language changes. */
export function loadTexts(hass: Hass): Promise<Localize> {
  const { language } = hass;
  if (current?.language !== language) {
    const loaded = load(hass).catch(() => {
      current = undefined;
      return hass.localize;
    });
    current = { language, loaded };
  }
  return current.loaded;
}

/** For a strategy, which is not handed a later `hass`. */
export async function withTexts(hass: Hass): Promise<Hass> {
  const loaded = await loadTexts(hass);
  return { ...hass, localize: (key, values) => hass.localize(key, values) || loaded(key, values) };
}

export function text(hass: Hass, key: TextKey, values?: Record<string, string | number>): string {
  return hass.localize(`component.${DOMAIN}.common.${key}`, values);
}

export function entityName(hass: Hass, domain: string, key: string): string {
  return hass.localize(`component.${DOMAIN}.entity.${domain}.${key}.name`);
}

/** A key has the name that it has in the action editor. */
export function keyName(hass: Hass, key: string): string {
  return hass.localize(`component.${DOMAIN}.selector.key.options.${key}`) || key;
}

export function powerText(hass: Hass, player: State): string {
  return player.attributes.starting_up ? text(hass, "starting_up") : hass.formatEntityState(player);
}

/** Joins what there is of some details: "On · HDMI 1". */
export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}
