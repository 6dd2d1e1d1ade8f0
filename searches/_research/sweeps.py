"""Repeated searches, each breaking ties toward the end of the ordering before it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, overload

import attrs

from framework import Digraph, Graph, Indices, Search
from searches._common.aliases import Vertex
from searches._common.orderings import is_by_index, listed


@attrs.frozen
class SweepCycle:
    """The result of `sweep_cycle`: after the orderings in `lead_in`, those in `cycle` repeat."""

    lead_in: list[list[Vertex]]
    cycle: list[list[Vertex]]


@overload
def sweep(search: Search[Any], graph: object, order: Indices) -> Indices: ...


@overload
def sweep(search: Search[Any], graph: object, order: Iterable[Vertex]) -> list[Vertex]: ...


def sweep(search: Search[Any], graph: object, order: Iterable[Vertex]) -> list[Vertex] | Indices:
    """Run `search` with ties broken toward the vertex that comes last in `order`.

    This is the "+" sweep of the literature, as in LexBFS+. It returns a list of vertices, or
    `Indices` if `order` is `Indices`.

    >>> from searches import lex_bfs
    >>> sweep(lex_bfs, {0: [1, 2]}, [0, 1, 2])
    [2, 0, 1]
    """
    if is_by_index(order):
        return _checked(search).indices(graph, priority=reversed(Indices(order)))
    return _checked(search)(graph, priority=reversed(listed(graph, order)))


def _checked(search: Search[Any]) -> Search[Any]:
    if isinstance(search, type):
        raise TypeError(f"expected a search, not its class: write {search.__name__}()")
    return search


def sweeps(
    search: Search[Any],
    graph: object,
    count: int,
    source: Vertex = None,
    *,
    priority: Iterable[Vertex] | None = None,
) -> list[list[Vertex]]:
    """Run `search` `count` times, and return the list of its orderings.

    The first run is `search(graph, source, priority=priority)`. Each later one is the "+" `sweep`
    after the one before.
    """
    if count < 1:
        raise ValueError(f"the number of sweeps must be at least 1, not {count}")
    return list(islice(_endless_sweeps(search, graph, source, priority), count))


def sweep_cycle(
    search: Search[Any],
    graph: object,
    source: Vertex = None,
    *,
    priority: Iterable[Vertex] | None = None,
    limit: int = 10_000,
) -> SweepCycle:
    """Run the searches of `sweeps` until an ordering recurs, and return them as a `SweepCycle`.

    Every ordering is kept in memory. If none recurs within `limit` sweeps, RuntimeError is raised.

    >>> from searches import lex_bfs
    >>> sweep_cycle(lex_bfs, {0: [1, 2]})
    SweepCycle(lead_in=[[0, 1, 2]], cycle=[[2, 0, 1], [1, 0, 2]])
    """
    seen: dict[tuple[Vertex, ...], int] = {}
    for order in islice(_endless_sweeps(search, graph, source, priority), max(limit, 0)):
        count = len(seen)
        start = seen.setdefault(tuple(order), count)
        if start < count:
            orders = [list(earlier) for earlier in seen]
            return SweepCycle(orders[:start], orders[start:])
    raise RuntimeError(f"no ordering recurred within {limit:,} sweeps: raise `limit` to go on")


def _endless_sweeps(
    search: Search[Any], graph: object, source: Vertex, priority: Iterable[Vertex] | None
) -> Iterator[list[Vertex]]:
    prepared = Digraph.of(graph) if _checked(search).reach.follows_arcs else Graph.of(graph)
    order = search(prepared, source, priority=priority)
    while True:
        yield order
        order = sweep(search, prepared, order)
