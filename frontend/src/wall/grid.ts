/** The wall card's grid: every panel in its place, and a frame around each shared picture. */

import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Hass, State } from "../hass";
import { text } from "../texts";
import { gridArea, renderGap, renderPanel } from "./cell";
import { type Gap, type Panel, picturesOf, sourceOf } from "./panels";

/** On a larger wall, Tab stops at the first panel only and the arrow keys lead to the others. */
const MOST_TAB_STOPS = 16;

/** Panels are named by the entity ids of their media players. */
interface Grid {
  wall: State;
  places: (Panel | Gap)[];
  /** Defined while the layout is being edited. */
  selection: string[] | undefined;
  open: string | undefined;
  blinking: string | null | undefined;
  tap: (panel: string) => void;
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

/** A picture names its source once, on its first panel that has room for it. */
function showingSource(panels: Panel[]): Set<Panel> {
  const first = new Map<string, Panel>();
  for (const panel of panels.filter(({ problems }) => !problems.length)) {
    const key = JSON.stringify([panel.picture ?? panel.place, sourceOf(panel)]);
    if (!first.has(key)) first.set(key, panel);
  }
  return new Set(first.values());
}

export function renderGrid(hass: Hass, grid: Grid) {
  const { wall, places } = grid;
  const { columns, rows } = wall.attributes;
  if (!columns || !rows) return nothing;
  const panels = places.filter((place) => place.player !== undefined);
  const withSource = showingSource(panels);
  const cell = (panel: Panel) =>
    renderPanel(hass, panel, {
      showsSource: withSource.has(panel),
      tabStop: places.length <= MOST_TAB_STOPS || panel === panels[0],
      blinking: grid.blinking === panel.player.entity_id,
      selected: grid.selection?.includes(panel.player.entity_id),
      open: grid.open === panel.player.entity_id,
    });
  const click = ({ target }: Event) => {
    const panel = (target as Element).closest<HTMLElement>(".panel")?.dataset.player;
    if (panel) grid.tap(panel);
  };
  return html`
    <div class="frame">
      <div
        class="grid ${wall.state === "on" ? "lit" : ""}"
        role="group"
        aria-label=${text(hass, "panels")}
        style=${styleMap({ "--columns": columns, "--rows": rows })}
        @click=${click}
        @keydown=${(event: KeyboardEvent) => moveFocus(event, columns)}
      >
        ${picturesOf(hass, wall).map((each) => html`<div class="picture" style=${gridArea(each)}></div>`)}
        ${places.map((place) => (place.player ? cell(place) : renderGap(hass, place)))}
      </div>
    </div>
  `;
}
