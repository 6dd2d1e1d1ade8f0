# cython: annotation_typing=False, boundscheck=False, wraparound=False, initializedcheck=False
"""Sorted move-to-front for the prepend rules, in O(n + m log m)."""

from __future__ import annotations

from framework._containers.kernel import Kernel
from framework._sorting import Sorter

_SLACK = 64
_WALK_RATIO = 8


class MoveToFrontKernel(Kernel):
    """The labelled vertices in one line, sorted by label; updated ones move to its end.

    When later steps prepend greater values the end is the front, and the line is a stack.
    Otherwise it is the rear, and the line is a queue. Either way the vertices that move keep
    their relative order, which is the order of their slots.

    `line` holds a vertex plus one, or 0 where a vertex has left. `slot` is 0 for a vertex that
    has never been labelled: a cursor finds those.
    """

    def __init__(self, size: int, later_is_greater: bool) -> None:
        self._allocate(size, 6 * size + _SLACK + 3)
        self.is_stack = later_is_greater
        self.slot = self.room[: self.size]
        self.moving = self.room[self.size : 2 * self.size + 1]
        self.line = self.room[2 * self.size + 1 :]
        self.sorter = Sorter().bind(self.moving)
        self.start = self.end = 1
        self.live = 0
        self.cursor = 0

    def pop(self) -> int:
        if not self.live:
            vertex = self.cursor
            while self.slot[vertex]:
                vertex += 1
            self.cursor = vertex + 1
            return vertex
        self.live -= 1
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
        return self.line[at] - 1

    def update(self, count: int, step: int) -> None:
        # Part the batch, without a branch: newcomers stay in it, the slots of the rest go out.
        fresh = old = 0
        for at in range(count):
            vertex = self.batch[at]
            slot = self.slot[vertex]
            self.batch[fresh] = vertex
            self.moving[old] = slot
            fresh += slot == 0
            old += slot != 0

        # A walk is paid for by the many vertices that move, or by the gaps that it closes.
        if old * _WALK_RATIO > self.end - self.start + _SLACK or self.end > 3 * self.live + _SLACK:
            self._lift_by_walking(old)
        else:
            self._lift_by_sorting(old)

        # Newcomers have the least labels of those that move.
        if self.is_stack:
            for at in range(fresh - 1, -1, -1):
                self._push(self.batch[at])
        for at in range(old):
            self._push(self.moving[at])
        if not self.is_stack:
            for at in range(fresh):
                self._push(self.batch[at])
        self.live += fresh

    def _lift_by_sorting(self, count: int) -> None:
        """Turn the slots in `moving` into their vertices, in line order, and leave gaps."""
        if count > 1:
            self.sorter.sort(0, count)
        for at in range(count):
            slot = self.moving[at]
            self.moving[at] = self.line[slot] - 1
            self.line[slot] = 0

    def _lift_by_walking(self, count: int) -> None:
        """Do the same in one pass over the line, and close all its gaps."""
        for at in range(count):
            slot = self.moving[at]
            self.line[slot] = -self.line[slot]
        lifted = 0
        kept = 1
        for at in range(self.start, self.end):
            entry = self.line[at]
            self.moving[lifted] = -entry - 1
            self.line[kept] = entry
            lifted += entry < 0
            kept += entry > 0
        for at in range(1, kept):
            self.slot[self.line[at] - 1] = at
        self.start = 1
        self.end = kept

    def _push(self, vertex: int) -> None:
        self.line[self.end] = vertex + 1
        self.slot[vertex] = self.end
        self.end += 1
