/** A display's opening hours in words: "On until 18:00. Closed tomorrow: Christmas Day." */

import { daysAhead, formatDay, formatTime, siteTime } from "../dates";
import { type Hass, isAvailable, type State } from "../hass";
import { sibling } from "../registry";
import { text } from "../texts";

export interface Hours {
  open: boolean;
  sentence: string;
  /** The Schedule helper that the display follows. */
  schedule?: string;
}

/** The Timers calendar of a display that follows no helper, but has timers of its own. */
function timers(hass: Hass, display: State): State | undefined {
  const calendar = sibling(hass, display.entity_id, "timers");
  return calendar?.attributes.start_time ? calendar : undefined;
}

export function hasHours(hass: Hass, display: State): boolean {
  return Boolean(sibling(hass, display.entity_id, "opening_hours") ?? timers(hass, display));
}

function untilSentence(hass: Hass, open: boolean, until: string | null | undefined): string {
  const power = open ? "on" : "off";
  if (!until) return text(hass, `hours_${power}`);
  const end = siteTime(hass, until);
  const values = { time: formatTime(hass, end), day: formatDay(hass, end) };
  // The coming midnight is the end of today.
  const isToday = daysAhead(hass, new Date(end.getTime() - 1)) <= 0;
  const later = daysAhead(hass, end) === 1 ? "tomorrow" : "day";
  return text(hass, `hours_${power}_until_${isToday ? "today" : later}`, values);
}

function closedSentence(hass: Hass, date: string, name: string | null): string {
  const day = siteTime(hass, date);
  const when = (["today", "tomorrow"] as const)[daysAhead(hass, day)] ?? "day";
  const closed = text(hass, `hours_closed_${when}`, { day: formatDay(hass, day) });
  return name ? text(hass, "hours_closed_for", { closed, name }) : `${closed}.`;
}

export function hoursOf(hass: Hass, display: State): Hours | undefined {
  const sensor = sibling(hass, display.entity_id, "opening_hours");
  if (sensor) {
    const { until, schedule, closed_days = [] } = sensor.attributes;
    if (!isAvailable(sensor) || sensor.state === "unknown") {
      return { open: false, sentence: text(hass, "hours_unknown") };
    }
    const open = sensor.state === "open";
    const closed = closed_days.map(({ date, name }) => closedSentence(hass, date, name));
    return { open, sentence: [untilSentence(hass, open, until), ...closed].join(" "), schedule };
  }
  const calendar = timers(hass, display);
  if (!calendar) return undefined;
  const open = calendar.state === "on";
  const { start_time, end_time } = calendar.attributes;
  return { open, sentence: untilSentence(hass, open, open ? end_time : start_time) };
}
