"""An asteroidal triple of a chordal graph that is not an interval graph."""

from __future__ import annotations

from bisect import bisect_left

from framework import Graph
from searches._classes.shrinking import shortest_failing_prefix
from searches._common.orderings import named
from searches._declared.lexicographic import lex_bfs
from searches.interval._sweeps import interval_order


def asteroidal_triple(graph: Graph) -> list[int]:
    """Find one in an indexed graph, in O((n + m) log n).

    A minimal chordal graph that is no interval graph has three simplicial vertices, and they are
    the triple (Lekkerkerker and Boland, 1962). The last vertex of a shortest failing prefix is in
    every such subgraph of that prefix, and in a LexBFS order it is simplicial. So three prefixes
    give the three vertices.
    """
    order, rights = interval_order(graph)
    # The trouble tends to lie near the place where the sweeps' order fails.
    part = shortest_failing_prefix(graph, [], lex_bfs(graph, order[len(rights)]), _fails)
    first = part[-1]
    part = shortest_failing_prefix(graph, [], lex_bfs(graph.subgraph(part), first), _fails)
    chain = _parent_chain(graph.subgraph(part))
    kept = set(chain)
    rest = [vertex for vertex in part if vertex not in kept]
    return sorted([first, part[-1], shortest_failing_prefix(graph, chain, rest, _fails)[-1]])


def _fails(graph: Graph) -> bool:
    order, rights = interval_order(graph)
    return len(rights) < len(order)


def _parent_chain(ordered: Graph) -> list[int]:
    """Return the last vertex, its latest earlier neighbour, and so on to the first vertex.

    These induce an interval graph, and hold all their own earlier neighbours. So they can be moved
    to the front, and each other vertex is still simplicial when its turn comes.
    """
    offsets, targets = ordered.rows
    places = [len(ordered) - 1]
    while at := places[-1]:
        places.append(targets[bisect_left(targets, at, offsets[at], offsets[at + 1]) - 1])
    return named(ordered, places)
