"""The checker. It runs no search, and shares no code with what it checks."""

from __future__ import annotations

from collections.abc import Iterable

from framework import Graph, Indices, Verdict
from searches._common.aliases import TreeNode
from searches._common.faults import rejecting_malformed, why_not_all_vertices
from searches._common.orderings import listed
from searches.modular._check_loops import TreeChecker


@rejecting_malformed
def check_tree(graph: object, nodes: Iterable[TreeNode]) -> Verdict:
    """Check that a `Tree`, or its `nodes`, is the modular decomposition, in O(n + m log n).

    Children must come before their parents. Each node must be a module of the kind that it claims,
    and no union or join may have a child of its own kind. Only one tree passes, up to the order of
    children.

    >>> leaves = [("leaf", vertex) for vertex in "abcd"]
    >>> check_tree({"a": ["b", "d"], "c": ["b", "d"]}, [*leaves, ("prime", (0, 1, 2, 3))])
    <rejected: node 4 is not prime: a smaller module holds 'b' and 'd'>
    """
    graph = Graph.of(graph)
    checker = TreeChecker(
        *graph.rows, graph.vertices, listed(graph, getattr(nodes, "nodes", nodes))
    )
    if fault := checker.shape_fault():
        return Verdict(fault)
    try:
        indices = Indices.of(graph, checker.leaves)
    except (TypeError, ValueError) as error:
        return Verdict(why_not_all_vertices(graph, checker.leaves) or str(error))
    return Verdict(checker.module_fault(indices))
