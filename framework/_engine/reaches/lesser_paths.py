"""The compiled forms of `LesserPaths`: the search in LexM (Rose, Tarjan and Lueker, 1976).

A step takes O(n + m). The three classes differ in how they rank the labels.
"""

from __future__ import annotations

from functools import cmp_to_key, partial

from framework._engine.keys.table import KeyTable
from framework._engine.label_store import LabelStore
from framework._engine.plan import Plan
from framework._engine.reaches.base import CompiledReach
from framework._graph.prepared import Prepared
from framework._native import memory, sorting
from framework._native.arena import Arena
from framework._native.runtime import check_signals
from framework._native.sorting import Sorter
from framework._rules.parts import Operation

_NUMBERED = 2**31 - 1


class _LesserPaths(CompiledReach):
    """Searches the unnumbered vertices, lowest `level` first. Levels compare as the labels do.

    A vertex that is seen waits in the `bucket` of the greatest level on its path, itself included.
    A bucket is a stack, linked by `below`, of vertices plus one. `unseen` counts the vertices of
    each level above 0 that the search has yet to see. It stops when none is left to reach.
    """

    def _allocate(self) -> None:
        self.size = self.graph.size
        self.owned = Arena()
        self.seen_at = memory.ints(self.owned, self.size)
        self.level = memory.ints(self.owned, self.size)
        self.below = memory.ints(self.owned, self.size)
        self.reached = memory.ints(self.owned, self.size)
        self.unseen = memory.ints(self.owned, self.size + 2)
        self.bucket = memory.ints(self.owned, self.size + 2)
        self.scratch = memory.ints(self.owned, sorting.spare_for(self.size))
        self.is_source = memory.flags(self.owned, self.size)
        self.levels = 1
        self.found = self.sources = 0

    def skip_source(self, source: int) -> None:
        self.is_source[source] = 1
        self.sources += 1

    def _drop_sources(self, step: int) -> None:
        if step < self.sources:
            kept = 0
            for at in range(self.found):
                other = self.reached[kept] = self.reached[at]
                kept += 1 - self.is_source[other]
            self.found = kept

    def _search(self, vertex: int, step: int) -> None:
        """Fill `reached[:found]`, and leave `unseen` and `bucket` empty."""
        self.found = 0
        self._see_neighbours(vertex, -1, step)
        higher = 0
        for level in range(self.levels):
            higher += self.unseen[level]
        for level in range(self.levels):
            higher -= self.unseen[level]
            while higher and self.bucket[level]:
                inner = self.bucket[level] - 1
                self.bucket[level] = self.below[inner]
                higher -= self._see_neighbours(inner, level, step)
            self.unseen[level] = self.bucket[level] = 0
        self._drop_sources(step)

    def _see_neighbours(self, vertex: int, level: int, step: int) -> int:
        """See the neighbours of a vertex whose path has this level, and count those reached."""
        before = self.found
        for at in range(self.offsets[vertex], self.offsets[vertex + 1]):
            other = self.targets[at]
            if self.seen_at[other] < step:
                self.seen_at[other] = step
                own = self.level[other]
                if own > level:
                    self.reached[self.found] = other
                    self.found += 1
                    self.unseen[own] -= 1
                else:
                    own = level
                self.below[other] = self.bucket[own]
                self.bucket[own] = other + 1
        self.work += 1 + self.offsets[vertex + 1] - self.offsets[vertex]
        return self.found - before

    def _fill_batch(self) -> int:
        sorting.sort(self.reached, 0, self.found, self.scratch)
        count = 0
        for at in range(self.found):
            count = self.queue.offer(self.reached[at], count)
        return count


class ByLevels(_LesserPaths):
    """For the rules of MCS, LexBFS and LexDFS, whose levels follow without any label.

    Level 0 is the initial label. The other unnumbered vertices are in `labelled[:live]`.
    """

    def open(self, plan: Plan, graph: Prepared) -> None:
        self._allocate()
        self.counts = plan.parts[0].operation is Operation.SUM
        self.newest_first = plan.newest_wins
        self.labelled = memory.ints(self.owned, self.size)
        self.renumbered = memory.ints(self.owned, 2 * self.size + 4)
        self.live = 0

    def gather(self, vertex: int, step: int) -> int:
        if not self.queue.unsettled:
            return 0
        self.seen_at[vertex] = _NUMBERED
        kept = 0
        self.levels = 1
        for at in range(self.live):
            other = self.labelled[at]
            if other != vertex:
                self.labelled[kept] = other
                kept += 1
                self.unseen[self.level[other]] += 1
                self.levels = max(self.levels, self.level[other] + 1)
        self.live = kept
        self._search(vertex, step)
        self._relabel()
        self.work += self.live + self.levels
        return self._fill_batch()

    def _relabel(self) -> None:
        if not (self.counts or self.newest_first):  # Make room for a level above each.
            for at in range(self.live):
                self.level[self.labelled[at]] *= 2
        for at in range(self.found):
            other = self.reached[at]
            old = self.level[other]
            if not old:
                self.labelled[self.live] = other
                self.live += 1
            self.level[other] = old + (self.levels if self.newest_first else 1)
        if not self.counts:
            self._close_gaps()

    def _close_gaps(self) -> None:
        for level in range(2 * self.levels):
            self.renumbered[level] = 0
        for at in range(self.live):
            self.renumbered[self.level[self.labelled[at]]] = 1
        used = 0
        for level in range(2 * self.levels):
            used += self.renumbered[level]
            self.renumbered[level] = used
        for at in range(self.live):
            self.level[self.labelled[at]] = self.renumbered[self.level[self.labelled[at]]]


class ByKeys(_LesserPaths):
    """For any rule of built-in parts. It keeps keys, and sorts them into levels at each step."""

    def open(self, plan: Plan, graph: Prepared) -> None:
        self._allocate()
        self.keys = KeyTable(plan.parts, graph, None, 1, False, False)
        self.calls_python = plan.reads_computed
        self.sorter = Sorter(self.owned, self.size)
        for vertex in range(self.size):
            self.sorter.items[vertex] = vertex
            self.keys.touch(vertex)

    def gather(self, vertex: int, step: int) -> int:
        self.seen_at[vertex] = _NUMBERED
        self.keys.number(vertex)
        live = 0
        for at in range(self.size - step + 1):
            other = self.sorter.items[live] = self.sorter.items[at]
            live += other != vertex
        self._rank(live)
        self._search(vertex, step)
        self.work += live
        count = self._fill_batch()
        self.keys.update(self.reached, self.found, step, self.queue.settled)
        return count

    def _rank(self, live: int) -> None:
        self.keys.sort(self.sorter, live)
        self.levels = 1
        for at in range(live):
            other = self.sorter.items[at]
            previous = self.sorter.items[max(at - 1, 0)]
            self.levels += not self.keys.tie(self.keys.row_of(previous), self.keys.row_of(other))
            self.level[other] = self.levels - 1
            self.unseen[self.levels - 1] += 1


class ByLabels(_LesserPaths):
    """For any rule. It keeps labels, and sorts them into levels at each step if they have an order.

    Under a partial order it searches back from each vertex instead.
    """

    def open(self, plan: Plan, graph: Prepared) -> None:
        self._allocate()
        self.calls_python = True
        self.is_partial = plan.rule.partial
        self.labels = LabelStore(plan, self.size, graph, None, None)
        self.waiting = list(range(self.size))
        self.key = list(map(cmp_to_key(partial(_compare, self.labels)), self.waiting)).__getitem__

    def gather(self, vertex: int, step: int) -> int:
        self.seen_at[vertex] = _NUMBERED
        self.waiting.remove(vertex)
        self.labels.number(vertex)
        self.labels.turn_to(step)
        self.work += len(self.waiting)
        if self.is_partial:
            self.found = 0
            for end in self.waiting:
                self.reached[self.found] = end
                self.found += self._has_lesser_path(end, vertex)
            self._drop_sources(step)
        else:
            self._rank()
            self._search(vertex, step)
        for at in range(self.found):
            self.labels.update(self.reached[at], step)
        return self._fill_batch()

    def _rank(self) -> None:
        self.waiting.sort(key=self.key)  # Nearly sorted already, so in about n comparisons.
        self.levels = 1
        previous = -1
        for vertex in self.waiting:
            if previous >= 0 and self.labels.is_less(previous, vertex):
                self.levels += 1
            self.level[vertex] = self.levels - 1
            self.unseen[self.levels - 1] += 1
            previous = vertex

    def _has_lesser_path(self, end: int, vertex: int) -> bool:
        """Search breadth first. `below` is the queue of the vertices tried, which are marked."""
        self.below[0] = end
        self.seen_at[end] = 1
        done = 0
        count = 1
        is_joined = False
        while done < count and not is_joined:
            inner = self.below[done]
            done += 1
            if inner != end and not self.labels.is_less(inner, end):
                continue
            for at in range(self.offsets[inner], self.offsets[inner + 1]):
                other = self.targets[at]
                is_joined |= other == vertex
                if not self.seen_at[other]:
                    self.seen_at[other] = 1
                    self.below[count] = other
                    count += 1
        for at in range(count):
            self.seen_at[self.below[at]] = 0
        check_signals()
        return is_joined


def _compare(labels: LabelStore, one: int, other: int) -> int:
    return -1 if labels.is_less(one, other) else 0  # A sort asks only for "less".
