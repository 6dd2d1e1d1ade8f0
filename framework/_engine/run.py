# cython: boundscheck=False, wraparound=False
"""The one engine loop."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from framework._engine.keys.expressions import NeedsFallback
from framework._graph.indices import Indices
from framework._native import hints, memory
from framework._native.job import Job
from framework._native.runtime import SMALL_RANGES, check_signals

if TYPE_CHECKING:
    from framework._engine.queues import base as queues
    from framework._engine.reaches import base as reaches

_WORK_PER_SIGNAL_CHECK = 1 << 21
_WORTH_UNLOCKING = 500
_SMALL_RANGES = SMALL_RANGES  # Compiled, this name needs no look-up.
# So that a small graph's ordering makes no new ints.
_INTS: tuple[Any, ...] = tuple(range(1 << 14))


class Run(Job):
    """One search in progress, over the indices of a graph.

    The first `given` vertices of its `order` are known beforehand, and the first `sources` of those
    left the container before any update. If the container cannot go on, `rescue` returns a new run,
    whose more general container and reach go over the same steps.
    """

    def open(self, container: queues.CompiledQueue, reach: reaches.CompiledReach) -> None:
        """Stand in for `__init__`, as a queue does."""
        self.container = self.owner = container
        self.reach = reach
        self.order = memory.scratch(self.owner, self.container.size)
        self.done = self.goal = self.given = self.sources = 0
        self.rescue: Callable[[], Run] | None = None

    def add_source(self, vertex: int) -> None:
        """Make a vertex come next, with its initial label. Only before the first step."""
        self.order[self.sources] = self.container.take(vertex)
        self.reach.skip_source(vertex)
        self.sources = self.given = self.sources + 1

    def work(self) -> None:
        for step in range(self.done + 1, self.goal + 1):
            vertex = self._take_greatest(step)
            count = self.reach.gather(vertex, step)
            self.container.update(count, step)
            if self._needs_a_breath():
                break

    def _take_greatest(self, step: int) -> int:
        if step > self.given:
            vertex = self.order[step - 1] = self.container.pop()
        elif step > self.sources:
            vertex = self.container.take(self.order[step - 1])
        else:
            vertex = self.order[step - 1]
        self.done = step
        return vertex

    def _needs_a_breath(self) -> bool:
        self.reach.work += 4  # A step costs about as much as four edges.
        return self.reach.work > _WORK_PER_SIGNAL_CHECK

    def advance(self, steps: int) -> None:
        """Number `steps` more vertices."""
        self.goal = min(self.done + steps, self.container.size)
        while self.rescue is not None:
            try:
                self._reach_the_goal()
                break
            except NeedsFallback:
                self._start_again()
        self._reach_the_goal()

    def follow(self, leader: Run, steps: int) -> None:
        """Go on to this many steps, taking the vertices that another run has taken."""
        for at in range(self.given, steps):
            self.order[at] = leader.order[at]
        self.given = max(self.given, steps)
        self.advance(max(steps - self.done, 0))

    def _reach_the_goal(self) -> None:
        unlocks = self.is_native() and self.goal - self.done > _WORTH_UNLOCKING
        while True:
            if unlocks:
                hints.work_without_gil(self)
            else:
                self.work()
            if self.done == self.goal:
                break
            self.reach.work = 0
            check_signals()

    def _start_again(self) -> None:
        assert self.rescue is not None
        other = self.rescue()
        self.container, self.reach, self.rescue = other.container, other.reach, other.rescue
        self.given = max(self.given, self.done)
        self.done = 0
        for at in range(self.sources):
            self.container.take(self.order[at])
            self.reach.skip_source(self.order[at])

    def is_native(self) -> bool:
        """Say whether no user's code is called."""
        return self.container.is_native and self.reach.is_native

    def named(self, vertices: Sequence[Any], count: int) -> list[Any]:
        """Return the first `count` of the ordering in the graph's own `vertices`."""
        names, first = _INTS, 0
        if isinstance(vertices, tuple):
            names = vertices
        elif count >= len(_SMALL_RANGES) or vertices is not _SMALL_RANGES[count]:
            first = vertices.start  # type: ignore[attr-defined]
        is_listed = names is not _INTS or 0 <= first <= len(_INTS) - self.container.size
        named: list[Any] = [None] * count
        for at in range(count):
            index = first + self.order[at]
            named[at] = names[index] if is_listed else index
            if at & 0xFFFFF == 0xFFFFF:
                check_signals()
        return named

    def indices(self, count: int) -> Indices:
        """Return the first `count` of the ordering."""
        indices = Indices((0,))
        array.__imul__(indices, count)
        copy = memory.ints_of(indices)
        for at in range(count):
            copy[at] = self.order[at]
        return indices
