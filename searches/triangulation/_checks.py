"""Checkers of triangulations and atoms. They share no code with what they check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence

from framework import Graph, Indices, Verdict
from searches._classes.check_loops import common_edges
from searches._common.aliases import Vertex
from searches._common.faults import rejecting_malformed, why_not_all_vertices, why_not_distinct
from searches._common.orderings import abridged
from searches.chordal._checks import check_clique_tree, check_elimination_order
from searches.chordal._result import CliqueTree
from searches.triangulation._check_loops import EliminationGame


@rejecting_malformed
def check_minimal_order(graph: object, order: Iterable[Vertex]) -> Verdict:
    """Check that eliminating the vertices in `order` adds no needless edge.

    Each added edge must lie in two maximal cliques, which makes it the only chord of a 4-cycle
    (Rose, Tarjan and Lueker, 1976). The time is about linear in the filled graph.

    >>> check_minimal_order({"a": ["b"], "b": ["c"]}, "bac")
    <rejected: the fill edge from 'a' to 'c' is needless>
    """
    return Verdict(_game_for(Graph.of(graph), order).needless_fill())


def _game_for(graph: Graph, order: Iterable[Vertex]) -> EliminationGame:
    indices = Indices.of(graph, order)
    return EliminationGame(*graph.indexed().subgraph(indices).rows, indices.named(graph))


def triangulation_fault(
    graph: Graph,
    filled: Graph,
    order: Iterable[Vertex],
    fill: Collection[tuple[Vertex, Vertex]],
    width: int,
    tree: CliqueTree,
    sizes: Mapping[Vertex, int] | None,
) -> str | None:
    """Say why these are not the parts of one minimal triangulation, if they are not."""
    order = Indices.of(graph, order).named(graph)
    if fault := (
        check_elimination_order(filled, order).reason
        or check_clique_tree(filled, tree.cliques, tree.edges).reason
    ):
        return fault
    largest = max(map(len, tree.cliques), default=0) - 1
    if largest != width:
        return f"the width is {largest}, not {width!r}"
    # The order is perfect for the filled graph, so what it adds lies within the fill.
    if fault := _sizes_fault(graph, sizes) or _fill_fault(graph, fill, filled):
        return fault
    game = _game_for(graph, order)
    if fault := game.needless_fill():
        return fault
    if (added := game.edge_count - graph.edge_count) != len(fill):
        return f"the order needs only {added} of the fill edges"
    if len(tree.cliques) - len(tree.edges) != game.components:
        return "a link joins the cliques of two components"
    return None


def _sizes_fault(graph: Graph, sizes: Mapping[Vertex, int] | None) -> str | None:
    if sizes is None:
        return None
    if fault := why_not_all_vertices(graph, sizes.keys()):
        return f"the sizes are not those of the vertices: {fault}"
    for vertex, size in sizes.items():
        if not hasattr(size, "__index__") or size < 1:
            return f"the size of {vertex!r} is {size!r}, not a whole number from 1"
    return None


def _fill_fault(graph: Graph, fill: Collection[tuple[Vertex, Vertex]], filled: Graph) -> str | None:
    """The two graphs have the same vertices, perhaps in another order."""
    added = Graph.from_edges(fill, graph.vertices)
    if filled.vertices != graph.vertices:
        filled = filled.subgraph(graph.vertices)
    if (
        len(added) != len(graph)
        or any(common_edges(*part.rows, *filled.rows) < part.edge_count for part in (graph, added))
        or graph.edge_count + added.edge_count - common_edges(*graph.rows, *added.rows)
        != filled.edge_count
    ):
        return "the filled graph is not the graph with the fill"
    if graph.edge_count + len(fill) != filled.edge_count:
        return "a fill edge is a loop, appears twice, or is an edge of the graph"
    return None


@rejecting_malformed
def check_atoms(
    graph: object,
    atoms: Sequence[Collection[Vertex]],
    separators: Sequence[Collection[Vertex]],
    order: Iterable[Vertex],
) -> Verdict:
    """Check a decomposition by clique minimal separators, in whatever order it is listed.

    `order` is any minimal elimination order, such as a reversed `mcs_m`. Every clique minimal
    separator is among those of its triangulation, which proves that no atom can be cut further.
    Of k atoms there are k - 1 `separators`, with the repeats and the empty ones.
    """
    graph = Graph.of(graph)
    game = _game_for(graph, order)
    if fault := game.needless_fill():
        return Verdict(fault)
    true_atoms, true_separators = game.decomposition()
    place = dict(zip(game.names, range(len(graph)), strict=True))
    return Verdict(
        _difference(graph, place, "atom", atoms, true_atoms)
        or _difference(graph, place, "separator", separators, true_separators)
    )


@rejecting_malformed
def check_decomposition(
    graph: object,
    atoms: Sequence[Collection[Vertex]],
    separators: Sequence[Collection[Vertex]],
    order: Iterable[Vertex],
) -> Verdict:
    """Check as `check_atoms` does, and that each separator stands where its atom meets the rest."""
    if not (verdict := check_atoms(graph, atoms, separators, order)):
        return verdict
    earlier = set(atoms[0] if len(atoms) else ())
    for at in range(1, len(atoms)):
        if earlier.intersection(atoms[at]) != set(separators[at - 1]):
            return Verdict(f"separator {at - 1} is not what atom {at} shares with those before it")
        earlier.update(atoms[at])
    return verdict


def _difference(
    graph: Graph,
    place: dict[Vertex, int],
    kind: str,
    claimed: Sequence[Collection[Vertex]],
    true: list[tuple[int, ...]],
) -> str | None:
    """Compare `claimed` sets of vertices with the `true` ones, which are by ascending `place`."""

    def brief(places: tuple[int, ...]) -> str:
        wanted = set(places)
        return abridged([vertex for vertex in graph if place[vertex] in wanted])

    unmatched = dict(Counter(true))
    for part in claimed:
        try:
            key = tuple(sorted(map(place.__getitem__, part)))
        except KeyError as unknown:
            return f"{unknown.args[0]!r} is not a vertex of the graph"
        if len(key) != len(part) or not (count := unmatched.get(key)):
            wrong = f"{brief(key)} is no {kind}, or is listed too often"
            return why_not_distinct(graph, part) or wrong
        unmatched[key] = count - 1
    missing = next(filter(unmatched.__getitem__, unmatched), None)
    return None if missing is None else f"the {kind} {brief(missing)} is missing"
