"""Sorted move-to-front, for LexDFS and LexDOWN (Milchior, arXiv 1701.00305). O(n + m log m)."""

from __future__ import annotations

from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native import hints, memory, sorting
from framework._native.runtime import Ints

_SLACK = 64
_BIG_SHARE = 8
_MOST_DEFERRED = 8


class MoveToFrontQueue(CompiledQueue):
    """A list of the labelled vertices, sorted by label. Those that a step updates move to its end.

    If later steps prepend greater values, that end is the front, and the list is a stack. Otherwise
    it is the rear, and the list is a queue. Either way the vertices that move must keep their
    relative order, so they are sorted by their slots in the list.

    `listed` holds entries: a vertex plus one, or 0 for a gap where a vertex has left. `slot[entry]`
    is 0 if the vertex was never labelled, and a cursor finds those.

    A step that would move much of the list is deferred, and so are a few after it. Each only sets a
    bit in its vertices' `moves`, and one counting sort later applies them all. Until then the
    greatest vertex is the first that moved every time (stack) or never (queue), which the index
    `candidate` scans for.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.is_stack = self.is_depth_first = plan.newest_wins
        self.slot = self.records = memory.ints(self, size + 1)
        self.moving = memory.scratch(self, size + 1)
        self.listed = memory.scratch(self, 4 * size + _SLACK + 2)
        if size > _SLACK // _BIG_SHARE:  # A tiny graph has no big step, and no use for these.
            self.spare = memory.scratch(self, sorting.spare_for(size + _SLACK))
            self.moves = memory.flags(self, size + 1)
        else:
            self.spare = self.moving
        self.start = self.end = 1
        self.has_slots = True  # A run of deferred steps never pays to renew them.
        self.live = self.cursor = self.deferred = self.arrivals = self.candidate = 0

    def pop(self) -> int:
        if not self.live:
            while self.slot[self.cursor + 1] or self.settled[self.cursor]:
                self.cursor += 1
            return self._taken(self.cursor)
        self.live -= 1
        if self.deferred:
            if self._candidate_is_greatest():
                entry = self.listed[self.candidate]
                self.listed[self.candidate] = 0
                return self._taken(entry - 1)
            self._apply_deferred()
        if self.is_stack:
            at = self.end - 1
            while not self.listed[at]:
                at -= 1
            self.end = at
        else:
            at = self.start
            while not self.listed[at]:
                at += 1
            self.start = at + 1
            if self.prefetches:
                self._prefetch_next()
        return self._taken(self.listed[at] - 1)

    def _taken(self, vertex: int) -> int:
        """Do what `take` does, inline."""
        self.settled[vertex] = 1
        self.unsettled -= 1
        return vertex

    def _prefetch_next(self) -> None:
        """Pass the gaps at the front of the queue now, to name the vertices behind them."""
        at = self.start
        while at < self.end and not self.listed[at]:
            at += 1
        self.start = at
        if at < self.end:
            self.soon = self.listed[at] - 1
            entry = self.listed[at]
            for at in range(min(self.start + 8, self.end - 1), self.start, -1):
                following = self.listed[at]
                entry = following if following else entry
            self.later = entry - 1

    def update(self, count: int, step: int) -> None:
        if self.deferred == _MOST_DEFERRED:
            self._apply_deferred()
        # A pass over the list is paid for by the many vertices that move.
        if count and (self.deferred or count * _BIG_SHARE > self.end - self.start + _SLACK):
            self._defer(count)
        elif count:
            self._move(count)

    def _move(self, count: int) -> None:
        fresh = self._lift(count)
        # Newcomers have the least labels of those that move.
        if self.is_stack:
            for at in range(fresh - 1, -1, -1):
                self._push(self.batch[at])
        for at in range(count - fresh):
            self._push(self.moving[at])
        if not self.is_stack:
            for at in range(fresh):
                self._push(self.batch[at])
        self.live += fresh

    def _lift(self, count: int) -> int:
        """Leave the newcomers' entries in `batch`, and count them.

        The other entries go to `moving`, in the list's order, and leave gaps.
        """
        if (
            not self.has_slots
            or self.end > 2 * self.size + _SLACK
            or self.end > 6 * self.live + _SLACK
        ):
            self._compact()
        # Here and below, writing always and keeping sometimes saves a branch.
        fresh = old = 0
        for at in range(count):
            entry = self.batch[at] + 1
            slot = self.slot[entry]
            hints.prefetch(self.listed, slot)
            self.batch[fresh] = entry
            self.moving[old] = slot
            fresh += slot == 0
            old += slot != 0
        if old == 2:
            slot = min(self.moving[0], self.moving[1])
            self.moving[1] = max(self.moving[0], self.moving[1])
            self.moving[0] = slot
        elif old > 2:
            sorting.sort(self.moving, 0, old, self.spare)
        for at in range(old):
            slot = self.moving[at]
            self.moving[at] = self.listed[slot]
            self.listed[slot] = 0
        return fresh

    def _compact(self) -> None:
        """Close the gaps, which pay for it, and renew the slots."""
        kept = 1
        for at in range(self.start, self.end):
            entry = self.listed[kept] = self.listed[at]
            kept += entry != 0
        for at in range(1, kept):
            self.slot[self.listed[at]] = at
        self.start = 1
        self.end = kept
        self.has_slots = True

    def _push(self, entry: int) -> None:
        self.listed[self.end] = entry
        self.slot[entry] = self.end
        self.end += 1

    def _defer(self, count: int) -> None:
        """Note the moves. Newcomers wait in `moving[:arrivals]`."""
        if not self.deferred:
            self.candidate = self.end - 1 if self.is_stack else self.start
        bit = 1 << self.deferred
        self.deferred += 1
        if self.live < self.unsettled:
            for at in range(count):
                entry = self.batch[at] + 1
                if not self.slot[entry]:
                    self.slot[entry] = -1
                    # Its label ends here, which is less than to go on in any way.
                    self.moves[entry] = 0 if self.is_stack else bit - 1
                    self.moving[self.arrivals] = entry
                    self.arrivals += 1
                    self.live += 1
        moves, batch = self.moves, self.batch
        for at in range(count):
            moves[batch[at] + 1] |= bit

    def _candidate_is_greatest(self) -> bool:
        every_time = (1 << self.deferred) - 1
        at = self.candidate
        if self.is_stack:  # A gap has never moved.
            while at >= self.start and self.moves[self.listed[at]] != every_time:
                at -= 1
        else:
            while at < self.end and (self.moves[self.listed[at]] or not self.listed[at]):
                at += 1
        self.candidate = at
        return self.start <= at < self.end

    def _apply_deferred(self) -> None:
        """Sort the list and the arrivals by their moves, by counting, and close the gaps."""
        entries, starts, moves, listed = self.moving, self.spare, self.moves, self.listed
        count = self._gather_entries()
        for pattern in range((1 << self.deferred) + 1):
            starts[pattern] = 0
        for at in range(count):
            starts[moves[entries[at]] + 1] += 1
        starts[0] = 1
        for pattern in range(1 << self.deferred):
            starts[pattern + 1] += starts[pattern]
        for at in range(count):
            entry = entries[at]
            pattern = moves[entry]
            slot = starts[pattern]
            starts[pattern] = slot + 1
            listed[slot] = entry
            moves[entry] = 0
        self.has_slots = False
        self.start = 1
        self.end = count + 1
        self.deferred = self.arrivals = 0

    def _gather_entries(self) -> int:
        """Put all the entries in `moving`, the arrivals at the lesser end, and count them."""
        entries, listed = self.moving, self.listed
        count = 0
        if self.is_stack:
            count = self.arrivals
            for at in range(count // 2):
                entries[at], entries[count - 1 - at] = entries[count - 1 - at], entries[at]
        else:
            for at in range(self.arrivals):
                listed[self.end + at] = entries[at]
            self.end += self.arrivals
        for at in range(self.start, self.end):
            entry = entries[count] = listed[at]
            count += entry != 0
        return count
