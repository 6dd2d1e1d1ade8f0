"""Three problems that a greedy pass solves after a LexDFS+ sweep, each with its proof."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import TypeVar

from framework import Graph, Indices
from searches._common.aliases import Vertex
from searches._common.orderings import named
from searches._declared.lexicographic import lex_dfs
from searches.cocomparability._passes import GreedyPasses
from searches.cocomparability._recognition import refusal
from searches.comparability._forcing import find_umbrella
from searches.comparability._orientation import Orientation

_Answer = TypeVar("_Answer")

# Up to this size a given order is tested in full, although that is not linear.
_FEW_EDGES = 10_000


def minimum_path_cover(graph: object, order: Iterable[Vertex] | None = None) -> list[list[Vertex]]:
    """Partition the vertices into the fewest paths: just one, if there is a Hamiltonian path.

    Each path is a list of vertices. The method is that of Corneil, Dalton and Habib (2013). A graph
    that is no cocomparability graph raises `NotCocomparabilityError`.

    If you have a cocomparability `order`, as from `recognize`, pass it to skip recognition. The
    rest takes O(n + m log m). A wrong order raises ValueError. On a graph of over 10,000 edges it
    may go unnoticed, but only if the answer is proved optimal all the same.

    >>> minimum_path_cover({"hub": ["x", "y", "z"]})
    [['x', 'hub', 'y'], ['z']]
    """
    prepared = Graph.of(graph)
    return _split_at(prepared, *_solve(prepared, order, GreedyPasses.path_cover)[0])


def scattering_set(graph: object, order: Iterable[Vertex] | None = None) -> list[Vertex]:
    """Return a set S of vertices that proves `minimum_path_cover` optimal.

    If that gives k paths and k > 1, removing S leaves `|S|` + k components. Pass both to
    `check_path_cover`. `order` and the errors are as for `minimum_path_cover`.
    """
    prepared = Graph.of(graph)
    return named(prepared, _solve(prepared, order, GreedyPasses.path_cover)[1])


def maximum_independent_set(graph: object, order: Iterable[Vertex] | None = None) -> list[Vertex]:
    """Return a largest set of vertices of which no two are adjacent.

    The method is that of Corneil, Dusart, Habib and Köhler (2016). For `order` and the errors, see
    `minimum_path_cover`.

    >>> maximum_independent_set({"hub": ["x", "y", "z"]})
    ['x', 'y', 'z']
    """
    prepared = Graph.of(graph)
    return named(prepared, _solve(prepared, order, GreedyPasses.independent_set)[0])


def clique_cover(graph: object, order: Iterable[Vertex] | None = None) -> list[list[Vertex]]:
    """Partition the vertices into the fewest cliques, and return those as lists.

    Their number proves that `maximum_independent_set` is optimal. `order` and the errors are as for
    `minimum_path_cover`.
    """
    prepared = Graph.of(graph)
    independent, clique_of = _solve(prepared, order, GreedyPasses.independent_set)
    cliques: list[list[Vertex]] = [[] for _ in independent]
    for vertex, clique in zip(prepared, clique_of, strict=True):
        cliques[clique].append(vertex)
    return cliques


def maximum_matching(
    graph: object, order: Iterable[Vertex] | None = None
) -> list[tuple[Vertex, Vertex]]:
    """Return a largest list of edges of which no two share a vertex.

    The method is that of Mertzios, Nichterlein and Niedermeier (2018). `order` and the errors are
    as for `minimum_path_cover`.

    >>> maximum_matching({"a": ["b"], "b": ["c"], "c": ["d"]})
    [('a', 'b'), ('c', 'd')]
    """
    prepared = Graph.of(graph)
    ends = iter(named(prepared, _solve(prepared, order, GreedyPasses.matching)[0]))
    return list(zip(ends, ends, strict=True))


def tutte_set(graph: object, order: Iterable[Vertex] | None = None) -> list[Vertex]:
    """Return a set S of vertices that proves `maximum_matching` optimal.

    If that misses d vertices, removing S leaves `|S|` + d components of odd size. Pass both to
    `check_matching`. `order` and the errors are as for `minimum_path_cover`.
    """
    prepared = Graph.of(graph)
    return named(prepared, _solve(prepared, order, GreedyPasses.matching)[1])


def _solve(
    graph: Graph, order: Iterable[Vertex] | None, problem: Callable[[GreedyPasses], _Answer | None]
) -> _Answer:
    start = _recognized(graph) if order is None else Indices.of(graph, order)
    answer = problem(GreedyPasses(*graph.rows, lex_dfs.indices(graph, priority=reversed(start))))
    if order is not None and (answer is None or graph.edge_count <= _FEW_EDGES):
        _test_in_full(graph, start)
    if answer is None:
        raise RuntimeError("the order is right, yet the answer has no proof: please report this")
    return answer


def _recognized(graph: Graph) -> Indices:
    found = Orientation(graph, complement=True)
    if not found:
        raise refusal(found)
    return found.order


def _test_in_full(graph: Graph, order: Indices) -> None:
    ordered = graph.subgraph(order)
    if umbrella := find_umbrella(*ordered.rows):
        _recognized(graph)  # If no order would do, that is the error to raise.
        a, b, c = named(ordered, umbrella)
        raise ValueError(
            f"the order is not a cocomparability order: {b!r} lies under the edge from {a!r} to "
            f"{c!r}, and is adjacent to neither; leave the order out to have one found"
        )


def _split_at(graph: Graph, indices: Iterable[int], starts: Sequence[int]) -> list[list[Vertex]]:
    vertices = named(graph, indices)
    return [vertices[start:stop] for start, stop in pairwise(starts)]
