"""The checkers, each O(n + m). They run no search, and share no code with what they check."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Any

from framework import Digraph, Indices, Verdict
from searches._common.aliases import Vertex
from searches._common.faults import (
    rejecting_malformed_arcs,
    why_not_all_vertices,
    why_not_distinct,
)
from searches._common.orderings import is_by_index, listed
from searches.dag._check_loops import GroupChecker


@rejecting_malformed_arcs
def check_order(graph: object, order: Iterable[Vertex]) -> Verdict:
    """Check that `order` is a topological order: it has each vertex once, and arcs lead forwards.

    >>> check_order({"a": ["b"]}, ["b", "a"])
    <rejected: the arc from 'a' to 'b' does not lead forwards>
    """
    digraph = Digraph.of(graph)
    checker = _checker_for(digraph, listed(digraph, order), None)
    return Verdict(checker if isinstance(checker, str) else checker.direction_fault(True))


@rejecting_malformed_arcs
def check_cycle(graph: object, cycle: Iterable[Vertex]) -> Verdict:
    """Check that `cycle` lists the vertices of a directed cycle in order, with none repeated."""
    digraph = Digraph.of(graph)
    cycle = listed(digraph, cycle)
    if fault := why_not_distinct(digraph, cycle):
        return Verdict(fault)
    for tail, head in zip(cycle, cycle[1:] + cycle[:1], strict=True):
        if not digraph.has_arc(tail, head):
            return Verdict(f"no arc leads from {tail!r} to {head!r}")
    return Verdict(None if cycle else "a cycle needs a vertex")


@rejecting_malformed_arcs
def check_layers(
    graph: object, layers: Iterable[Iterable[Vertex]], width: int | None = None
) -> Verdict:
    """Check that `layers` partition the vertices, and that each arc leads to a later layer.

    Without `width`, each vertex must also be in the earliest layer possible. With it, no layer may
    have more vertices than that; whether fewer layers would do is not checked.

    >>> check_layers({"a": ["b"], "c": []}, [["a"], ["b", "c"]])
    <rejected: 'c' has no predecessor in the layer before its own>
    """
    vertices, sizes = _flattened(graph, layers)
    checker = _checker_for(Digraph.of(graph), vertices, sizes)
    if isinstance(checker, str):
        return Verdict(checker)
    if width is not None and max(sizes, default=0) > width:
        return Verdict(f"a layer has {max(sizes)} vertices, but the width is {width}")
    return Verdict(
        checker.direction_fault(True) or (checker.generation_fault() if width is None else None)
    )


@rejecting_malformed_arcs
def check_components(graph: object, components: Iterable[Iterable[Vertex]]) -> Verdict:
    """Check that these lists of vertices are the strong components, in a topological order.

    They must partition the vertices, each must be strongly connected, and no arc may lead to an
    earlier one.

    >>> check_components({"a": ["b"]}, [["a", "b"]])
    <rejected: no path in their component leads from 'b' to 'a'>
    """
    checker = _checker_for(Digraph.of(graph), *_flattened(graph, components))
    return Verdict(
        checker
        if isinstance(checker, str)
        else checker.direction_fault(False) or checker.connectivity_fault()
    )


def _flattened(
    digraph: object, groups: Iterable[Iterable[Vertex]]
) -> tuple[list[Vertex], list[int]]:
    lists: list[Any] = listed(digraph, groups)
    if set(map(type, lists)) != {list}:
        lists = [listed(digraph, one) if is_by_index(one) else list(one) for one in lists]
    return list(chain.from_iterable(lists)), list(map(len, lists))


def _checker_for(
    digraph: Digraph, vertices: list[Vertex], sizes: list[int] | None
) -> GroupChecker | str:
    """Return a checker for groups of these sizes, or why they are no partition of the vertices."""
    if sizes and not all(sizes):
        return f"list {sizes.index(0)} is empty"
    try:
        indices = Indices.of(digraph, vertices)
    except (TypeError, ValueError) as error:
        return why_not_all_vertices(digraph, vertices) or str(error)
    return GroupChecker(*digraph.rows, digraph.vertices, indices, sizes)
