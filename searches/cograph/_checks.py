"""Checkers of certificates. They run no search, and share no code with what they check."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations

from framework import Graph, Verdict
from searches._classes.check_loops import RowScanner
from searches._common.aliases import TreeNode, Vertex
from searches._common.faults import rejecting_malformed, why_not_all_vertices, why_not_distinct
from searches._common.orderings import listed
from searches.cograph._cotree import Cotree


@rejecting_malformed
def check_cotree(graph: object, cotree: Cotree | Iterable[TreeNode]) -> Verdict:
    """Check that a `Cotree`, or its nodes, builds exactly this graph, in O(n + m log n).

    >>> check_cotree({"a": ["b"]}, [("leaf", "a"), ("leaf", "b"), ("union", (0, 1))])
    <rejected: the cotree builds 0 edges, not 1>
    """
    graph = Graph.of(graph)
    nodes = listed(graph, cotree.nodes if isinstance(cotree, Cotree) else cotree)
    kinds: list[str] = []
    children: list[list[int]] = []
    leaves = {}
    for at, (kind, content) in enumerate(nodes):
        if kind not in ("leaf", "union", "join"):
            return Verdict(f"node {at} is no 'leaf', 'union' or 'join'")
        kinds.append(kind)
        children.append([] if kind == "leaf" else list(content))
        if kind == "leaf":
            leaves[at] = content
        elif not children[at] or not all(0 <= child < at for child in children[at]):
            return Verdict(f"the children of node {at} must be the indices of some earlier nodes")
    used = [child for family in children for child in family]
    if not len(used) == len(set(used)) == max(len(kinds) - 1, 0):
        return Verdict("each node but the last must be a child exactly once")
    return Verdict(
        why_not_all_vertices(graph, list(leaves.values()))
        or _edges_fault(graph, kinds, children, leaves)
    )


def _edges_fault(
    graph: Graph, kinds: list[str], children: list[list[int]], leaves: dict[int, Vertex]
) -> str | None:
    size: list[int] = []
    built = 0
    for kind, family in zip(kinds, children, strict=True):
        size.append(sum(size[child] for child in family) or 1)
        if kind == "join":
            built += (size[-1] ** 2 - sum(size[child] ** 2 for child in family)) // 2
    if built != graph.edge_count:
        return f"the cotree builds {built} edges, not {graph.edge_count}"
    # With the leaves laid out in a line, a join links each child to the run of those after it.
    start = [0] * len(kinds)
    runs = []
    for at in reversed(range(len(kinds))):
        place = start[at]
        for child in children[at]:
            start[child] = place
            place += size[child]
            if kinds[at] == "join" and place < start[at] + size[at]:
                runs.append((start[child], place, start[at] + size[at]))
    names: list[Vertex] = [None] * len(graph)
    for at, vertex in leaves.items():
        names[start[at]] = vertex
    ordered = graph.subgraph(names).indexed()
    scan = RowScanner(*ordered.rows)
    for first, middle, stop in runs:
        if (lacking := scan.vertex_not_joined(first, middle, stop)) is not None:
            other = min(set(range(middle, stop)).difference(ordered.neighbours(lacking)))
            return f"{names[lacking]!r} and {names[other]!r} are joined but not adjacent"
    return None


@rejecting_malformed
def check_induced_path(graph: object, path: Iterable[Vertex]) -> Verdict:
    """Check for an induced path of 4 vertices, in path order, which no cograph has.

    >>> check_induced_path({0: [1, 3], 2: [1, 3]}, [0, 1, 2, 3])
    <rejected: 0 and 3 are adjacent, which makes a chord>
    """
    graph, four = Graph.of(graph), listed(graph, path)
    if len(four) != 4:
        return Verdict(f"the path must have 4 vertices, not {len(four)}")
    if fault := why_not_distinct(graph, four):
        return Verdict(fault)
    for (at, one), (later, other) in combinations(enumerate(four), 2):
        if later == at + 1 and not graph.has_edge(one, other):
            return Verdict(f"{one!r} and {other!r} are consecutive but not adjacent")
        if later > at + 1 and graph.has_edge(one, other):
            return Verdict(f"{one!r} and {other!r} are adjacent, which makes a chord")
    return Verdict()
