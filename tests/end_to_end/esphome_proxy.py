"""A stand-in for an ESPHome device with one serial proxy, on loopback.

It speaks the encrypted API 1.16, in the message types of Home Assistant's client.
"""

import asyncio
import base64
from contextlib import suppress
import struct

from aioesphomeapi import api_pb2 as api
from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO
from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

PORT_NAME = "Lobby"
KEY = "test+key/" + "A" * 34 + "="
_NUMBERS = {kind: number for number, kind in MESSAGE_TYPE_TO_PROTO.items()}
_PORTS = [api.SerialProxyInfo(name=PORT_NAME)]
_FIXED_ANSWERS = {
    api.HelloRequest: api.HelloResponse(
        api_version_major=1, api_version_minor=16, name="proxy"
    ),
    api.DeviceInfoRequest: api.DeviceInfoResponse(
        name="proxy",
        mac_address="02:00:00:00:00:02",
        esphome_version="2026.9.0",
        serial_proxies=_PORTS,
    ),
    api.DeviceCapabilitiesRequest: api.DeviceCapabilitiesResponse(
        serial_proxies=_PORTS
    ),
    api.ListEntitiesRequest: api.ListEntitiesDoneResponse(),
    api.PingRequest: api.PingResponse(),
    api.DisconnectRequest: api.DisconnectResponse(),
}


class _Client:
    """One encrypted connection. A frame is a 1, a length and a payload."""

    def __init__(self, reader, writer):
        self._reader, self._writer = reader, writer
        self._noise = NoiseConnection.from_name(b"Noise_NNpsk0_25519_ChaChaPoly_SHA256")

    async def shake_hands(self):
        noise = self._noise
        noise.set_as_responder()
        noise.set_psks(base64.b64decode(KEY))
        noise.set_prologue(b"NoiseAPIInit\0\0")
        noise.start_handshake()
        self._write(b"\1proxy\0")
        await self._read()
        try:
            noise.read_message((await self._read())[1:])
        except InvalidTag:
            self._write(b"\1Handshake MAC failure")
            raise ConnectionError from None
        self._write(b"\0" + noise.write_message())

    def send(self, message):
        body = message.SerializeToString()
        header = struct.pack(">HH", _NUMBERS[type(message)], len(body))
        self._write(self._noise.encrypt(header + body))

    async def receive(self):
        data = self._noise.decrypt(await self._read())
        return MESSAGE_TYPE_TO_PROTO[int.from_bytes(data[:2])].FromString(data[4:])

    def _write(self, payload):
        self._writer.write(struct.pack(">BH", 1, len(payload)) + payload)

    async def _read(self):
        encrypted, length = struct.unpack(">BH", await self._reader.readexactly(3))
        if not encrypted:
            raise ConnectionError
        return await self._reader.readexactly(length)


class EsphomeProxy:
    """Gives a chain to one client at a time."""

    def __init__(self, chain):
        self.chain = chain
        self.port = 0
        self.baud_rate = None
        self.owner = None

    async def start(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", self.port)
        self.port = self._server.sockets[0].getsockname()[1]
        self.chain.output = self._pass_on

    async def stop(self):
        self._server.close()
        self._server.abort_clients()
        self.chain.close()
        await self._server.wait_closed()

    def _pass_on(self, data):
        if self.owner:
            self.owner.send(api.SerialProxyDataReceived(data=data))

    async def _serve(self, reader, writer):
        client = _Client(reader, writer)
        with suppress(asyncio.IncompleteReadError, ConnectionError):
            await client.shake_hands()
            while True:
                if answer := self._answer(client, await client.receive()):
                    client.send(answer)
        self._release(client)
        writer.close()

    def _release(self, client):
        if self.owner is client:
            self.owner = None

    def _answer(self, client, message):
        match message:
            case api.SerialProxyRequest(type=api.SERIAL_PROXY_REQUEST_TYPE_SUBSCRIBE):
                self.owner = self.owner or client
                return self._acknowledge(client, message.type)
            case api.SerialProxyRequest(type=api.SERIAL_PROXY_REQUEST_TYPE_UNSUBSCRIBE):
                self._release(client)
            case api.SerialProxyConfigureRequest():
                self.baud_rate = message.baudrate
                return self._acknowledge(
                    client, api.SERIAL_PROXY_REQUEST_TYPE_CONFIGURE
                )
            case api.SerialProxyWriteRequest() if self.owner is client:
                self.chain.receive(message.data)
        return _FIXED_ANSWERS.get(type(message))

    def _acknowledge(self, client, kind):
        answer = api.SerialProxyRequestResponse(type=kind)
        if self.owner is not client:
            answer.status = api.SERIAL_PROXY_STATUS_PORT_IN_USE
        return answer
