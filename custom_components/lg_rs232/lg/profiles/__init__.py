"""One table per dialect."""

from . import (
    flatron,
    flatron_2008,
    monitor,
    plasma_monitor,
    projector,
    signage,
    signage_webos,
    tv,
    tv_2004,
    tv_2007,
)

PROFILES = {
    profile.name: profile
    for profile in (
        signage.PROFILE,
        signage_webos.PROFILE,
        flatron.PROFILE,
        flatron_2008.PROFILE,
        monitor.PROFILE,
        tv.PROFILE,
        tv_2007.PROFILE,
        tv_2004.PROFILE,
        plasma_monitor.PROFILE,
        projector.PROFILE,
    )
}
