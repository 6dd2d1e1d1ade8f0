"""What a run needs beyond the ordering."""

from __future__ import annotations

import enum
from typing import NamedTuple


class Follow(enum.IntEnum):
    """What a run that is given its ordering is for."""

    NOTHING = 0
    PARENTS = 1
    LABELS = 2


class Needs(NamedTuple):
    """Its `ties` listed, `several_sources`, its `labels` kept, or `brevity`: it may end early."""

    ties: bool = False
    several_sources: bool = False
    labels: bool = False
    brevity: bool = False
    follows: Follow = Follow.NOTHING

    def following(self, purpose: Follow) -> Needs:
        return Needs(False, False, purpose is Follow.LABELS, self.brevity, purpose)
