"""The alert blueprint on the newest Home Assistant, which can exclude from a target."""

import shutil

from devtools.instance import ROOT, Instance
from tests.site import display, player

from .conftest import complaints

CONFIGURATION = """
input_text:
  heard:
    max: 255
    initial: ""
automation:
  - use_blueprint:
      path: lg_rs232/alert.yaml
      input:
        displays:
          entity_id: media_player.video_wall
          exclude:
            entity_id: media_player.lg_display_1
        alert:
          - action: input_text.set_value
            target:
              entity_id: input_text.heard
            data:
              value: "{{ states('input_text.heard') }}{{ message }}."
"""


async def test_an_excluded_panel_raises_no_alert(pty, tmp_path):
    port = await pty([display(n) for n in (1, 2, 3)])
    instance = Instance(tmp_path, configuration=CONFIGURATION)
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")
    async with instance as home:
        api = home.api
        await api.add_hub(port.device, "1-3")
        await api.until(lambda: api.state("sensor.lg_display_2_temperature"))
        wall = {"name": "Video wall", "columns": 2, "rows": 1}
        wall["displays"] = [player(1), player(2)]
        steps = {"next_step_id": "wall"}, wall, {"next_step_id": "save_wall"}
        await api.flow("lg_rs232", *steps)
        sensors = [f"binary_sensor.lg_display_{n}_problem" for n in (1, 2, 3)]
        for panel in port.chain.displays.values():
            panel.readings["dn"] = "55"
        await api.call("homeassistant.update_entity", entity_id=sensors)
        await api.until(lambda: all(api.state(each) == "on" for each in sensors))
        await api.until(lambda: api.state("input_text.heard"))
        assert api.state("input_text.heard") == "LG display 2 is too hot (85 °C)."
    assert complaints(home.log) == []
