"""What each family of displays accepts.

A table line is `command = default : allowed values`, in hex, where `a-b` is a range.
A line with no allowed values is a reading, and its default is the reply's data.
"""

from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any, Literal


@dataclass
class Dialect:
    """The commands of one family."""

    defaults: dict[str, int] = field(default_factory=dict)
    allowed: dict[str, frozenset[int]] = field(default_factory=dict)
    readings: dict[str, str] = field(default_factory=dict)
    # Commands that do something rather than hold a value: their numbers of bytes.
    actions: dict[str, tuple[int, ...]] = field(default_factory=dict)
    # Older sets answer NG with an error code, newer ones with the request's data.
    error_code: str | None = None
    input_command: str = "xb"
    largest_wall: int = 0
    # Signage has a date, and with it network settings and a read of the wall's size.
    has_clock: bool = False
    # Later Flatrons have a weekly clock, and timers in four slots or by weekday.
    weekly_timers: Literal["slots", "weekdays"] | None = None
    repeats: range = range(1, 13)
    timer_inputs: bytes = bytes.fromhex("40 60 70 90 a0 a1 d0")
    # The failover order, on the models that report theirs.
    failover: bytes = b""
    answered_while_playing: tuple[str, ...] = ("ka", "kf", "ke", "mc")

    def with_table(self, *tables: str) -> Dialect:
        """Add table lines. A later line replaces an earlier one."""
        for line in filter(str.strip, "\n".join(tables).splitlines()):
            command, _, rest = (part.strip() for part in line.partition("="))
            default, _, allowed = (part.strip() for part in rest.partition(":"))
            if not allowed:
                self.readings[command] = default
                continue
            self.defaults[command] = int(default, 16)
            spans = [[int(end, 16) for end in s.split("-")] for s in allowed.split()]
            self.allowed[command] = frozenset(
                value for span in spans for value in range(span[0], span[-1] + 1)
            )
        return self

    def variant(self, table: str = "", without: str = "", **changes: Any) -> Dialect:
        """Return one model's dialect: other table lines, and commands that it lacks."""
        copy = deepcopy(replace(self, **changes))
        for command in without.split():
            copy.defaults.pop(command, None)
            copy.readings.pop(command, None)
        return copy.with_table(table)


_EVERY_SET = """
    kd = 00 : 00-01
    ke = 01 : 00-01
    kf = 14 : 00-64
"""
_PICTURE = """
    kg = 55 : 00-64
    kh = 32 : 00-64
    ki = 37 : 00-64
    kj = 32 : 00-64
    kk = 19 : 00-64
    km = 00 : 00-01
    kt = 32 : 00-64
"""
_SIGNAGE = """
    xb = 90 : 40 60 70 80 90 91 a0 a1 c0 d0
    kc = 02 : 01 02 04 06 09 10-1f
    jq = 00 : 00-05
    dx = 01 : 00-06 08 09 11
    kk = 19 : 00-32
    xu = 32 : 00-64
    dy = 01 : 01-05 07
    fa 00 = 01 : 00-01
    fg = 01 : 00-01
    mn = 00 : 00-01
    fi = 03 : 00-12
    jm = c0 : 00-fe
    jn = c1 : 00-fe
    jo = c2 : 00-fe
    sx = 40 : 00-7f
    sy = 41 : 00-7f
    sz = 42 : 00-7f
    mg = 46 : 00-64
    di = 01 : 01-e1
    dj = 00 : 00-01
    fj = 02 : 00-07
    fh = 00 : 00-fa
    mi = 00 : 00-02
    tp = 00 : 00-02
    to = 00 : 00-02
    tz = 01 : 00-01
    sn 0c = 00 : 00-03
    jp = 08 : 04 08 20 90
    tr = 00 : 00-02
    fw = 00 : 00-01
    th = 00 : 00-02
    ta = 00 : 00-01
    sn 04 = 00 : 00-01
    sn 1a = 00 : 00-01
    sn 16 = 00 : 00-01
    tg = 00 : 00-01
    dn = 25
    dl = 1c2a
    fz = 041350
    sv 02 = 01
    sv 03 = 00
    sv 10 = 07
"""
_TIMER_SWITCHES = """
    fc = 00 : 00-01
    fb = 00 : 00-01
"""
_BEFORE_WEBOS_4 = """
    dv = 01 : 00-01
    fq = 32 : 00-64
    fr = 32 : 00-64
    fs = 32 : 00-64
    ti = 01 : 00-01
    tn = 00 : 00-01
"""
_WEBOS = """
    xb = a0 : 70 80 90 91 96 98 a0 a1 a6 a8 c0 d0 e0-e3
    kc = 02 : 02 06
    dx = 01 : 00-05 08 11 12
    xu = 91 : 70-d2
    jq = 00 : 00-04
    fj = 02 : 00 02 04-07
    th = 00 : 00-03
    sn 0c = 05 : 00-05
    jp = 08 : 02 04 08 90 91
    fi = 03 : 00-14
    sm = 00 : 00-01
    sn ad = 01 : 00-03
    sn ae = 02 : 00-02
    sn af 90 = 00 : 00-01
    sn af 91 = 00 : 00-01
    sn b0 = 00 : 00-01
    sn b8 00 = 00 : 00-01
    sn b8 01 = 32 : 00-64
    kl = 01 : 00-01
    sn a3 = 01 : 00-01
    sn c1 = 01 : 00-01
    sn ab 00 = 0a : 00-64
    sn ab 01 = 64 : 00-64
    sn 0b = 00 : 00-01
    sn 90 = 00 : 00-01
    sn a2 = 00 : 00-01
    sn a9 = 01 : 00-01
    sn aa = 00 : 00-02
    fv = 3735554835462d484a
    dw = 01
    sv 05 = 00
    sv 06 = 00
    sv 07 = 07
    sv 08 = 28292a
    sv 09 = 04b0
    sv 16 = 2d
    sv 17 = 012c
"""
_FLATRON = """
    kb = 08 : 02-08
    kc = 02 : 01-06
    kl = 01 : 00-01
    kn = 00 : 00-03
    kq = 00 : 00-03
    ku = 00 : 00-04
    ky = 02 : 02-08
    de = 32 : 00-64
    df = 32 : 00-64
    dg = 32 : 00-64
    dh = 32 : 00-64
    di = 01 : 00-63
    do = 01 : 00-01
    dl = 3039
    dm = 40
    dn = 2a
    dp = 01
"""
_FLATRON_2008 = """
    kb = 09 : 02 04 07-09
    xb = a0 : 20 40 60 90 a0
    kc = 02 : 01 02 04 06 07 09 0b 10-1f
    kl = 01 : 00-01
    ku = 00 : 00-03
    jp = 08 : 01-04 08
    de = 0a : 00-14
    df = 0a : 00-14
    dg = 32 : 00-64
    dh = 32 : 00-64
    di = 01 : 00-19
    dj = 00 : 00-01
    dx = 01 : 00-06
    dy = 01 : 01-05
    du = 00 : 00-01
    dv = 01 : 00-01
    ff = 00 : 00-08
    fg = 00 : 00-01
    fh = 00 : 00-64
    fj = 01 : 00-01
    fl = 00 : 00-03
    fo = 01 : 00-01
    dl = 3039
    dn = 2a
    dp = 01
    dw = 01
    kz = 00
    fz = 030100
"""
_MONITOR = """
    xb = 90 : 90-93 c0 e0
    xc = 91 : 90-93 c0 e0
    xd = 92 : 90-93 c0 e0
    xe = 93 : 90-93 c0 e0
    xf = 00 : 00-04
    kg = 46 : 00-64
    kh = 64 : 00-64
    kk = 32 : 00-64
    km = 00 : 00-01
    kn = 00 : 00-09
    kp = 00 : 00-02
    dx = 00 : 00 02 04 05 07-0c 13 14
    mb = 00 : 00-01
    mc = 03 : 00-03
    mf = 00 : 00-01
    mg = 01 : 00-03
    mh = 32 : 00-64
    mi = 00 : 00-01
    mj = 05 : 04-09
    mk = 00 : 00-02
    mn = 00 : 00-01
    mo = 01 : 00-01
    ku = 00 : 00-04
    jw = 32 : 00-64
    jy = 32 : 00-64
    jz = 32 : 00-64
"""
_PROJECTOR = """
    xb = 90 : 00 01 10 11 20 40 60 90-92
    kc = 02 : 01 02 04 06 08 09
    kk = 19 : 00-32
    kl = 01 : 00-01
    ku = 01 : 00-04
    np = 01 : 00-02
    nm = 00 : 00-01
"""
_TV_2007 = """
    xb = 52 : 00 10 20-23 30-33 40 50-53
    kc = 02 : 01 02 04-07 09
    kl = 01 : 00-01
    kr = 32 : 00-64
    ks = 32 : 00-64
    ku = 00 : 00-02
    jp = 08 : 01 02 04 08
"""
_TV = """
    xb = 90 : 00-02 10 11 20 21 40 41 60 90-93
    kc = 02 : 01 02 04-07 09 0b 0c 10-1f
    kd = 00 : 00 01 10
    kl = 01 : 00-01
    kr = 32 : 00-64
    ks = 32 : 00-64
    ku = 00 : 00-02
    xu = 32 : 00-64
    jp = 08 : 02 04 08 20
    jq = 00 : 00-05
    mg = 50 : 00-64
    dx = 01 : 00-06 08 09 11
    dy = 01 : 01-05 07
"""
_TV_2004 = """
    kb = 00 : 00-09
    kc = 02 : 00-15
    kl = 01 : 00-01
    kn = 00 : 00-03
    kq = 00 : 00-03
    kr = 32 : 00-64
    ks = 32 : 00-64
    ku = 01 : 00-02
    ky = 02 : 00-03
    jp = 00 : 00-02
    jq = 00 : 00-01
    jr = 02 : 01-64
    js = 02 : 00-0a
"""
_PLASMA = """
    kb = 05 : 01-09
    kc = 01 : 00-03
"""
_SIGNAGE_ACTIONS = {"mc": (1,), "ju": (1,), "fk": (1,), "mj": tuple(range(1, 9))}

DIALECTS = {
    "signage": Dialect(
        actions=_SIGNAGE_ACTIONS, largest_wall=15, has_clock=True
    ).with_table(_EVERY_SET, _PICTURE, _SIGNAGE, _TIMER_SWITCHES, _BEFORE_WEBOS_4),
    "signage_webos": Dialect(
        actions={"mc": (1,), "fk": (1,), "xc": (5,)},
        largest_wall=15,
        has_clock=True,
        repeats=range(2, 13),
        failover=bytes.fromhex("90 91 c0 70"),
    ).with_table(_EVERY_SET, _PICTURE, _SIGNAGE, _TIMER_SWITCHES, _WEBOS),
    "flatron": Dialect(
        actions={"mc": (1,), "ju": (1,)},
        error_code="02",
        input_command="kb",
        largest_wall=4,
    ).with_table(_EVERY_SET, _PICTURE, _FLATRON),
    "flatron_2008": Dialect(
        actions={"mc": (1,), "ju": (1,), "fk": (1,)},
        input_command="kb",
        largest_wall=5,
        weekly_timers="slots",
        repeats=range(0x01, 0x81),
        timer_inputs=bytes.fromhex("02 04 07 08 09"),
    ).with_table(_EVERY_SET, _PICTURE, _FLATRON_2008),
    "monitor": Dialect(actions={"ma": (1,), "fk": (1,)}, error_code="00").with_table(
        _EVERY_SET, _MONITOR
    ),
    "projector": Dialect(
        actions={"mc": (1,), "mb": (1,), "ma": (6,), "jv": (1,)},
        error_code="00",
        answered_while_playing=("ka", "mc"),
    ).with_table(_EVERY_SET, _PICTURE, _PROJECTOR),
    "tv_2007": Dialect(
        actions={"mc": (1,), "ju": (1,), "mb": (1,), "ma": (3,)}, error_code="00"
    ).with_table(_EVERY_SET, _PICTURE, _TV_2007),
    "tv": Dialect(
        actions={
            "mc": (1,),
            "ju": (1,),
            "mb": (1,),
            "jv": (1,),
            "ma": (3, 6),
            "xt": (4,),
            "xv": (2,),
        },
        error_code="00",
        answered_while_playing=("ka", "mc"),
    ).with_table(_EVERY_SET, _PICTURE, _TV),
    "tv_2004": Dialect(
        actions={"mc": (1,), "mb": (1,), "ma": (4,)},
        error_code="02",
        input_command="kb",
    ).with_table(_EVERY_SET, _PICTURE, _TV_2004),
    "plasma_monitor": Dialect(error_code="02", input_command="kb").with_table(
        _EVERY_SET, _PLASMA
    ),
}
