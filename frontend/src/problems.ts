/** Shows what the Problem sensors report. The integration alone decides what is a problem. */

import { html, type TemplateResult } from "lit";
import type { Alert, Hass, Reason, State } from "./hass";
import { renderList, rowContent } from "./list";
import { sibling } from "./registry";
import { text } from "./texts";

const UNFOLDED = 3;

export const PROBLEM_ICONS: Record<Reason, string> = {
  no_connection: "mdi:lan-disconnect",
  silent: "mdi:help-circle",
  dark: "mdi:monitor-off",
  no_signal: "mdi:signal-off",
  wrong_layout: "mdi:view-grid-plus",
  fault: "mdi:alert",
  too_hot: "mdi:thermometer-alert",
  off_in_opening_hours: "mdi:clock-alert",
  on_after_hours: "mdi:clock-alert",
};

export function problemText(hass: Hass, reasons: Reason[]): string {
  return reasons.map((reason) => text(hass, `problem_${reason}`)).join(", ");
}

/** The Problem sensor of a display or a wall, unless it is disabled. */
export function problemSensor(hass: Hass, player: State): State | undefined {
  return sibling(hass, player.entity_id, "problem");
}

/** The alerts of these displays and walls. One that several share is listed for the first. */
export function alertsOf(hass: Hass, players: State[]): (Alert & { player: State })[] {
  const byMessage = new Map<string, Alert & { player: State }>();
  for (const player of players) {
    for (const alert of problemSensor(hass, player)?.attributes.alerts ?? []) {
      if (!byMessage.has(alert.message)) byMessage.set(alert.message, { ...alert, player });
    }
  }
  return [...byMessage.values()];
}

export function alertRow({ reason, message }: Alert, open?: () => void): TemplateResult {
  const content = rowContent(PROBLEM_ICONS[reason], message);
  return open
    ? html`<button class="title alert" @click=${open}>${content}</button>`
    : html`<div class="title alert">${content}</div>`;
}

export function problemList(hass: Hass, rows: TemplateResult[]) {
  return renderList(hass, text(hass, "needs_attention"), rows, UNFOLDED);
}
