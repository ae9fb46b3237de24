"""A description of a line: enough to add a model that we have never seen.

It holds nothing private. Home Assistant's diagnostics and the command line's `report`
are both this format, and the simulator replays the files of every release. So add to
the format, but do not change it.
"""

import asyncio
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from .display.display import Display
from .line.address import is_local
from .line.line import Line

REDACTED = "**REDACTED**"


def transport_of(device: str) -> str:
    """Name a port's kind. Its path may hold the serial number of an adapter."""
    return "serial" if is_local(device) else device.partition("://")[0]


def describe_line(
    line: Line, displays: Mapping[Display, Mapping[str, Any]]
) -> dict[str, Any]:
    """Describe a line and its displays, each of which comes with its options."""
    return {
        "line": {
            "outage": line.link.outage,
            "connections": line.link.connections,
            "reply_time": line.pacing.reply_time,
            "gap": line.pacing.gap,
            "since_last_reply": line.traffic.symptom,
            **asdict(line.traffic.counters),
        },
        "displays": [_describe(*each) for each in displays.items()],
        "exchanges": line.traffic.history(asyncio.get_running_loop().time()),
    }


def _describe(display: Display, options: Mapping[str, Any]) -> dict[str, Any]:
    reads = {key: row.address for key, row in display.settings.items() if row.tier}
    values = dict(display.values)
    if values.get("serial_number"):
        values["serial_number"] = REDACTED
    return {
        "options": dict(options),
        "profile": display.profile.name if display.profile else None,
        "model": display.values.get("model") or display.profile_label,
        "on": display.power.on,
        "responding": display.power.evidence.responding,
        "values": values,
        "refused": sorted(display.refused),
        "never_answered": sorted(reads.keys() - display.features),
        "last_answers": display.line.traffic.last_answers(display.set_id),
        "reads": reads,
    }
