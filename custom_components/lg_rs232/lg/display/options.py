"""What the user has said about a display, because no read can reveal it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime

from ..frames import Request
from ..profiles.profile import Profile
from ..profiles.sources import SourceEdits
from .wake import Waker


@dataclass(frozen=True, kw_only=True)
class DisplayOptions:
    """One display's options."""

    profile: Profile | None = None  # None is detected
    reversed_mute: bool = False
    assumed_state: bool = False  # it obeys, but reports nothing
    unpadded_data: bool = False
    poll_power_only: bool = False
    power_from_key_lock: bool = False  # its power read always says off
    sources: SourceEdits = field(default_factory=SourceEdits)
    waker: Waker | None = None
    now: Callable[[], datetime] = datetime.now

    def adapt(self, request: Request) -> Request:
        """Return a request in the form that this display takes."""
        return request.unpadded() if self.unpadded_data else request
