"""The answers about chordal graphs, as values and as an error."""

from __future__ import annotations

from typing import Any

import attrs

from framework import Graph, Verdict
from searches._classes import result
from searches._common.aliases import Vertex
from searches._common.orderings import abridged
from searches.chordal._checks import check_elimination_order, check_hole


@attrs.frozen
class Recognition(result.Recognition):
    """The result of `chordal.recognize`.

    If it is truthy, `elimination_order` lists the vertices so that the later neighbours of each
    form a clique. If it is falsy, `hole` lists a chordless cycle of 4 or more vertices. The other
    attribute is None.
    """

    _proof = "elimination_order"
    elimination_order: list[Vertex] | None
    hole: list[Vertex] | None

    def __bool__(self) -> bool:
        return self.hole is None

    @property
    def obstruction(self) -> list[Vertex] | None:
        """The `hole`, by the name that every class gives it."""
        return self.hole

    @property
    def kind(self) -> str | None:
        """What the obstruction is: always "hole"."""
        return None if self else "hole"

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        order, hole = self.elimination_order, self.hole
        if order is not None and hole is None:
            return check_elimination_order(graph, order)
        if order is None and hole is not None:
            return check_hole(graph, hole)
        return Verdict("the certificate is malformed: it must be either an order or a hole")


@attrs.frozen
class CliqueTree:
    """The maximal cliques of a chordal graph, linked in a tree for each component.

    `cliques` is a list of lists of vertices. Each of the `edges` is a pair of indices into it. The
    cliques that hold any one vertex form a subtree, so this is a tree decomposition, also called a
    junction tree.
    """

    cliques: list[list[Vertex]]
    edges: list[tuple[int, int]]

    def to_networkx(self) -> Any:
        """Return a `networkx.Graph` on the cliques, as frozensets. Each edge has a `separator`.

        >>> from searches.chordal import clique_tree
        >>> tree = clique_tree({1: [2], 2: [3]}).to_networkx()
        >>> list(tree.edges(data="separator"))
        [(frozenset({1, 2}), frozenset({2, 3}), frozenset({2}))]
        """
        bags = list(map(frozenset, self.cliques))
        tree = Graph.from_edges((), bags).to_networkx()
        for one, other in self.edges:
            tree.add_edge(bags[one], bags[other], separator=bags[one] & bags[other])
        return tree


class NotChordalError(ValueError):
    """The graph is not chordal, as its `hole` shows."""

    def __init__(self, hole: list[Vertex]) -> None:
        super().__init__(hole)
        self.hole = hole

    def __str__(self) -> str:
        hole = self.hole
        return (
            f"the graph is not chordal: {abridged(hole)} is a hole of {len(hole)} vertices. "
            "triangulation.minimal(graph) adds edges until it is, and bounds the treewidth"
        )
