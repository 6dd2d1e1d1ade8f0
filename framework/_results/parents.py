"""Queues that go over a known ordering again, to find who reached each vertex."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._engine.label_store import LabelStore
from framework._engine.queues.base import CompiledQueue
from framework._native import hints, memory
from framework._rules.parts import bidding

if TYPE_CHECKING:
    from framework._engine import plan as plans

_LOOKAHEAD = 6


class ParentKernel(CompiledQueue):
    """Notes the first or the last step that reaches a vertex, and in `found` those of the taken.

    It is never asked to pop. `coming[:known]` is the ordering, so that rows can be loaded ahead.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._allocate(size)
        self.parent = memory.ints(self, size)
        self.found = memory.scratch(self, size)
        self.coming = self.found
        self.count = self.known = 0
        self.keeps_first = setting.rule.parent == "first"
        self._prepare(setting, graph)

    def _prepare(self, setting: plans.Setting, graph: Any) -> None:
        pass

    def take(self, vertex: int) -> int:
        self.found[self.count] = self.parent[vertex]
        self.count += 1
        if self.count + 2 * _LOOKAHEAD < self.known:
            self.soon = self.coming[self.count + _LOOKAHEAD]
            self.later = self.coming[self.count + 2 * _LOOKAHEAD]
            hints.prefetch(self.parent, self.later)
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        for at in range(count):
            self.parent[self.batch[at]] = step
        if self.keeps_first:
            for at in range(count):
                self.settled[self.batch[at]] = 1
            self.unsettled -= count

    def copy_parents(self, parents: memory.IntPtr, start: int, stop: int) -> bool:
        for at in range(start, stop):
            parents[at + 1] = self.found[at]
        return True


class BestParentKernel(ParentKernel):
    """Notes the earliest step that makes the best offer, by asking the rule."""

    def _prepare(self, setting: plans.Setting, graph: Any) -> None:
        self.is_native = False
        self.store = LabelStore(setting, self.size, graph, None)
        self.bid, self.less = bidding(setting.rule)
        self.bids: dict[int, Any] = {}

    def take(self, vertex: int) -> int:
        self.store.number(vertex)
        self.bids.pop(vertex, None)
        return ParentKernel.take(self, vertex)

    def update(self, count: int, step: int) -> None:
        self.store.turn_to(step)
        for at in range(count):
            target = self.batch[at]
            bid = self.bid(self.store.update(target, step), self.store.visit(target, step))
            if not self.parent[target] or self.less(self.bids[target], bid):
                self.parent[target], self.bids[target] = step, bid
