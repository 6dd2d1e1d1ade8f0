"""For packages that are built on the framework, as `searches` is."""

from framework._native.runtime import check_signals
from framework.extending import loops
from framework.extending._homes import publish

__all__ = ["breathe", "check_signals", "loops", "publish"]

breathe = check_signals  # Its released name.

publish(__name__)
