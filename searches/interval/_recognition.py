"""Recognition, and its result."""

from __future__ import annotations

from functools import cached_property

import attrs

from framework import Graph, Verdict
from searches import chordal
from searches._classes import result
from searches._common.aliases import Vertex
from searches._common.orderings import named
from searches.interval._asteroidal_triple import asteroidal_triple
from searches.interval._checks import check_asteroidal_triple, check_intervals
from searches.interval._sweeps import interval_order


@attrs.frozen(slots=False)
class Recognition(result.Recognition):
    """The result of `interval.recognize`.

    If it is truthy, `intervals` maps each vertex to a closed interval `(left, right)` of integers,
    listed from left to right. If it is falsy, `obstruction` is a hole or an asteroidal triple, as
    `kind` says. The others are None.
    """

    _proof = "intervals"
    intervals: dict[Vertex, tuple[int, int]] | None
    _graph: Graph = attrs.field(repr=False)

    @cached_property
    def obstruction(self) -> list[Vertex] | None:
        """A hole in cycle order, or else an asteroidal triple.

        It is found on first use: a hole in O(n + m), a triple in O((n + m) log n).
        """
        if self:
            return None
        graph = self._graph
        return chordal.recognize(graph).hole or named(graph, asteroidal_triple(graph.indexed()))

    @property
    def kind(self) -> str | None:
        """What the obstruction is: "hole" or "asteroidal triple"."""
        if self.obstruction is None:
            return None
        return "asteroidal triple" if len(self.obstruction) == 3 else "hole"

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        if self.intervals is not None:
            return check_intervals(graph, self.intervals)
        check = chordal.check_hole if self.kind == "hole" else check_asteroidal_triple
        return check(graph, self.certificate)


def recognize(graph: object) -> Recognition:
    """Decide in O(n + m) whether the graph is an interval graph.

    The result is truthy if it is, and then has `intervals`, which meet exactly where the vertices
    are adjacent. Otherwise its `obstruction` is a hole or an asteroidal triple. `graph` is a
    NetworkX graph, a dict of neighbours, or anything else that `Graph.of` takes.

    >>> recognize({"hub": ["x", "y", "z"]}).intervals
    {'z': (0, 1), 'hub': (1, 3), 'y': (2, 2), 'x': (3, 3)}
    >>> result = recognize({0: [1, 2, 3], 1: [4], 2: [5], 3: [6]})
    >>> result.kind, result.obstruction
    ('asteroidal triple', [4, 5, 6])
    """
    prepared = Graph.of(graph)
    order, rights = interval_order(prepared)
    if len(rights) < len(order):
        return Recognition(None, prepared)
    return Recognition(dict(zip(named(prepared, order), enumerate(rights), strict=True)), prepared)
