/** Where each key sits on the remote. A key that is not named here is listed by its name. */

export const ARROWS = ["up", "left", "right", "down"];
export const PAD = ["up", "left", "ok", "right", "down"];
export const CORNERS = ["home", "menu", "back", "exit"];

/** The rows under "More keys". */
export const FOLDED_GROUPS = {
  digits: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "dash", "0"],
  channels: ["channel_down", "channel_up"],
  playback: ["rewind", "play", "pause", "stop", "forward"],
  colors: ["red", "green", "yellow", "blue"],
};

const POWER = ["power", "power_on", "power_off"];
const SOUND = ["mute", "volume_down", "volume_up"];
const PLACED = new Set([POWER, SOUND, PAD, CORNERS, ...Object.values(FOLDED_GROUPS)].flat());

export function otherKeys(keys: string[]): string[] {
  return keys.filter((key) => !PLACED.has(key));
}

export const KEY_ICONS: Record<string, string> = {
  up: "mdi:chevron-up",
  down: "mdi:chevron-down",
  left: "mdi:chevron-left",
  right: "mdi:chevron-right",
  home: "mdi:home-outline",
  menu: "mdi:cog-outline",
  back: "mdi:arrow-u-left-top",
  exit: "mdi:close",
  mute: "mdi:volume-off",
  volume_down: "mdi:volume-minus",
  volume_up: "mdi:volume-plus",
  dash: "mdi:minus",
  rewind: "mdi:rewind",
  play: "mdi:play",
  pause: "mdi:pause",
  stop: "mdi:stop",
  forward: "mdi:fast-forward",
};
