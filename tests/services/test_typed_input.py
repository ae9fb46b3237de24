"""What people type does what its clean form does, or says what is wrong with it."""

import pytest

from homeassistant.helpers import translation
from tests.site import DOMAIN, display, fails

MANUAL = {"mode": "manual", "address": "192.0.2.10", "gateway": "192.0.2.1"}
TIMER = {"kind": "power_off", "repeat": "daily", "time": "07:30"}


async def sent(site, action, **data):
    """Return what an action writes to a display that has no timers."""
    if action == "add_timer":
        await site.act("set_timers", timers=[])
    site.take_writes()
    await site.call(action if "." in action else f"{DOMAIN}.{action}", **data)
    return site.take_writes()


async def check(site, action, field, forms, **others):
    for expected, variants in forms.items():
        for variant in variants:
            writes = await sent(site, action, **others | {field: variant})
            assert expected in writes, variant


async def test_times(build):
    forms = {
        "fe 01 02 07 1e": ["07h30", "7 h 30", "0730", "7.30 Uhr", "7u30", "٠٧:٣٠"],
        "fe 01 02 07 00": ["7h", "7 o'clock", "7a", "７時"],
        "fe 01 02 11 1e": ["5:30 p. m.", "1730 hrs", "午後5時30分", '"17:30"'],
        "fe 01 02 13 1e": [
            "7:30 in the evening",
            "7.30 Uhr abends",
            "19時半",
            "193000",
        ],
        "fe 01 02 0c 00": ["noon", "12 pm"],
        "fe 01 02 00 00": ["midnight", "12 a.m."],
    }
    await check(await build(), "add_timer", "time", forms, **TIMER)


async def test_repeats(build):
    forms = {
        "fe 01 01 07 1e": ["Once", "one time"],
        "fe 01 02 07 1e": ["every day", "Mon-Sun", "täglich", "elke dag"],
        "fe 01 04 07 1e": ["every day except Sunday", "between Monday and Saturday"],
        "fe 01 03 07 1e": [
            "Monday to Friday",
            "M-F",
            "mon fri",
            "Mo.-Fr.",
            "ma t/m vr",
        ],
        "fe 01 05 07 1e": ["at weekends", "Saturday and Sunday", ["sun", "sat"]],
        "fe 01 07 07 1e": ["mon", "Mon.", "Every Monday", "mondays", "lundi"],
    }
    await check(await build(), "add_timer", "repeat", forms, **TIMER)


async def test_the_day_of_a_changeover(build):
    site = await build()

    async def change_on(day):
        rule = {"month": 3, "week": 2, "weekday": day, "hour": 2}
        writes = await sent(
            site, "set_daylight_saving", enabled="yes", start=rule, end=rule
        )
        return [write for write in writes if write.startswith("sd")]

    clean = await change_on("sunday")
    assert clean != await change_on("Sat")
    assert clean == await change_on("Sun.") == await change_on("Sonntag")
    with fails("field_not_an_option", "start > weekday"):
        await change_on("weekends")


async def test_sources(build):
    forms = {
        "xb 01 c0": ["dp", "Display Port", "DP 1"],
        "xb 01 90": ["HDMI1", "hdmi one", "HDMI IN 1", "HDMI 1 (ARC)"],
        "xb 01 91": ["hdmi-2", "HDMI two", "ＨＤＭＩ　２", "“HDMI 2”"],
        "xb 01 60": ["VGA", "d-sub"],
    }
    await check(await build(), "media_player.select_source", "source", forms)


async def test_keys(build):
    forms = {
        "mc 01 02": ["vol+", "VOL +", "Vol ▲", "KEY_VOLUMEUP"],
        "mc 01 03": ["vol-", "VOL −", "vol dn"],
        "mc 01 00": ["ch+", "P+"],
        "mc 01 1e": ["0x1e", "1Eh", "$1E", "code_0x1E"],
        "mc 01 45": ["Q.MENU"],
        "mc 01 15": ["five", "５"],
    }
    await check(await build(display(1, "tv")), "send_key", "key", forms)


@pytest.mark.parametrize(
    ("typed", "codes"),
    [
        ("menu, down, down, ok", [0x43, 0x41, 0x41, 0x44]),
        (["menu; down", "down\nok、"], [0x43, 0x41, 0x41, 0x44]),
        ("1 1", [0x11, 0x11]),
    ],
)
async def test_sequences_of_keys(build, typed, codes):
    site = await build(settle=3)
    await site.act("send_key", key=typed, delay="100 ms")
    assert site[1].keys == codes


async def test_raw_data(build):
    forms = {"kf 01 1e": ["0x1e", "1Eh", "\\x1e", "&H1E", "#1e"]}
    await check(await build(), "send_raw", "data", forms, command="kf")


async def test_settings(build):
    forms = {
        "mg 01 3c": [{"backlight": "60%"}, {"Backlight": "６０ ％"}],
        "fh 01 3c": [{"Power-on delay": "60 s"}, {"power_on_delay": "1 min"}],
        "fi 01 03": [{"Menu language": "English"}],
        "fi 01 10": [{"language": "Chinese (Mandarin)"}],
        "kc 01 02": [{"aspect ratio": "16:9"}, {"aspect_ratio": 16 * 60 + 9}],
        "fg 01 00": [{"Power off without signal": "disabled"}],
    }
    await check(await build(), "apply_settings", "settings", forms)


async def test_labels_in_home_assistants_language(hass, build):
    hass.config.language = "de"
    site = await build()
    texts = await translation.async_get_translations(hass, "de", "entity", [DOMAIN])
    label = texts[f"component.{DOMAIN}.entity.select.language.name"]
    assert await sent(site, "apply_settings", settings={label: "english"}) == [
        "fi 01 03"
    ]


async def test_netmasks(build):
    site = await build()
    staged = "sn 01 80 01 192000002010 255255255000 192000002001"
    masks = ["/24", 24, "0xffffff00", "255.255.255.000"]
    await check(site, "set_network", "netmask", {staged: masks}, **MANUAL)
    await check(site, "set_network", "address", {staged: ["192.0.2.10/24"]}, **MANUAL)


async def test_a_mode_that_is_only_staged_is_not_reported(build):
    site = await build()
    staged = "80 01 192000002077 255255255000 192000002001"
    await site.act("send_raw", command="sn", data=staged)
    network = await site.ask("get_network")
    assert (network["mode"], network["address"]) == (None, "192.0.2.10")
    await site.act("send_raw", command="sn", data="82 80")
    network = await site.ask("get_network")
    assert (network["mode"], network["address"]) == ("manual", "192.0.2.77")


REFUSED = [
    ("add_timer", TIMER | {"time": "24:00"}, "time_is_end_of_day", "00:00"),
    ("add_timer", TIMER | {"time": "7.5h"}, "bad_time", "7.5h"),
    ("add_timer", TIMER | {"repeat": "t"}, "field_not_an_option", "mon_fri"),
    ("add_timer", TIMER | {"repeat": "mon, fri"}, "days_need_several_timers", "fri"),
    ("add_timer", {"kind": "off", "time": "7h"}, "field_missing", '"repeat"'),
    ("set_timers", {"timers": [TIMER, {}]}, "field_missing", "timers > 2 > "),
    ("set_timers", {"timers": ["daily"]}, "field_invalid", '"daily"'),
    ("send_key", {"keys": "ok"}, "field_unknown", '"keys"'),
    ("send_key", {"key": " , "}, "field_missing", '"key"'),
    ("send_key", {"key": "ok", "repeat": 2.5}, "field_not_whole", "1 to 100"),
    ("send_key", {"key": "ok", "delay": "nan"}, "field_not_seconds", "60 seconds"),
    ("send_key", {"key": "11"}, "key_is_number", "1, 1"),
    ("send_key", {"key": "0xff"}, "service_key", "0xff"),
    ("send_key", {"key": "vol"}, "mistyped_key", "volume_up"),
    ("media_player.select_source", {"source": "hdmi"}, "ambiguous_source", "HDMI 2"),
    ("apply_settings", {"settings": {"backlight": "60 K"}}, "invalid_value", "60 K"),
    ("apply_settings", {"settings": {"dpm": "1.5 s"}}, "invalid_value", "1.5 s"),
    ("apply_settings", {"settings": {"zzz": 1}}, "not_a_setting", "zzz"),
    ("apply_settings", {"settings": "backlight"}, "field_invalid", "backlight"),
    (
        "apply_settings",
        {"settings": {"language": "german", "Menu language": "french"}},
        "setting_repeated",
        "language",
    ),
    ("set_network", MANUAL | {"netmask": "/33"}, "bad_netmask", "/33"),
    (
        "set_network",
        MANUAL | {"address": "192.0.2.10/16", "netmask": "24"},
        "two_netmasks",
        "255.255.255.0",
    ),
]


async def test_what_is_refused_names_its_cause(build):
    site = await build()
    for action, data, error, word in REFUSED:
        with fails(error, word):
            await sent(site, action, **data)
        assert site.take_writes() == []


async def test_only_near_keys_are_suggested(build):
    site = await build(settle=3)
    with fails("unknown_key") as caught:
        await site.act("send_key", key="guide")
    assert "Similar" not in str(caught.value)


async def test_no_action_shows_a_raw_schema_message(hass, build):
    await build(settle=1)
    for name, action in hass.services.async_services_for_domain(DOMAIN).items():
        with fails("field_unknown", "colour"):
            await hass.services.async_call(
                DOMAIN,
                name,
                {"colour": 1},
                blocking=True,
                return_response=action.supports_response == "only",
            )
    with fails("target_missing"):
        await hass.services.async_call(DOMAIN, "sync_clock", {}, blocking=True)
