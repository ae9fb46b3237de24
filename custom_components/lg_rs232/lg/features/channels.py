"""Tuning a TV. The bytes depend on the kind of tuner, which no read reveals."""

from collections.abc import Callable
import re

from ..display.display import Display
from ..errors import InvalidInputError
from ..frames import Kind, Request
from ..profiles.settings import Command
from ..text import tidy

# The input code says which aerial socket is in use.
_DIGITAL_CABLE, _SATELLITE, _ANALOG_AIR, _ANALOG_CABLE = 0x01, 0x02, 0x10, 0x11
_DVB_BANDS: dict[object, int] = {
    _ANALOG_AIR: 0x00,
    _ANALOG_CABLE: 0x80,
    _SATELLITE: 0x40,
    _DIGITAL_CABLE: 0x90,
}
_DVB_DIGITAL_AIR = 0x10
_LAST_ANALOG = 135
# In Japan, by the input codes of BS, CS1 and CS2.
_ISDB_BANDS: dict[object, int] = {_SATELLITE: 0x07, 0x03: 0x08, 0x04: 0x09}
_ISDB_TERRESTRIAL = 0x02
# Korea, and the Americas but for Colombia. ISDB sets there take the frames of ATSC.
_ATSC_COUNTRIES = (
    "US CA MX KR PR GU VI AS MP AR BO BR BZ CL CR CU DO EC GT HN HT NI PA PE PY SV UY "
    "VE"
)


def _tuner_2004(major: int, minor: int | None, _source: object) -> bytes | None:
    if not 1 <= major <= _LAST_ANALOG or (minor or 0) > 0xFE:
        return None
    return bytes([major, major, minor or 0, 0x02 if minor else 0x00])


def _atsc(major: int, minor: int | None, source: object) -> bytes | None:
    cable = source in (_DIGITAL_CABLE, _ANALOG_CABLE)
    if not major:
        return None
    if minor:
        band = 0x26 if cable else 0x22
    elif source == _DIGITAL_CABLE:
        band = 0x66
    else:
        return bytes([major, 0, 0, 0, 0, cable]) if major <= _LAST_ANALOG else None
    return b"\0" + major.to_bytes(2) + (minor or 0).to_bytes(2) + bytes([band])


def _dvb(major: int, minor: int | None, source: object) -> bytes | None:
    if minor is not None:
        return None
    return major.to_bytes(2) + bytes([_DVB_BANDS.get(source, _DVB_DIGITAL_AIR)])


def _isdb_japan(major: int, minor: int | None, source: object) -> bytes | None:
    band = _ISDB_BANDS.get(source, _ISDB_TERRESTRIAL)
    data = b"\0" + major.to_bytes(2) + (minor or 0).to_bytes(2) + bytes([band])
    return data if major else None


TUNERS: dict[str, Callable[[int, int | None, object], bytes | None]] = {
    "atsc": _atsc,
    "dvb": _dvb,
    "isdb": _isdb_japan,
    "2004": _tuner_2004,
}


def usual_tuner(profile: str, country: str | None) -> str:
    """Return the tuner that LG fits for a country."""
    if profile == "tv_2004":
        return "2004"
    if country == "JP":
        return "isdb"
    if country is None:
        return "dvb" if profile == "tv_2007" else "atsc"
    return "atsc" if country in _ATSC_COUNTRIES.split() else "dvb"


async def tune(display: Display, channel: str, tuner: str) -> None:
    """Tune to a channel such as `7`, `30-3` or `30.3`."""
    await display.ready_for("channel")
    address = display.require("channel", Command).address
    match = re.fullmatch(r"([0-9]{1,4})(?:\s*[-. ]\s*([0-9]{1,3}))?", tidy(channel))
    if not match:
        raise InvalidInputError("bad_channel", channel=channel)
    minor = int(match[2]) if match[2] else None
    if not (data := TUNERS[tuner](int(match[1]), minor, display.values.get("source"))):
        raise InvalidInputError(
            "channel_not_tunable", channel=channel, tuner=tuner.upper()
        )
    await display.ask(Request.write(display.set_id, address, *data, kind=Kind.EVENT))
