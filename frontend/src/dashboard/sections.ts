/** The sections of the dashboard, made of our cards and Home Assistant's own. */

import { type Hass, nameOf, numberOf, type State } from "../hass";
import { areaIdOf, panelsOf, players, sibling, siblings, sortedByName } from "../registry";
import { entityName, text } from "../texts";
import { hasHours } from "./hours-sentence";
import type { Installation } from "./installation";

/** With more displays than this, the overview has tiles that lead to the remotes. */
const MOST_REMOTES = 6;
const MOST_TILES_PER_AREA = 12;
const MOST_TEMPERATURES = 6;
const LONGEST_HALF_WIDTH_NAME = 14;
/** How many panels side by side fit in one column of the dashboard. */
const PANELS_PER_COLUMN = 4;
export const FULL_WIDTH = 3;

interface Section {
  type: "grid";
  cards: object[];
  column_span: number;
}

function section(cards: object[], span = 1): Section {
  return { type: "grid", cards, column_span: span };
}

export function pathOf(id: string): string {
  return id.replace(".", "-");
}

function navigateTo(id: string): object {
  return { action: "navigate", navigation_path: pathOf(id) };
}

/** With `page`, the heading leads to the page of that display, wall or area. */
function heading(name: string, icon: string, page?: string): object {
  return { type: "heading", heading: name, icon, tap_action: page && navigateTo(page) };
}

function remote(display: State): object {
  return { type: "custom:lg-rs232-remote", entity: display.entity_id };
}

/** Tiles go two abreast, unless that would cut off a name, whose end tells displays apart. */
function tileSize(names: string[]): object {
  return { columns: names.some((name) => name.length > LONGEST_HALF_WIDTH_NAME) ? 12 : 6 };
}

function displayTiles(displays: State[]): object[] {
  const grid_options = tileSize(displays.map(nameOf));
  return displays.map((display) => ({
    type: "tile",
    entity: display.entity_id,
    state_content: ["state", "source"],
    tap_action: navigateTo(display.entity_id),
    icon_tap_action: { action: "toggle" },
    grid_options,
  }));
}

export function tiles(displays: State[]): Section {
  return section(displayTiles(displays), FULL_WIDTH);
}

export function attention(span: number): Section {
  return section([{ type: "custom:lg-rs232-attention" }], span);
}

/** Where displays are too many to switch one by one, each hub's All displays. */
export function hubs(hass: Hass, { singles }: Installation): Section[] {
  const cards = sortedByName(hass, players(hass, "all_displays")).map(({ entity_id }) => ({
    type: "tile",
    entity: entity_id,
    name: { type: "device" },
    icon_tap_action: { action: "toggle" },
  }));
  if (singles.length <= MOST_REMOTES || !cards.length) return [];
  const title = entityName(hass, "media_player", "all_displays");
  return [section([heading(title, "mdi:monitor-multiple"), ...cards])];
}

export function wall(hass: Hass, player: State): Section {
  const { entity_id: entity, attributes } = player;
  const span = Math.min(Math.ceil((attributes.columns ?? 1) / PANELS_PER_COLUMN), FULL_WIDTH);
  const area = hass.areas[areaIdOf(hass, entity) ?? ""];
  const title = heading(area?.name ?? nameOf(player), "mdi:view-grid", entity);
  return section([title, { type: "custom:lg-rs232-wall", entity }], span);
}

export function areas(hass: Hass, installed: Installation): Section[] {
  if (installed.singles.length <= MOST_REMOTES) {
    return installed.areas.flatMap(({ name, icon, displays }) =>
      displays.map((each) => {
        const title = areaIdOf(hass, each.entity_id) ? name : nameOf(each);
        return section([heading(title, icon, each.entity_id), remote(each)]);
      }),
    );
  }
  return installed.areas.map(({ id, name, icon, displays }) => {
    const cards = [
      heading(name, icon, id),
      ...displayTiles(displays.slice(0, MOST_TILES_PER_AREA)),
    ];
    if (displays.length > MOST_TILES_PER_AREA) {
      const all = text(hass, "show_all", { count: displays.length });
      cards.push({ ...heading(all, "mdi:dots-horizontal", id), heading_style: "subtitle" });
    }
    return section(cards);
  });
}

/** The hottest panel of each wall, and the other displays. Of many, the warmest. */
export function temperatures(hass: Hass, { walls, singles }: Installation): Section[] {
  const sensors = [...walls, ...singles].flatMap((player) => {
    const key = walls.includes(player) ? "hottest_panel" : "temperature";
    const sensor = sibling(hass, player.entity_id, key);
    return sensor ? { entity: sensor.entity_id, name: nameOf(player) } : [];
  });
  const degrees = ({ entity }: { entity: string }) => numberOf(hass.states[entity]) ?? 0;
  const warmest = [...sensors].sort((a, b) => degrees(b) - degrees(a)).slice(0, MOST_TEMPERATURES);
  const features = hass.config.components.includes("history") ? [{ type: "trend-graph" }] : [];
  const grid_options =
    warmest.length > 3 ? tileSize(warmest.map(({ name }) => name)) : { columns: 12 };
  const cards = sensors
    .filter((sensor) => warmest.includes(sensor))
    .map((sensor) => ({ type: "tile", ...sensor, features, grid_options }));
  if (!cards.length) return [];
  return [section([heading(text(hass, "temperatures"), "mdi:thermometer"), ...cards])];
}

export function openingHours(hass: Hass, { walls, singles }: Installation): Section[] {
  const cards = hoursCards(hass, [
    ...walls.filter((each) => panelsOf(hass, each).some((panel) => hasHours(hass, panel))),
    ...singles.filter((each) => hasHours(hass, each)),
  ]);
  return cards.length ? [section(cards)] : [];
}

function hoursCards(hass: Hass, players: State[]): object[] {
  if (!players.length) return [];
  const card = { type: "custom:lg-rs232-hours", entities: players.map((each) => each.entity_id) };
  return [heading(text(hass, "opening_hours"), "mdi:calendar-clock"), card];
}

/** A display's opening hours: the sentence, and the week in its Timers calendar. */
function hoursOfDisplay(hass: Hass, display: State): object[] {
  if (!hasHours(hass, display)) return [];
  const calendar = sibling(hass, display.entity_id, "timers");
  const week = { type: "calendar", initial_view: "listWeek", grid_options: { rows: 7 } };
  const cards = hoursCards(hass, [display]);
  return calendar ? [...cards, { ...week, entities: [calendar.entity_id] }] : cards;
}

/** A display's own page: its remote, and a section that `settings` fills when it is opened. */
export function displayPage(hass: Hass, display: State): object[] {
  return [
    section([heading(text(hass, "remote"), "mdi:remote-tv"), remote(display)]),
    { strategy: { type: "custom:lg-rs232-settings", entity: display.entity_id } },
  ];
}

/** A display's other entities, and its opening hours. */
export function settings(hass: Hass, display: State): Section {
  const isSensor = (entityId: string) => entityId.includes("sensor.");
  const prefix = `${nameOf(display)} `;
  const entities = siblings(hass, display.entity_id)
    .filter((entry) => !entry.hidden && !/^(media_player|remote|calendar)\./.test(entry.entity_id))
    .flatMap((entry) => hass.states[entry.entity_id] ?? [])
    .map((each) => ({ entity: each.entity_id, name: nameOf(each).replace(prefix, "") }))
    .sort((a, b) => Number(isSensor(a.entity)) - Number(isSensor(b.entity)));
  return section([
    heading(text(hass, "settings"), "mdi:tune"),
    { type: "entities", entities, show_header_toggle: false },
    ...hoursOfDisplay(hass, display),
  ]);
}
