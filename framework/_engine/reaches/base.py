"""The private, unchecked form of a reach, which the engine calls at C speed."""

from __future__ import annotations

from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from framework._engine.label_store import LabelStore
from framework._native import hints, memory
from framework._native.arena import Arena
from framework._reaches.base import Snapshot, reached_indices

if TYPE_CHECKING:
    from framework._engine import plan as plans
    from framework._engine.queues import base as queues
    from framework._graph import adjacency as adjacencies

_MESH_ROW = 4
_SHORT_ROW = 24
_CACHED_VERTICES = 1 << 20


class CompiledReach:
    """Finds whom each vertex of one run reaches. `work` counts what that takes."""

    def open(self, setting: plans.Setting, graph: Any) -> None:
        """Stand in for `__init__`, as a queue does, once attached."""

    def attach(self, graph: adjacencies.Adjacency, queue: queues.CompiledQueue) -> None:
        self.graph = graph
        self.offsets = self.graph.offsets
        self.targets = self.graph.targets
        self.queue = queue
        self.work = 0
        # Past the cache, a neighbour's flag, row and record would be waited for in turn.
        self.overlaps_misses = queue.is_depth_first and queue.size > _CACHED_VERTICES
        self.is_native = True

    def skip_source(self, source: int) -> None:
        """Note a source, which no update reaches. Most reaches need only know it is settled."""

    def gather(self, vertex: int, step: int) -> int:
        """Put the unsettled that `vertex` reaches in the queue's batch, ascending; count them."""
        raise NotImplementedError


class CompiledNeighbours(CompiledReach):
    def gather(self, vertex: int, step: int) -> int:
        if not self.queue.unsettled:
            return 0
        if self.queue.prefetches:
            hints.prefetch(self.offsets, self.queue.later)
            self._prefetch_row(self.queue.soon)
        start = self.offsets[vertex]
        stop = self.offsets[vertex + 1]
        self.work += stop - start
        batch = self.queue.batch
        settled = self.queue.settled
        count = 0
        if stop - start <= _MESH_ROW:
            # A branch lets the processor run ahead, and in meshes and paths it is foreseen.
            for at in range(start, stop):
                neighbour = self.targets[at]
                if not settled[neighbour]:
                    batch[count] = neighbour
                    count += 1
        else:
            for at in range(start + 32, min(stop, start + 1024), 16):
                hints.prefetch(self.targets, at)
            if self.overlaps_misses and stop - start <= _SHORT_ROW:
                for at in range(start, stop):
                    hints.prefetch(self.offsets, self.targets[at])
                    hints.prefetch(self.queue.records, self.targets[at])
            # Elsewhere it is not: write always, and keep sometimes.
            for at in range(start, stop):
                neighbour = batch[count] = self.targets[at]
                count = count + 1 - settled[neighbour]
        if self.queue.is_depth_first and self.queue.prefetches and count <= _SHORT_ROW:
            for at in range(count):
                self._prefetch_row(batch[at])
        return count

    def _prefetch_row(self, vertex: int) -> None:
        hints.prefetch(self.targets, self.offsets[vertex])
        hints.prefetch(self.targets, self.offsets[vertex] + 12)  # Half of all rows cross a line.


class CompiledNonNeighbours(CompiledReach):
    """Passes over the unsettled at each step, which `waiting[:live]` includes."""

    def open(self, setting: plans.Setting, graph: Any) -> None:
        self.owned = Arena()
        self.live = self.graph.size
        self.adjacent_at = memory.ints(self.owned, self.live)
        self.waiting = memory.ints(self.owned, self.live)
        for vertex in range(self.live):
            self.waiting[vertex] = vertex

    def gather(self, vertex: int, step: int) -> int:
        for at in range(self.offsets[vertex], self.offsets[vertex + 1]):
            self.adjacent_at[self.targets[at]] = step
        count = kept = 0
        for at in range(self.live):
            other = self.waiting[kept] = self.queue.batch[count] = self.waiting[at]
            listens = 1 - self.queue.settled[other]
            kept += listens
            count += listens & (self.adjacent_at[other] != step)
        self.work += self.live + self.offsets[vertex + 1] - self.offsets[vertex]
        self.live = kept
        return count


class CustomReach(CompiledReach):
    """Asks a user's reach. It keeps labels of its own to show, since a container need keep none."""

    def open(self, setting: plans.Setting, graph: Any) -> None:
        self.is_native = False
        self.reach = setting.reach
        self.rule = setting.rule
        self.subject = graph
        self.labels = LabelStore(setting, len(graph), graph, None)
        self.waiting = {vertex: self.labels.of(index) for index, vertex in enumerate(graph)}
        self.view = MappingProxyType(self.waiting)
        self.sources: set[int] = set()

    def skip_source(self, source: int) -> None:
        self.sources.add(source)

    def gather(self, vertex: int, step: int) -> int:
        names = self.subject.vertices
        del self.waiting[names[vertex]]
        self.labels.number(vertex)
        self.labels.turn_to(step)
        snapshot = Snapshot(self.subject, self.rule, step, self.view)
        count = 0
        for target in reached_indices(self.reach, names[vertex], snapshot):
            if target not in self.sources:
                self.waiting[names[target]] = self.labels.update(target, step)
                count = self.queue.offer(target, count)
        return count
