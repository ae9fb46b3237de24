/** One panel in the wall card's grid. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import { type Block, type Hass, nameOf, numberOf, type State, showMoreInfo } from "../hass";
import { PROBLEM_ICONS, type Problem, problemText } from "../problems";
import { joined, powerText, text } from "../texts";

export interface Panel {
  place: Block;
  /** Undefined for a display that was removed or disabled. */
  player: State | undefined;
  temperature: State | undefined;
  problems: Problem[];
  /** The picture that it shares with other panels. */
  picture: Block | undefined;
  tabStop: boolean;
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

/** Draws a panel again only when something about that panel has changed. */
export function renderPanel(hass: Hass, panel: Panel): unknown {
  const { player, temperature, ...plain } = panel;
  return guard(
    [player, temperature, JSON.stringify(plain), hass.localize, hass.formatEntityState],
    () => (player ? renderDisplay(hass, panel, player) : renderRemoved(hass, panel)),
  );
}

function renderRemoved(hass: Hass, { place }: Panel): TemplateResult {
  const label = text(hass, "panel_removed");
  return html`
    <div class="panel removed" style=${gridArea(place)} role="img" aria-label=${label} title=${label}>
      <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${label}</span></span>
    </div>
  `;
}

function renderDisplay(hass: Hass, panel: Panel, player: State): TemplateResult {
  const { problems, picture, temperature } = panel;
  const [problem] = problems;
  const lit = player.state === "on" && !player.attributes.starting_up;
  const source = lit ? player.attributes.source : undefined;
  const degrees = numberOf(temperature);
  const heat = temperature && degrees !== undefined && hass.formatEntityState(temperature);
  const [power, trouble] = [powerText(hass, player), problemText(hass, problems)];
  const shared = picture && text(hass, "shared_picture", { ...picture });

  const powerIcon = player.attributes.starting_up ? "mdi:timer-sand" : "mdi:power";
  const icon = problem ? PROBLEM_ICONS[problem] : !source && !lit && powerIcon;
  return html`
    <button
      class="panel ${lit ? "lit" : ""} ${picture ? "shared" : ""} ${problem ? "problem" : ""}"
      style=${gridArea(panel.place)}
      tabindex=${panel.tabStop ? 0 : -1}
      aria-label=${nameOf(player)}
      title=${joined(nameOf(player), trouble, power, source, heat, shared)}
      @click=${(event: Event) => showMoreInfo(event.target as HTMLElement, player.entity_id)}
    >
      <span class="name">${nameOf(player)}</span>
      <span class="status">
        ${icon ? html`<ha-icon icon=${icon}></ha-icon>` : nothing}
        <span>${trouble || source || power}</span>
        ${icon ? nothing : html`<span class="short">${abbreviate(source ?? power)}</span>`}
      </span>
      <span class="details">
        <span>${joined(problem ? (source ?? power) : source && power, heat)}</span>
        <span class="short">${degrees === undefined ? nothing : `${Math.round(degrees)}°`}</span>
      </span>
    </button>
  `;
}
