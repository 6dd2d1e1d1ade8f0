"""Warnings about calls whose answer is as documented, but probably not what was meant."""

from __future__ import annotations

import sys
import warnings
from types import FrameType

_OWN_PACKAGES = ("framework", "searches", "_lexsearch_networkx", "abc", "functools")


class SearchWarning(UserWarning):
    """A call gives an answer that may mislead. The message names the call to write instead."""


def warn(message: str) -> None:
    """Issue a `SearchWarning` at the nearest line that is not in lexsearch itself."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in _OWN_PACKAGES:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SearchWarning, stacklevel=level)
