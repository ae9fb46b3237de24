"""Simulated LG displays on a pty or a TCP port.

Written from LG's manuals. It shares no table or codec with the integration, so that a
misreading cannot pass on both sides.
"""

from .chain import Chain, Exchange
from .dialects import DIALECTS
from .display import SimulatedDisplay
from .faults import DisplayFaults, LineFaults
from .ports import Gateway, LanPort, Pty

__all__ = [
    "DIALECTS",
    "Chain",
    "DisplayFaults",
    "Exchange",
    "Gateway",
    "LanPort",
    "LineFaults",
    "Pty",
    "SimulatedDisplay",
]
