"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

import contextlib
from array import array
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import accumulate, chain

from framework import Graph, Indices, Verdict
from searches._classes.check_loops import BagForest, first_elimination_fault, first_miscounted
from searches._common.aliases import Vertex
from searches._common.faults import (
    rejecting_malformed,
    why_not_all_vertices,
    why_not_distinct,
)
from searches._common.orderings import vertices_in


def check_elimination_order(graph: object, order: Iterable[Vertex]) -> Verdict:
    """Check that each vertex's later neighbours in `order` form a clique, which proves chordality.

    The `Verdict` is truthy if so, and otherwise its `reason` names the fault.
    """
    graph = Graph.of(graph)
    if not isinstance(order, Iterable):
        return Verdict(f"the certificate is malformed: {order!r} is not an ordering")
    try:
        indices = Indices.of(graph, order)
    except ValueError as error:
        return Verdict(str(error))
    if triple := first_elimination_fault(*graph.rows, indices):
        vertex, first, other = Indices(triple).named(graph)
        return Verdict(f"{first!r} and {other!r} follow {vertex!r} but are not adjacent")
    return Verdict()


@rejecting_malformed
def check_hole(graph: object, cycle: Iterable[Vertex]) -> Verdict:
    """Check that `cycle` is a chordless cycle of 4 or more vertices, which disproves chordality.

    List the vertices in the order of the cycle, and do not repeat the first at the end.
    """
    graph, cycle = Graph.of(graph), vertices_in(graph, cycle)
    try:
        induced = graph.subgraph(cycle)
    except ValueError as error:
        return Verdict(str(error))
    if len(cycle) < 4:
        return Verdict(f"a hole has at least 4 vertices, not {len(cycle)}")
    ring = Graph.from_edges(zip(cycle, [*cycle[1:], cycle[0]], strict=True), induced.vertices)
    if ring.rows == induced.rows:
        return Verdict()
    for one, other in ring.edges():
        if not graph.has_edge(one, other):
            return Verdict(f"{one!r} and {other!r} are consecutive but not adjacent")
    return Verdict("the cycle has a chord")


@rejecting_malformed
def check_clique_tree(
    graph: object, cliques: Sequence[Collection[Vertex]], edges: Iterable[tuple[int, int]]
) -> Verdict:
    """Check that `cliques` are the maximal cliques, and that `edges` link them in a clique tree.

    The arguments are the attributes of a `CliqueTree`: each edge is a pair of indices into
    `cliques`. A graph of several components may have several trees.
    """
    graph, cliques, edges = Graph.of(graph), list(cliques), list(edges)
    try:
        members = _indices(graph, list(chain.from_iterable(cliques)))
    except KeyError as unknown:
        return Verdict(f"{unknown.args[0]!r} is not a vertex of the graph")
    starts = array("q", accumulate(map(len, cliques), initial=0))
    if starts[-1] != len(members):
        return Verdict("a clique is not a collection of vertices")
    ends = array("i", [end for one, other in edges for end in (one, other)])
    if ends and not 0 <= min(ends) <= max(ends) < len(cliques):
        stray = next(edge for edge in edges if not 0 <= min(edge) <= max(edge) < len(cliques))
        return Verdict(f"the link {tuple(stray)} is out of range")
    forest = BagForest(*graph.rows, starts, members)
    if not forest.root(ends):
        return Verdict("a link closes a cycle")
    if (bag := forest.first_non_clique()) >= 0:
        return Verdict(_clique_fault(graph, cliques[bag]))
    if forest.nested:
        return Verdict("one of the cliques {} and {} is not maximal".format(*forest.nested))
    if (vertex := forest.first_without_subtree()) >= 0:
        return Verdict(f"the cliques that hold {graph.vertices[vertex]!r} do not form one subtree")
    return Verdict(None if forest.pairs == graph.edge_count else "an edge lies in no clique")


@rejecting_malformed
def check_colouring(
    graph: object, colours: Mapping[Vertex, Hashable], clique: Collection[Vertex]
) -> Verdict:
    """Check that `colours` is a proper colouring, and `clique` a clique with a vertex per colour.

    Each proves the other optimal, on any graph. `colours` maps every vertex to its colour.
    """
    graph = Graph.of(graph)
    if fault := _why_not_all(graph, list(colours)) or _why_not_a_clique(graph, list(clique)):
        return Verdict(fault)
    number = {colour: at for at, colour in enumerate(dict.fromkeys(colours.values()))}
    groups = array("i", map(number.__getitem__, map(colours.__getitem__, graph)))
    if (at := first_miscounted(*graph.rows, groups, array("i", [0]) * len(number))) >= 0:
        one = graph.vertices[at]
        other = next(v for v in graph.neighbours(one) if groups[graph.index(v)] == groups[at])
        return Verdict(f"{one!r} and {other!r} are adjacent and share a colour")
    used = len(number)
    return Verdict(
        None if used == len(clique) else f"{used} colours, but a clique of {len(clique)}"
    )


@rejecting_malformed
def check_independent_set(
    graph: object, vertices: Collection[Vertex], cover: Sequence[Collection[Vertex]]
) -> Verdict:
    """Check that `vertices` are independent, and `cover` partitions the graph into as many cliques.

    Each proves the other optimal, on any graph.
    """
    graph, cover = Graph.of(graph), list(cover)
    try:
        chosen = graph.subgraph(vertices_in(graph, vertices))
    except ValueError as error:
        return Verdict(str(error))
    covered = list(chain.from_iterable(cover))
    if fault := _why_not_all(graph, covered):
        return Verdict(fault)
    if not all(map(len, cover)):
        return Verdict("a clique is empty")
    group_of = {vertex: at for at, clique in enumerate(cover) for vertex in clique}
    groups = array("i", map(group_of.__getitem__, graph))
    wanted = array("i", [len(clique) - 1 for clique in cover])
    if (at := first_miscounted(*graph.rows, groups, wanted)) >= 0:
        return Verdict(_clique_fault(graph, cover[groups[at]]))
    if chosen.edge_count:
        return Verdict("two of the vertices are adjacent")
    if len(vertices) != len(cover):
        return Verdict(f"{len(vertices)} vertices, but {len(cover)} cliques")
    return Verdict()


def _indices(graph: Graph, vertices: list[Vertex]) -> array[int]:
    """Look up many vertices, which may repeat. Raise KeyError for one that is unknown."""
    if graph.vertices == range(len(graph)):
        with contextlib.suppress(TypeError, OverflowError):  # The former also for 1.0, a vertex.
            if max(unsigned := array("I", vertices), default=-1) < len(graph):
                return array("i", unsigned.tobytes())
    index_of = dict(zip(graph, range(len(graph)), strict=True))
    return array("i", map(index_of.__getitem__, vertices))


def _why_not_all(graph: Graph, vertices: list[Vertex]) -> str | None:
    try:
        Indices.of(graph, vertices)
    except ValueError:
        return why_not_all_vertices(graph, vertices)
    return None


def _why_not_a_clique(graph: Graph, vertices: list[Vertex]) -> str | None:
    if fault := why_not_distinct(graph, vertices):
        return fault
    induced = graph.subgraph(vertices)
    for one in vertices:
        if induced.degree(one) < len(vertices) - 1:
            near = {one, *induced.neighbours(one)}
            other = next(other for other in vertices if other not in near)
            return f"{one!r} and {other!r} share a clique but are not adjacent"
    return None


def _clique_fault(graph: Graph, suspect: Collection[Vertex]) -> str:
    return _why_not_a_clique(graph, list(suspect)) or "a clique is empty"
