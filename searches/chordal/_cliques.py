"""What an elimination order gives: cliques, a colouring and an independent set."""

from __future__ import annotations

from framework import Graph
from searches._common.aliases import Vertex
from searches._declared.lexicographic import lex_bfs
from searches.chordal._elimination import EarlierNeighbours
from searches.chordal._recognition import recognize
from searches.chordal._result import CliqueTree, NotChordalError


def _earlier_neighbours(graph: object) -> EarlierNeighbours:
    prepared = Graph.of(graph)
    order = lex_bfs.indices(prepared)
    neighbours = EarlierNeighbours(*prepared.rows, order, order.named(prepared))
    if not neighbours.is_chordal():
        raise NotChordalError(recognize(prepared).hole or [])
    return neighbours


def clique_tree(graph: object) -> CliqueTree:
    """Return the maximal cliques, linked so that those holding any one vertex form a subtree.

    Raises `NotChordalError` if the graph is not chordal. For any graph, see
    `triangulation.minimal`.
    """
    return CliqueTree(*_earlier_neighbours(graph).clique_tree())


def maximal_cliques(graph: object) -> list[list[Vertex]]:
    """Return the maximal cliques as lists of vertices. There are at most n.

    Raises `NotChordalError` if the graph is not chordal.
    """
    return clique_tree(graph).cliques


def maximum_clique(graph: object) -> list[Vertex]:
    """Return the vertices of a largest clique. Its size proves that `colouring` is optimal.

    Raises `NotChordalError` if the graph is not chordal.
    """
    return _earlier_neighbours(graph).maximum_clique()


def treewidth(graph: object) -> int:
    """Return the treewidth: the size of a largest clique less one, so -1 for the empty graph.

    Raises `NotChordalError` if the graph is not chordal. For an upper bound on any graph, see
    `triangulation.minimal`.
    """
    return len(maximum_clique(graph)) - 1


def colouring(graph: object) -> dict[Vertex, int]:
    """Map each vertex to a colour from 0 up, with as few colours as keep neighbours different.

    Raises `NotChordalError` if the graph is not chordal.
    """
    return _earlier_neighbours(graph).colouring()


def clique_cover(graph: object) -> list[list[Vertex]]:
    """Partition the vertices into the fewest cliques, and return those as lists.

    Their number proves that `maximum_independent_set` is optimal. Raises `NotChordalError` if the
    graph is not chordal.
    """
    return _earlier_neighbours(graph).cover(leaders_only=False)


def maximum_independent_set(graph: object) -> list[Vertex]:
    """Return a largest list of vertices of which no two are adjacent (Gavril, 1972).

    Raises `NotChordalError` if the graph is not chordal.
    """
    return _earlier_neighbours(graph).cover(leaders_only=True)
