"""Backing up and restoring displays. That covers the locks, so it is for admins."""

from collections.abc import Sequence
from dataclasses import asdict

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..backups.restore import Restore, async_prepare_restore
from ..backups.store import Backups, async_get_backups
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.features import backup
from .action import Action
from .fields import boolean


async def _prepare_backup(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[tuple[Backups, str]]:
    backups = await async_get_backups(call.hass)
    return [(backups, target.subentry.subentry_id) for target in targets]


async def _back_up(display: Display, prepared: tuple[Backups, str]) -> None:
    backups, subentry_id = prepared
    # Check first too: a restore that ends meanwhile would let a mixed backup through.
    backups.check_panel(subentry_id, await backup.read_serial_number(display))
    backups.async_add(subentry_id, await backup.take(display))
    await backups.records.async_flush()


async def _prepare_restore(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[tuple[Restore, ServiceCall]]:
    earlier = call.data.get("earlier", False)
    restores = await async_prepare_restore(call.hass, targets, earlier=earlier)
    return [(restore, call) for restore in restores]


async def _restore(
    _display: Display, prepared: tuple[Restore, ServiceCall]
) -> ServiceResponse:
    restore, call = prepared
    outcome = await restore.async_run()
    if not call.return_response:  # nobody would see the refusals in the report
        outcome.raise_if_refused()
    return asdict(outcome)


ACTIONS = (
    Action(
        "back_up_settings",
        _back_up,
        prepare_all=_prepare_backup,
        admin_only=True,
    ),
    Action(
        "restore_settings",
        _restore,
        {vol.Optional("earlier"): boolean},
        prepare_all=_prepare_restore,
        response=SupportsResponse.OPTIONAL,
        admin_only=True,
    ),
)
