"""DSATUR: a rule that is written by hand, and a container that makes it fast."""

from typing import Any, NamedTuple

from framework import Automatic, Frontier, Graph, GraphRule, Indices, Search, Visit
from searches._declared.saturation import Saturations


class DSATUR(Search["DSATUR.Label"]):
    """Prefer the most colours among numbered neighbours, then the greatest degree (Brélaz, 1979).

    A numbered vertex takes the least free colour, which is its label's `colour`.

    >>> {step.vertex: step.label.colour for step in dsatur.steps({0: [1, 2], 2: [1, 3]})}
    {2: 0, 0: 1, 1: 2, 3: 1}
    """

    class Label(NamedTuple):
        """How many colours a vertex sees, its degree, and those colours as the bits of an int."""

        saturation: int
        degree: int
        taken: int

        @property
        def colour(self) -> int:
            """The least colour, from 0, that no numbered neighbour has."""
            return (~self.taken & (self.taken + 1)).bit_length() - 1

    class _Saturation(GraphRule[Label]):
        updates_sources = True  # Or else adjacent sources would share a colour.

        def initial(self, vertex: Any, graph: Graph) -> "DSATUR.Label":
            offsets, index = graph.rows[0], graph.index(vertex)
            return DSATUR.Label(0, offsets[index + 1] - offsets[index], 0)

        def update(self, label: "DSATUR.Label", visit: Visit["DSATUR.Label"]) -> "DSATUR.Label":
            taken = label.taken | 1 << visit.label.colour
            return DSATUR.Label(taken.bit_count(), label.degree, taken)

        def less(self, a: "DSATUR.Label", b: "DSATUR.Label") -> bool:
            return a[:2] < b[:2]

    class _Container(Automatic):
        def start_on(self, rule: Any, graph: Any, ranked: Indices) -> Frontier:
            if type(rule) is DSATUR._Saturation:
                return _Frontier(graph.rows[0], Indices.of(graph, Indices(ranked)))
            return super().start_on(rule, graph, ranked)  # A subclass may declare another rule.

    rule = _Saturation()
    container = _Container()


class _Frontier(Saturations, Frontier):
    def label(self, vertex: int) -> DSATUR.Label:
        taken = self.colours_seen(vertex)
        return DSATUR.Label(taken.bit_count(), self.degree(vertex), taken)


dsatur = DSATUR()
