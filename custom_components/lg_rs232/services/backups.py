"""Backing up and restoring displays. That covers the locks, so it is for admins."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import asdict
from functools import partial

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..backups.store import Backups, async_get_backups
from ..const import CONF_SCHEDULE
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import backup
from ..lg.features.snapshot import Outcome
from .action import Action

type _Restore = tuple[Callable[[], Awaitable[Outcome]], ServiceCall]


async def _restore(_display: Display, prepared: _Restore) -> ServiceResponse:
    restore, call = prepared
    outcome = await restore()
    if not call.return_response:
        outcome.raise_if_refused()
    return asdict(outcome)


async def _prepare_restore(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[_Restore]:
    backups = await async_get_backups(call.hass)
    jobs: list[_Restore] = []
    missing = []
    for target in targets:
        if not (stored := backups.get(target.subentry.subentry_id)):
            missing.append(target.display.name)
            continue
        # A display that follows a Schedule helper gets its timers from there.
        follows = bool(target.subentry.data.get(CONF_SCHEDULE))
        restore = partial(backup.restore, target.display, stored, skip_timers=follows)
        jobs.append((restore, call))
    if missing:
        raise InvalidInputError("no_backup", displays=", ".join(missing))
    return jobs


async def _prepare_backup(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[tuple[Backups, str]]:
    backups = await async_get_backups(call.hass)
    return [(backups, target.subentry.subentry_id) for target in targets]


async def _back_up(display: Display, place: tuple[Backups, str]) -> None:
    backups, subentry_id = place
    await backups.async_put(subentry_id, await backup.take(display))


ACTIONS = (
    Action(
        "back_up_settings",
        _back_up,
        prepare_all=_prepare_backup,
        admin_only=True,
        walls=True,
    ),
    Action(
        "restore_settings",
        _restore,
        prepare_all=_prepare_restore,
        response=SupportsResponse.OPTIONAL,
        admin_only=True,
        walls=True,
    ),
)
