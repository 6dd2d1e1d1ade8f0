"""A search as its definition reads, a step at a time. No fast path uses it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

from framework._graph.prepared import Prepared, Vertex, row
from framework._reaches.base import Reach, ReachKind, Snapshot, kind_of, reached_indices
from framework._rules.base import GraphRule, Rule, comparison, usable
from framework._rules.parts import Bidding, bidding
from framework._rules.visit import Visit, visit_in
from framework._strategy import BadAnswer


class Stepper:
    """The `labels` of the unnumbered vertices, in the graph's order, and the `parents` so far.

    No update reaches the `sources`.
    """

    def __init__(
        self, graph: Prepared, rule: Rule, reach: Reach, sources: Iterable[Vertex] = ()
    ) -> None:
        self.graph, self.rule, self.reach = graph, rule, reach
        self.sources = set(sources)
        self.parents: dict[Vertex, Vertex] = {}
        self.step = 0
        self._parent = rule.parent
        self._bids: dict[Vertex, Any] = {}
        self._sees_graph = isinstance(rule, GraphRule)
        self._follows_rows = kind_of(reach) is ReachKind.ADJACENT
        initial: Any = rule.initial
        self.labels = {
            vertex: usable(initial(vertex, graph) if self._sees_graph else initial())
            for vertex in graph
        }

    def number(self, vertex: Vertex) -> list[Vertex]:
        """Number a vertex, whether or not its label is greatest. Return those that it reaches."""
        self.step += 1
        graph, labels, step, n = self.graph, self.labels, self.step, len(self.graph)
        own = labels.pop(vertex)
        if self._follows_rows:
            reached = _in_row(graph, vertex, labels)
        else:
            reached = _asked_of(self.reach, vertex, graph, self.rule, step, labels)
        if self.sources:
            reached = [target for target in reached if target not in self.sources]
        update: Any = self.rule.update
        weights = _weights_at(graph, vertex) if self._sees_graph else {}
        for target in reached:
            if self._sees_graph or self._parent == "best":
                visit = visit_in(graph, step, n, vertex, own, target, weights.get(target, 1))
            old = labels[target]
            labels[target] = usable(
                update(old, visit) if self._sees_graph else update(old, step, n)
            )
            if self._parent == "first":
                self.parents.setdefault(target, vertex)
            elif self._parent == "last" or self._bids_best(visit):
                self.parents[target] = vertex
        return reached

    def _bids_best(self, visit: Visit[Any]) -> bool:
        bid, less = self._bidding
        offer = bid(self.labels[visit.target], visit)
        if visit.target in self._bids and not less(self._bids[visit.target], offer):
            return False
        self._bids[visit.target] = offer
        return True

    @cached_property
    def _bidding(self) -> Bidding:
        return bidding(self.rule)

    def tied(self) -> list[Vertex]:
        """Return the vertices whose label no other exceeds."""
        less = comparison(self.rule)
        rivals = strongest(self.rule, list(self.labels.values()))
        tied = [
            vertex
            for vertex, label in self.labels.items()
            if not any(less(label, rival) for rival in rivals)
        ]
        if self.labels and not tied:
            raise BadAnswer("no label is maximal: the rule's `less` is not a strict order")
        return tied


def strongest(rule: Rule, labels: list[Any]) -> list[Any]:
    """Return a few of the labels: one that is less than any is less than one of these."""
    less = comparison(rule)
    kept = labels[:1]
    for label in labels:
        if not rule.partial:
            if less(kept[0], label):
                kept[0] = label
        elif not any(label is other or less(label, other) for other in kept):
            kept = [*(other for other in kept if not less(other, label)), label]
    return kept


def targets_of(
    reach: Reach,
    vertex: Vertex,
    graph: Any,
    rule: Rule,
    step: int,
    labels: Mapping[Vertex, Any],
) -> list[Vertex]:
    """Return the unnumbered vertices that `vertex` reaches, in the graph's order."""
    if kind_of(reach) is ReachKind.ADJACENT:
        return _in_row(graph, vertex, labels)
    return _asked_of(reach, vertex, graph, rule, step, labels)


def _in_row(graph: Prepared, vertex: Vertex, labels: Mapping[Vertex, Any]) -> list[Vertex]:
    near = map(graph._vertices.__getitem__, row(graph, graph.index(vertex)))
    return [*filter(labels.__contains__, near)]


def _asked_of(
    reach: Reach, vertex: Vertex, graph: Any, rule: Rule, step: int, labels: Mapping[Vertex, Any]
) -> list[Vertex]:
    snapshot = Snapshot(graph, rule, step, MappingProxyType(labels))
    return [*map(graph.vertices.__getitem__, reached_indices(reach, vertex, snapshot))]


def _weights_at(graph: Prepared, vertex: Vertex) -> dict[Vertex, Any]:
    """Map each vertex in the row of `vertex` to the weight between them, if there are weights."""
    weights, vertices = graph._weights, graph._vertices
    if weights is None:
        return {}
    index = graph.index(vertex)
    arcs = enumerate(row(graph, index), graph._adjacency.offset_buffer[index])
    return {vertices[other]: weights[arc] for arc, other in arcs}


def visit_of(
    graph: Prepared, rule: Rule, step: int, vertex: Vertex, label: Any, target: Vertex
) -> Visit[Any]:
    is_read = isinstance(rule, GraphRule) and graph.is_weighted
    is_edge = is_read and graph._adjacency.arc(graph.index(vertex), graph.index(target)) >= 0
    weight = graph.weight(vertex, target) if is_edge else 1
    return visit_in(graph, step, len(graph), vertex, label, target, weight)
