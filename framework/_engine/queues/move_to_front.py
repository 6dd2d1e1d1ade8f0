"""Sorted move-to-front for the prepend rules, in O(n + m log m)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._engine.queues.base import CompiledQueue
from framework._native import hints, memory, sorting

if TYPE_CHECKING:
    from framework._engine import plan as plans

_SLACK = 64
_BIG_SHARE = 8
_MOST_DEFERRED = 8


class MoveToFrontQueue(CompiledQueue):
    """The labelled vertices in one line, sorted by label; updated ones move to its end.

    When later steps prepend greater values the end is the front, and the line is a stack.
    Otherwise it is the rear, and the line is a queue. Either way the vertices that move keep
    their relative order, which is the order of their slots.

    `line` holds entries: a vertex plus one, or 0 where a vertex has left. `slot[entry]` is 0 if
    the vertex was never labelled (a cursor finds those).

    A step that moves much of the line is deferred, and so are a few after it: each only sets a bit
    in its vertices' `moves`, and one pass then sorts the line by those bits. Until then the
    greatest vertex is the first that moved every time (stack) or never (queue): `scout` finds it.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        self._allocate(size)
        self.is_stack = self.is_depth_first = setting.rises
        self.slot = self.records = memory.ints(self, size + 1)
        self.moving = memory.scratch(self, size + 1)
        self.line = memory.scratch(self, 4 * size + _SLACK + 2)
        if size > _SLACK // _BIG_SHARE:  # A tiny graph has no big step, and no use for these.
            self.spare = memory.scratch(self, sorting.spare_for(size + _SLACK))
            self.moves = memory.flags(self, size + 1)
        else:
            self.spare = self.moving
        self.start = self.end = 1
        self.has_slots = True  # A run of deferred steps never pays to renew them.
        self.live = self.cursor = self.deferred = self.arrivals = self.scout = 0

    def pop(self) -> int:
        if not self.live:
            while self.slot[self.cursor + 1] or self.settled[self.cursor]:
                self.cursor += 1
            return self._taken(self.cursor)
        self.live -= 1
        if self.deferred:
            if self._scout_finds_the_greatest():
                entry = self.line[self.scout]
                self.line[self.scout] = 0
                return self._taken(entry - 1)
            self._catch_up()
        if self.is_stack:
            at = self.end - 1
            while not self.line[at]:
                at -= 1
            self.end = at
        else:
            at = self.start
            while not self.line[at]:
                at += 1
            self.start = at + 1
            if self.prefetches:
                self._foresee()
        return self._taken(self.line[at] - 1)

    def _taken(self, vertex: int) -> int:
        """Do what `take` does, inline."""
        self.settled[vertex] = 1
        self.unsettled -= 1
        return vertex

    def _foresee(self) -> None:
        """Pass the gaps at the front of the queue now, to name the vertices behind them."""
        at = self.start
        while at < self.end and not self.line[at]:
            at += 1
        self.start = at
        if at < self.end:
            self.soon = self.line[at] - 1
            entry = self.line[at]
            for at in range(min(self.start + 8, self.end - 1), self.start, -1):
                following = self.line[at]
                entry = following if following else entry
            self.later = entry - 1

    def update(self, count: int, step: int) -> None:
        if self.deferred == _MOST_DEFERRED:
            self._catch_up()
        # A pass over the line is paid for by the many vertices that move.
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

        The other entries go to `moving`, in line order, and leave gaps.
        """
        if (
            not self.has_slots
            or self.end > 2 * self.size + _SLACK
            or self.end > 6 * self.live + _SLACK
        ):
            self._compact()
        # Here and below, writing always and keeping sometimes spares a branch.
        fresh = old = 0
        for at in range(count):
            entry = self.batch[at] + 1
            slot = self.slot[entry]
            hints.prefetch(self.line, slot)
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
            self.moving[at] = self.line[slot]
            self.line[slot] = 0
        return fresh

    def _compact(self) -> None:
        """Close the gaps, which pay for it, and renew the slots."""
        kept = 1
        for at in range(self.start, self.end):
            entry = self.line[kept] = self.line[at]
            kept += entry != 0
        for at in range(1, kept):
            self.slot[self.line[at]] = at
        self.start = 1
        self.end = kept
        self.has_slots = True

    def _push(self, entry: int) -> None:
        self.line[self.end] = entry
        self.slot[entry] = self.end
        self.end += 1

    def _defer(self, count: int) -> None:
        """Note the moves. Newcomers wait in `moving[:arrivals]`."""
        if not self.deferred:
            self.scout = self.end - 1 if self.is_stack else self.start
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

    def _scout_finds_the_greatest(self) -> bool:
        every_time = (1 << self.deferred) - 1
        at = self.scout
        if self.is_stack:  # A gap has never moved.
            while at >= self.start and self.moves[self.line[at]] != every_time:
                at -= 1
        else:
            while at < self.end and (self.moves[self.line[at]] or not self.line[at]):
                at += 1
        self.scout = at
        return self.start <= at < self.end

    def _catch_up(self) -> None:
        """Sort the line and the arrivals by their moves, by counting, and close the gaps."""
        entries, starts, moves, line = self.moving, self.spare, self.moves, self.line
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
            line[slot] = entry
            moves[entry] = 0
        self.has_slots = False
        self.start = 1
        self.end = count + 1
        self.deferred = self.arrivals = 0

    def _gather_entries(self) -> int:
        """Put all the entries in `moving`, the arrivals at the lesser end, and count them."""
        entries, line = self.moving, self.line
        count = 0
        if self.is_stack:
            count = self.arrivals
            for at in range(count // 2):
                entries[at], entries[count - 1 - at] = entries[count - 1 - at], entries[at]
        else:
            for at in range(self.arrivals):
                line[self.end + at] = entries[at]
            self.end += self.arrivals
        for at in range(self.start, self.end):
            entry = entries[count] = line[at]
            count += entry != 0
        return count
