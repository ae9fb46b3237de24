/** Dates and times at the displays' site, wherever the user is. */

import type { Hass } from "./hass";

const DAY_MS = 86_400_000;

/** A date and a time on the site's clock, held in the UTC fields of a Date. */
export type SiteTime = Date;

/** Takes a timestamp, or a date or date and time that is in Home Assistant's time zone. */
export function siteTime(hass: Hass, value: string): SiteTime {
  const hasZone = /T.*(Z|[+-]\d\d:\d\d)$/.test(value);
  // Swedish dates are written as in ISO 8601.
  const local = hasZone
    ? new Date(value).toLocaleString("sv-SE", { timeZone: hass.config.time_zone })
    : value;
  const [date, time = "00:00"] = local.split(" ");
  return new Date(`${date}T${time}Z`);
}

/** 0 for today, and 1 for tomorrow. */
export function daysAhead(hass: Hass, time: SiteTime): number {
  const now = siteTime(hass, new Date(Date.now()).toISOString());
  return Math.floor(time.getTime() / DAY_MS) - Math.floor(now.getTime() / DAY_MS);
}

function format(hass: Hass, time: SiteTime, options: Intl.DateTimeFormatOptions): string {
  return time.toLocaleString(hass.language, { ...options, timeZone: "UTC" });
}

/** Follows the time format in the user's profile. */
export function formatTime(hass: Hass, time: SiteTime): string {
  const choice = hass.locale.time_format;
  const { hourCycle: ofSystem } = new Intl.DateTimeFormat(undefined, {
    hour: "numeric",
  }).resolvedOptions();
  const hourCycle = ({ 12: "h12", 24: "h23", system: ofSystem } as const)[choice as "system"];
  return format(hass, time, { timeStyle: "short", hourCycle });
}

/** A weekday in the coming week, and otherwise a date. */
export function formatDay(hass: Hass, time: SiteTime): string {
  const near = daysAhead(hass, time) < 7;
  return format(hass, time, near ? { weekday: "long" } : { day: "numeric", month: "long" });
}

export function formatDateTime(hass: Hass, time: SiteTime): string {
  return `${format(hass, time, { dateStyle: "medium" })}, ${formatTime(hass, time)}`;
}
