"""The command `lg-rs232`. Home Assistant never imports this package."""

import asyncio
from collections.abc import Sequence
import signal
import sys
from types import FrameType

from ..client import connect
from ..errors import LgError
from .arguments import parse_arguments
from .commands import COMMANDS
from .output import say
from .session import Session

INTERRUPTED = 130  # as shells report Ctrl-C

# The next step, where the library's message cannot know it.
_HINTS = {
    "dangerous_command": "To send it anyway, add --force.",
    "not_a_read": "To send it anyway, add --force.",
    "profile_in_doubt": "You can name the profile with --profile.",
    "profile_unknown": "You can name the profile with --profile.",
}


async def run(words: Sequence[str]) -> int:
    """Carry out a command line, and return the exit status."""
    try:
        arguments = parse_arguments(words)
        async with connect(
            arguments.port, arguments.baud_rate, id_width=arguments.id_width
        ) as line:
            await COMMANDS[arguments.command](Session(line, arguments))
    except SystemExit as stop:  # after --help, or a mistake in the arguments
        return int(stop.code or 0)
    except LgError as err:
        say(f"{err} {_HINTS.get(err.key, '')}".strip())
        return 1
    return 0


async def _run_until_interrupted(words: Sequence[str]) -> int:
    """Cancel the command at Ctrl-C. A change under way goes on to its end."""
    loop, task = asyncio.get_running_loop(), asyncio.create_task(run(words))

    def stop() -> None:
        if task.cancelling():
            say("Still finishing the change that is under way.")
        else:
            task.cancel()

    def on_signal(_number: int, _frame: FrameType | None) -> None:
        loop.call_soon_threadsafe(stop)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, on_signal)
    await asyncio.wait([task])
    if task.cancelled():
        say("Stopped, after letting any change that had begun run to its end.")
        return INTERRUPTED
    return task.result()


def main() -> None:
    """Run the command line of this process."""
    try:
        sys.exit(asyncio.run(_run_until_interrupted(sys.argv[1:])))
    except KeyboardInterrupt:  # before the port was opened
        sys.exit(INTERRUPTED)
    except BrokenPipeError:  # as with `| head`
        sys.exit(1)
