"""Lists and counts the topological orders."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from framework import Digraph, GraphRule, LabelRule
from searches._common.aliases import Vertex
from searches.dag._orders import acyclic_order
from searches.dag._searches import ready_then


def orderings(
    digraph: object,
    prefer: LabelRule[Any] | GraphRule[Any] | None = None,
    *,
    prefix: Iterable[Vertex] = (),
    last: Vertex = None,
    before: Iterable[tuple[Vertex, Vertex]] = (),
    tree: Mapping[Vertex, Vertex] | None = None,
    by: Literal["first", "last"] | None = None,
    progress: bool = False,
) -> Iterator[list[Vertex]]:
    """Return an iterator over all topological orders, like NetworkX's `all_topological_sorts`.

    It is lazy, since there can be n! of them, but a cycle raises `CycleError` at the call. With
    `prefer`, it gives only the orders that `dag.order(digraph, prefer)` can give by breaking ties.

    The constraints keep only the orders that start with the vertices of `prefix`, that end with
    `last`, and that have u before v for each pair (u, v) in `before`. `tree` maps a vertex to the
    one among its predecessors that must come first, or last, as `by` says.
    `progress=True` shows how many states have been explored.

    >>> list(orderings({"a": ["b", "c"], "c": ["d"]}, before=[("c", "b")]))
    [['a', 'c', 'b', 'd'], ['a', 'c', 'd', 'b']]
    """
    return ready_then(prefer).orderings(
        _acyclic(digraph),
        prefix=prefix,
        last=last,
        before=before,
        tree=tree,
        by=by,
        progress=progress,
    )


def count_orderings(
    digraph: object,
    prefer: LabelRule[Any] | GraphRule[Any] | None = None,
    *,
    prefix: Iterable[Vertex] = (),
    last: Vertex = None,
    before: Iterable[tuple[Vertex, Vertex]] = (),
    tree: Mapping[Vertex, Vertex] | None = None,
    by: Literal["first", "last"] | None = None,
    progress: bool = False,
) -> int:
    """Count the topological orders (linear extensions) exactly, without listing them.

    It takes the arguments of `dag.orderings`, and raises `CycleError` if there is a cycle. The time
    grows exponentially with the number of vertices that can be ready at once.

    >>> count_orderings({"a": ["b", "c"], "c": ["d"]})
    3
    """
    return ready_then(prefer).count_orderings(
        _acyclic(digraph),
        prefix=prefix,
        last=last,
        before=before,
        tree=tree,
        by=by,
        progress=progress,
    )


def _acyclic(digraph: object) -> Digraph:
    acyclic_order(prepared := Digraph.of(digraph))
    return prepared
