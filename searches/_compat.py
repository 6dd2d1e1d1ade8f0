"""The private names in old pickles, which must still be found."""

from typing import Any

from searches._declared.greedy import MaxAdjacency

# The private modules that stored pickles name, and where their contents are now.
MOVED = {
    "searches._catalogue": ("searches",),
    "searches._certificates": ("searches.chordal", "searches.proper_interval"),
    "searches._classic": ("searches._declared.classic",),
    "searches._lexicographic": ("searches",),
    "searches._survey": ("searches",),
    "searches._sweeps": ("searches",),
}


class _TotalWeight(type(MaxAdjacency.rule)):  # type: ignore[misc]
    """The class that this rule once had to itself."""

    value = MaxAdjacency.rule.value

    def __new__(cls) -> Any:
        return MaxAdjacency.rule


MaxAdjacency._TotalWeight = _TotalWeight  # type: ignore[attr-defined]
