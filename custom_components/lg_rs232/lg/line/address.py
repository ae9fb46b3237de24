"""Where a line is: a device path or a serialx URL."""

from collections.abc import Hashable
import os
from pathlib import PurePath
import re
import socket
from urllib.parse import parse_qsl, urlsplit

from ..errors import InvalidInputError
from ..text import QUOTES, parse_host, tidy

LAN_PORT = 9761

_TCP_SCHEMES = ("socket", "rfc2217")
_WEB_SCHEMES = ("http", "https")
_SCHEME_ALIASES = {"tcp": "socket", "telnet": "socket"}
_IPV4_HOST = re.compile(r"^([\w-]+://(?:[^/@]*@)?)(\d{1,3}(?:\.\d{1,3}){3})(?![\w.-])")
_ESPHOME_PORT = 6053
_ESPHOME_KEY = re.compile(r"(?<=[?&])(key|noise_psk)=[^&]*")


def is_local(device: str) -> bool:
    """Whether the line is a port of this machine."""
    return "://" not in device


def is_by_id(device: str) -> bool:
    """Whether a port is named after its adapter's make and serial number."""
    return PurePath(device).parent.name == "by-id"


def is_proxy(device: str) -> bool:
    """Whether the line is an ESPHome serial proxy."""
    return device.startswith(("esphome://", "esphome-hass://"))


def network_url(host: str, default_port: int) -> str:
    """Build the URL of a TCP line. A port or URL typed as the host wins."""
    scheme, _, rest = tidy(host).lower().strip(QUOTES + "<>").rpartition("://")
    if scheme in _WEB_SCHEMES:
        # A web address without a port means the web server, so the default is no use.
        scheme, rest, default_port = "socket", re.split("[/?#]", rest)[0], 0
    scheme = _SCHEME_ALIASES.get(scheme, scheme) or "socket"
    if scheme not in _TCP_SCHEMES:
        raise InvalidInputError("bad_host")
    name, port = parse_host(rest, default_port)
    return f"{scheme}://[{name}]:{port}" if ":" in name else f"{scheme}://{name}:{port}"


def without_padding(device: str) -> str:
    """Remove the leading zeros from a URL's IP address, which would mean octal."""
    return _IPV4_HOST.sub(
        lambda url: url[1] + ".".join(str(int(n)) for n in url[2].split(".")), device
    )


def parse_device(text: str) -> str:
    """Read a device path, a URL or `host:port`."""
    text = text.strip().strip(QUOTES)
    if not text or not text.isprintable():
        raise InvalidInputError("bad_url")
    scheme, separator, rest = text.partition("://")
    scheme = _SCHEME_ALIASES.get(scheme.lower(), scheme.lower())
    if separator and scheme not in (*_TCP_SCHEMES, *_WEB_SCHEMES):
        try:
            urlsplit(text).port  # noqa: B018 - raises if the URL is malformed
        except ValueError as err:
            raise InvalidInputError("bad_url") from err
        # A pasted key is base64, whose + a URL would read as a space.
        rest = _ESPHOME_KEY.sub(lambda key: key[0].replace("+", "%2B"), rest)
        return without_padding(f"{scheme}://{rest}")
    if not separator and (
        text.startswith(("/", "\\\\", "./", "../"))
        or not re.search("[.:;, ]", tidy(text))
    ):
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
    if is_local(device):
        return None
    parts = urlsplit(without_padding(device))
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
    parts = urlsplit(without_padding(url))
    query = frozenset(pair for pair in parse_qsl(parts.query) if "port" in pair[0])
    endpoint = (parts.port or _ESPHOME_PORT, parts.path.rstrip("/"), query)
    return (parts.hostname or "").rstrip("."), endpoint


def _resolve(host: str) -> set[object]:
    try:
        return {info[4][0] for info in socket.getaddrinfo(host, None)}
    except OSError:
        return set()
