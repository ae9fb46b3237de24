"""The simulator itself, checked by a client that we did not write."""

import asyncio

from lg_rs232_tv import LGTV, InputSource, PowerState
import pytest
import serialx

from .site import display


@pytest.mark.parametrize("via", ["pty", "gateway"])
async def test_lg_rs232_tv_drives_the_tv_profile(plug, via):
    port = await plug(panel := display(1, "tv"), via=via)
    tv = LGTV(port.device, set_id=1)
    await tv.connect()
    await tv.set_volume(37)
    await tv.mute_on()
    await tv.select_input_source(InputSource.HDMI2)
    assert [panel.values[c] for c in ("kf", "ke", "xb")] == [37, 0, 0x91]

    panel.values |= {"kf": 12, "xb": 0x92}
    await tv.query_state()
    assert (tv.state.volume, tv.state.input_source) == (12, InputSource.HDMI3)
    await tv.power_off()
    assert (await tv.query_power(), panel.on) == (PowerState.OFF, False)
    await tv.disconnect()


async def test_an_exchange_takes_wire_time_and_think_time(hass, plug):
    port = await plug(display())
    reader, writer = await serialx.open_serial_connection(
        url=port.device, baudrate=9600
    )
    start = hass.loop.time()
    writer.write(b"ka 01 ff\r")
    assert await asyncio.wait_for(reader.readexactly(10), 1) == b"a 01 OK01x"
    assert hass.loop.time() - start == pytest.approx(19 * 10 / 9600 + 0.02, abs=1e-5)
    writer.close()
    await writer.wait_closed()
