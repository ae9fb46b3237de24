"""The wired network settings of a signage display: staged first, then applied."""

import re

from .replies import NotGoodError

_LEASE = ["192000002010", "255255255000", "192000002001"]


class Network:
    """What `sn 80`, `sn 81` and `sn 82` read and write."""

    def __init__(self) -> None:
        """Start on DHCP, with addresses from the range reserved for examples."""
        self.staged = ["00"]
        self.staged_dns = self.dns = "192000002053"
        self.address = _LEASE

    def handle(self, groups: list[str]) -> str:
        """Carry out a request, and return the data of its reply."""
        match groups:
            case ["80", "ff"]:
                return "80" + " ".join(self.staged)
            case ["81", "ff"]:
                return "81" + self.staged_dns
            case ["82", "ff"]:
                return "82" + " ".join([*self.address, self.dns])
            case ["80", "00"]:
                self.staged = ["00"]
            case ["80", "01", *addresses] if len(addresses) == 3 and _valid(addresses):
                self.staged = groups[1:]
            case ["81", dns] if _valid([dns]):
                self.staged_dns = dns
            case ["82", "80"]:
                self.address = self.staged[1:] or _LEASE
            case ["82", "81"]:
                self.dns = self.staged_dns
            case _:
                raise NotGoodError
        return "".join(groups)


def _valid(addresses: list[str]) -> bool:
    return all(re.fullmatch("[0-9]{12}", address) for address in addresses)
