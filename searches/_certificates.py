"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import combinations, pairwise
from typing import Any

from framework import Graph, Verdict
from searches._orderings import listed

# Each is the only graph with its degrees.
SHAPES = {(1, 1, 1, 3): "claw", (1, 1, 1, 3, 3, 3): "net", (2, 2, 2, 4, 4, 4): "tent"}


def check_elimination_order(graph: object, order: Iterable[Any]) -> Verdict:
    """Check that each vertex's later neighbours form a clique, which proves chordality."""
    graph, order = Graph.of(graph), listed(order)
    if fault := _not_the_vertices(graph, order):
        return Verdict(fault)
    place = {vertex: at for at, vertex in enumerate(order)}
    for vertex in order:
        later = [other for other in graph.neighbours(vertex) if place[other] > place[vertex]]
        # The first of them answers for the edges among the rest, when its own turn comes.
        first = min(later, key=place.__getitem__, default=None)
        for other in later:
            if other != first and not graph.has_edge(first, other):
                return Verdict(f"{first!r} and {other!r} follow {vertex!r} but are not adjacent")
    return Verdict()


def check_hole(graph: object, cycle: Iterable[Any]) -> Verdict:
    """Check for a chordless cycle of at least 4 vertices, in order, which disproves chordality."""
    graph, cycle = Graph.of(graph), list(cycle)
    if fault := _not_distinct_vertices(graph, cycle):
        return Verdict(fault)
    if len(cycle) < 4:
        return Verdict(f"a hole has at least 4 vertices, not {len(cycle)}")
    for one, other in pairwise([*cycle, cycle[0]]):
        if not graph.has_edge(one, other):
            return Verdict(f"{one!r} and {other!r} are consecutive but not adjacent")
    if graph.subgraph(cycle).edge_count > len(cycle):
        return Verdict("the cycle has a chord")
    return Verdict()


def check_clique_tree(
    graph: object, cliques: Sequence[Collection[Any]], edges: Iterable[tuple[int, int]]
) -> Verdict:
    """Check a clique forest, which proves the maximal cliques and the treewidth."""
    graph = Graph.of(graph)
    bags = [set(clique) for clique in cliques]
    if fault := _not_cliques(graph, cliques):
        return Verdict(fault)
    leader = list(range(len(bags)))

    def tree_of(bag: int) -> int:
        while leader[bag] != bag:
            leader[bag] = leader[leader[bag]]
            bag = leader[bag]
        return bag

    # In a forest, what is in k bags and on k - 1 links is in one subtree.
    subtrees = Counter(vertex for bag in bags for vertex in bag)
    covered = sum(len(bag) * (len(bag) - 1) // 2 for bag in bags)
    for one, other in edges:
        if not (0 <= one < len(bags) and 0 <= other < len(bags)) or tree_of(one) == tree_of(other):
            return Verdict(f"the link {(one, other)} is out of range or closes a cycle")
        leader[tree_of(one)] = tree_of(other)
        shared = bags[one] & bags[other]
        if len(shared) == min(len(bags[one]), len(bags[other])):
            return Verdict(f"one of the cliques {one} and {other} is not maximal")
        subtrees.subtract(shared)
        covered -= len(shared) * (len(shared) - 1) // 2
    for vertex in graph:
        if subtrees[vertex] != 1:
            return Verdict(f"the cliques that hold {vertex!r} do not form one subtree")
    return Verdict(None if covered == graph.edge_count else "an edge lies in no clique")


def check_colouring(graph: object, colours: Mapping[Any, Any], clique: Collection[Any]) -> Verdict:
    """Check a proper colouring, and a clique of as many vertices, which proves both optimal."""
    graph = Graph.of(graph)
    if fault := _not_the_vertices(graph, colours) or _not_cliques(
        graph, [clique] if clique else []
    ):
        return Verdict(fault)
    for one, other in graph.edges():
        if colours[one] == colours[other]:
            return Verdict(f"{one!r} and {other!r} are adjacent and share a colour")
    used = len(set(colours.values()))
    return Verdict(
        None if used == len(clique) else f"{used} colours, but a clique of {len(clique)}"
    )


def check_independent_set(
    graph: object, vertices: Collection[Any], cover: Sequence[Collection[Any]]
) -> Verdict:
    """Check an independent set, and a partition into as many cliques, which proves both optimal."""
    graph = Graph.of(graph)
    if fault := (
        _not_distinct_vertices(graph, vertices)
        or _not_the_vertices(graph, [vertex for clique in cover for vertex in clique])
        or _not_cliques(graph, cover)
    ):
        return Verdict(fault)
    if graph.subgraph(vertices).edge_count:
        return Verdict("two of the vertices are adjacent")
    if len(vertices) != len(cover):
        return Verdict(f"{len(vertices)} vertices, but {len(cover)} cliques")
    return Verdict()


def check_intervals(graph: object, intervals: Mapping[Any, tuple[int, int]]) -> Verdict:
    """Check closed intervals, none inside another, that meet exactly where there is an edge."""
    graph = Graph.of(graph)
    if fault := _not_the_vertices(graph, intervals):
        return Verdict(fault)
    line = sorted(intervals.values())
    if any(left > right for left, right in line):
        return Verdict("an interval ends before it starts")
    for first, second in pairwise(line):
        if first[0] == second[0] or first[1] >= second[1]:
            return Verdict(f"one of {first} and {second} lies inside the other")
    for one, other in graph.edges():
        if intervals[one][0] > intervals[other][1] or intervals[other][0] > intervals[one][1]:
            return Verdict(f"{one!r} and {other!r} are adjacent but their intervals do not meet")
    lefts = [left for left, _ in line]
    meetings = sum(bisect_right(lefts, right) - at for at, (_, right) in enumerate(line, 1))
    return Verdict(None if meetings == graph.edge_count else "two intervals meet without an edge")


def check_obstruction(graph: object, vertices: Iterable[Any]) -> Verdict:
    """Check for an induced claw, net or tent, or a hole in cycle order."""
    graph, vertices = Graph.of(graph), list(vertices)
    if fault := _not_distinct_vertices(graph, vertices):
        return Verdict(fault)
    if degrees(graph.subgraph(vertices)) in SHAPES or check_hole(graph, vertices):
        return Verdict()
    return Verdict("the vertices induce no claw, net or tent, and are no hole in cycle order")


def degrees(graph: Graph) -> tuple[int, ...]:
    return tuple(sorted(len(graph.neighbours(vertex)) for vertex in graph))


def _not_distinct_vertices(graph: Graph, vertices: Collection[Any]) -> str | None:
    for vertex in vertices:
        if vertex not in graph:
            return f"{vertex!r} is not a vertex of the graph"
    return None if len(set(vertices)) == len(vertices) else "a vertex appears twice"


def _not_the_vertices(graph: Graph, vertices: Collection[Any]) -> str | None:
    missing = "a vertex is missing" if len(vertices) < len(graph) else None
    return _not_distinct_vertices(graph, vertices) or missing


def _not_cliques(graph: Graph, cliques: Iterable[Collection[Any]]) -> str | None:
    for clique in cliques:
        if fault := _not_distinct_vertices(graph, clique) if clique else "a clique is empty":
            return fault
        for one, other in combinations(clique, 2):
            if not graph.has_edge(one, other):
                return f"{one!r} and {other!r} share a clique but are not adjacent"
    return None
