/** Where each key sits on the remote. */

export const ARROWS = ["up", "left", "right", "down"];
export const PAD = ["up", "left", "ok", "right", "down"];
export const CORNERS = ["home", "menu", "back", "exit"];
export const VOLUME = ["volume_down", "volume_up", "mute"];
export const CHANNELS = ["channel_down", "channel_up"];
export const PLAYBACK = ["rewind", "play", "pause", "stop", "forward"];
/** The card's header has a power button. */
export const POWER = ["power", "power_on", "power_off"];

const words = (list: string) => list.trim().split(/\s+/);

/** The groups under "More keys". */
const GROUPS = {
  digits: words("1 2 3 4 5 6 7 8 9 dash 0"),
  playback: PLAYBACK,
  colors: words("red green yellow blue"),
  tv: [
    ...CHANNELS,
    ...words("previous_channel list favorite guide info subtitles teletext text_option record"),
  ],
  menus: [...PAD, ...CORNERS, ...words("quick_menu live_menu my_apps app recent supersign_menu")],
  picture: words(`
    picture_mode av_mode energy_saving brightness_down brightness_up white_balance aspect_ratio
    aspect_4_3 aspect_16_9 aspect_full aspect_zoom auto_config 3d pip swap tile`),
  sound: [...VOLUME, ...words("sound_mode audio_description sap")],
  inputs: words(`
    input tv hdmi_1 hdmi_2 hdmi_3 hdmi_4 dvi rgb av av_1 av_2 component_1 component_2 component_3
    s_video tv_pc`),
};

type Group = keyof typeof GROUPS | "others";

/** Sorts keys into their groups, and leaves out the groups that stay empty. */
export function grouped(keys: string[]): [Group, string[]][] {
  const placed = new Set(Object.values(GROUPS).flat());
  const groups = { ...GROUPS, others: keys.filter((key) => !placed.has(key)) };
  return Object.entries(groups)
    .map(([name, all]): [Group, string[]] => [
      name as Group,
      all.filter((key) => keys.includes(key)),
    ])
    .filter(([, group]) => group.length);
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
  channel_down: "mdi:chevron-down",
  channel_up: "mdi:chevron-up",
  dash: "mdi:minus",
  rewind: "mdi:rewind",
  play: "mdi:play",
  pause: "mdi:pause",
  stop: "mdi:stop",
  forward: "mdi:fast-forward",
};
