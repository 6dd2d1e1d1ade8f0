"""The stored labels of one run, which is where the fast path calls a rule."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from framework._native import memory
from framework._native.arena import Arena
from framework._native.runtime import Ints
from framework._rules.base import GraphRule, compares_plainly, initial_label, usable
from framework._rules.comparing import SetWatch, is_less_in_total, is_plainly_less
from framework._rules.visit import Visit

_new_tuple = tuple.__new__


class LabelStore(Arena):
    """The label of each vertex 0..size-1. Vertex i is the graph's `ranked[i]`, or its i-th.

    In a brief run a vertex shares the first of the `values` until it gets a slot of its own.
    `taken` has the numbered vertices' labels, but None for the first `dropped` of them.
    """

    def __init__(self, setting: Any, size: int, graph: Any, ranked: Ints | None) -> None:
        rule = setting.rule
        self.relabel: Any = rule.update
        self.less: Callable[[Any, Any], bool] = rule.less
        self.is_plain = compares_plainly(rule)
        self.is_partial = rule.partial
        self.watch = None if self.is_plain or self.is_partial else SetWatch(rule.less)
        self.size = size
        self.keeps_taken = setting.keeps_labels
        self.taken: list[Any] = []
        self.order: list[int] = []
        self.dropped = 0
        self.sees_graph = isinstance(rule, GraphRule)
        self.is_sparse = setting.is_brief and setting.starts_alike
        if self.sees_graph or (graph is not None and rule.parent == "best"):
            self._look_at(graph, ranked)
        if not setting.starts_alike:
            self.values = [self._checked(rule.initial(vertex, graph)) for vertex in self.names]
        elif self.is_sparse:
            self.values = [self._checked(initial_label(rule, None, graph))]
            self.slots = memory.ints(self, size)
        else:
            self.values = [self._checked(initial_label(rule, None, graph))] * size

    def _look_at(self, graph: Any, ranked: Ints | None) -> None:
        self.graph = graph
        self.adjacency = graph._adjacency
        self.weights = graph._weights
        self.ranked = ranked
        self.names = graph.vertices
        if ranked is not None:
            self.names = [self.names[at] for at in ranked]
        elif not self.is_sparse:
            self.names = list(self.names)

    def of(self, vertex: int) -> Any:
        return self.values[self.slots[vertex] if self.is_sparse else vertex]

    def _put(self, vertex: int, label: Any) -> None:
        if not self.is_sparse:
            self.values[vertex] = label
        elif self.slots[vertex]:
            self.values[self.slots[vertex]] = label
        else:
            self.slots[vertex] = len(self.values)
            self.values.append(label)

    def _checked(self, label: Any) -> Any:
        if isinstance(label, float) and label != label:
            usable(label)
        elif self.watch is not None and isinstance(label, (set, frozenset)):
            self.watch.see(label)
        return label

    def number(self, vertex: int) -> None:
        self.order.append(vertex)
        self.taken.append(self.of(vertex))
        self._put(vertex, None)

    def update(self, target: int, step: int) -> Any:
        """Apply the offer of the vertex that was numbered `step`, and return the new label."""
        if self.sees_graph:
            label = self.relabel(self.of(target), self.visit(target, step))
        else:
            label = self.relabel(self.of(target), step, self.size)
        self._put(target, self._checked(label))
        return label

    def turn_to(self, step: int) -> None:
        """Let go of the labels that were taken before this step, unless they are to be kept."""
        while self.dropped < step - 1 and not self.keeps_taken:
            self.taken[self.dropped] = None
            self.dropped += 1

    def visit(self, target: int, step: int) -> Visit[Any]:
        vertex = self.order[step - 1]
        weight = self._weight(vertex, target)
        seen = step, self.size, self.names[vertex], self.taken[step - 1], self.names[target], weight
        visit: Visit[Any] = _new_tuple(Visit, seen)
        visit.graph = self.graph
        return visit

    def _weight(self, vertex: int, target: int) -> Any:
        if self.weights is None:
            return 1
        if self.ranked is not None:
            vertex, target = self.ranked[vertex], self.ranked[target]
        arc = self.adjacency.arc(vertex, target)
        return 1 if arc < 0 else self.weights[arc]

    def is_less(self, one: int, other: int) -> bool:
        if not self.is_plain:
            return self.less(self.of(one), self.of(other))
        if self.is_partial:
            return is_plainly_less(self.of(one), self.of(other))
        return is_less_in_total(self.of(one), self.of(other))
