/** The wall card: the grid, and under it the wall's controls, a panel's details or the editor. */

import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { commonFields, PlayerCard } from "../card";
import { renderButton, renderMenu, renderSlider } from "../controls";
import { appHass, isAvailable, isOff, numberOf, type State } from "../hass";
import { listStyles } from "../list";
import { alertRow, alertsOf, problemList } from "../problems";
import { sibling } from "../registry";
import { cardStyles } from "../styles";
import { entityName, text } from "../texts";
import { renderGrid } from "./grid";
import { type Panel, placesOf, stateText } from "./panels";
import { gridStyles } from "./styles";

export class WallCard extends PlayerCard {
  static override role = "wall" as const;
  static override styles = [cardStyles, listStyles, gridStyles];

  /** The media players of the selected panels. Defined while the layout is being edited. */
  @state() private selection?: string[];
  /** The media player of the panel whose details are shown. */
  @state() private open?: string;

  static getConfigForm(): object {
    return { schema: commonFields(appHass(), "wall") };
  }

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
    const { hass, selection, open } = this;
    const places = placesOf(hass, wall);
    const panels = places.filter((place) => place.player !== undefined);
    const silent = panels.length > 0 && panels.every(({ player }) => player.attributes.missing);
    const status = silent ? text(hass, "problem_silent") : stateText(hass, wall);
    const blinking = this.pending.get("blinking") ?? this.entity("identify")?.attributes.panel;
    const tap = (panel: string) => this.tap(panel);
    return html`
      ${this.renderHeader(wall, "mdi:view-grid", status)}
      ${renderGrid(hass, { wall, places, selection, open, blinking, tap })}
      ${this.renderEditor(panels) ?? this.renderDetails(panels) ?? this.renderControls(wall, panels)}
    `;
  }

  private entity(key: string): State | undefined {
    return sibling(this.hass, this.entityId, key);
  }

  private tap(panel: string): void {
    const { selection } = this;
    if (!selection) this.open = panel === this.open ? undefined : panel;
    else if (selection.includes(panel)) this.selection = selection.filter((id) => id !== panel);
    else this.selection = [...selection, panel];
  }

  /** Moves the focus once the card is redrawn, because the control that had it is then gone. */
  private async focusNext(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  private renderEditor(panels: Panel[]) {
    if (!this.selection) return undefined;
    const select = (event: CustomEvent<{ selection: string[] }>) => {
      this.selection &&= event.detail.selection;
    };
    const close = () => {
      this.selection = undefined;
      this.focusNext("#edit");
    };
    return html`
      <lg-rs232-layout-editor
        .hass=${this.hass}
        .wall=${this.entityId}
        .panels=${panels}
        .selection=${this.selection}
        @panels-selected=${select}
        @editor-closed=${close}
      ></lg-rs232-layout-editor>
    `;
  }

  private renderDetails(panels: Panel[]) {
    const panel = panels.find(({ player }) => player.entity_id === this.open);
    if (!panel) return undefined;
    const id = panel.player.entity_id;
    const close = () => {
      this.open = undefined;
      this.focusNext(`[data-player="${id}"]`);
    };
    const identify = (button: string) =>
      this.pending.during("blinking", this.call("button.press", button), id);
    // Each panel gets a new element, so that a late reply about another panel cannot reach it.
    return keyed(
      id,
      html`
        <lg-rs232-panel-details
          .hass=${this.hass}
          .panel=${panel}
          .identify=${identify}
          .blinking=${this.pending.get("blinking") === id}
          @details-closed=${close}
        ></lg-rs232-panel-details>
      `,
    );
  }

  private renderControls(wall: State, panels: Panel[]) {
    const players = [...panels.map(({ player }) => player), wall];
    const alerts = alertsOf(this.hass, players).map((alert) =>
      alertRow(alert, alert.player === wall ? undefined : () => this.tap(alert.player.entity_id)),
    );
    return html`
      ${problemList(this.hass, alerts)}
      <div class="controls">${this.renderLayouts(wall)} ${this.renderSources(wall)}</div>
      ${this.renderBacklight()}
      <div class="controls">${this.renderEdit(wall)} ${this.renderIdentify(wall)}</div>
    `;
  }

  private renderLayouts(wall: State) {
    const layout = this.entity("layout");
    if (!layout) return nothing;
    return renderMenu(this.pending, {
      label: entityName(this.hass, "select", "layout"),
      icon: "mdi:view-dashboard-outline",
      value: layout.state,
      options: layout.attributes.options ?? [],
      format: (option) => this.hass.formatEntityState(layout, option),
      disabled: !isAvailable(layout) || isOff(wall),
      choose: (option) => this.call("select.select_option", layout.entity_id, { option }),
    });
  }

  private renderSources(wall: State) {
    const { source, source_list } = wall.attributes;
    if (!source_list?.length) return nothing;
    return renderMenu(this.pending, {
      label: this.hass.localize("ui.card.media_player.source"),
      icon: "mdi:import",
      value: source,
      options: source_list,
      disabled: !isAvailable(wall) || isOff(wall),
      choose: (source) => this.call("media_player.select_source", wall.entity_id, { source }),
    });
  }

  private renderBacklight() {
    const backlight = this.entity("backlight");
    if (!backlight) return nothing;
    const { min = 0, max = 100, lowest, highest } = backlight.attributes;
    return renderSlider(this.pending, {
      label: entityName(this.hass, "number", "backlight"),
      icon: "mdi:brightness-6",
      min,
      max,
      lowest: lowest ?? numberOf(backlight),
      highest: highest ?? numberOf(backlight),
      disabled: !isAvailable(backlight),
      set: (value) => this.call("number.set_value", backlight.entity_id, { value }),
    });
  }

  /** The editor needs the Layout entity, which says what pictures there are. */
  private renderEdit(wall: State) {
    const layout = this.entity("layout");
    if (!layout) return nothing;
    return renderButton({
      id: "edit",
      label: text(this.hass, "edit_layout"),
      icon: "mdi:pencil-outline",
      disabled: !isAvailable(layout) || isOff(wall),
      press: () => {
        this.selection = [];
        this.focusNext("button.panel");
      },
    });
  }

  private renderIdentify(wall: State) {
    const button = this.entity("identify");
    if (!button) return nothing;
    return renderButton({
      label: text(this.hass, "identify"),
      icon: "mdi:crosshairs-question",
      disabled: !isAvailable(button) || isOff(wall),
      busy: this.pending.has("identify"),
      press: () => this.pending.during("identify", this.call("button.press", button.entity_id)),
    });
  }
}
