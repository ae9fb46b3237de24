"""Reading a setting that a display may not offer just now."""

from contextlib import suppress

from ..display.display import Display
from ..errors import NoReplyError, RefusedError
from ..line.jobs import Priority
from ..profiles.settings import Value


async def read_if_offered(
    display: Display, key: str, priority: Priority = Priority.ACTION
) -> Value | None:
    """Read a setting, or return None if the display refuses it.

    Some displays refuse with silence. Unless the setting is known to be missing,
    silence is believed only if it comes again after another read has worked.
    """
    try:
        return await display.read(key, priority, tries=2)
    except RefusedError:
        pass
    except NoReplyError:
        if key in display.features or key not in display.refused:
            await display.check_attentive(priority)
            with suppress(NoReplyError, RefusedError):
                return await display.read(key, priority, tries=1)
    display.record_refusal(key)
    return None
