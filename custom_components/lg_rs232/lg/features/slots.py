"""A list that a display keeps in numbered slots: timers, or the brightness schedule.

Displays differ on how many slots they have, on where a new entry lands, on what moves
when one is deleted and on what a full list does with one more. No read tells. So:

1. All of a list is read before it is changed, and again afterwards.
2. An entry is deleted by its slot, just after that slot was read again. The command
   that deletes all is never sent, because it also takes what was never seen.
3. Only entries that the caller names are deleted. An entry that turns up later stays.
4. Beyond the slots that are known to exist, entries are added one at a time.
"""

import asyncio
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
import re

from ..display.display import Display
from ..errors import LgError, NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Priority

type Contents = dict[int, bytes]  # by slot, from 1

READ_CODES = (*range(0xF1, 0x100), *range(0xA1, 0xA7))
_DELETE_CODES = (*range(0xE1, 0xF0), *range(0xB1, 0xB7))
_LENGTH = 3
_REPLY_SIZES = range(2 * _LENGTH, 17, 2)
_EMPTY = re.compile(rb"\x00*|\x00?\xff+")
TRIES = 3  # a lost request or acknowledgement is retried after reading back


class ListFullError(LgError):
    """The display did not take one more entry than it is known to have slots for."""

    def __init__(self, slots: int) -> None:
        """Say how many entries it holds."""
        super().__init__("list_full", slots=slots)
        self.slots = slots


class SlotList:
    """One list of one display, whose entries are three bytes each."""

    def __init__(self, display: Display, command: str, sizes: Sequence[int]) -> None:
        """Take the sizes that the list has on different models, smallest first."""
        self._display = display
        self._command = command
        self._sizes = sizes
        self._highest = 0

    @property
    def proven_size(self) -> int:
        """How many slots there are at least, going by the entries seen so far."""
        return next(size for size in self._sizes if size >= self._highest)

    async def read(
        self, priority: Priority = Priority.ACTION, last: int | None = None
    ) -> Contents:
        """Read every slot, or those up to `last`.

        NG means an empty slot. So does silence, unless other empty slots do answer.
        """
        slots = range(1, min(last or len(READ_CODES), self._sizes[-1]) + 1)
        await self._display.check_attentive(priority)
        found = await self._read_slots(slots, priority)
        await self._display.check_attentive(priority)
        contents = self._without_empty({n: data for n, data in found.items() if data})
        self._highest = max([self._highest, *contents])
        # Empty slots must all be silent or all answer, or a reply was lost. Slots that
        # do not exist may differ from empty ones, so they count only past a full list.
        known_empty = [n for n in slots[: self.proven_size] if n not in contents]
        empty = [found[n] for n in known_empty or slots[self.proven_size :][:2]]
        if 0 < empty.count(None) < len(empty):
            raise NoReplyError("no_reply")
        return contents

    async def rewrite(
        self,
        held: Contents,
        wanted: Sequence[bytes],
        deletable: Collection[bytes],
        keep: Collection[int] = (),
    ) -> Contents:
        """Delete and add entries, and return the list as read back.

        Of equal entries, those in the slots to `keep` stay.
        """
        setbacks = 0
        surplus, missing = _compare(held, wanted, deletable, keep)
        while steps := len(surplus) + len(missing):
            if setbacks == TRIES:
                raise LgError("read_back_differs")
            room = self.proven_size - len(held)
            if surplus or room > 0:
                fitting = missing[:room]
                await self._edit({slot: held[slot] for slot in surplus}, fitting)
                held = await self.read()
            else:
                held = await self._add_beyond_proven(held, missing[0])
            surplus, missing = _compare(held, wanted, deletable, keep)
            setbacks += len(surplus) + len(missing) >= steps
        return held

    def _without_empty(self, contents: Contents) -> Contents:
        """Leave out the slots that answer OK with all zeros or all ones."""
        return {n: data for n, data in contents.items() if not _EMPTY.fullmatch(data)}

    async def _edit(self, surplus: Contents, missing: Iterable[bytes]) -> None:
        """Delete and add entries, up to the first failure. The caller reads back."""
        with suppress(NoReplyError):
            # From the bottom, so that the others stay put.
            for slot in sorted(surplus, reverse=True):
                now = await self._read_slots([slot], Priority.ACTION)
                if now[slot] != surplus[slot]:
                    return
                code = _DELETE_CODES[slot - 1]
                await self._send(f"{self._command} {code:02x}", b"\xff\xff")
            for entry in missing:
                await self._send(self._command, entry)

    async def _add_beyond_proven(self, held: Contents, entry: bytes) -> Contents:
        """Add one entry. A full list may refuse it, ignore it, or drop another."""
        if len(held) >= self._sizes[-1]:
            raise ListFullError(len(held))
        answered = True
        try:
            await self._send(self._command, entry)
        except NoReplyError:
            answered = False
        except RefusedError:
            pass
        now = await self.read()
        if len(now) <= len(held) and (answered or now != held):
            raise ListFullError(len(held))
        return now

    async def _send(self, address: str, data: bytes) -> None:
        display = self._display
        await display.ask(
            Request.write(display.set_id, address, *data, kind=Kind.EVENT)
        )

    async def _read_slots(
        self, slots: Sequence[int], priority: Priority
    ) -> dict[int, bytes | None]:
        """Read slots side by side, because an empty one may answer with silence.

        The line drops a reply that does not name its slot while a silent slot could
        still be its sender. So silence is believed only if no reply was dropped, or of
        the first slot that is asked once no earlier reply can come.
        """
        line, found = self._display.line, dict[int, bytes | None]()
        any_slot = Request.read(self._display.set_id, self._command, _REPLY_SIZES)
        counters, has_waited, is_noisy = line.traffic.counters, False, False
        while True:
            dropped = counters.stray_replies
            reads = (self._read_slot(slot, priority) for slot in slots)
            found.update(zip(slots, await asyncio.gather(*reads), strict=True))
            silent = [slot for slot in slots if found[slot] is None]
            slots = silent[1:] if has_waited else silent
            if not slots or dropped == counters.stray_replies or is_noisy:
                return found
            dropped = counters.stray_replies
            await asyncio.sleep(line.delay_for(any_slot))
            # Replies that are dropped in this pause, such as doubles, are line noise.
            has_waited, is_noisy = True, dropped != counters.stray_replies

    async def _read_slot(self, slot: int, priority: Priority) -> bytes | None:
        """Return what a slot holds: nothing after NG, and None after silence."""
        display, address = self._display, f"{self._command} {READ_CODES[slot - 1]:02x}"
        request = Request(
            display.set_id, address, "ff ff", Kind.READ, _REPLY_SIZES, slot=True
        )
        try:
            reply = (await display.ask(request, priority)).reply
        except RefusedError:
            return b""
        except NoReplyError:
            return None
        data = bytes.fromhex(reply.data + "0" * (len(reply.data) % 2))
        if reply.data.startswith(request.selector):
            return data[1:]
        return data[-_LENGTH:] if _EMPTY.fullmatch(data) else data


def _compare(
    held: Contents,
    wanted: Sequence[bytes],
    deletable: Collection[bytes],
    keep: Collection[int],
) -> tuple[list[int], list[bytes]]:
    """Return the slots to delete, and the entries to add."""
    missing, surplus = Counter(wanted), []
    for slot in sorted(held, key=lambda slot: slot not in keep):
        if missing[held[slot]]:
            missing[held[slot]] -= 1
        elif held[slot] in deletable:
            surplus.append(slot)
    return surplus, list(missing.elements())
