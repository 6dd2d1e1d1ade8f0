"""The inputs of a search: every small one, and the ways to make one smaller."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import combinations

import attrs

from framework._graph.graph import Graph, Vertex


def _prepare(graph: object) -> Graph:
    return Graph.of(graph)


def _freeze(priority: Iterable[Vertex] | None) -> tuple[Vertex, ...] | None:
    return None if priority is None else tuple(priority)


@attrs.frozen
class Case:
    """The arguments of one call: `search(case.graph, case.source, priority=case.priority)`."""

    graph: Graph = attrs.field(converter=_prepare)
    source: Vertex = None
    priority: tuple[Vertex, ...] | None = attrs.field(default=None, converter=_freeze)


def small_cases(max_vertices: int) -> Iterator[Case]:
    """Yield every labelled graph, smallest first: that covers every source and priority."""
    for n in range(max_vertices + 1):
        pairs = list(combinations(range(n), 2))
        for m in range(len(pairs) + 1):
            for edges in combinations(pairs, m):
                yield Case(Graph.from_edges(edges, range(n)))


def simpler_cases(case: Case) -> Iterator[Case]:
    """Yield the cases that are one simplification away, the boldest first."""
    graph = case.graph
    if case.source is not None or case.priority is not None or graph.vertices != range(len(graph)):
        yield Case(graph.subgraph(tie_order(case)).indexed())
    for dropped in reversed(graph.vertices):
        yield Case(
            graph.subgraph(vertex for vertex in graph if vertex != dropped),
            None if case.source == dropped else case.source,
            case.priority and [vertex for vertex in case.priority if vertex != dropped],
        )
    edges = list(graph.edges())
    for at in range(len(edges)):
        yield attrs.evolve(case, graph=Graph.from_edges(edges[:at] + edges[at + 1 :], graph))


def tie_order(case: Case) -> list[Vertex]:
    """Return the vertices as ties prefer them, the source first."""
    priority = case.graph.vertices if case.priority is None else case.priority
    return sorted(priority, key=lambda vertex: case.source is None or vertex != case.source)
