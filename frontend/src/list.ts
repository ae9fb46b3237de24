/** A list of rows with an icon and some text, of which only the first few are unfolded. */

import { css, html, nothing, type TemplateResult } from "lit";
import type { Hass } from "./hass";
import { text } from "./texts";

export function rowContent(icon: string, primary: string, secondary?: string): TemplateResult {
  return html`
    <span class="badge"><ha-icon icon=${icon}></ha-icon></span>
    <span class="lines">
      <span class="primary">${primary}</span>
      ${secondary ? html`<span class="secondary">${secondary}</span>` : nothing}
    </span>
  `;
}

export function renderList(hass: Hass, label: string, rows: TemplateResult[], unfolded: number) {
  if (!rows.length) return nothing;
  const folded = html`
    <details>
      <summary>${text(hass, "show_all", { count: rows.length })}</summary>
      <div class="rows">${rows.slice(unfolded)}</div>
    </details>
  `;
  return html`
    <div class="list" role="group" aria-label=${label}>
      <div class="rows">${rows.slice(0, unfolded)}</div>
      ${rows.length > unfolded ? folded : nothing}
    </div>
  `;
}

export const listStyles = css`
  .list .rows {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
    gap: 8px;
  }
  .list .lines > * {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .list .alert .badge {
    color: var(--error-color);
  }
  .list summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`;
