"""Recognition, and its result."""

from __future__ import annotations

from array import array
from functools import cached_property

import attrs

from framework import Graph, NonNeighbours, Verdict
from searches._classes import result
from searches._classes.shrinking import shortest_failing_prefix
from searches._common.aliases import Vertex
from searches._common.orderings import named
from searches._declared.lexicographic import lex_bfs
from searches._research.slices import slices
from searches.cograph._builder import CotreeBuilder
from searches.cograph._checks import check_cotree, check_induced_path
from searches.cograph._cotree import Cotree
from searches.cograph._path import path_through

_LEX_BFS_OF_COMPLEMENT = lex_bfs.with_reach(NonNeighbours())


@attrs.frozen(slots=False)
class Recognition(result.Recognition):
    """The result of `cograph.recognize`.

    If the result is truthy, `cotree` is a `Cotree` of the graph, and `obstruction` is None. If it
    is falsy, `cotree` is None, and `obstruction` is an induced path of 4 vertices. In the cotree,
    unions and joins alternate, and each has at least two children.
    """

    _proof = "cotree"
    cotree: Cotree | None
    _graph: Graph = attrs.field(repr=False)

    @cached_property
    def obstruction(self) -> list[Vertex] | None:
        """An induced path of 4 vertices, in path order, found on first use in O((n + m) log n)."""
        if self:
            return None
        return named(self._graph, _induced_path(self._graph.indexed()))

    @property
    def kind(self) -> str | None:
        """What the obstruction is: always "induced path"."""
        return None if self else "induced path"

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        if self.cotree is not None:
            return check_cotree(graph, self.cotree)
        return check_induced_path(graph, self.certificate)


def recognize(graph: object) -> Recognition:
    """Decide in O(n + m) whether the graph is a cograph.

    The result is truthy if it is, and then has a `cotree`, which builds it from single vertices by
    unions and joins. Otherwise its `obstruction` is an induced path of 4 vertices. `graph` is a
    NetworkX graph, a dict of neighbours, or anything else that `Graph.of` takes.

    >>> print(recognize({"hub": ["x", "y", "z"], "x": ["y"]}).cotree)
    join('hub', union(join('x', 'y'), 'z'))
    >>> recognize({"a": ["b"], "b": ["c"], "c": ["d"]}).obstruction
    ['a', 'b', 'c', 'd']
    """
    prepared = Graph.of(graph)
    if not prepared:
        return Recognition(Cotree([]), prepared)
    nodes = _builder(prepared).nodes(prepared.vertices)
    return Recognition(None if nodes is None else Cotree(nodes), prepared)


def _builder(graph: Graph) -> CotreeBuilder:
    builder = CotreeBuilder(*graph.rows)
    for search, complement in (lex_bfs, False), (_LEX_BFS_OF_COMPLEMENT, True):
        order = search.indices(graph)
        builder.add_sweep(
            order, array("i", slices(graph, order, complement=complement)), complement
        )
    return builder


def _induced_path(graph: Graph) -> list[int]:
    builder = _builder(graph)
    builder.nodes(graph.vertices)
    # The leaf that did not fit nearly always lies on a path. If not, one is near.
    vertex = builder.latest_leaf()
    while (path := path_through(graph, vertex)) is None:
        nearest = lex_bfs(graph, vertex)
        vertex = shortest_failing_prefix(graph, [], nearest, lambda part: not recognize(part))[-1]
    return min(path, path[::-1])
