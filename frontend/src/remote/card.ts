/** The remote card: the controls of one display. */

import { html, nothing, type TemplateResult } from "lit";
import { PlayerCard } from "../card";
import { renderButton, renderMenu } from "../controls";
import { DOMAIN, isAvailable, isOff, type State } from "../hass";
import { cardStyles } from "../styles";
import { keyName, text } from "../texts";
import { Hold, type Press } from "./hold";
import {
  ARROWS,
  CHANNELS,
  CORNERS,
  grouped,
  KEY_ICONS,
  PAD,
  PLAYBACK,
  POWER,
  VOLUME,
} from "./keys";
import { type RemoteOptions, type Section, withDefaults } from "./options";
import { remoteStyles } from "./styles";

// Of Home Assistant's MediaPlayerEntityFeature.
const VOLUME_MUTE = 8;
const VOLUME_STEP = 1024;

const REPEATING = [...ARROWS, "volume_up", "volume_down"];

/** A held Enter would click the button 30 times a second, and all would queue on the line. */
function ignoreAutoRepeat(event: KeyboardEvent): void {
  if (event.repeat && event.key === "Enter") event.preventDefault();
}

export class RemoteCard extends PlayerCard<RemoteOptions> {
  static override role = "display" as const;
  static override styles = [cardStyles, remoteStyles];

  private hold = new Hold(this);

  static getConfigElement(): HTMLElement {
    return document.createElement("lg-rs232-remote-editor");
  }

  getCardSize(): number {
    return 9;
  }

  getGridOptions(): object {
    return { columns: 12, rows: "auto", min_columns: 9 };
  }

  protected renderPlayer(player: State): TemplateResult {
    const { sections, sources, keys: favorites } = withDefaults(this.config, player);
    const keysOf: Partial<Record<Section, string[]>> = {
      navigation: [...PAD, ...CORNERS],
      volume: VOLUME,
      channels: CHANNELS,
      playback: PLAYBACK,
      keys: favorites,
    };
    const inSight = [...POWER, ...sections.flatMap((section) => keysOf[section] ?? [])];
    const shows = (section: Section) =>
      sections.includes(section) &&
      (keysOf[section]?.some((key) => this.pressFor(player, key)) ?? true);
    const keys = (names: string[]) => names.map((key) => this.renderKey(player, key));
    const rockers = html`
      <div class="rockers">
        ${shows("volume") ? this.renderVolume(player) : nothing}
        ${shows("channels") ? this.renderChannels(player) : nothing}
      </div>
    `;
    return html`
      ${this.renderHeader(player, player.state === "on" ? "mdi:television" : "mdi:television-off")}
      ${shows("sources") ? this.renderSources(player, sources) : nothing}
      ${shows("navigation") ? this.renderNavigation(player) : nothing}
      ${shows("volume") || shows("channels") ? rockers : nothing}
      ${shows("playback") ? html`<div class="keys playback">${keys(PLAYBACK)}</div>` : nothing}
      ${shows("keys") ? html`<div class="controls favorites">${keys(favorites)}</div>` : nothing}
      ${shows("more_keys") ? this.renderMoreKeys(player, inSight) : nothing}
    `;
  }

  /** The favourites are buttons, and the other sources are in a drop-down. */
  private renderSources(player: State, favorites: string[]) {
    const { source: current, source_list: all = [] } = player.attributes;
    if (!all.length) return nothing;
    const disabled = !isAvailable(player);
    const shown = isOff(player) ? undefined : current;
    const choose = async (source: string) =>
      (!isOff(player) || (await this.call("media_player.turn_on", player.entity_id))) &&
      this.call("media_player.select_source", player.entity_id, { source });
    const buttons = favorites
      .filter((source) => all.includes(source))
      .map((source) =>
        renderButton({
          label: source,
          disabled,
          pressed: source === shown,
          busy: source === this.pending.get("source"),
          press: () => this.pending.during("source", choose(source), source),
        }),
      );
    const options = all.filter((source) => !favorites.includes(source));
    const label = text(this.hass, "more_sources");
    const menu = { label, icon: "mdi:import", value: shown, options, disabled, choose };
    return html`
      <div class="controls sources" role="group" aria-label=${text(this.hass, "section_sources")}>
        ${buttons} ${options.length ? renderMenu(this.pending, menu) : nothing}
      </div>
    `;
  }

  private renderNavigation(player: State) {
    return html`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${text(this.hass, "section_navigation")}>
          ${PAD.map((key) => this.renderKey(player, key))}
        </div>
        ${CORNERS.map((key) => this.renderKey(player, key))}
      </div>
    `;
  }

  private renderVolume(player: State) {
    const { volume_level } = player.attributes;
    const label = text(this.hass, "section_volume");
    return html`
      <div class="rocker" role="group" aria-label=${label}>
        ${this.renderKey(player, "volume_down")}
        <output aria-label=${label}>
          ${volume_level === undefined ? nothing : Math.round(volume_level * 100)}
        </output>
        ${this.renderKey(player, "volume_up")}
      </div>
      ${this.renderKey(player, "mute")}
    `;
  }

  private renderChannels(player: State) {
    return html`
      <div class="rocker" role="group" aria-label=${text(this.hass, "section_channels")}>
        ${this.renderKey(player, "channel_down")}
        <span aria-hidden="true">${text(this.hass, "channel_short")}</span>
        ${this.renderKey(player, "channel_up")}
      </div>
    `;
  }

  private renderMoreKeys(player: State, inSight: string[]) {
    const { hass } = this;
    const groups = grouped((player.attributes.keys ?? []).filter((key) => !inSight.includes(key)));
    if (!groups.length) return nothing;
    return html`
      <details>
        <summary>${text(hass, "section_more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${groups.map(
          ([name, keys]) => html`
            <h3 id=${name}>${text(hass, `keys_${name}`)}</h3>
            <div class="keys ${name}" role="group" aria-labelledby=${name}>
              ${keys.map((key) => this.renderKey(player, key))}
            </div>
          `,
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
