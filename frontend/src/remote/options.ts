/** The remote card's options, and what it shows without them. */

import type { State } from "../hass";

/** In the order in which the card shows them. */
export const SECTIONS = [
  "sources",
  "navigation",
  "volume",
  "channels",
  "playback",
  "keys",
  "more_keys",
] as const;

export type Section = (typeof SECTIONS)[number];

export interface RemoteOptions {
  sections: Section[];
  /** The favourite sources, which get a button each. */
  sources: string[];
  /** The favourite keys. */
  keys: string[];
}

const SOURCE_BUTTONS = 5;
const EVERYDAY_KEYS = ["info", "guide"];

/** In YAML, people also write one item without a list, and digits without quotes. */
function listOf(option: unknown): string[] | undefined {
  return option === undefined || option === null ? undefined : [option].flat().map(String);
}

export function withDefaults(options: Partial<RemoteOptions>, player?: State): RemoteOptions {
  const { keys = [], source_list = [] } = player?.attributes ?? {};
  const isTv = keys.includes("channel_up");
  const chosen = listOf(options.sections);
  // A drop-down is not worth its room for a single source.
  const buttons = source_list.length > SOURCE_BUTTONS + 1 ? SOURCE_BUTTONS : undefined;
  return {
    sections: SECTIONS.filter((each) => chosen?.includes(each) ?? (each !== "playback" || isTv)),
    sources: listOf(options.sources) ?? source_list.slice(0, buttons),
    keys: listOf(options.keys) ?? EVERYDAY_KEYS.filter((key) => keys.includes(key)),
  };
}
