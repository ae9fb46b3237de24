"""One table per dialect."""

from . import flatron, plasma_monitor, signage, signage_webos, tv, tv_2004

PROFILES = {
    profile.name: profile
    for profile in (
        signage.PROFILE,
        signage_webos.PROFILE,
        flatron.PROFILE,
        tv.PROFILE,
        tv_2004.PROFILE,
        plasma_monitor.PROFILE,
    )
}
