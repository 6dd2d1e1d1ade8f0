"""The compiled forms of a reach: neighbours, non-neighbours, and an adapter for a user's own."""

from __future__ import annotations

from types import MappingProxyType

from framework._engine.label_store import LabelStore
from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.adjacency import Adjacency
from framework._graph.prepared import Prepared
from framework._native import hints, memory
from framework._native.arena import Arena
from framework._reaches.base import Snapshot, reached_indices

_MESH_ROW = 4
_VERTICES_IN_LAST_CACHE = 1 << 20


class CompiledReach:
    """Lists the vertices that each step updates. `work` counts the edges that it has read."""

    def open(self, plan: Plan, graph: Prepared) -> None:
        """Stand in for `__init__`, as a queue does, once attached."""

    def attach(self, graph: Adjacency, queue: CompiledQueue) -> None:
        self.graph = graph
        self.offsets = self.graph.offsets
        self.targets = self.graph.targets
        self.queue = queue
        self.work = 0
        # Past the cache, a neighbour's flag, row and record would be waited for in turn.
        self.overlaps_misses = queue.is_depth_first and queue.size > _VERTICES_IN_LAST_CACHE
        self.calls_python = False

    def skip_source(self, source: int) -> None:
        """Note a source, which no update reaches. Most reaches need only know it is settled."""

    def gather(self, vertex: int, step: int) -> int:
        """Fill the queue's batch with the unsettled vertices reached, ascending, and count them."""
        raise NotImplementedError


class CompiledNeighbours(CompiledReach):
    """Scans the vertex's row of the CSR arrays, and prefetches the rows that come next."""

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
            # A branch lets the processor run ahead, and meshes and paths predict it well.
            for at in range(start, stop):
                neighbour = self.targets[at]
                if not settled[neighbour]:
                    batch[count] = neighbour
                    count += 1
        else:
            for at in range(start + 32, min(stop, start + 1024), 16):
                hints.prefetch(self.targets, at)
            if self.overlaps_misses and stop - start <= hints.SHORT_BATCH:
                for at in range(start, stop):
                    hints.prefetch(self.offsets, self.targets[at])
                    hints.prefetch(self.queue.records, self.targets[at])
            # Other graphs would mispredict it, so write always and keep sometimes.
            for at in range(start, stop):
                neighbour = batch[count] = self.targets[at]
                count = count + 1 - settled[neighbour]
        if self.queue.is_depth_first and self.queue.prefetches and count <= hints.SHORT_BATCH:
            for at in range(count):
                self._prefetch_row(batch[at])
        return count

    def _prefetch_row(self, vertex: int) -> None:
        hints.prefetch(self.targets, self.offsets[vertex])
        hints.prefetch(self.targets, self.offsets[vertex] + 12)  # Half of all rows cross a line.


class RowsLeftToQueue(CompiledReach):
    """For a queue that reads the neighbours itself. This only counts that work."""

    def gather(self, vertex: int, step: int) -> int:
        self.work += self.offsets[vertex + 1] - self.offsets[vertex]
        return 0


class CompiledNonNeighbours(CompiledReach):
    """Each step scans `waiting[:live]`, which includes all the unsettled vertices."""

    def open(self, plan: Plan, graph: Prepared) -> None:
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
            is_open = 1 - self.queue.settled[other]
            kept += is_open
            count += is_open & (self.adjacent_at[other] != step)
        self.work += self.live + self.offsets[vertex + 1] - self.offsets[vertex]
        self.live = kept
        return count


class CustomReach(CompiledReach):
    """Asks a user's reach. It keeps labels of its own to show, since a container need keep none."""

    def open(self, plan: Plan, graph: Prepared) -> None:
        self.calls_python = True
        self.reach = plan.reach
        self.rule = plan.rule
        self.subject = graph
        self.labels = LabelStore(plan, len(graph), graph, None, None)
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
