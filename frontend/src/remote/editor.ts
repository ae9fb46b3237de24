/** The remote card's editor. It offers the sources and keys of the chosen display. */

import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { type Config, commonFields } from "../card";
import { fire, type Hass } from "../hass";
import { keyName, loadTexts, text } from "../texts";
import { POWER } from "./keys";
import { type RemoteOptions, SECTIONS, withDefaults } from "./options";

type RemoteConfig = Config & Partial<RemoteOptions>;

const OPTIONS = ["sections", "sources", "keys"] as const;

export class RemoteEditor extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @state() private config: RemoteConfig = {};

  setConfig(config: RemoteConfig): void {
    this.config = config;
  }

  private get player() {
    return this.hass.states[String(this.config.entity)];
  }

  protected override render() {
    const { hass, config } = this;
    if (!hass) return nothing;
    loadTexts(hass);
    const { keys = [], source_list = [] } = this.player?.attributes ?? {};
    const sections = SECTIONS.map((value) => ({ value, label: text(hass, `section_${value}`) }));
    const keyOptions = keys
      .filter((key) => !POWER.includes(key))
      .map((value) => ({ value, label: keyName(hass, value) }));
    const favorites = { multiple: true, mode: "dropdown", reorder: true };
    const schema = [
      ...commonFields(hass, "display"),
      {
        name: "sections",
        selector: { select: { multiple: true, mode: "list", options: sections } },
      },
      { name: "sources", selector: { select: { ...favorites, options: source_list } } },
      { name: "keys", selector: { select: { ...favorites, options: keyOptions, sort: true } } },
    ];
    return html`
      <ha-form
        .hass=${hass}
        .schema=${schema}
        .data=${{ ...config, ...withDefaults(config, this.player) }}
        .computeLabel=${this.labelOf}
        @value-changed=${this.changed}
      ></ha-form>
    `;
  }

  private labelOf = ({ name }: { name: string }): string => {
    const option = OPTIONS.find((each) => each === name);
    return option
      ? text(this.hass, `option_${option}`)
      : this.hass.localize(`ui.panel.lovelace.editor.card.generic.${name}`);
  };

  /** An option that is as its default is not stored, so that it goes on following the display. */
  private changed(event: CustomEvent<{ value: RemoteConfig }>): void {
    event.stopPropagation();
    const config = { ...event.detail.value };
    config.sections = withDefaults(config, this.player).sections; // in the card's order
    const defaults = withDefaults({}, this.player);
    for (const option of OPTIONS) {
      if (JSON.stringify(config[option]) === JSON.stringify(defaults[option])) {
        delete config[option];
      }
    }
    fire(this, "config-changed", { config });
  }
}
