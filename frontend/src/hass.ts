/** The parts of Home Assistant's frontend that the cards use. */

export const DOMAIN = "lg_rs232";

/** A rectangle of panels, counted from 0. */
export interface Block {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

export type Reason =
  | "no_connection"
  | "silent"
  | "dark"
  | "no_signal"
  | "wrong_layout"
  | "fault"
  | "too_hot"
  | "off_in_opening_hours"
  | "on_after_hours";

export interface Alert {
  reason: Reason;
  /** A sentence that names the display. */
  message: string;
}

/** An entity that is unavailable has hardly any of these. */
interface Attributes {
  friendly_name?: string;
  // Media players
  supported_features?: number;
  source?: string;
  source_list?: string[];
  volume_level?: number;
  is_volume_muted?: boolean;
  // A display's media player
  keys?: string[];
  starting_up?: boolean;
  missing?: boolean;
  // A wall's entities
  columns?: number;
  rows?: number;
  panels?: (string | null)[];
  options?: string[];
  pictures?: Block[];
  panel?: string | null;
  min?: number;
  max?: number;
  lowest?: number | null;
  highest?: number | null;
  // Problem sensors. Only a wall's has `problems`, by the media player of each panel.
  alerts?: Alert[];
  reasons?: Reason[];
  problems?: Record<string, Reason[]>;
  // The Opening hours sensor
  until?: string | null;
  schedule?: string;
  closed_days?: { date: string; name: string | null }[];
  // Calendars
  start_time?: string;
  end_time?: string;
}

export interface State {
  entity_id: string;
  state: string;
  attributes: Attributes;
}

export interface RegistryEntry {
  entity_id: string;
  platform?: string;
  device_id?: string;
  area_id?: string;
  translation_key?: string;
  hidden?: boolean;
}

export type Localize = (key: string, values?: Record<string, string | number>) => string;

export interface Hass {
  states: Record<string, State>;
  entities: Record<string, RegistryEntry>;
  devices: Record<string, { area_id: string | null; model_id: string | null }>;
  areas: Record<string, { area_id: string; name: string; icon: string | null }>;
  config: { components: string[]; time_zone: string };
  locale: { time_format: string };
  language: string;
  user?: { is_admin: boolean };
  connection: {
    subscribeEvents(callback: () => void, type: string): Promise<() => Promise<void>>;
  };
  localize: Localize;
  loadBackendTranslation(category: string, integration: string): Promise<Localize>;
  formatEntityState(entity: State, state?: string): string;
  callService(domain: string, service: string, data: object): Promise<unknown>;
  callWS<Result>(message: { type: string; [field: string]: unknown }): Promise<Result>;
}

/** For the pickers and editors, which are not handed a `hass`. */
export function appHass(): Hass | undefined {
  return document.querySelector<HTMLElement & { hass?: Hass }>("home-assistant")?.hass;
}

export function nameOf(entity: State): string {
  return entity.attributes.friendly_name ?? entity.entity_id;
}

/** Whether a media player is off, and not starting up. */
export function isOff(player: State): boolean {
  return player.state === "off" && !player.attributes.starting_up;
}

/** Whether a media player is on, and has finished starting up. */
export function isLit(player: State): boolean {
  return player.state === "on" && !player.attributes.starting_up;
}

export function isAvailable(entity: State | undefined): boolean {
  return entity !== undefined && entity.state !== "unavailable";
}

export function numberOf(entity: State | undefined): number | undefined {
  const value = Number.parseFloat(entity?.state ?? "");
  return Number.isFinite(value) ? value : undefined;
}

export function fire(from: EventTarget, type: string, detail: object): void {
  from.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail }));
}

export function showMoreInfo(from: EventTarget, entityId: string): void {
  fire(from, "hass-more-info", { entityId });
}
