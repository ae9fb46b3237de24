"""Measure a real Home Assistant against simulated displays at 9600 baud."""

import argparse
import asyncio
import random
import sys

from . import chains, cpu, latency, layout, new_set, new_wall, scale, stall

PARTS = {
    part.__name__: part
    for part in (
        latency.one_display,
        new_set.new_set,
        latency.nine_displays,
        chains.unplugged,
        scale.wall,
        cpu.cpu,
        new_wall.fresh_25,
        new_wall.fresh_225,
        layout.layout,
        latency.many_hubs,
        chains.search,
        scale.growth,
        stall.stall,
    )
}


async def _report(names: list[str]) -> bool:
    print("| Measure | Built-in | Ours | Target | |\n|---|---|---|---|---|")
    missed = False
    for name in names:
        async for figure in PARTS[name]():
            print(figure, flush=True)
            missed |= figure.missed
    return missed


def main() -> None:
    """Print a table, and exit with 1 if a target is missed."""
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", choices=PARTS, help="default: all")
    random.seed(0)
    sys.exit(asyncio.run(_report(parser.parse_args().parts or list(PARTS))))


if __name__ == "__main__":
    main()
