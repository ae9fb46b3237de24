/** What the wall card knows about each place in the grid. */

import { type Block, type Hass, isAvailable, isLit, type Reason, type State } from "../hass";
import { problemSensor } from "../problems";
import { setIdOf, sibling } from "../registry";
import { powerText, text } from "../texts";
import { holds } from "./blocks";

export interface Panel {
  place: Block;
  /** The Set ID. Where Set IDs repeat, as across hubs, the place in reading order. */
  number: string;
  player: State;
  temperature: State | undefined;
  problems: Reason[];
  /** The picture that the panel shares with others. */
  picture: Block | undefined;
}

/** The place of a display that was removed or disabled. */
export interface Gap {
  place: Block;
  player?: undefined;
}

export function picturesOf(hass: Hass, wall: State): Block[] {
  return sibling(hass, wall.entity_id, "layout")?.attributes.pictures ?? [];
}

/** Every place of a wall, in reading order. */
export function placesOf(hass: Hass, wall: State): (Panel | Gap)[] {
  const { columns = 1, panels = [] } = wall.attributes;
  const pictures = picturesOf(hass, wall);
  const wallProblems = problemSensor(hass, wall)?.attributes.problems;
  const players = panels.map((id) => hass.states[id ?? ""]);
  const setIds = players.flatMap((player) => (player ? [setIdOf(hass, player.entity_id)] : []));
  const bySetId = new Set(setIds).size === setIds.length;
  return players.map((player, index) => {
    const place = {
      column: index % columns,
      row: Math.floor(index / columns),
      columns: 1,
      rows: 1,
    };
    if (!player) return { place };
    const id = player.entity_id;
    return {
      place,
      number: (bySetId && setIdOf(hass, id)) || String(index + 1),
      player,
      temperature: sibling(hass, id, "temperature"),
      problems: problemSensor(hass, player)?.attributes.reasons ?? wallProblems?.[id] ?? [],
      picture: pictures.find((picture) => holds(picture, place)),
    };
  });
}

export function sourceOf({ player }: Panel): string | undefined {
  return isLit(player) ? player.attributes.source : undefined;
}

/** A panel that has stopped answering counts as off, which would hide the cause. */
export function stateText(hass: Hass, player: State): string {
  if (!isAvailable(player)) return text(hass, "problem_no_connection");
  return player.attributes.missing ? text(hass, "problem_silent") : powerText(hass, player);
}
