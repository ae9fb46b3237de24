/** The dashboard, which builds itself from the walls and displays that are installed. */

import { type Hass, nameOf } from "../hass";
import { panelsOf, players } from "../registry";
import { loadTexts, text } from "../texts";
import { calendars, type Installation, installation } from "./installation";
import * as sections from "./sections";

const MAX_COLUMNS = 3;

function view(title: string, path: string, content: object[]): object {
  return { type: "sections", title, path, max_columns: MAX_COLUMNS, sections: content };
}

function emptyView(hass: Hass): object {
  const add = {
    text: text(hass, "add_display"),
    appearance: "filled",
    variant: "brand",
    tap_action: {
      action: "navigate",
      navigation_path: "/config/integrations/dashboard/add?domain=lg_rs232",
    },
  };
  const card = {
    type: "empty-state",
    content_only: true,
    icon: "mdi:television",
    title: text(hass, "no_displays"),
    content: text(hass, "no_displays_description"),
    buttons: hass.user?.is_admin ? [add] : [],
  };
  return { type: "panel", title: text(hass, "displays"), cards: [card] };
}

function overview(hass: Hass, installed: Installation): object {
  const content = [
    ...installed.walls.map((wall) => sections.wall(hass, wall)),
    ...sections.areas(hass, installed),
    ...sections.temperatures(hass, installed),
    ...sections.openingHours(hass, installed),
  ];
  const width = Math.min(content.length, MAX_COLUMNS);
  const span = content.some((section) => section.column_span) ? MAX_COLUMNS : width;
  return view(text(hass, "displays"), "overview", [sections.attention(span), ...content]);
}

/** The pages behind the overview: one for each display, wall and area. */
function subviews(hass: Hass, { displays, walls, areas }: Installation): object[] {
  return [
    ...displays.map((display) =>
      view(nameOf(display), sections.pathOf(display.entity_id), sections.details(hass, display)),
    ),
    ...walls.map((wall) =>
      view(nameOf(wall), sections.pathOf(wall.entity_id), [sections.tiles(panelsOf(hass, wall))]),
    ),
    ...areas.map((area) =>
      view(area.name, sections.pathOf(area.id), [sections.tiles(area.displays)]),
    ),
  ].map((each) => ({ ...each, subview: true }));
}

/** What the dashboard takes from states, which arrive after the registries at start-up. */
function stateSummary(hass: Hass): string {
  const displays = players(hass, "display");
  return JSON.stringify([
    displays.map(nameOf),
    players(hass, "wall").map(({ attributes }) => [attributes.columns, attributes.panels]),
    calendars(hass, displays),
  ]);
}

export class DashboardStrategy extends HTMLElement {
  static noEditor = true;

  static getCreateSuggestions(hass: Hass): object {
    return { title: text(hass, "dashboard"), icon: "mdi:television" };
  }

  static shouldRegenerate(_config: object, old: Hass, hass: Hass): boolean {
    const parts = ["entities", "devices", "areas", "localize"] as const;
    return (
      parts.some((part) => old[part] !== hass[part]) || stateSummary(old) !== stateSummary(hass)
    );
  }

  static async generate(_config: object, given: Hass): Promise<object> {
    const hass = { ...given, localize: await loadTexts(given) };
    const installed = installation(hass);
    if (!installed.displays.length && !installed.walls.length) return { views: [emptyView(hass)] };
    return { views: [overview(hass, installed), ...subviews(hass, installed)] };
  }
}
