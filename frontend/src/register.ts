/** Defines the elements, and offers them in the card picker and under "Add dashboard". */

import type { CardClass } from "./card";
import { AttentionCard } from "./dashboard/attention";
import { HoursCard } from "./dashboard/hours";
import { DashboardStrategy, SettingsStrategy } from "./dashboard/strategy";
import { appHass, type Hass } from "./hass";
import { roleOf } from "./registry";
import { RemoteCard } from "./remote/card";
import { RemoteEditor } from "./remote/editor";
import { loadTexts, type TextKey, text } from "./texts";
import { WallCard } from "./wall/card";
import { PanelDetails } from "./wall/details";
import { LayoutEditor } from "./wall/layout-editor";
import { PictureSettings } from "./wall/picture-settings";

declare global {
  interface Window {
    customCards?: object[];
    customStrategies?: object[];
  }
}

const STRATEGY = "ll-strategy-dashboard-lg-rs232";
const LOGIN_POLL_MS = 250;

/** A picker reads its labels when it opens, by which time the translations are there. */
function labelled(key: "remote_card" | "wall_card" | "dashboard", fallback: string) {
  const translate = (name: TextKey) => {
    const hass = appHass();
    return hass ? text(hass, name) : "";
  };
  return {
    get name() {
      return translate(key) || fallback;
    },
    get description() {
      return translate(`${key}_description`);
    },
  };
}

function addCard(type: string, card: CardClass, labels: object): void {
  customElements.define(type, card);
  const getEntitySuggestion = (hass: Hass, entity: string) =>
    roleOf(hass, entity) === card.role ? { config: { type: `custom:${type}`, entity } } : null;
  window.customCards ??= [];
  window.customCards.push(Object.assign(labels, { type, preview: true, getEntitySuggestion }));
}

function loadTextsAfterLogin(): void {
  const hass = appHass();
  if (hass?.config) loadTexts(hass);
  else if (document.querySelector("home-assistant")) setTimeout(loadTextsAfterLogin, LOGIN_POLL_MS);
}

// The bundle runs twice where someone has also added it as a resource.
if (!customElements.get(STRATEGY)) {
  customElements.define("lg-rs232-remote-editor", RemoteEditor);
  customElements.define("lg-rs232-layout-editor", LayoutEditor);
  customElements.define("lg-rs232-panel-details", PanelDetails);
  customElements.define("lg-rs232-picture-settings", PictureSettings);
  addCard("lg-rs232-remote", RemoteCard, labelled("remote_card", "LG display remote"));
  addCard("lg-rs232-wall", WallCard, labelled("wall_card", "LG video wall"));
  customElements.define("lg-rs232-attention", AttentionCard);
  customElements.define("lg-rs232-hours", HoursCard);
  customElements.define("ll-strategy-section-lg-rs232-settings", SettingsStrategy);
  customElements.define(STRATEGY, DashboardStrategy);
  window.customStrategies ??= [];
  window.customStrategies.push(
    Object.assign(labelled("dashboard", "LG displays"), {
      type: "lg-rs232",
      strategyType: "dashboard",
    }),
  );
  loadTextsAfterLogin();
}
