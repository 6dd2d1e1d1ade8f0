"""Proves best paths from the graph alone. It knows nothing of the search that found them.

Say that each vertex of a tree has the length of its path, and that no edge between two of them
offers a better one. Then a better path would have to leave the tree. No edge makes a path better,
so it would be no better than the best offer that leaves the tree. The distances up to that offer
are therefore right, and no vertex is missing if that offer lies beyond the cutoff.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Sequence
from typing import Any

from framework import Digraph, Graph, Verdict
from framework.extending import weight_array
from searches._common.aliases import Vertex
from searches.paths._check_loops import Scan
from searches.paths._result import Query, Tree

_ROUNDING = 1e-9
_EXACT_INTS = 2**53


def check_paths(
    graph: Graph | Digraph,
    names: Sequence[Vertex],
    query: Query,
    tree: Tree,
    held: Sequence[int],
    search: Callable[[Graph | Digraph, Query], Tree] | None,
) -> Verdict[Any]:
    """Check a tree over the indices of `names`, of which the places `held` answer the query.

    A* leaves a tree that proves nothing of the vertices outside it. It is then compared with the
    tree of another `search`, which is proved in its place.
    """
    try:
        if names is not graph.vertices and names != graph.vertices:
            indices = array("i", [graph.index(names[index]) for index in tree.vertices])
            tree = tree._replace(vertices=indices)
        sources = set(map(graph.index, query.sources))
        targets = None if query.targets is None else set(map(graph.index, query.targets))
    except ValueError as error:
        return Verdict(str(error))
    if not query.is_widest and weight_array(graph)[1] < 0:
        return Verdict("the graph has an edge of negative length")
    scan = _scanned(graph, query, tree)
    fault = _wrong_path(graph, query, tree, sources, scan) or _wrong_order(query, tree, held, scan)
    if fault or search is None:
        return Verdict(fault or _unproved(graph, query, tree, held, targets, scan))
    proof = search(graph, query)
    places = _answering(query, proof, targets)
    verdict = check_paths(graph, graph.vertices, query, proof, places, None)
    return verdict and Verdict(_difference(graph, _mapping(tree, held), _mapping(proof, places)))


def _scanned(graph: Graph | Digraph, query: Query, tree: Tree) -> Scan:
    weights, least = weight_array(graph)
    distances = tree.distances
    are_ints = type(least) is int and not isinstance(weights, tuple)
    would_round = are_ints and not query.is_widest and distances[-1] >= _EXACT_INTS
    if would_round or isinstance(weights, tuple) or isinstance(distances, list):
        distances = list(distances)
        if weights is not None:
            weights = list(map(int, weights) if are_ints else weights)
    return Scan(graph, weights, tree.vertices, tree.parents, distances, query.is_widest)


def _wrong_path(
    graph: Graph | Digraph, query: Query, tree: Tree, sources: set[int], scan: Scan
) -> str | None:
    at_a_source = math.inf if query.is_widest else 0
    if scan.repeats:
        return "a vertex has two paths"
    if scan.roots != len(sources):
        return "the paths do not start at just the sources"
    for source in sources:
        at = scan.place_of(source)
        if at < 0 or tree.parents[at] or tree.distances[at] != at_a_source:
            return f"the source {graph.vertices[source]!r} should have {at_a_source}"
    if scan.unsupported >= 0:
        at = scan.unsupported
        vertex, own = graph.vertices[tree.vertices[at]], _shown(tree.distances[at])
        return f"the path to {vertex!r} is no path of the graph that gives {own}"
    return None


def _wrong_order(query: Query, tree: Tree, held: Sequence[int], scan: Scan) -> str | None:
    is_sorted = scan.is_sorted
    if held != range(len(tree.distances)):
        distances = [tree.distances[at] for at in held]
        is_sorted = distances == sorted(distances, reverse=query.is_widest)
    return None if is_sorted else "the vertices are not listed with the best first"


def _unproved(
    graph: Graph | Digraph,
    query: Query,
    tree: Tree,
    held: Sequence[int],
    targets: set[int] | None,
    scan: Scan,
) -> str | None:
    if scan.shortcut is not None:
        offer, tail, head = scan.shortcut
        edge = graph.vertices[tail], graph.vertices[head]
        own = tree.distances[scan.place_of(head)]
        return f"{edge[1]!r} has {_shown(own)}, but the edge {edge!r} gives it {_shown(offer)}"
    is_whole = len(held) == len(tree.distances) and targets is None
    if not is_whole and sorted(held) != sorted(_answering(query, tree, targets)):
        return "it does not hold just the vertices that were asked for"
    if held and not _is_a_path(query, tree.distances[held[-1]]):
        return f"{graph.vertices[tree.vertices[held[-1]]]!r} lies beyond the cutoff"
    if scan.exit is None or not _is_a_path(query, scan.exit[0]):
        return None
    offer, tail, head = scan.exit
    if targets is not None and len(held) == len(targets):
        worst = tree.distances[held[-1]]
        if worst >= offer if query.is_widest else worst <= offer:
            return None
    edge = graph.vertices[tail], graph.vertices[head]
    return f"{edge[1]!r} was never reached, but the edge {edge!r} gives it {_shown(offer)}"


def _is_a_path(query: Query, distance: Any) -> bool:
    return query.is_within_cutoff(distance) and (query.is_widest or distance != math.inf)


def _answering(query: Query, tree: Tree, targets: set[int] | None) -> list[int]:
    asked = (at for at, v in enumerate(tree.vertices) if targets is None or v in targets)
    places = [at for at in asked if _is_a_path(query, tree.distances[at])]
    return sorted(places, key=tree.distances.__getitem__, reverse=query.is_widest)


def _mapping(tree: Tree, places: Sequence[int]) -> dict[int, Any]:
    return {tree.vertices[at]: tree.distances[at] for at in places}


def _difference(
    graph: Graph | Digraph, claimed: dict[int, Any], right: dict[int, Any]
) -> str | None:
    for index in sorted(claimed.keys() | right.keys()):
        own, best = claimed.get(index, "no path"), right.get(index, "no path")
        may_round = isinstance(own, float) and index in right
        if own != best and not (may_round and math.isclose(own, best, rel_tol=_ROUNDING)):
            return f"{graph.vertices[index]!r} has {_shown(own)}, but should have {_shown(best)}"
    return None


def _shown(distance: Any) -> Any:
    """Ints may have been kept as floats."""
    return int(distance) if isinstance(distance, float) and distance.is_integer() else distance
