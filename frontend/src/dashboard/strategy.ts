/** The dashboard, which builds itself from the walls and displays that are installed. */

import { type Hass, nameOf } from "../hass";
import { panelsOf, players } from "../registry";
import { text, withTexts } from "../texts";
import { hasHours } from "./hours-sentence";
import { type Installation, installation } from "./installation";
import * as sections from "./sections";

function view(title: string, path: string, content: object[]): object {
  return { type: "sections", title, path, max_columns: sections.FULL_WIDTH, sections: content };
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
    ...sections.hubs(hass, installed),
    ...sections.temperatures(hass, installed),
    ...sections.openingHours(hass, installed),
  ];
  // The page is as wide as its content, so that nothing moves up beside the first section.
  const needed = content.reduce((sum, section) => sum + section.column_span, 0);
  const columns = Math.min(needed, sections.FULL_WIDTH);
  return {
    ...view(text(hass, "displays"), "overview", [sections.attention(columns), ...content]),
    max_columns: columns,
  };
}

/** The pages behind the overview: one for each display, wall and area. */
function subviews(hass: Hass, { displays, walls, areas }: Installation): object[] {
  return [
    ...displays.map((display) =>
      view(
        nameOf(display),
        sections.pathOf(display.entity_id),
        sections.displayPage(hass, display),
      ),
    ),
    ...walls.map((wall) =>
      view(nameOf(wall), sections.pathOf(wall.entity_id), [sections.tiles(panelsOf(hass, wall))]),
    ),
    ...areas.map((area) =>
      view(area.name, sections.pathOf(area.id), [sections.tiles(area.displays)]),
    ),
  ].map((each) => ({ ...each, subview: true }));
}

function dashboard(hass: Hass): object {
  const installed = installation(hass);
  if (!installed.displays.length && !installed.walls.length) return { views: [emptyView(hass)] };
  return { views: [overview(hass, installed), ...subviews(hass, installed)] };
}

/** What the dashboard takes from states, which arrive after the registries at start-up. */
function stateSummary(hass: Hass): string {
  const displays = players(hass, "display");
  return JSON.stringify([
    displays.map(nameOf),
    players(hass, "wall").map(({ attributes }) => [attributes.columns, attributes.panels]),
    displays.map((display) => hasHours(hass, display)),
  ]);
}

/** The dashboard as it was last generated. */
let generated = "";

export class DashboardStrategy extends HTMLElement {
  static noEditor = true;

  static getCreateSuggestions(hass: Hass): object {
    return { title: text(hass, "dashboard"), icon: "mdi:television" };
  }

  /** Most changes to a registry concern other integrations, and leave the dashboard alone. */
  static shouldRegenerate(_config: object, old: Hass, hass: Hass): boolean {
    const parts = ["entities", "devices", "areas", "localize"] as const;
    const mayDiffer =
      parts.some((part) => old[part] !== hass[part]) || stateSummary(old) !== stateSummary(hass);
    return mayDiffer && JSON.stringify(dashboard(hass)) !== generated;
  }

  static async generate(_config: object, hass: Hass): Promise<object> {
    const config = dashboard(await withTexts(hass));
    generated = JSON.stringify(config);
    return config;
  }
}

/**
 * A change to the dashboard draws all of it again, and ends a hold or a drag. So a display's
 * list of entities, which grows as its settings are found, is built apart from the rest.
 */
export class SettingsStrategy extends HTMLElement {
  static async generate({ entity }: { entity: string }, hass: Hass): Promise<object> {
    const display = hass.states[entity];
    return display ? sections.settings(await withTexts(hass), display) : { cards: [] };
  }
}
