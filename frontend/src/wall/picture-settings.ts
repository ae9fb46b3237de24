/** Sliders for one panel's backlight and white balance, which need no entity enabled. */

import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { call, Pending } from "../actions";
import { renderButton, renderSlider } from "../controls";
import { DOMAIN, type Hass } from "../hass";
import { type Limits, limitsOf } from "../limits";
import { cardStyles } from "../styles";
import { entityName, text } from "../texts";

/** The settings that get a slider if the panel has them, and the slider's colour. */
const COLORS: Record<string, string | undefined> = {
  backlight: undefined,
  red_gain: "var(--red-color)",
  green_gain: "var(--green-color)",
  blue_gain: "var(--blue-color)",
  red_offset: "var(--red-color)",
  green_offset: "var(--green-color)",
  blue_offset: "var(--blue-color)",
};

type Settings = Record<string, number>;

export class PictureSettings extends LitElement {
  static override styles = [
    cardStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 8px 16px;
      }
      .setting {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr) auto;
        gap: 4px;
      }
      p,
      p + button {
        grid-column: 1 / -1;
      }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  /** The panel's media player. */
  @property({ attribute: false }) entityId!: string;
  @state() private settings?: Settings;
  @state() private limits: Record<string, Limits> = {};
  @state() private error?: string;
  private pending = new Pending(this);
  /** The newest value of each setting that has not been sent yet. */
  private unsent: Settings = {};
  private sending: Promise<unknown> = Promise.resolve();

  protected override firstUpdated(): void {
    this.read();
  }

  protected override render() {
    const { hass, settings, error } = this;
    if (error !== undefined) {
      const retry = renderButton({ label: text(hass, "try_again"), press: () => this.read() });
      return html`<p role="alert">${error}</p>${retry}`;
    }
    if (!settings) return html`<p class="busy"><span>${text(hass, "reading_settings")}</span></p>`;
    return Object.keys(COLORS).map((key) => this.renderSetting(key, settings[key]));
  }

  /** A finger cannot move a slider by one step in 254, so there are buttons for that. */
  private renderSetting(key: string, value: number | undefined) {
    const limits = this.limits[key];
    if (value === undefined || !limits) return nothing;
    const setting = entityName(this.hass, "number", key);
    const shown = Number(this.pending.get(setting) ?? value);
    const set = (to: number) => this.write(key, to);
    const step = (name: "decrease" | "increase", icon: string, to: number) =>
      renderButton({
        label: text(this.hass, name, { setting }),
        icon,
        iconOnly: true,
        disabled: to < limits.min || to > limits.max,
        press: () => this.pending.during(setting, set(to), String(to)),
      });
    const slider = { label: setting, color: COLORS[key], lowest: value, highest: value, set };
    return html`
      <div class="setting">
        ${step("decrease", "mdi:minus", shown - 1)}
        ${renderSlider(this.pending, { ...slider, min: limits.min, max: limits.max })}
        ${step("increase", "mdi:plus", shown + 1)}
      </div>
    `;
  }

  private async read(): Promise<void> {
    const { hass, entityId } = this;
    this.error = undefined;
    try {
      const { response } = await hass.callWS<{ response: Record<string, { settings: Settings }> }>({
        type: "call_service",
        domain: DOMAIN,
        service: "get_settings",
        service_data: { entity_id: entityId },
        return_response: true,
      });
      const settings = response[entityId]?.settings ?? {};
      const keys = Object.keys(COLORS).filter((key) => key in settings);
      this.limits = await limitsOf(hass, entityId, keys);
      this.settings = settings;
    } catch (error) {
      this.error = (error as { message?: string }).message ?? "";
    }
  }

  /** Sends one change at a time, and skips a value that a newer one has replaced meanwhile. */
  private write(key: string, value: number): Promise<unknown> {
    this.unsent[key] = value;
    this.sending = this.sending.then(async () => {
      if (this.unsent[key] !== value) return;
      delete this.unsent[key];
      const data = { entity_id: this.entityId, settings: { [key]: value } };
      if (await call(this.hass, `${DOMAIN}.apply_settings`, data)) {
        this.settings = { ...this.settings, [key]: value };
      }
    });
    return this.sending;
  }
}
