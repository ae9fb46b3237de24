"""What happens when DHCP discovery sees a display that is already set up."""

from typing import override

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from ..hub.lan import async_follow_address


class DhcpFlow(ConfigFlow):
    """The step of the config flow that follows a change of IP address."""

    @override
    async def async_step_dhcp(
        self, discovery_info: DhcpServiceInfo
    ) -> ConfigFlowResult:
        await async_follow_address(
            self.hass, discovery_info.macaddress, discovery_info.ip
        )
        return self.async_abort(reason="address_followed")
