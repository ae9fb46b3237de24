/** What the remote and the wall card share: configuration, editor, header and actions. */

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import {
  appHass,
  DOMAIN,
  type Hass,
  isAvailable,
  isOff,
  nameOf,
  type State,
  showMoreInfo,
} from "./hass";
import { players, roleOf, siblings, sortedByName } from "./registry";
import { joined, keyName, loadTexts, powerText, text } from "./texts";

interface Config {
  entity?: unknown;
  name?: string;
}

interface Menu {
  label: string;
  icon: string;
  value: string | undefined;
  options: string[];
  format?: (option: string) => string;
  disabled: boolean;
  choose: (option: string) => Promise<unknown>;
}

export type CardClass = CustomElementConstructor & Pick<typeof PlayerCard, "role">;

/** A card for one of our media players. */
export abstract class PlayerCard extends LitElement {
  static role: "display" | "wall";

  @property({ attribute: false }) hass!: Hass;
  @state() private config: Config = {};
  /** What the user has just set a control to, shown until the action has ended. */
  @state() protected pending: Record<string, string | undefined> = {};

  static getStubConfig(hass: Hass): Config {
    return { entity: sortedByName(hass, players(hass, this.role))[0]?.entity_id ?? "" };
  }

  /** Home Assistant builds the editor from this, and has labels for both fields. */
  static getConfigForm(): object {
    const hass = appHass();
    const entity = {
      filter: { integration: DOMAIN, domain: "media_player" },
      include_entities: hass && players(hass, this.role).map((player) => player.entity_id),
    };
    return {
      schema: [
        { name: "entity", required: true, selector: { entity } },
        { name: "name", selector: { text: {} } },
      ],
    };
  }

  /** Takes any entity: one that does not suit gets a translated message in the card. */
  setConfig(config: Config): void {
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

  /** Resolves to whether the action worked. Home Assistant itself shows the error. */
  protected call(action: string, entityId: string, data: object = {}): Promise<boolean> {
    const [domain = "", service = ""] = action.split(".");
    return this.hass.callService(domain, service, { entity_id: entityId, ...data }).then(
      () => true,
      () => false,
    );
  }

  protected setPending(control: string, value: string | undefined): void {
    this.pending = { ...this.pending, [control]: value };
  }

  protected async showUntilDone(control: string, value: string, action: Promise<unknown>) {
    this.setPending(control, value);
    await action;
    if (this.pending[control] === value) this.setPending(control, undefined);
  }

  protected renderHeader(player: State, icon: string): TemplateResult {
    const { hass } = this;
    const { source, starting_up } = player.attributes;
    const on = player.state === "on" || starting_up === true;
    const power = keyName(hass, "power");
    const toggle = () => {
      const action = on ? "media_player.turn_off" : "media_player.turn_on";
      this.showUntilDone("power", action, this.call(action, player.entity_id));
    };
    return html`
      <header role="none">
        <button class="title" @click=${() => showMoreInfo(this, player.entity_id)}>
          <span class="badge ${on ? "active" : ""}"><ha-icon icon=${icon}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name || nameOf(player)}</span>
            <span class="secondary" aria-live="polite">
              ${joined(powerText(hass, player), on && !starting_up && source)}
            </span>
          </span>
        </button>
        <button
          class="control power ${starting_up || this.pending.power ? "busy" : ""}"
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

  protected renderSources(player: State): TemplateResult | typeof nothing {
    const { source, source_list } = player.attributes;
    if (!source_list?.length) return nothing;
    return this.renderMenu({
      label: this.hass.localize("ui.card.media_player.source"),
      icon: "mdi:import",
      value: source,
      options: source_list,
      disabled: !isAvailable(player) || isOff(player),
      choose: (source) => this.call("media_player.select_source", player.entity_id, { source }),
    });
  }

  /** A native drop-down. Where the value is none of the options, it shows its label. */
  protected renderMenu(menu: Menu): TemplateResult {
    const { label, options, format = String } = menu;
    const value = this.pending[label] ?? menu.value;
    const known = options.some((option) => option === value);
    const choose = (event: Event) => {
      const option = (event.target as HTMLSelectElement).value;
      this.showUntilDone(label, option, menu.choose(option));
    };
    return html`
      <div class="menu ${this.pending[label] ? "busy" : ""}">
        <select
          class="control"
          aria-label=${label}
          title=${label}
          ?disabled=${menu.disabled}
          @change=${choose}
        >
          <option value="" disabled hidden .selected=${live(!known)}>${label}</option>
          ${options.map(
            (option) => html`
              <option value=${option} .selected=${live(option === value)}>${format(option)}</option>
            `,
          )}
        </select>
        <ha-icon icon=${menu.icon}></ha-icon>
        <ha-icon icon="mdi:menu-down"></ha-icon>
      </div>
    `;
  }
}
