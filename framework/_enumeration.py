"""Every ordering that a search allows, by backtracking over its ties."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Hashable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

from framework._graph.graph import Graph
from framework._graph.prepared import Prepared, Vertex, row
from framework._reaches.base import Reach, ReachKind, Snapshot, kind_of, reached_indices
from framework._rules.base import GraphRule, Rule, comparison, initial_label, updated_label
from framework._rules.builtin import Append, Prepend
from framework._rules.composed import Greatest
from framework._rules.parts import Operation, Part, parts_of
from framework._rules.values import N_MINUS_I, ONE, I
from framework._rules.visit import Visit, visit_in
from framework._stepper import maximal_labels as strongest
from framework._strategy import BadAnswer

_UNTOUCHED = object()
_MOST_REMEMBERED_BYTES = 1 << 29
# Their updates, like the built-in reaches, ask only how labels compare and which are initial.
_ORDINAL = {
    *map(parts_of, (Append(N_MINUS_I), Prepend(I), Prepend(N_MINUS_I))),
    *(parts_of(Greatest(value)) for value in (I, N_MINUS_I, ONE)),
}


class _Prefix:
    """The start of an ordering, which can grow and shrink by a vertex."""

    def __init__(self, graph: Graph, rule: Rule, reach: Reach) -> None:
        self.graph, self.rule, self.reach = graph, rule, reach
        self.is_near = kind_of(reach) is ReachKind.ADJACENT
        self.less = comparison(rule)
        self.order: list[int] = []
        self.numbered = bytearray(len(graph))
        # The unnumbered vertices that are not in `labels` have the `initial` one.
        self.labels: dict[int, Any] = {}
        self.initial = None
        if isinstance(rule, GraphRule):
            self.labels.update(enumerate(initial_label(rule, vertex, graph) for vertex in graph))
        else:
            self.initial = initial_label(rule, None, graph)
        self.overwritten: list[list[tuple[int, Any]]] = []

    def push(self, index: int) -> None:
        graph, vertices = self.graph, self.graph.vertices
        own = self.labels.get(index, self.initial)
        self.order.append(index)
        self.numbered[index] = True
        saved = [(index, self.labels.pop(index, _UNTOUCHED))]
        for other in self._reached_by(index):
            saved.append((other, self.labels.get(other, _UNTOUCHED)))
            visit = visit_of(
                graph, self.rule, len(self.order), vertices[index], own, vertices[other]
            )
            self.labels[other] = updated_label(
                self.rule, self.labels.get(other, self.initial), visit
            )
        self.overwritten.append(saved)

    def _reached_by(self, index: int) -> list[int]:
        graph, vertices = self.graph, self.graph.vertices
        if self.is_near:
            return [other for other in row(graph, index) if not self.numbered[other]]
        labels = {vertices[other]: label for other, label in self.waiting()}
        reached = targets_of(self.reach, vertices[index], graph, self.rule, len(self.order), labels)
        return list(map(graph.index, reached))

    def waiting(self) -> Iterator[tuple[int, Any]]:
        """Yield each unnumbered vertex with its label."""
        for index, is_numbered in enumerate(self.numbered):
            if not is_numbered:
                yield index, self.labels.get(index, self.initial)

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
        if not self.rule.partial:
            rivals = strongest(self.rule, rivals)
        for vertex in sorted(candidates):
            label = self.labels.get(vertex, self.initial)
            if not any(self.less(label, rival) for rival in rivals):
                return vertex
        if previous < 0:
            raise BadAnswer("no label is maximal: the rule's `less` is not a strict order")
        return None


def _complete(
    prefix: _Prefix, source: int | None, promising: Callable[[], bool]
) -> Iterator[list[int]]:
    """Yield the orderings. `promising` is asked of each prefix once, as it is first met."""
    if source is not None:
        prefix.push(source)
    fixed = len(prefix.order)
    previous = -1
    while True:
        choice = None
        if len(prefix.order) == len(prefix.graph):
            yield prefix.order
        elif previous >= 0 or promising():
            choice = prefix.choice_after(previous)
        if choice is not None:
            prefix.push(choice)
            previous = -1
        elif len(prefix.order) > fixed:
            previous = prefix.order[-1]
            prefix.pop()
        else:
            return


def all_orderings(
    graph: Graph, rule: Rule, reach: Reach, source: int | None
) -> Iterator[list[Any]]:
    for order in _complete(_Prefix(graph, rule, reach), source, lambda: True):
        yield [graph.vertices[index] for index in order]


def all_end_vertices(graph: Graph, rule: Rule, reach: Reach, source: int | None) -> set[Any]:
    prefix = _Prefix(graph, rule, reach)
    undecided = set(range(len(graph)))
    future_of = _future_for(rule, reach)
    met: set[Hashable] = set()
    room = _MOST_REMEMBERED_BYTES

    def could_end_on_a_new_vertex() -> bool:
        nonlocal room
        if all(prefix.numbered[index] for index in undecided):
            return False
        future = future_of(prefix)
        if future in met:
            return False
        if future is not None and room > 0:  # Past that it is only slower.
            met.add(future)
            room -= len(future) + 100
        return True

    for order in _complete(prefix, source, could_end_on_a_new_vertex):
        undecided.difference_update(order[-1:])
    return {vertex for index, vertex in enumerate(graph) if index not in undecided}


def _future_for(rule: Rule, reach: Reach) -> Callable[[_Prefix], bytes | None]:
    """Return a key that two prefixes share only if the same continuations suit both."""
    parts, reach_kind = parts_of(rule), kind_of(reach)
    if reach_kind.is_fixed and (rule.ignores_order or all(map(_only_counts, parts))):
        return lambda prefix: bytes(prefix.numbered)
    if parts in _ORDINAL and reach_kind is not ReachKind.CUSTOM:
        return _by_ranks
    return _by_labels


def _only_counts(part: Part) -> bool:
    return part.operation is Operation.FIXED or (part.operation, part.value) == (Operation.SUM, ONE)


def _by_ranks(prefix: _Prefix) -> bytes:
    ranks = {label: rank for rank, label in enumerate(sorted({*prefix.labels.values()}))}
    held = sorted((index, ranks[label]) for index, label in prefix.labels.items())
    return bytes(prefix.numbered) + repr(held).encode()


def _by_labels(prefix: _Prefix) -> bytes | None:
    # Equal labels may yet carry data that `update` reads, so compare all that they hold.
    try:
        held = [pickle.dumps(label) for _, label in prefix.waiting()]
    except Exception:  # Users' objects refuse in many ways, and are then not merged.
        return None
    return bytes(prefix.numbered) + b"".join(held)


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


def visit_of(
    graph: Prepared, rule: Rule, step: int, vertex: Vertex, label: Any, target: Vertex
) -> Visit[Any]:
    is_read = isinstance(rule, GraphRule) and graph.is_weighted
    is_edge = is_read and graph._adjacency.arc(graph.index(vertex), graph.index(target)) >= 0
    weight = graph.weight(vertex, target) if is_edge else 1
    return visit_in(graph, step, len(graph), vertex, label, target, weight)
