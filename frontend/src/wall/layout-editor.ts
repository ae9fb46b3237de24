/** The controls under the grid while a layout is being edited. Each acts on the wall at once. */

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import { call, Pending } from "../actions";
import { renderButton, renderMenu } from "../controls";
import { type Block, DOMAIN, fire, type Hass, nameOf } from "../hass";
import { cardStyles } from "../styles";
import { text } from "../texts";
import { around, holds } from "./blocks";
import { type Panel, sourceOf } from "./panels";

function ids(panels: Panel[]): string[] {
  return panels.map(({ player }) => player.entity_id);
}

export class LayoutEditor extends LitElement {
  static override styles = [
    cardStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
      }
      [role="status"] {
        min-height: 2lh;
        align-content: center;
        line-height: 1.4;
      }
      .source {
        align-items: center;
      }
      .source > span {
        flex: 1 1 40%;
        overflow-wrap: anywhere;
      }
      input.control {
        flex: 100 1 130px;
        padding-inline: 12px;
        border: none;
        border-radius: var(--radius);
        box-shadow: inset 0 0 0 1px var(--state-inactive-color);
        background: none;
        color: inherit;
        font: inherit;
        /* A phone zooms in on a field with smaller text. */
        font-size: 16px;
      }
      input::placeholder {
        color: var(--secondary-text-color);
      }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  /** The wall's media player. */
  @property({ attribute: false }) wall!: string;
  @property({ attribute: false }) panels!: Panel[];
  @property({ attribute: false }) selection!: string[];
  @query("input") private name!: HTMLInputElement;
  private pending = new Pending(this);

  /** In reading order, whatever the order of the taps. */
  private get selected(): Panel[] {
    return this.panels.filter(({ player }) => this.selection.includes(player.entity_id));
  }

  /** The selected panels, and the others that share a picture with them. */
  private get affected(): Panel[] {
    const { selected } = this;
    const pictures = new Set(selected.flatMap(({ picture }) => picture ?? []));
    return this.panels.filter(
      (panel) => selected.includes(panel) || (panel.picture && pictures.has(panel.picture)),
    );
  }

  protected override render(): TemplateResult {
    const { hass, pending, selected } = this;
    const block = around(selected.map(({ place }) => place));
    const inBlock = this.panels.filter(({ place }) => holds(block, place));
    const isRectangle = selected.length === block.columns * block.rows;
    let status = text(hass, "select_panels");
    if (selected.length) {
      status = text(hass, isRectangle ? "selected_size" : "not_a_rectangle", { ...block });
    }
    const join = renderButton({
      label: text(hass, "join"),
      icon: "mdi:table-merge-cells",
      disabled: pending.any || !isRectangle || selected.length < 2,
      busy: pending.has("join"),
      press: () => this.change("join", this.join(block)),
    });
    const split = renderButton({
      label: text(hass, "split"),
      icon: "mdi:table-split-cell",
      disabled: pending.any || !selected.length,
      busy: pending.has("split"),
      press: () => this.change("split", this.split(this.affected)),
    });
    const fill = renderButton({
      label: text(hass, "fill_rectangle"),
      icon: "mdi:select-all",
      disabled: inBlock.length === selected.length,
      press: () => this.select(ids(inBlock)),
    });
    const save = renderButton({
      label: text(hass, "save_layout"),
      icon: "mdi:content-save-outline",
      disabled: pending.any,
      busy: pending.has("save"),
      press: () => this.save(),
    });
    const label = text(hass, "layout_name");
    const enter = (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing) this.save();
    };
    return html`
      <p role="status">${status}</p>
      <div class="controls">${join} ${split} ${fill}</div>
      ${this.renderSources()}
      <div class="controls">
        <input class="control" required aria-label=${label} placeholder=${label} @keydown=${enter} />
        ${save}
      </div>
      ${renderButton({ label: text(hass, "done"), press: () => fire(this, "editor-closed", {}) })}
    `;
  }

  /** One drop-down for the selection. With nothing selected, one for each joined picture. */
  private renderSources() {
    const { hass, affected } = this;
    if (affected.length) return this.renderSource(text(hass, "source_of_selection"), affected);
    const pictures = new Set(this.panels.flatMap(({ picture }) => picture ?? []));
    return [...pictures].map((picture) => {
      const panels = this.panels.filter((panel) => panel.picture === picture);
      const panel = panels[0] ? nameOf(panels[0].player) : "";
      return this.renderSource(text(hass, "source_of_picture", { ...picture, panel }), panels);
    });
  }

  private renderSource(label: string, panels: Panel[]) {
    const [first = [], ...others] = panels.map(({ player }) => player.attributes.source_list ?? []);
    const options = first.filter((source) => others.every((list) => list.includes(source)));
    if (!options.length) return nothing;
    const sources = new Set(panels.map(sourceOf));
    const menu = renderMenu(this.pending, {
      label,
      placeholder: this.hass.localize("ui.card.media_player.source"),
      icon: "mdi:import",
      value: sources.size === 1 ? [...sources][0] : undefined,
      options,
      disabled: false,
      choose: (source) =>
        call(this.hass, "media_player.select_source", { entity_id: ids(panels), source }),
    });
    return html`<div class="controls source"><span aria-hidden="true">${label}</span>${menu}</div>`;
  }

  private select(selection: string[]): void {
    fire(this, "panels-selected", { selection });
  }

  /** Clears the selection for the next picture, and brings it back if the change fails. */
  private async change(control: string, action: Promise<boolean>): Promise<void> {
    const before = this.selection;
    this.select([]);
    if (!(await this.pending.during(control, action)) && !this.selection.length) {
      this.select(before);
    }
  }

  /** What is left of an older picture would show parts of nothing, so those panels are split. */
  private async join({ columns, rows }: Block): Promise<boolean> {
    const { selected, affected } = this;
    const leftOver = affected.filter((panel) => !selected.includes(panel));
    const data = { displays: ids(selected), columns, rows };
    if (!(await call(this.hass, `${DOMAIN}.configure_wall`, data))) return false;
    return !leftOver.length || this.split(leftOver);
  }

  private split(panels: Panel[]): Promise<boolean> {
    const data = { entity_id: ids(panels), columns: 1, rows: 1 };
    return call(this.hass, `${DOMAIN}.set_tile_mode`, data);
  }

  private async save(): Promise<void> {
    if (this.pending.any || !this.name.reportValidity()) return;
    const data = { entity_id: this.wall, name: this.name.value };
    if (await this.pending.during("save", call(this.hass, `${DOMAIN}.save_layout`, data))) {
      fire(this, "editor-closed", {});
    }
  }
}
