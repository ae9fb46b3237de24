/** A list of things that need attention, of which only the first few are unfolded. */

import { css, html, nothing, type TemplateResult } from "lit";
import { type Hass, nameOf, type State, showMoreInfo } from "./hass";
import { PROBLEM_ICONS, type Problem, problemText } from "./problems";
import { text } from "./texts";

const UNFOLDED = 3;

export function problemRow(hass: Hass, player: State, problems: Problem[]): TemplateResult {
  const open = (event: Event) => showMoreInfo(event.target as HTMLElement, player.entity_id);
  const icon = PROBLEM_ICONS[problems[0] ?? "fault"];
  return html`
    <button class="title" @click=${open}>
      ${rowContent(icon, nameOf(player), problemText(hass, problems))}
    </button>
  `;
}

export function rowContent(icon: string, primary: string, secondary: string): TemplateResult {
  return html`
    <span class="badge"><ha-icon icon=${icon}></ha-icon></span>
    <span class="lines">
      <span class="primary">${primary}</span>
      <span class="secondary">${secondary}</span>
    </span>
  `;
}

export function problemList(hass: Hass, rows: TemplateResult[]): TemplateResult | typeof nothing {
  if (!rows.length) return nothing;
  const folded = html`
    <details>
      <summary>${text(hass, "show_all", { count: rows.length })}</summary>
      <div class="rows">${rows.slice(UNFOLDED)}</div>
    </details>
  `;
  return html`
    <div class="problems" role="group" aria-label=${text(hass, "needs_attention")}>
      <div class="rows">${rows.slice(0, UNFOLDED)}</div>
      ${rows.length > UNFOLDED ? folded : nothing}
    </div>
  `;
}

export const problemListStyles = css`
  .problems .rows {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    gap: 8px;
  }
  .problems .lines > * {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .problems .badge {
    color: var(--error-color);
  }
  .problems summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`;
