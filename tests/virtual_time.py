"""A clock for the event loop that jumps whenever there is nothing to do.

Ptys and sockets stay real. A wait of a minute costs only the work done in it, and no
test depends on how fast the machine is.
"""

import math
import select
import time


class VirtualTime:
    def __init__(self, loop):
        self._now = float(math.ceil(loop.time()))
        self._loop = loop
        self._jobs = set()
        self._selector = loop._selector
        self._select = self._selector.select
        self._run_in_executor = loop.run_in_executor
        loop.time = lambda: self._now
        loop.run_in_executor = self._track
        self._selector.select = self._select_or_jump

    def stop(self):
        """Let time pass at its real rate from here on."""
        offset = self._now - time.monotonic()
        self._loop.time = lambda: time.monotonic() + offset
        self._selector.select = self._select

    def _track(self, *args):
        job = self._run_in_executor(*args)
        self._jobs.add(job)
        job.add_done_callback(self._jobs.discard)
        return job

    def _select_or_jump(self, timeout):
        if timeout == 0:
            return self._select(0)
        if timeout is None or self._jobs:
            return self._select(0.05)
        # Unlike epoll, select makes the kernel deliver what was just written to a pty.
        select.select(list(self._selector.get_map()), [], [], 0)
        if not (events := self._select(0)):
            self._now += timeout + 1e-9
        return events
