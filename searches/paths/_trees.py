"""The three declared searches for best paths, and the trees that their traversals leave."""

from __future__ import annotations

import math
import sys
from array import array
from collections.abc import Callable
from typing import Any

from framework import (
    LABEL,
    WEIGHT,
    Cheapest,
    Computed,
    Digraph,
    Graph,
    Greatest,
    Search,
    Successors,
    Target,
    minimum,
)
from framework.extending import step_arrays, weight_array
from searches._common.aliases import Vertex
from searches.paths._estimates import CURRENT, Estimates, current_estimate
from searches.paths._result import Query, Tree

_ESTIMATE = Computed(current_estimate)  # So that one search, planned once, serves every estimate.
_ROUNDING = 1e-9


class _Shortest(Search[Any]):
    name = "paths.shortest"
    rule = Cheapest(LABEL + WEIGHT)
    least_weight = 0


class _AStar(_Shortest):
    name = "paths.shortest"
    rule = Cheapest(LABEL + WEIGHT + Target(_ESTIMATE) - _ESTIMATE, root=_ESTIMATE)


class _Widest(Search[Any]):
    rule = Greatest(minimum(LABEL, WEIGHT), root=math.inf)


# Each along edges, and along arcs.
_SHORTEST, _A_STAR, _WIDEST = (
    (kind(), kind(reach=Successors())) for kind in (_Shortest, _AStar, _Widest)
)


def best_tree(graph: Graph | Digraph, query: Query) -> Tree:
    if query.is_widest:
        search, cutoff = _WIDEST[graph.is_directed], query.cutoff_or(-math.inf)
    else:
        search, cutoff = _SHORTEST[graph.is_directed], _finite(graph, query.cutoff_or(math.inf))
    found = search.traverse(graph, *query.sources, targets=query.targets, cutoff=cutoff)
    return _tree_of(graph, query, len(query.sources), *step_arrays(found))


def a_star_tree(graph: Graph | Digraph, query: Query, estimate: Callable[[Vertex], Any]) -> Tree:
    if weight_array(graph)[1] < 0:
        return best_tree(graph, query)  # Which refuses that, and names the edge.
    estimates, cutoff = Estimates(estimate, graph), query.cutoff_or(math.inf)
    targets = None if query.targets is None else list(map(graph.index, query.targets))
    sources = [v for v in map(graph.index, query.sources) if estimates.ask_early(v) < math.inf]
    if not sources:
        return _tree_of(graph, query, 0, array("i"), array("i"), [])
    # A label is the distance plus the estimate. The result itself drops what is too far.
    bound = math.inf
    if targets is not None and abs(cutoff) < sys.float_info.max:
        left = max((float(h) for h in map(estimates.ask_early, targets) if h < math.inf), default=0)
        bound = float(cutoff) + left + _ROUNDING * (abs(float(cutoff)) + abs(left))
    token = CURRENT.set(estimates)
    try:
        search, bound = _A_STAR[graph.is_directed], _finite(graph, bound)
        found = search.traverse(graph.indexed(), *sources, targets=targets, cutoff=bound)
    finally:
        CURRENT.reset(token)
    vertices, parents, _ = step_arrays(found)
    distances = estimates.checked_distances(vertices, parents)
    return _tree_of(graph, query, len(sources), vertices, parents, distances)


def _finite(graph: Graph | Digraph, cutoff: Any) -> Any:
    """Lower an infinite cutoff to one that every finite distance is within."""
    if cutoff != math.inf:
        return cutoff
    weights, _ = weight_array(graph)
    if not isinstance(weights, tuple):
        return sys.float_info.max
    return sum(int(weight) + 1 for weight in weights if weight < math.inf) + int(sys.float_info.max)


def _tree_of(
    graph: Graph | Digraph,
    query: Query,
    sources_searched: int,
    vertices: array[int],
    parents: array[int],
    distances: Any,
) -> Tree:
    """Give the roots their distance, and add the sources that the traversal did not number."""
    at_a_source = math.inf if query.is_widest else 0
    roots = min(sources_searched, len(vertices))
    for at in range(roots):
        distances[at] = at_a_source
    if roots < len(query.sources):
        numbered = set(vertices[:roots])
        for index in map(graph.index, query.sources):
            if index not in numbered:
                vertices.append(index)
                parents.append(0)
                distances.append(at_a_source)
    return Tree(vertices, parents, distances)
