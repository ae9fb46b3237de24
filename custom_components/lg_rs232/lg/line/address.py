"""Where a line is: a device path or a serialx URL."""

from collections.abc import Hashable
import os
import re
import socket
from urllib.parse import parse_qsl, urlsplit

from ..errors import InvalidInputError
from ..text import tidy

LAN_PORT = 9761

_TCP_SCHEMES = ("socket", "rfc2217")
_SCHEME_ALIASES = {"tcp": "socket", "telnet": "socket"}
_ESPHOME_PORT = 6053
_ESPHOME_KEY = re.compile(r"(?<=[?&])(key|noise_psk)=[^&]*")


def is_local(device: str) -> bool:
    """Whether the line is a port of this machine."""
    return "://" not in device


def is_proxy(device: str) -> bool:
    """Whether the line is an ESPHome serial proxy."""
    return device.startswith(("esphome://", "esphome-hass://"))


def parse_host(text: str, default_port: int) -> tuple[str, int]:
    """Read `host`, `host:port` or an IPv6 address, with or without brackets."""
    text = re.sub(r"\s*:\s*", ":", tidy(text)).rstrip("/")
    if text.count(":") > 1 and not text.startswith("["):
        text = f"[{text}]"
    try:
        parts = urlsplit(f"//{text}")
        host, port = parts.hostname or "", parts.port
        host.encode("idna")
    except ValueError as err:
        raise InvalidInputError("bad_host") from err
    if parts.netloc != text or port == 0 or not re.fullmatch(r"[\w.:%-]+", host):
        raise InvalidInputError("bad_host")
    return host, port or default_port


def network_url(host: str, default_port: int) -> str:
    """Build the URL of a TCP line. A port or URL typed as the host wins."""
    scheme, _, rest = tidy(host).lower().rpartition("://")
    scheme = _SCHEME_ALIASES.get(scheme, scheme) or "socket"
    if scheme not in _TCP_SCHEMES:
        raise InvalidInputError("bad_host")
    name, port = parse_host(rest, default_port)
    if not port:
        raise InvalidInputError("bad_host")
    return f"{scheme}://[{name}]:{port}" if ":" in name else f"{scheme}://{name}:{port}"


def parse_device(text: str) -> str:
    """Read a device path, a URL or `host:port`."""
    text = text.strip().strip("\"'")
    if not text or not text.isprintable():
        raise InvalidInputError("bad_url")
    scheme, separator, rest = text.partition("://")
    scheme = _SCHEME_ALIASES.get(scheme.lower(), scheme.lower())
    if separator and scheme not in _TCP_SCHEMES:
        try:
            urlsplit(text).port  # noqa: B018 - raises if the URL is malformed
        except ValueError as err:
            raise InvalidInputError("bad_url") from err
        # A pasted key is base64, whose + a URL would read as a space.
        rest = _ESPHOME_KEY.sub(lambda key: key[0].replace("+", "%2B"), rest)
        return f"{scheme}://{rest}"
    if not separator and (text.startswith("/") or not re.search("[.:]", text)):
        return text
    try:
        return network_url(text, default_port=0)
    except InvalidInputError as err:
        raise InvalidInputError("bad_url") from err


def public_name(device: str) -> str:
    """Name a line without the password or key that an ESPHome URL can hold."""
    if is_local(device):
        return device
    parts = urlsplit(device)
    where = f"{parts.netloc.rpartition('@')[2]}{parts.path}".rstrip("/")
    if parts.scheme == "esphome-hass":
        where = "ESPHome"  # the path is the id of its config entry
    query = dict(parse_qsl(parts.query))
    port = query.get("port_name") or query.get("port_udev_id")
    return f"{port} on {where}" if port else where


def host_of(device: str) -> str | None:
    """Return the host of a TCP line."""
    parts = urlsplit(device)
    return parts.hostname if parts.scheme in _TCP_SCHEMES else None


def is_lan_port(device: str) -> bool:
    """Whether the line is a display's own network port."""
    return host_of(device) is not None and urlsplit(device).port == LAN_PORT


def same_line(first: str, second: str) -> bool:
    """Whether two spellings reach one line. Blocks on the disk and on DNS."""
    if is_local(first) or is_local(second):
        return os.path.realpath(first) == os.path.realpath(second)
    (host, endpoint), (other_host, other_endpoint) = _split(first), _split(second)
    if endpoint != other_endpoint:
        return False
    return host == other_host or not _resolve(host).isdisjoint(_resolve(other_host))


def _split(url: str) -> tuple[str, Hashable]:
    """Return a URL's host, and what picks one line on that host."""
    parts = urlsplit(url)
    query = frozenset(pair for pair in parse_qsl(parts.query) if "port" in pair[0])
    endpoint = (parts.port or _ESPHOME_PORT, parts.path.rstrip("/"), query)
    return (parts.hostname or "").rstrip("."), endpoint


def _resolve(host: str) -> set[object]:
    try:
        return {info[4][0] for info in socket.getaddrinfo(host, None)}
    except OSError:
        return set()
