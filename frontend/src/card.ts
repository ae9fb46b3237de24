/** What the remote and the wall card share: configuration, updates and the header. */

import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { call, Pending } from "./actions";
import { DOMAIN, type Hass, isAvailable, nameOf, type State, showMoreInfo } from "./hass";
import { players, type Role, roleOf, siblings, sortedByName } from "./registry";
import { joined, keyName, loadTexts, powerText, text } from "./texts";

export interface Config {
  entity?: unknown;
  name?: string;
}

/** The editor's fields that both cards have. Home Assistant has labels for them. */
export function commonFields(hass: Hass | undefined, role: Role): object[] {
  const entity = {
    filter: { integration: DOMAIN, domain: "media_player" },
    include_entities: hass && players(hass, role).map((player) => player.entity_id),
  };
  return [
    { name: "entity", required: true, selector: { entity } },
    { name: "name", selector: { text: {} } },
  ];
}

export type CardClass = CustomElementConstructor & Pick<typeof PlayerCard, "role">;

/** A card for one of our media players. */
export abstract class PlayerCard<Options = object> extends LitElement {
  static role: "display" | "wall";

  @property({ attribute: false }) hass!: Hass;
  @state() protected config: Config & Partial<Options> = {};
  protected pending = new Pending(this);

  static getStubConfig(hass: Hass): Config {
    return { entity: sortedByName(hass, players(hass, this.role))[0]?.entity_id ?? "" };
  }

  /** Takes any entity: one that does not suit gets a translated message in the card. */
  setConfig(config: Config & Partial<Options>): void {
    this.config = config;
  }

  protected get entityId(): string {
    return String(this.config.entity ?? "");
  }

  protected abstract renderPlayer(player: State): TemplateResult;

  /** The devices whose entities the card shows, each named by one of its entities. */
  protected shownDevices(): string[] {
    return [this.entityId];
  }

  /** `hass` is replaced at every change in the house, and few of them concern this card. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const { hass } = this;
    if (!hass) return false;
    loadTexts(hass);
    const old: Hass | undefined = changed.get("hass");
    if (!old || changed.size > 1) return true;
    const differs = (id: string) => old.states[id] !== hass.states[id];
    return (
      old.entities !== hass.entities ||
      old.localize !== hass.localize ||
      old.formatEntityState !== hass.formatEntityState ||
      differs(this.entityId) ||
      this.shownDevices().some((id) => siblings(hass, id).some((each) => differs(each.entity_id)))
    );
  }

  protected override render(): TemplateResult {
    const { hass, entityId: entity } = this;
    const { role } = this.constructor as typeof PlayerCard;
    const player = hass.states[entity];
    if (player && roleOf(hass, entity) === role) {
      return html`<ha-card>${this.renderPlayer(player)}</ha-card>`;
    }
    const cause = player ? "entity_not_suitable" : "entity_not_found";
    return html`
      <ha-card>
        <div class="message" role="alert">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <span>${entity && text(hass, cause, { entity })} ${text(hass, `choose_${role}`)}</span>
        </div>
      </ha-card>
    `;
  }

  protected call(action: string, entityId: string, data: object = {}): Promise<boolean> {
    return call(this.hass, action, { entity_id: entityId, ...data });
  }

  protected renderHeader(player: State, icon: string, status = powerText(this.hass, player)) {
    const { hass } = this;
    const { source, starting_up } = player.attributes;
    const on = player.state === "on" || starting_up === true;
    const power = keyName(hass, "power");
    const toggle = () => {
      const action = on ? "media_player.turn_off" : "media_player.turn_on";
      this.pending.during("power", this.call(action, player.entity_id), action);
    };
    return html`
      <header role="none">
        <button class="title" @click=${() => showMoreInfo(this, player.entity_id)}>
          <span class="badge ${on ? "active" : ""}"><ha-icon icon=${icon}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name || nameOf(player)}</span>
            <span class="secondary" aria-live="polite">
              ${joined(status, on && !starting_up && source)}
            </span>
          </span>
        </button>
        <button
          class="control power ${starting_up || this.pending.has("power") ? "busy" : ""}"
          aria-label=${power}
          title=${power}
          aria-pressed=${on}
          ?disabled=${!isAvailable(player)}
          @click=${toggle}
        >
          <ha-icon icon="mdi:power"></ha-icon>
        </button>
      </header>
    `;
  }
}
