/** One place in the wall card's grid. */

import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import { type Block, type Hass, isAvailable, isLit, nameOf, numberOf, type State } from "../hass";
import { PROBLEM_ICONS, problemText } from "../problems";
import { joined, text } from "../texts";
import { holds } from "./blocks";
import { type Gap, type Panel, sourceOf, stateText } from "./panels";

/** How the grid wants a panel drawn. */
export interface Look {
  showsSource: boolean;
  tabStop: boolean;
  blinking: boolean;
  /** Defined while the layout is being edited. */
  selected: boolean | undefined;
  /** Whether its details are shown. */
  open: boolean;
}

export function gridArea({ column, row, columns, rows }: Block) {
  return styleMap({ gridArea: `${row + 1} / ${column + 1} / span ${rows} / span ${columns}` });
}

/** Two characters for a small panel: "HDMI 1" is H1, "DisplayPort" is DP and "Till" is Ti. */
function abbreviate(source: string): string {
  const [first = "", second = "", ...rest] = source.replaceAll(/\s/g, "");
  const later = second + rest.join("");
  return first + (later.match(/\d/) ?? later.match(/\p{Lu}/u) ?? [second])[0];
}

function stateIcon(player: State): string | undefined {
  if (!isAvailable(player)) return PROBLEM_ICONS.no_connection;
  if (player.attributes.missing) return PROBLEM_ICONS.silent;
  if (player.attributes.starting_up) return "mdi:timer-sand";
  return isLit(player) ? undefined : "mdi:power";
}

/** The sides on which a panel's picture goes on. */
function seams({ picture, place: { column, row } }: Panel): Record<string, boolean> {
  const goesOn = (x: number, y: number) =>
    picture !== undefined && holds(picture, { column: column + x, row: row + y });
  return { up: goesOn(0, -1), down: goesOn(0, 1), left: goesOn(-1, 0), right: goesOn(1, 0) };
}

export function renderGap(hass: Hass, { place }: Gap): TemplateResult {
  const label = text(hass, "panel_removed");
  return html`
    <div class="panel removed" style=${gridArea(place)} role="img" aria-label=${label} title=${label}>
      <span class="face">
        <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${label}</span></span>
      </span>
    </div>
  `;
}

/** Draws a panel again only when something about that panel has changed. */
export function renderPanel(hass: Hass, panel: Panel, look: Look): unknown {
  const { player, temperature, ...plain } = panel;
  return guard(
    [player, temperature, JSON.stringify([plain, look]), hass.localize, hass.formatEntityState],
    () => drawPanel(hass, panel, look),
  );
}

function drawPanel(hass: Hass, panel: Panel, look: Look): TemplateResult {
  const { player, problems, picture, temperature } = panel;
  const [problem] = problems;
  const source = sourceOf(panel);
  const degrees = numberOf(temperature);
  const heat = temperature && degrees !== undefined && hass.formatEntityState(temperature);
  const [state, trouble] = [stateText(hass, player), problemText(hass, problems)];
  const shared = picture && text(hass, "shared_picture", { ...picture });
  const blinking = look.blinking && text(hass, "blinking");

  const icon = problem ? PROBLEM_ICONS[problem] : stateIcon(player);
  const status = trouble || (source ? look.showsSource && source : state);
  // "No connection" can be both the state and a problem.
  const extraState = !trouble.includes(state) && state;
  const classes = { lit: isLit(player), problem: !!problem, blinking: look.blinking };
  return html`
    <button
      class="panel ${classMap({ ...classes, ...seams(panel) })}"
      style=${gridArea(panel.place)}
      data-player=${player.entity_id}
      tabindex=${look.tabStop ? 0 : -1}
      aria-label=${nameOf(player)}
      aria-pressed=${look.selected ?? nothing}
      aria-expanded=${look.selected === undefined ? look.open : nothing}
      aria-current=${look.blinking || nothing}
      title=${joined(nameOf(player), blinking, trouble, extraState, source, heat, shared)}
    >
      <span class="face">
        <span class="name"><bdi>${nameOf(player)}</bdi></span>
        <span class="number">${panel.number}</span>
        <span class="degrees">${degrees === undefined ? nothing : `${Math.round(degrees)}°`}</span>
        <span class="status">
          ${icon ? html`<ha-icon icon=${icon}></ha-icon>` : nothing}
          <span>${status || nothing}</span>
          ${status && !icon ? html`<span class="short">${abbreviate(status)}</span>` : nothing}
        </span>
        <span class="details">${joined(status !== state && extraState, heat)}</span>
      </span>
    </button>
  `;
}
