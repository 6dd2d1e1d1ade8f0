"""The labels of one run as Python objects. This is where the engine calls a rule's methods."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from framework._engine.history import History
from framework._engine.plan import Plan
from framework._graph.prepared import Prepared, Vertex
from framework._native import memory
from framework._native.arena import Arena
from framework._native.runtime import Ints
from framework._rules.base import GraphRule, initial_label, usable
from framework._rules.comparing import (
    SetWatch,
    SharedLabelWatch,
    is_immutable,
    is_less_in_total,
    is_plainly_less,
    watch_for_sharing,
)
from framework._rules.parts import bidding
from framework._rules.visit import Visit

_new_tuple = tuple.__new__


class LabelStore(Arena):
    """The label of each vertex 0..size-1. Vertex i is the graph's `ranked[i]`, or else its i-th.

    If all labels start alike, the vertices share the `initial` one until they are updated. In a run
    that may stop early, a vertex has no place in `values` until then either.

    `taken` has the labels of the numbered vertices until their steps are over. A `history` gets
    them too, and also the parents if those go to the best offer.
    """

    def __init__(
        self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None, history: History | None
    ) -> None:
        rule = self.rule = plan.rule
        self.relabel: Any = rule.update
        self.less: Callable[[Any, Any], bool] = rule.less
        self.is_plain = rule._compares_plainly()
        self.is_partial = rule.partial
        self.watch = None if self.is_plain or self.is_partial else SetWatch(rule.less)
        self.size = size
        self.graph = graph
        self.taken: list[Any] = []
        self.order: list[int] = []
        self.dropped = 0
        self.sees_graph = isinstance(rule, GraphRule)
        self.is_sparse = plan.may_stop_early and plan.starts_alike
        self.history = history
        self.finds_parents = history is not None and plan.parent == "best"
        if self.history is not None:
            self.history.objects = []
        if self.finds_parents:
            self.bid, self.bid_is_less = bidding(rule)
            self.best_bids: dict[int, tuple[Any, int]] = {}
        if self.sees_graph or self.finds_parents:
            self._look_at(graph, ranked)
        self._start(plan.starts_alike)

    def _look_at(self, graph: Prepared, ranked: Ints | None) -> None:
        self.adjacency = graph._adjacency
        self.weights = graph._weights
        self.ranked = ranked
        self.names: Sequence[Vertex] = graph.vertices
        if ranked is not None:
            self.names = [self.names[at] for at in ranked]
        elif not self.is_sparse:
            self.names = list(self.names)

    def _start(self, starts_alike: bool) -> None:
        self.renews_initial = False
        self.shared: SharedLabelWatch | None = None
        if starts_alike:
            self.initial = self._new_initial()
            self.values = [self.initial] * (1 if self.is_sparse else self.size)
            if self.is_sparse:
                self.slots = memory.ints(self, self.size)
            # An `update` may change its label in place, which must then be the vertex's own.
            self.renews_initial = not is_immutable(self.initial)
            if self.renews_initial:
                self.shared = watch_for_sharing([self.initial, self._new_initial()])
        else:
            initial: Any = self.rule.initial
            self.values = [self._checked(initial(vertex, self.graph)) for vertex in self.names]
            self.shared = watch_for_sharing(self.values)

    def _new_initial(self) -> Any:
        return self._checked(initial_label(self.rule, None, self.graph))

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
        if self.shared is not None:
            self.shared.check(len(self.order), self.size - 1)
        label = self.of(vertex)
        if self.history is not None and self.history.objects is not None:
            self.history.objects.append(label)
            if self.finds_parents:
                at, parent = len(self.order), self.best_bids.pop(vertex, (None, 0))[1]
                self.history.parents[at] = parent if at >= self.history.sources else 0
        self.order.append(vertex)
        self.taken.append(label)
        self._put(vertex, None)

    def turn_to(self, step: int) -> None:
        """Let go of the labels that were taken before this step."""
        while self.dropped < step - 1:
            self.taken[self.dropped] = None
            self.dropped += 1

    def update(self, target: int, step: int) -> Any:
        """Apply the offer of the vertex that was numbered `step`, and return the new label."""
        label = self.of(target)
        if self.renews_initial and label is self.initial:
            label = self._new_initial()
        if self.sees_graph:
            label = self.relabel(label, self._visit(target, step))
        else:
            label = self.relabel(label, step, self.size)
        self._put(target, self._checked(label))
        if self.finds_parents:
            bid, best = self.bid(label, self._visit(target, step)), self.best_bids.get(target)
            if best is None or self.bid_is_less(best[0], bid):
                self.best_bids[target] = bid, step
        return label

    def _visit(self, target: int, step: int) -> Visit[Any]:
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
