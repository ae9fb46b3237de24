"""A TV's equalizer and 3D mode, and the multi-screen of signage."""

import voluptuous as vol

from homeassistant.core import ServiceCall

from ..lg.display.display import Display
from ..lg.features import multi_screen, tv_effects
from .action import Action
from .fields import names, one_of, whole_number


async def _set_equalizer(display: Display, call: ServiceCall) -> None:
    await tv_effects.set_equalizer(display, call.data["band"], call.data["level"])


async def _set_3d(display: Display, call: ServiceCall) -> None:
    data = call.data
    adjustments = {
        key: data[key] for key in ("viewpoint", "optimization") if key in data
    }
    await tv_effects.set_3d(
        display,
        data["mode"],
        data["pattern"],
        data["eye_order"],
        data["depth"],
        adjustments,
    )


ACTIONS = (
    Action(
        "set_equalizer",
        _set_equalizer,
        {
            vol.Required("band"): whole_number(1, 5),
            vol.Required("level"): whole_number(-10, 10),
        },
        needs="equalizer",
    ),
    Action(
        "set_3d",
        _set_3d,
        {
            vol.Required("mode"): one_of(
                tv_effects.MODES_3D, {"true": "on", "false": "off"}
            ),
            vol.Optional("pattern", default="side_by_side"): one_of(
                tv_effects.PATTERNS_3D
            ),
            vol.Optional("eye_order", default="left_right"): one_of(
                tv_effects.EYE_ORDERS
            ),
            vol.Optional("depth", default=10): whole_number(0, 20),
            vol.Optional("viewpoint"): whole_number(0, 20),
            vol.Optional("optimization"): whole_number(0, 2),
        },
        needs="3d",
    ),
    Action(
        "set_multi_screen",
        multi_screen.show,
        {
            vol.Required("layout"): one_of(multi_screen.LAYOUTS),
            vol.Required("sources"): names,
        },
        prepare=lambda display, call: multi_screen.request(
            display, call.data["layout"], call.data["sources"]
        ),
    ),
)
