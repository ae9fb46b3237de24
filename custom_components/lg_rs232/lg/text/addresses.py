"""Hosts, IP addresses, netmasks and MAC addresses."""

from ipaddress import IPv4Address, IPv4Network, IPv6Address
import re

from ..errors import InvalidInputError
from .names import LIST_MARKS, QUOTES, plain, tidy

# Many number pads have a comma in place of the dot.
_IPV4 = r"\d{1,3}(?: ?[.,\u3002] ?\d{1,3}){3}"
_PORT_MARK = rf"(?:[ :|#@=({LIST_MARKS}]+(?:- )?(?:tcp ?)?(?:port[ :=]*)?)"
_HOST_AND_PORT = (
    rf"\[(?P<host>[^\]]+)\](?:{_PORT_MARK}(?P<port>\d+))?",
    rf"(?P<host>{_IPV4})\.?(?:{_PORT_MARK}(?P<port>\d+)\)?)?",
    # After these marks, a small number may be a prefix length or a slip.
    rf"(?P<host>{_IPV4}) ?[-./_] ?(?P<port>\d{{4,}})",
    rf"(?P<host>[\w.-]+)(?:{_PORT_MARK}(?P<port>\d+)\)?)?",
    r"(?P<host>[\w.-]+)/(?P<port>\d{4,})",
    rf"(?P<host>[\w:.%-]+)(?:{_PORT_MARK}(?P<port>\d+))?",
)


def parse_ipv4(text: str) -> IPv4Address:
    """Read an address. The leading zeros that LG's menus show do not make it octal."""
    octets = re.findall(r"\d+", plain(text))
    if not re.fullmatch(rf"{_IPV4}\.?", plain(text)) or max(map(int, octets)) > 255:
        raise InvalidInputError("bad_ip_address", value=text)
    return IPv4Address(bytes(map(int, octets)))


def parse_netmask(text: str) -> IPv4Address:
    """Read `255.255.255.0`, the prefix length `/24`, or `0xffffff00`."""
    mask = plain(text)
    try:
        if length := re.fullmatch(r"/? ?(\d{1,2})(?: ?bits?)?", mask):
            return IPv4Network((0, int(length[1]))).netmask
        if re.fullmatch(r"0x[0-9a-f]{8}", mask):
            return IPv4Address(int(mask, 16))
        return parse_ipv4(mask.removeprefix("/"))
    except (ValueError, InvalidInputError) as err:
        raise InvalidInputError("bad_netmask", netmask=text) from err


def parse_host(text: str, default_port: int) -> tuple[str, int]:
    """Read a name or an IP address, perhaps with a port: `host:4001`, `host 4001`."""
    text = re.sub(r"[ \t]+", " ", tidy(text).lower()).strip(QUOTES + "<>/ ")
    text = re.sub(r"^([^:]+):$", r"\1", text)
    # Browsers leave http:// out of the address bar, but not the page after the port.
    text = re.sub(r"^([^:]+:\d+)/.*", r"\1", text)
    matches = (re.fullmatch(pattern, text) for pattern in _HOST_AND_PORT)
    if not (match := next(filter(None, matches), None)):
        raise InvalidInputError("bad_host")
    try:
        host, port = _checked_host(match["host"]), int(match["port"] or default_port)
    except (ValueError, InvalidInputError) as err:
        raise InvalidInputError("bad_host") from err
    if not 1 <= port <= 0xFFFF:
        raise InvalidInputError("bad_host")
    return host, port


def _checked_host(host: str) -> str:
    if ":" in host:
        IPv6Address(host)
    # The resolver would take 127.1, 0x7f.0.0.1 or 127.0.0.010 for some other address.
    elif re.search(r"(?:^|[ .,\u3002])(?:\d+|0x[0-9a-f]+)\.?$|^(?:\d+\.){3}\w+$", host):
        return str(parse_ipv4(host))
    else:
        host.encode("idna")
    return host


def parse_mac(text: str) -> str:
    """Read a MAC address in any of the usual spellings, also `2:0:0:a:b:c`."""
    address = re.sub(r"^mac(?: address)?[ :=]*|\b0x", "", plain(text).strip("()[]"))
    groups = re.findall(rf"[^\s:._{LIST_MARKS}-]+", address)
    digits = "".join(groups)
    if len(digits) < 12 and len(groups) in (3, 6):
        width = 12 // len(groups)
        # Three short groups are more likely half an address than one in Cisco's style.
        if width == 2 or (address.count(".") == 2 and max(map(len, groups)) > 2):
            digits = "".join(group.zfill(width) for group in groups)
    # Twelve digits in groups of three are an IP address, as LG's menus print it.
    elif any(len(group) % 2 for group in groups):
        raise InvalidInputError("bad_mac")
    if not re.fullmatch("[0-9a-f]{12}", digits):
        raise InvalidInputError("bad_mac")
    return bytes.fromhex(digits).hex(":")
