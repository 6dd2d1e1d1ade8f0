"""Recognition by three LexBFS sweeps (Corneil, 2004), in O(n + m).

The graph is in the class exactly when, in the third sweep, each vertex and its neighbours are
consecutive.
"""

from __future__ import annotations

from functools import cached_property

import attrs

from framework import Graph, Verdict
from searches import chordal
from searches._classes import result
from searches._classes.shrinking import minimal_failing
from searches._common.aliases import Vertex
from searches._common.orderings import named
from searches._declared.lexicographic import lex_bfs
from searches._research.sweeps import sweeps
from searches.proper_interval._checks import SHAPES, check_intervals, check_obstruction, degrees


@attrs.frozen(slots=False)
class Recognition(result.Recognition):
    """The result of `proper_interval.recognize`.

    If it is truthy, `intervals` maps each vertex to a closed interval `(left, right)` of integers.
    If it is falsy, `obstruction` is a hole, a claw, a net or a tent, as `kind` says. The others are
    None.
    """

    _proof = "intervals"
    intervals: dict[Vertex, tuple[int, int]] | None
    _graph: Graph = attrs.field(repr=False)

    @cached_property
    def obstruction(self) -> list[Vertex] | None:
        """A hole in cycle order, or else the vertices of a claw, net or tent by falling degree.

        It is found on first use, in O((n + m) log n).
        """
        if self:
            return None
        return chordal.recognize(self._graph).hole or _minimal_obstruction(self._graph)

    @property
    def kind(self) -> str | None:
        """What the obstruction is: "hole", "claw", "net" or "tent"."""
        if self.obstruction is None:
            return None
        return SHAPES.get(degrees(self._graph.subgraph(self.obstruction)), "hole")

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        if self.intervals is not None:
            return check_intervals(graph, self.intervals)
        return check_obstruction(graph, self.obstruction or ())


def recognize(graph: object) -> Recognition:
    """Decide in O(n + m) whether the graph is a proper interval graph.

    The result is truthy if it is, and then has `intervals`, none inside another, which meet exactly
    where the vertices are adjacent. Otherwise its `obstruction` is a hole, a claw, a net or a tent.
    `graph` is a NetworkX graph, a dict of neighbours, or anything else that `Graph.of` takes.

    >>> recognize({"a": ["b"], "b": ["c"]}).intervals
    {'a': (0, 2), 'b': (1, 4), 'c': (3, 5)}
    >>> recognize({0: [1, 2, 3]}).kind
    'claw'
    """
    prepared = Graph.of(graph)
    found = _proper_order(prepared.indexed())
    if found is None:
        return Recognition(None, prepared)
    # Lay the 2n ends on 0..2n-1: an interval closes once its last neighbour has opened.
    order, run_ends = found
    intervals = {}
    closed = 0
    for at, index in enumerate(order):
        while run_ends[closed] < at:
            closed += 1
        intervals[prepared.vertices[index]] = at + closed, at + run_ends[at] + 1
    return Recognition(intervals, prepared)


def _proper_order(graph: Graph) -> tuple[list[int], list[int]] | None:
    """Return an order in which each closed neighbourhood is a run, and where those runs end."""
    order = sweeps(lex_bfs, graph, 3)[-1]
    offsets, targets = graph.subgraph(order).rows
    run_ends = []
    for at in range(len(order)):
        start, stop = offsets[at], offsets[at + 1]
        first = min(targets[start], at) if start < stop else at
        last = max(targets[stop - 1], at) if start < stop else at
        if last - first != stop - start:
            return None
        run_ends.append(last)
    return order, run_ends


def _minimal_obstruction(graph: Graph) -> list[Vertex]:
    """Find a minimal failing subgraph of a chordal graph. It has at most six vertices."""
    found = minimal_failing(graph.indexed(), lambda part: _proper_order(part.indexed()) is None)
    return named(graph, sorted(found, key=lambda vertex: -len(found.neighbours(vertex))))
