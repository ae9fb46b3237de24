/** The dashboard's card of opening hours: a sentence for each wall or display. */

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { type Hass, nameOf, type State } from "../hass";
import { listStyles, renderList, rowContent } from "../list";
import { panelsOf, roleOf } from "../registry";
import { cardStyles } from "../styles";
import { loadTexts, text } from "../texts";
import { type Hours, hoursOf } from "./hours-sentence";

const UNFOLDED = 6;
/** At midnight "tomorrow" becomes "today", although no state may have changed. */
const REDRAW_MS = 60_000;

export class HoursCard extends LitElement {
  static override styles = [
    cardStyles,
    listStyles,
    css`
      .lines {
        flex: 1;
      }
      .list .secondary {
        font-size: inherit;
      }
      .open .badge {
        color: var(--active);
      }
      a {
        max-width: 30%;
        min-height: 44px;
        align-content: center;
        padding-inline: 4px;
        color: var(--primary-color);
        text-align: end;
      }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  /** The media players of walls and displays. */
  @state() private entities: string[] = [];
  private timer?: number;

  setConfig({ entities = [] }: { entities?: string[] }): void {
    this.entities = entities;
  }

  getGridOptions(): object {
    return { columns: 12, rows: "auto" };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.timer = setInterval(() => this.requestUpdate(), REDRAW_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  protected override render() {
    const { hass } = this;
    if (!hass) return nothing;
    loadTexts(hass);
    const rows = this.entities.flatMap((id) => hass.states[id] ?? []).flatMap(this.rowsOf, this);
    return html`<ha-card>${renderList(hass, text(hass, "opening_hours"), rows, UNFOLDED)}</ha-card>`;
  }

  /** A wall has one row, unless its panels have different hours. */
  private rowsOf(player: State): TemplateResult[] {
    const { hass } = this;
    const displays = roleOf(hass, player.entity_id) === "wall" ? panelsOf(hass, player) : [player];
    const alike = new Map<string, { hours: Hours; names: string[] }>();
    for (const display of displays) {
      const hours = hoursOf(hass, display);
      if (!hours) continue;
      const key = JSON.stringify(hours);
      alike.set(key, { hours, names: [...(alike.get(key)?.names ?? []), nameOf(display)] });
    }
    return [...alike.values()].map(({ hours, names }) =>
      this.renderRow(alike.size === 1 ? nameOf(player) : names.join(", "), hours),
    );
  }

  private renderRow(name: string, { open, sentence, schedule }: Hours): TemplateResult {
    const editable = this.hass.user?.is_admin && schedule && this.hass.states[schedule];
    return html`
      <div class="title ${open ? "open" : ""}">
        ${rowContent("mdi:clock-outline", name, sentence)}
        ${editable ? this.renderLink(schedule) : nothing}
      </div>
    `;
  }

  /**
   * Leads to the Schedule helper's settings, which are its week. The target makes the page load
   * afresh: Home Assistant 2026.10 cannot draw that week once a calendar has been shown and left.
   */
  private renderLink(schedule: string): TemplateResult {
    const address = `?more-info-entity-id=${schedule}&more-info-view=settings`;
    return html`<a href=${address} target="_self">${text(this.hass, "edit_hours")}</a>`;
  }
}
