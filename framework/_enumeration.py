"""Every ordering that a rule allows, by backtracking over its ties."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from framework._graph.graph import Graph, row
from framework._rules import LabelRule, comparison

_UNTOUCHED = object()


class _Prefix:
    """The start of an ordering, which can grow and shrink by a vertex."""

    def __init__(self, graph: Graph, rule: LabelRule[Any]) -> None:
        self.graph = graph
        self.rule = rule
        self.initial = rule.initial()
        self.less = comparison(rule)
        self.order: list[int] = []
        self.numbered = bytearray(len(graph))
        self.labels: dict[int, Any] = {}  # Of the unnumbered vertices that were updated.
        self.overwritten: list[list[tuple[int, Any]]] = []

    def push(self, vertex: int) -> None:
        self.order.append(vertex)
        self.numbered[vertex] = True
        saved = [(vertex, self.labels.pop(vertex, _UNTOUCHED))]
        for other in row(self.graph, vertex):
            if not self.numbered[other]:
                saved.append((other, self.labels.get(other, _UNTOUCHED)))
                label = self.labels.get(other, self.initial)
                self.labels[other] = self.rule.update(label, len(self.order), len(self.graph))
        self.overwritten.append(saved)

    def pop(self) -> None:
        self.numbered[self.order.pop()] = False
        for vertex, label in self.overwritten.pop():
            if label is _UNTOUCHED:
                self.labels.pop(vertex, None)
            else:
                self.labels[vertex] = label

    def choice_after(self, previous: int) -> int | None:
        """Return the least vertex above `previous` that may be taken next."""
        rivals = list(self.labels.values())
        candidates = [vertex for vertex in self.labels if vertex > previous]
        if len(self.order) + len(rivals) < len(self.graph):
            rivals.append(self.initial)
            untouched = self.numbered.find(0, previous + 1)
            while untouched in self.labels:
                untouched = self.numbered.find(0, untouched + 1)
            if untouched >= 0:
                candidates.append(untouched)
        if rivals and not self.rule.partial:
            best = rivals[0]
            for rival in rivals:
                if self.less(best, rival):
                    best = rival
            rivals = [best]
        for vertex in sorted(candidates):
            label = self.labels.get(vertex, self.initial)
            if not any(self.less(label, rival) for rival in rivals):
                return vertex
        return None


def _complete(
    graph: Graph, rule: LabelRule[Any], source: int | None, promising: Callable[[_Prefix], bool]
) -> Iterator[list[int]]:
    prefix = _Prefix(graph, rule)
    if source is not None:
        prefix.push(source)
    fixed = len(prefix.order)
    previous = -1
    while True:
        choice = None
        if len(prefix.order) == len(graph):
            yield prefix.order
        elif promising(prefix):
            choice = prefix.choice_after(previous)
        if choice is not None:
            prefix.push(choice)
            previous = -1
        elif len(prefix.order) > fixed:
            previous = prefix.order[-1]
            prefix.pop()
        else:
            return


def all_orderings(graph: Graph, rule: LabelRule[Any], source: int | None) -> Iterator[list[Any]]:
    for order in _complete(graph, rule, source, lambda _: True):
        yield [graph.vertices[index] for index in order]


def all_end_vertices(graph: Graph, rule: LabelRule[Any], source: int | None) -> set[Any]:
    undecided = set(range(len(graph)))

    def could_end_on_a_new_vertex(prefix: _Prefix) -> bool:
        return not all(prefix.numbered[index] for index in undecided)

    for order in _complete(graph, rule, source, could_end_on_a_new_vertex):
        undecided.difference_update(order[-1:])
    return {vertex for index, vertex in enumerate(graph) if index not in undecided}
