/** The remote card: the controls of one display. */

import { html, nothing, type TemplateResult } from "lit";
import { PlayerCard } from "../card";
import { DOMAIN, isAvailable, type State } from "../hass";
import { cardStyles } from "../styles";
import { keyName, text } from "../texts";
import { Hold, type Press } from "./hold";
import { ARROWS, CORNERS, FOLDED_GROUPS, KEY_ICONS, otherKeys, PAD } from "./keys";
import { remoteStyles } from "./styles";

// Of Home Assistant's MediaPlayerEntityFeature.
const VOLUME_MUTE = 8;
const VOLUME_STEP = 1024;

const REPEATING = [...ARROWS, "volume_up", "volume_down"];

/** A held Enter would click the button 30 times a second, and all would queue on the line. */
function ignoreAutoRepeat(event: KeyboardEvent): void {
  if (event.repeat && event.key === "Enter") event.preventDefault();
}

export class RemoteCard extends PlayerCard {
  static override role = "display" as const;
  static override styles = [cardStyles, remoteStyles];

  private hold = new Hold(this);

  getCardSize(): number {
    return 9;
  }

  getGridOptions(): object {
    return { columns: 12, rows: "auto", min_columns: 9 };
  }

  protected renderPlayer(player: State): TemplateResult {
    return html`
      ${this.renderHeader(player, player.state === "on" ? "mdi:television" : "mdi:television-off")}
      ${this.renderPad(player)} ${this.renderSound(player)} ${this.renderSources(player)}
      ${this.renderFolded(player)}
    `;
  }

  private renderPad(player: State) {
    if (!PAD.some((key) => this.pressFor(player, key))) return nothing;
    return html`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${text(this.hass, "direction_pad")}>
          ${PAD.map((key) => this.renderKey(player, key))}
        </div>
        ${CORNERS.map((key) => this.renderKey(player, key))}
      </div>
    `;
  }

  private renderSound(player: State) {
    if (!this.pressFor(player, "volume_up")) return nothing;
    const { volume_level } = player.attributes;
    const label = text(this.hass, "volume");
    return html`
      <div class="sound" role="group" aria-label=${label}>
        <div class="rocker">
          ${this.renderKey(player, "volume_down")}
          <output aria-label=${label}>
            ${volume_level === undefined ? nothing : Math.round(volume_level * 100)}
          </output>
          ${this.renderKey(player, "volume_up")}
        </div>
        ${this.renderKey(player, "mute")}
      </div>
    `;
  }

  private renderFolded(player: State) {
    const { keys = [] } = player.attributes;
    const groups = Object.entries({ ...FOLDED_GROUPS, others: otherKeys(keys) }).filter(
      ([, group]) => group.some((key) => keys.includes(key)),
    );
    if (!groups.length) return nothing;
    return html`
      <details>
        <summary>${text(this.hass, "more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${groups.map(
          ([name, group]) =>
            html`<div class="keys ${name}">${group.map((key) => this.renderKey(player, key))}</div>`,
        )}
      </details>
    `;
  }

  private renderKey(player: State, key: string) {
    const press = this.pressFor(player, key);
    if (!press) return nothing;
    const { starting_up, is_volume_muted } = player.attributes;
    const [label, icon] = [keyName(this.hass, key), KEY_ICONS[key]];
    const held = REPEATING.includes(key) && ((event: Event) => this.hold.handle(event, press));
    return html`
      <button
        class="control ${held ? "repeats" : ""}"
        data-key=${key}
        aria-label=${label}
        title=${icon ? label : nothing}
        aria-pressed=${(key === "mute" ? is_volume_muted : undefined) ?? nothing}
        ?disabled=${!isAvailable(player) || player.state === "off" || starting_up}
        @click=${held || press}
        @pointerdown=${held || nothing}
        @keydown=${held || ignoreAutoRepeat}
        @contextmenu=${held ? (event: Event) => event.preventDefault() : nothing}
      >
        ${icon ? html`<ha-icon icon=${icon}></ha-icon>` : label}
      </button>
    `;
  }

  /** How to press a key, if the display has it. Sound is set directly where that is possible. */
  private pressFor({ entity_id, attributes }: State, key: string): Press | undefined {
    const { keys = [], supported_features: features = 0, is_volume_muted } = attributes;
    if (features & VOLUME_STEP && (key === "volume_up" || key === "volume_down")) {
      return () => this.call(`media_player.${key}`, entity_id);
    }
    if (features & VOLUME_MUTE && key === "mute") {
      const data = { is_volume_muted: !is_volume_muted };
      return () => this.call("media_player.volume_mute", entity_id, data);
    }
    if (keys.includes(key)) return () => this.call(`${DOMAIN}.send_key`, entity_id, { key });
    return undefined;
  }
}
