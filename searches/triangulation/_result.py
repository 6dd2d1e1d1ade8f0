"""A triangulation, as users get it."""

from __future__ import annotations

import math

import attrs

from framework import Graph, Verdict
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed
from searches.chordal._result import CliqueTree
from searches.triangulation._checks import triangulation_fault


@attrs.frozen(repr=False)
class Triangulation:
    """A chordal graph that holds the given one, and has no needless edge.

    - `elimination_order`: eliminating the vertices in this order adds exactly the fill.
    - `fill`: the added edges, as pairs.
    - `width`: the size of a largest clique less one, so -1 for the empty graph.
    - `graph`: the given graph with its fill, the vertices in the same order, and no weights.
    - `clique_tree`: its maximal cliques as a junction tree, a tree for each component.
    - `sizes`: each vertex's number of states, if they were given.
    """

    elimination_order: list[Vertex]
    fill: list[tuple[Vertex, Vertex]]
    width: int
    graph: Graph
    clique_tree: CliqueTree
    sizes: dict[Vertex, int] | None = None

    @property
    def table_size(self) -> int | None:
        """The sum over the cliques of the product of their `sizes`, or None without those."""
        if self.sizes is None:
            return None
        size_of = self.sizes.__getitem__
        return sum(math.prod(map(size_of, clique)) for clique in self.clique_tree.cliques)

    def verify(self, graph: object) -> Verdict:
        """Check every part against the original `graph`, independently of how it was found."""
        return check_triangulation(graph, self)

    def __repr__(self) -> str:
        fill, cliques = len(self.fill), len(self.clique_tree.cliques)
        return f"<Triangulation: width {self.width:,}, fill {fill:,}, cliques {cliques:,}>"


@rejecting_malformed
def check_triangulation(graph: object, result: Triangulation) -> Verdict:
    """Check that the parts of a result agree, and are a minimal triangulation of `graph`."""
    parts = result.elimination_order, result.fill, result.width, result.clique_tree, result.sizes
    return Verdict(triangulation_fault(Graph.of(graph), Graph.of(result.graph), *parts))
