"""The checked crossings between queues and users' frontiers, in both directions."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from framework._engine.queues.base import CompiledQueue
from framework._native import memory
from framework._strategy import StrategyError, is_overridden

if TYPE_CHECKING:
    from framework._engine import plan as plans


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

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        frontier = setting.container._checked_start(setting.rule, graph, ranked)
        self._allocate(size)
        self.is_native = False
        self.frontier = frontier
        self.starts_alike = setting.starts_alike
        self.tells_labels = is_overridden(setting.container, "start_on") and is_overridden(
            frontier, "label"
        )
        self.order = memory.scratch(self, size)
        self.popped = bytearray(size)
        self.doing = f"{type(frontier).__name__}.pop() returned"

    def pop(self) -> int:
        return self._taken(_held_vertex(self.frontier.pop(), self.popped, self.doing))

    def take(self, vertex: int) -> int:
        if self.starts_alike:
            return self.pop()  # The source has been given the first rank.
        self.frontier.take(vertex)
        return self._taken(vertex)

    def _taken(self, vertex: int) -> int:
        self.order[self.size - self.unsettled] = vertex
        self.popped[vertex] = True
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        self.frontier.update([self.batch[at] for at in range(count)], step)

    def labels(self, start: int, stop: int) -> list[Any] | None:
        if not self.tells_labels:
            return None
        return [[self.frontier.label(self.order[at]) for at in range(start, stop)]]


class Guard:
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
