/** What is wrong with a display, and how that is shown. */

import type { Hass, Reason, State } from "./hass";
import { sibling, siblings } from "./registry";
import { text } from "./texts";

export type Problem = Reason | "unavailable";

export const PROBLEM_ICONS: Record<Problem, string> = {
  unavailable: "mdi:lan-disconnect",
  silent: "mdi:help-circle",
  dark: "mdi:monitor-off",
  no_signal: "mdi:signal-off",
  wrong_layout: "mdi:view-grid-plus",
  fault: "mdi:alert",
  too_hot: "mdi:thermometer-alert",
};

export function problemText(hass: Hass, problems: Problem[]): string {
  return problems.map((problem) => text(hass, `problem_${problem}`)).join(", ");
}

/** What a wall's Problem sensor says of its panels, by media player. Undefined without one. */
export function wallProblems(hass: Hass, wall: State): Record<string, Reason[]> | undefined {
  return sibling(hass, wall.entity_id, "problem")?.attributes.problems;
}

/** What a display's own entities say. A display that is off has no problem. */
export function displayProblems(hass: Hass, player: State): Problem[] {
  if (player.state === "unavailable") return ["unavailable"];
  if (player.attributes.missing) return ["silent"];
  if (player.state !== "on" || player.attributes.starting_up) return [];
  const faulty = siblings(hass, player.entity_id).some(({ entity_id }) => {
    const sensor = hass.states[entity_id];
    return sensor?.attributes.device_class === "problem" && sensor.state === "on";
  });
  const problems: Problem[] = faulty ? ["fault"] : [];
  if (sibling(hass, player.entity_id, "signal")?.state === "off") problems.push("no_signal");
  return problems;
}
