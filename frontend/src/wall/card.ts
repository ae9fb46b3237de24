/** The wall card: every panel in its place, and the controls of the whole wall. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { PlayerCard } from "../card";
import { type Block, isAvailable, isOff, numberOf, type State } from "../hass";
import { problemList, problemListStyles, problemRow } from "../problem-list";
import { displayProblems, wallProblems } from "../problems";
import { sibling } from "../registry";
import { cardStyles } from "../styles";
import { entityName, text } from "../texts";
import { gridArea, type Panel, renderPanel } from "./panel";
import { wallStyles } from "./styles";

/** On a larger wall, Tab stops at the first panel only and the arrow keys lead to the others. */
const MOST_TAB_STOPS = 16;

function holds(block: Block, { column, row }: Block): boolean {
  const [x, y] = [column - block.column, row - block.row];
  return x >= 0 && x < block.columns && y >= 0 && y < block.rows;
}

function moveFocus(event: KeyboardEvent, columns: number): void {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!step) return;
  event.preventDefault();
  const cells = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(".panel")];
  let index = cells.indexOf(event.target as HTMLElement) + step;
  while (cells[index]?.matches(".removed")) index += step;
  cells[index]?.focus();
}

export class WallCard extends PlayerCard {
  static override role = "wall" as const;
  static override styles = [cardStyles, problemListStyles, wallStyles];

  getCardSize(): number {
    return 8;
  }

  getGridOptions(): object {
    return { columns: "full", rows: "auto", min_columns: 9 };
  }

  protected override shownDevices(): string[] {
    const panels = this.hass.states[this.entityId]?.attributes.panels ?? [];
    return [this.entityId, ...panels.filter((panel) => panel !== null)];
  }

  protected renderPlayer(wall: State): TemplateResult {
    const pictures = this.entity("layout")?.attributes.pictures ?? [];
    const panels = this.panels(wall, pictures);
    const troubled = panels.flatMap(({ player, problems }) =>
      player && problems.length ? problemRow(this.hass, player, problems) : [],
    );
    return html`
      ${this.renderHeader(wall, "mdi:view-grid")} ${this.renderGrid(wall, panels, pictures)}
      ${problemList(this.hass, troubled)}
      <div class="controls">${this.renderLayouts(wall)} ${this.renderSources(wall)}</div>
      <div class="controls">${this.renderBacklight()} ${this.renderIdentify(wall)}</div>
    `;
  }

  private entity(key: string): State | undefined {
    return sibling(this.hass, this.entityId, key);
  }

  private panels(wall: State, pictures: Block[]): Panel[] {
    const { hass } = this;
    const { columns = 1, panels = [] } = wall.attributes;
    const reasons = wallProblems(hass, wall);
    const problemsOf = (player: State) =>
      reasons && isAvailable(player)
        ? (reasons[player.entity_id] ?? [])
        : displayProblems(hass, player);
    const first = panels.findIndex((id) => id && hass.states[id]);
    return panels.map((panel, index) => {
      const id = panel ?? "";
      const player = hass.states[id];
      const place = {
        column: index % columns,
        row: Math.floor(index / columns),
        columns: 1,
        rows: 1,
      };
      return {
        place,
        player,
        temperature: sibling(hass, id, "temperature"),
        problems: player ? problemsOf(player) : [],
        picture: pictures.find((picture) => holds(picture, place)),
        tabStop: panels.length <= MOST_TAB_STOPS || index === first,
      };
    });
  }

  private renderGrid(wall: State, panels: Panel[], pictures: Block[]) {
    const { columns, rows } = wall.attributes;
    if (!columns || !rows) return nothing;
    return html`
      <div class="frame">
        <div
          class="grid ${wall.state === "on" ? "lit" : ""}"
          role="group"
          aria-label=${text(this.hass, "panels")}
          style=${styleMap({ "--columns": columns, "--rows": rows })}
          @keydown=${(event: KeyboardEvent) => moveFocus(event, columns)}
        >
          ${pictures.map((picture) => html`<div class="picture" style=${gridArea(picture)}></div>`)}
          ${panels.map((panel) => renderPanel(this.hass, panel))}
        </div>
      </div>
    `;
  }

  private renderLayouts(wall: State) {
    const layout = this.entity("layout");
    if (!layout) return nothing;
    return this.renderMenu({
      label: entityName(this.hass, "select", "layout"),
      icon: "mdi:view-dashboard-outline",
      value: layout.state,
      options: layout.attributes.options ?? [],
      format: (option) => this.hass.formatEntityState(layout, option),
      disabled: !isAvailable(layout) || isOff(wall),
      choose: (option) => this.call("select.select_option", layout.entity_id, { option }),
    });
  }

  private renderBacklight() {
    const backlight = this.entity("backlight");
    if (!backlight) return nothing;
    const { min = 0, max = 100 } = backlight.attributes;
    const actual = numberOf(backlight)?.toString();
    const value = this.pending.backlight ?? actual;
    const label = entityName(this.hass, "number", "backlight");
    const typed = (event: Event) => (event.target as HTMLInputElement).value;
    // A drag that ends where it began fires no `change`, so nothing may be left pending there.
    const drag = (to: string) =>
      this.setPending("backlight", to === (actual ?? String(min)) ? undefined : to);
    const set = (value: string) => {
      const action = this.call("number.set_value", backlight.entity_id, { value: Number(value) });
      this.showUntilDone("backlight", value, action);
    };
    const filled = (100 * (Number(value ?? min) - min)) / (max - min);
    return html`
      <div class="slider" style=${styleMap({ "--filled": `${filled}%` })}>
        <input
          type="range"
          aria-label=${label}
          aria-valuetext=${value ?? this.hass.formatEntityState(backlight)}
          min=${min}
          max=${max}
          .value=${live(value ?? String(min))}
          ?disabled=${!isAvailable(backlight)}
          @input=${(event: Event) => drag(typed(event))}
          @change=${(event: Event) => set(typed(event))}
        />
        <span aria-hidden="true">
          <ha-icon icon="mdi:brightness-6"></ha-icon>
          <span class="secondary">${label}</span>
          <span class="level">${value}</span>
        </span>
      </div>
    `;
  }

  private renderIdentify(wall: State) {
    const button = this.entity("identify");
    if (!button) return nothing;
    const press = () => {
      if (this.pending.identify) return;
      this.showUntilDone("identify", "running", this.call("button.press", button.entity_id));
    };
    return html`
      <button
        class="control identify ${this.pending.identify ? "busy" : ""}"
        ?disabled=${!isAvailable(button) || isOff(wall)}
        @click=${press}
      >
        <ha-icon icon="mdi:crosshairs-question"></ha-icon>${text(this.hass, "identify")}
      </button>
    `;
  }
}
