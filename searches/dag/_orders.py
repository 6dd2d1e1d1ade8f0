"""A topological order, or the cycle that prevents one."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable
from typing import Any

import attrs

from framework import (
    Append,
    Cheapest,
    Count,
    Digraph,
    FewestLeft,
    Fixed,
    GraphRule,
    Greatest,
    Indices,
    LabelRule,
    Least,
    Prepend,
    Ready,
    Search,
    StrategyError,
    Sum,
    Verdict,
)
from searches._classes import result
from searches._common.aliases import Vertex
from searches.dag._checks import check_cycle, check_order
from searches.dag._passes import backward_arc, to_reverse_postorder
from searches.dag._searches import breadth_first, depth_first, least_ready, ready_then

_MOST_SHOWN = 12
_BUILT_IN_PARTS = (Append, Cheapest, Count, FewestLeft, Fixed, Greatest, Prepend, Ready, Sum)


class CycleError(graphlib.CycleError):
    """The digraph has a cycle, whose vertices are in `cycle`.

    As in `graphlib`, `args[1]` lists them too, with the first repeated at the end.
    """

    @property
    def cycle(self) -> list[Vertex]:
        """The vertices along the arcs, each once. A loop has one."""
        return list(self.args[1][:-1])

    def __str__(self) -> str:
        if len(self.args) != 2:
            return super().__str__()
        message, walk = self.args
        if len(walk) <= _MOST_SHOWN:
            return f"{message}: {' -> '.join(map(repr, walk))}"
        start = " -> ".join(map(repr, walk[:_MOST_SHOWN]))
        return f"{message}: {start} -> ... ({len(walk) - 1:,} vertices)"


@attrs.frozen
class Recognition(result.Recognition):
    """The result of `dag.recognize`.

    If it is truthy, `order` is a topological order. If it is falsy, `obstruction` is a cycle along
    the arcs, without its first vertex repeated, and `kind` is "cycle". The others are None.
    """

    order: list[Vertex] | None = None
    obstruction: list[Vertex] | None = None
    _proof = "order"

    @property
    def kind(self) -> str | None:
        return None if self else "cycle"

    def verify(self, graph: object) -> Verdict:
        return (check_order if self else check_cycle)(graph, self.certificate)


def recognize(digraph: object) -> Recognition:
    """Decide whether a digraph is acyclic, without raising if it is not.

    The result is truthy if it is, and then has the `order` that `dag.order` returns. Otherwise its
    `obstruction` is a cycle.

    >>> recognize({"a": ["b"], "b": ["c"], "c": ["b"]})
    Recognition(order=None, obstruction=['b', 'c'])
    """
    try:
        return Recognition(order(digraph))
    except CycleError as error:
        return Recognition(obstruction=error.cycle)


def order(
    digraph: object,
    prefer: LabelRule[Any] | GraphRule[Any] | None = None,
    priority: Iterable[Vertex] | None = None,
) -> list[Vertex]:
    """Return the vertices so that every arc leads forwards, or raise `CycleError`.

    A vertex is ready once all its predecessors are listed. Of those that are ready, the next is the
    one that comes first in `priority`, a list of all the vertices, or by default in the digraph.

    `prefer` is a rule that chooses among the ready vertices before `priority` does. For example,
    `Greatest(I)` prefers the one whose last predecessor was listed most recently. The search is
    `Ready().then(prefer)`, and with built-in rules it takes O((n + m) log n).

    >>> from framework import Greatest, I
    >>> jobs = {"a": ["c"], "b": ["d"]}
    >>> order(jobs, priority="abcd"), order(jobs, Greatest(I), "abcd")
    (['a', 'b', 'c', 'd'], ['a', 'c', 'b', 'd'])
    """
    digraph = Digraph.of(digraph)
    search = least_ready if prefer is None else ready_then(prefer)
    if prefer is not None and not _is_one_built_in_part(prefer):
        acyclic_order(digraph)  # Refuse a cycle first: a user's rule might loop on it for ever.
    return acyclic_order(digraph, search, priority).named(digraph)


def _is_one_built_in_part(rule: object) -> bool:
    while type(rule) is Least:
        rule = rule.rule
    return type(rule) in _BUILT_IN_PARTS


def acyclic_order(
    digraph: Digraph, search: Search[Any] = least_ready, priority: Iterable[Vertex] | None = None
) -> Indices:
    try:
        found = search.indices(digraph, priority=priority)
    except StrategyError:
        _refuse_a_cycle(digraph)
        raise
    if backward_arc(*digraph.rows, found):
        _refuse_a_cycle(digraph)
    return found


def _refuse_a_cycle(digraph: Digraph) -> None:
    """If an arc closes a cycle, raise with a shortest one through that arc."""
    if arc := backward_arc(*digraph.rows, reversed_postorder(digraph)):
        tail, head = arc
        path = breadth_first.traverse(digraph.indexed(), head, target=tail).path_to(tail)
        raise CycleError("the digraph has a cycle", Indices([*path, head]).named(digraph)) from None


def reversed_postorder(digraph: Digraph) -> Indices:
    """Only an arc that closes a cycle leads backwards in this order."""
    found = depth_first.indices(digraph)
    to_reverse_postorder(*digraph.rows, found)
    return found
