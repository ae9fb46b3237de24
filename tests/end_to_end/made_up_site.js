// Shows a card or the dashboard for an installation that is too big to simulate here. It
// takes the page's real `hass`, and replaces the states and registries.
async ({ displays, columns, card, hours, now }) => {
  const real = document.querySelector("home-assistant").hass;
  const made = { states: {}, entities: {}, devices: {}, areas: {} };
  const add = (entity_id, device_id, translation_key, state, attributes) => {
    made.entities[entity_id] = { entity_id, device_id, translation_key, platform: "lg_rs232" };
    made.devices[device_id] = { id: device_id, area_id: null, model_id: null };
    made.states[entity_id] = { entity_id, state, attributes, context: {} };
  };

  const panels = Array.from({ length: displays }, (_, index) => {
    const name = `Panel ${index + 1}`;
    const id = `panel_${index + 1}`;
    const player = { friendly_name: name, source: "HDMI 1", keys: ["ok"] };
    player.missing = index === 223;
    const sensor = { friendly_name: `${name} Temperature`, unit_of_measurement: "°C" };
    add(`media_player.${id}`, id, "display", player.missing ? "off" : "on", player);
    add(`sensor.${id}`, id, "temperature", `${35 + (index % 11)}`, sensor);
    const kind = hours?.[index][1].start_time ? "timers" : "opening_hours";
    if (hours) add(`sensor.${id}_hours`, id, kind, ...hours[index]);
    return `media_player.${id}`;
  });
  if (displays > 1) add("media_player.all", "hub", "all_displays", "on", {});
  if (columns) {
    const size = { columns, rows: displays / columns };
    const pictures = [{ column: 0, row: 0, columns: 2, rows: 2 }];
    const problems = { [panels.at(-1)]: ["no_signal"] };
    const alerts = [{ reason: "no_signal", message: `Panel ${displays} has no signal` }];
    add("media_player.wall", "wall", "wall", "on", { friendly_name: "Wall", ...size, panels });
    add("select.wall", "wall", "layout", "Corner", { options: ["Corner"], pictures });
    add("sensor.backup", "panel_1", "last_backup", "unknown", {});
    add("binary_sensor.last", `panel_${displays}`, "problem", "on", { alerts });
    add("binary_sensor.wall", "wall", "problem", "on", { problems, alerts });
  }

  const hass = { ...real, ...made, config: { ...real.config, time_zone: "America/New_York" } };
  if (!card) return customElements.get("ll-strategy-dashboard-lg-rs232").generate({}, hass);
  const element = Object.assign(document.createElement(card), { hass, id: "made-up" });
  element.setConfig({ entity: "media_player.wall", entities: panels });
  element.style = "position: fixed; inset: 0 8px auto; z-index: 99";
  // The card is drawn at the made-up time, before anything else can look at the clock.
  const realNow = Date.now;
  if (now) Date.now = () => now;
  document.body.append(element);
  await element.updateComplete;
  Date.now = realNow;
};
