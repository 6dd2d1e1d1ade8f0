"""Checked adapters between the engine's queues and users' frontiers, in both directions."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import Any

from framework._engine.history import History
from framework._engine.label_store import LabelStore
from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native.runtime import Ints
from framework._strategy import StrategyError, is_overridden


def _held_vertex(value: Any, popped: bytearray, doing: str) -> int:
    if isinstance(value, bool) or not hasattr(type(value), "__index__"):
        raise StrategyError(f"{doing} {value!r}, a {type(value).__name__}: a vertex is an int")
    vertex = operator.index(value)
    if not 0 <= vertex < len(popped):
        raise StrategyError(f"{doing} {vertex}, out of range for {len(popped)} vertices")
    if popped[vertex]:
        raise StrategyError(f"{doing} {vertex}, which was already popped")
    return vertex


class FrontierQueue(CompiledQueue):
    """Lets the engine drive a user's frontier."""

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        frontier = plan.container._checked_start(plan.rule, graph, ranked)
        self._allocate(size)
        self.calls_python = True
        self.frontier = frontier
        self.starts_alike = plan.starts_alike
        self.tells_labels = False
        self.store: LabelStore | None = None
        if self.history is not None:
            self._prepare_labels(plan, graph, ranked, self.history)
        self.popped = bytearray(size)
        self.doing = f"{type(frontier).__name__}.pop() returned"

    def _prepare_labels(
        self, plan: Plan, graph: Prepared, ranked: Ints | None, history: History
    ) -> None:
        """Ask the frontier for labels if it has them. Else keep those that cannot be rebuilt."""
        has_labels = is_overridden(plan.container, "start_on") and is_overridden(
            self.frontier, "label"
        )
        if has_labels and plan.parent != "best":
            self.tells_labels = True
            history.objects = []
        elif plan.records_numbers or plan.parent == "best":
            self.store = LabelStore(plan, self.size, graph, ranked, history)
            self.finds_parents = self.store.finds_parents

    def pop(self) -> int:
        return self._taken(_held_vertex(self.frontier.pop(), self.popped, self.doing))

    def take(self, vertex: int) -> int:
        if self.starts_alike:
            return self.pop()  # The source has been given the first rank.
        self.frontier.take(vertex)
        return self._taken(vertex)

    def _taken(self, vertex: int) -> int:
        if self.store is not None:
            self.store.number(vertex)
        elif self.tells_labels:
            self.history.objects.append(self.frontier.label(vertex))  # type: ignore[union-attr]
        self.popped[vertex] = True
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        if self.store is not None:
            self.store.turn_to(step)
            for at in range(count):
                self.store.update(self.batch[at], step)
        self.frontier.update([self.batch[at] for at in range(count)], step)


class CheckedQueue:
    """Lets a user's code drive a queue."""

    def __init__(self, queue: CompiledQueue) -> None:
        self.queue = queue
        self.popped = bytearray(queue.size)
        self.pops = 0
        self.updated = 0
        self.is_busy = False

    def _begin(self) -> None:
        # A queue that a rule's error or call cuts into is left half changed.
        if self.is_busy:
            raise StrategyError("the frontier was called during a call, or after one that failed")
        self.is_busy = True

    def pop(self) -> int:
        if self.pops == self.queue.size:
            raise StrategyError(f"pop() on an empty frontier, started for {self.pops} vertices")
        self._begin()
        return self._taken(self.queue.pop())

    def take(self, vertex: int) -> None:
        source = _held_vertex(vertex, self.popped, "take() was given")
        if self.pops:
            raise StrategyError("take() removes a source, so it comes before any pop()")
        self._begin()
        self._taken(self.queue.take(source))

    def _taken(self, vertex: int) -> int:
        self.is_busy = False
        self.pops += 1
        self.popped[vertex] = True
        return vertex

    def update(self, neighbours: Iterable[int], step: int) -> None:
        pops = self.pops
        batch = [_held_vertex(vertex, self.popped, "update() was given") for vertex in neighbours]
        if len(set(batch)) != len(batch):
            raise StrategyError("update() was given the same vertex twice")
        if step != pops or pops != self.pops or self.updated == pops:
            raise StrategyError(
                f"update() was given step {step!r} after {self.pops} pops: "
                "it is called once after each pop, with that pop's number"
            )
        self.updated = pops
        self._begin()
        count = 0
        for vertex in sorted(batch):
            count = self.queue.offer(vertex, count)
        self.queue.update(count, pops)
        self.is_busy = False
