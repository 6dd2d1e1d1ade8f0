"""Minimal triangulations, in the user's own vertices."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping
from itertools import chain

from framework import Graph, Indices
from searches._common.aliases import Vertex
from searches.chordal import CliqueTree
from searches.triangulation._orders import Triangulator
from searches.triangulation._result import Triangulation
from searches.triangulation._trees import JunctionTree

MAX_FILL = 10_000_000


def minimal(
    graph: object,
    order: Iterable[Vertex] | None = None,
    *,
    sizes: Mapping[Vertex, int] | None = None,
    max_fill: int = MAX_FILL,
) -> Triangulation:
    """Add edges until the graph is chordal, and return a `Triangulation`.

    The added edges are the fill. It is minimal: without any one of them the graph would not be
    chordal. It need not be the smallest possible, nor give the least width. A chordal graph gets no
    fill, in O(n + m).

    - By default several heuristics are tried, minimum degree and minimum fill among them, and the
      result of least width is kept.
    - `order` is an elimination order of all the vertices. The fill is then a subset of what that
      order would add.
    - `sizes` maps each vertex to its number of states, as in a Bayesian network. Without `order`,
      the result with the least `table_size` is then kept.
    - `max_fill` limits the number of added edges. Past it, `FillLimitError` is raised.

    >>> square = {"a": ["b", "d"], "c": ["b", "d"]}
    >>> result = minimal(square, sizes={"a": 2, "b": 9, "c": 2, "d": 9})
    >>> result.fill, result.width, result.table_size, result.verify(square)
    ([('a', 'c')], 2, 72, <accepted>)
    >>> minimal(square, order="abcd").fill
    [('b', 'd')]
    """
    prepared = Graph.of(graph)
    states = None if sizes is None else _states(prepared, sizes)
    triangulator = Triangulator(prepared, max_fill)
    if order is None:
        junction = triangulator.smallest(None if states is None else list(states.values()))
    else:
        junction = triangulator.within(Indices.of(prepared, order))
    return _named(prepared, junction, states)


def _states(graph: Graph, sizes: Mapping[Vertex, int]) -> dict[Vertex, int]:
    if not hasattr(sizes, "keys"):
        kind = type(sizes).__name__
        raise TypeError(f"sizes must map each vertex to its number of states, not be {kind}")
    states = {}
    for vertex in graph:
        try:
            size = sizes[vertex]
        except KeyError:
            raise ValueError(f"sizes has no number of states for {vertex!r}") from None
        if not hasattr(size, "__index__") or size < 1:
            raise ValueError(f"the size of {vertex!r} must be a whole number from 1, not {size!r}")
        states[vertex] = operator.index(size)
    return states


def _named(graph: Graph, junction: JunctionTree, sizes: dict[Vertex, int] | None) -> Triangulation:
    names = list(graph)
    order = Indices(junction.order).named(graph)
    fill = junction.fill_edges(names)
    filled = graph
    if fill or graph.is_weighted:
        filled = Graph.from_edges(chain(graph.edges(), fill), graph.vertices)
    links = [(above, bag) for bag, above in enumerate(junction.parents[: junction.count])]
    tree = CliqueTree(junction.cliques(names), [link for link in links if link[0] >= 0])
    return Triangulation(order, fill, junction.width, filled, tree, sizes)
