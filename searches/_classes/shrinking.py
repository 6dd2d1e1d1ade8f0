"""From a graph outside a hereditary class to a small part of it that is outside too."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable

from framework import Graph
from searches._declared.lexicographic import lex_bfs


def shortest_failing_prefix(
    graph: Graph, kept: list[int], candidates: list[int], fails: Callable[[Graph], bool]
) -> list[int]:
    """Return the fewest leading `candidates` that fail together with `kept`.

    This is an exponential search, so it takes O(log k) tests for an answer of k vertices. The last
    of those is in every failing subgraph of `kept` and the answer.
    """

    def is_enough(count: int) -> bool:
        return count >= len(candidates) or fails(graph.subgraph(kept + candidates[:count]))

    if is_enough(0):
        return []
    enough = 1
    while not is_enough(enough):
        enough *= 2
    return candidates[: bisect_left(range(enough), True, enough // 2, key=is_enough)]


def minimal_failing(graph: Graph, fails: Callable[[Graph], bool]) -> Graph:
    """Shrink an indexed graph that fails to a minimal one, in O(log n) tests a vertex kept."""
    kept: list[int] = []
    candidates = lex_bfs(graph)
    while prefix := shortest_failing_prefix(graph, kept, candidates, fails):
        kept.append(prefix.pop())
        rest = graph.subgraph(kept + prefix)
        candidates = [vertex for vertex in lex_bfs(rest) if vertex not in kept]
    return graph.subgraph(sorted(kept))
