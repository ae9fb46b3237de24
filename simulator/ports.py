"""The ways to reach a chain: a pty, a TCP gateway, or a display's own LAN port."""

import asyncio
from contextlib import suppress
import os
from pathlib import Path
import termios
import tty
from typing import Literal, cast

from .chain import Chain

LOOPBACK = "127.0.0.1"
_MARK = termios.B50


class Pty:
    """A serial port. With `link`, its path survives unplugging, like a by-id path."""

    def __init__(self, chain: Chain, link: Path | None = None) -> None:
        """Prepare the port. `start` plugs it in."""
        self.chain = chain
        self.device = ""
        self.stopped_receiving = False  # until the port is opened again
        self._link = link
        self._ends: tuple[int, int] | None = None

    async def start(self) -> None:
        """Plug the adapter in."""
        self._ends = ours, theirs = os.openpty()
        tty.setraw(theirs)
        os.set_blocking(ours, False)
        self.device = os.ttyname(theirs)
        if self._link:
            self._link.symlink_to(self.device)
            self.device = str(self._link)
        self.chain.output = self._write
        asyncio.get_running_loop().add_reader(ours, self._read, ours)

    async def stop(self) -> None:
        """Unplug the adapter."""
        if not self._ends:
            return
        ends, self._ends = self._ends, None
        self.chain.close()
        asyncio.get_running_loop().remove_reader(ends[0])
        for end in ends:
            os.close(end)
        if self._link:
            self._link.unlink()

    def stop_receiving(self) -> None:
        """Lose every reply, with no error, as a USB adapter does that has hung."""
        assert self._ends
        self.stopped_receiving = True
        # Whoever opens the port sets its speed, which shows that it was opened again.
        settings = termios.tcgetattr(self._ends[0])
        settings[tty.ISPEED] = settings[tty.OSPEED] = _MARK
        termios.tcsetattr(self._ends[0], termios.TCSANOW, settings)

    def _read(self, end: int) -> None:
        with suppress(BlockingIOError):
            data = os.read(end, 4096)
            if self.stopped_receiving and termios.tcgetattr(end)[tty.OSPEED] != _MARK:
                self.stopped_receiving = False
            if self._is_at_baud_rate(end):
                self.chain.receive(data)

    def _is_at_baud_rate(self, end: int) -> bool:
        if not self.chain.faults.silent_at_other_baud_rates:
            return True
        speed: int = termios.tcgetattr(end)[tty.OSPEED]
        return bool(speed == getattr(termios, f"B{self.chain.baud_rate}"))

    def _write(self, data: bytes) -> None:
        if self._ends and not self.stopped_receiving:
            with suppress(BlockingIOError):  # nobody is reading, and the buffer is full
                os.write(self._ends[0], data)


class Gateway:
    """A serial-to-TCP gateway on loopback, which serves one client at a time."""

    def __init__(self, chain: Chain, port: int = 0) -> None:
        """Prepare the gateway. Port 0 takes a free one."""
        self.chain = chain
        self.port = port
        self.greeting = b""
        self.adapter_unplugged = False
        self.second_client: Literal["refused", "evicts", "ignored"] = "refused"
        self.holds_slot_for = 0.0  # after its client has closed the connection
        self.hangs_up_after_reply = False
        self.hangs_up_after: float | None = None  # seconds from connecting
        self.connections = 0
        self.client: asyncio.Transport | None = None
        self._dead: list[asyncio.Transport] = []
        self._server: asyncio.Server | None = None
        self._slot_free_at = 0.0
        self._hang_up: asyncio.TimerHandle | None = None

    @property
    def device(self) -> str:
        """The URL to give to Home Assistant."""
        return f"socket://{LOOPBACK}:{self.port}"

    async def start(self) -> None:
        """Accept connections."""
        if not self._server:
            loop = asyncio.get_running_loop()
            self._server = await loop.create_server(
                lambda: _Client(self), LOOPBACK, self.port
            )
            self.port = self._server.sockets[0].getsockname()[1]
            self.chain.output = self._write

    async def stop(self) -> None:
        """Close every connection, and refuse new ones."""
        self.cut()
        self.chain.close()
        await asyncio.sleep(0)

    def cut(self) -> None:
        """Stop listening and drop the client, at once."""
        if self._server:
            self._server.close()
            self._server = None
        self.drop_client()
        while self._dead:
            self._dead.pop().abort()

    def drop_client(self) -> None:
        """Reset the connection, but accept a new one."""
        if self._hang_up:
            self._hang_up.cancel()
        if self.client:
            self.client.abort()
            self.client = None

    def go_dead(self) -> None:
        """Leave the connection open but carry nothing on it, as after a reboot."""
        if self.client:
            self._dead.append(self.client)
            self.client = None

    def accept(self, transport: asyncio.Transport) -> None:
        """Take a new client."""
        self.connections += 1
        if self.adapter_unplugged:
            transport.write(b"Device open failure: Value or file not found\r\n")
            transport.close()
            return
        loop = asyncio.get_running_loop()
        is_taken = self.client or loop.time() < self._slot_free_at
        if is_taken and self.second_client == "ignored":
            self._dead.append(transport)
            return
        if is_taken and self.second_client == "refused":
            transport.write(b"Port already in use\r\n")
            transport.close()
            return
        self.drop_client()
        self.client = transport
        transport.write(self.greeting)
        if self.hangs_up_after:
            self._hang_up = loop.call_later(self.hangs_up_after, self.drop_client)

    def release(self) -> None:
        """Free the slot of a client that has gone."""
        self._slot_free_at = asyncio.get_running_loop().time() + self.holds_slot_for
        self.drop_client()

    def _write(self, data: bytes) -> None:
        if self.client:
            self.client.write(data)
            if self.hangs_up_after_reply:
                client, self.client = self.client, None
                client.close()


class _Client(asyncio.Protocol):
    def __init__(self, gateway: Gateway) -> None:
        self._gateway = gateway

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast("asyncio.Transport", transport)
        self._gateway.accept(self._transport)

    def data_received(self, data: bytes) -> None:
        if self._gateway.client is self._transport:
            self._gateway.chain.receive(data)

    def connection_lost(self, exc: Exception | None) -> None:
        if self._gateway.client is self._transport:
            self._gateway.release()


class LanPort(Gateway, asyncio.DatagramProtocol):
    """The first display's own port, which closes in standby until Wake-on-LAN."""

    def __init__(self, chain: Chain, mac: str, port: int = 0) -> None:
        """Prepare the port. The wake-up listener takes a free UDP port on loopback."""
        super().__init__(chain, port)
        self.wake_port = 0
        self.wakes_on_lan = True
        self.boot_time = 3.0
        self.closing_time = 0.1  # enough for the acknowledgement to leave
        self.packets: list[bytes] = []
        self._magic = b"\xff" * 6 + bytes.fromhex(mac.replace(":", "")) * 16
        self._display = next(iter(chain.displays.values()))
        self._display.on_power.append(self._follow_power)
        self._listener: asyncio.DatagramTransport | None = None
        self._change: asyncio.Task[None] | None = None

    async def start(self) -> None:
        """Listen for Wake-on-LAN, and for connections if the display is on."""
        loop = asyncio.get_running_loop()
        self._listener, _ = await loop.create_datagram_endpoint(
            lambda: self, (LOOPBACK, 0)
        )
        self.wake_port = self._listener.get_extra_info("sockname")[1]
        await super().start()
        if not self._display.on:
            self.cut()

    async def stop(self) -> None:
        """Close both ports."""
        if self._listener:
            self._listener.close()
        if self._change:
            self._change.cancel()
        await super().stop()

    def datagram_received(self, data: bytes, addr: object) -> None:
        """Wake up on the display's own magic packet."""
        self.packets.append(data)
        if data == self._magic and self.wakes_on_lan and not self._display.on:
            self._display.switch(True)

    def _follow_power(self) -> None:
        if self._change:
            self._change.cancel()
        self._change = asyncio.create_task(self._open_or_close())

    async def _open_or_close(self) -> None:
        if self._display.on:
            await asyncio.sleep(self.boot_time)
            await super().start()
        else:
            await asyncio.sleep(self.closing_time)
            self.cut()
