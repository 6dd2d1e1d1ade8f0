"""A stable sort by 64-bit keys, in time linear in their number."""

from __future__ import annotations

from framework._native import memory
from framework._native.arena import Arena

_FEW = 32
_DIGITS = 256


class Sorter:
    """Fill `items` and `keys`, call `sort`, and read both again: they may have moved."""

    def __init__(self, owner: Arena, size: int) -> None:
        self.items = memory.scratch(owner, size)
        self.keys = memory.words(owner, size)
        if size > _FEW:
            self.spare_items = memory.scratch(owner, size)
            self.spare_keys = memory.words(owner, size)
            self.starts = memory.scratch(owner, _DIGITS + 1)

    def sort(self, count: int) -> None:
        if count <= _FEW:
            self._insert(count)
            return
        varying = 0
        for at in range(count):
            varying |= self.keys[at] ^ self.keys[0]
        shift = 0
        while shift < 64:
            if varying >> shift & 1:
                self._deal(count, shift)
                shift += 8
            else:
                shift += 1

    def _insert(self, count: int) -> None:
        for end in range(1, count):
            item, key, at = self.items[end], self.keys[end], end
            while at and self.keys[at - 1] > key:
                self.items[at], self.keys[at] = self.items[at - 1], self.keys[at - 1]
                at -= 1
            self.items[at], self.keys[at] = item, key

    def _deal(self, count: int, shift: int) -> None:
        items, keys, starts = self.items, self.keys, self.starts
        for digit in range(_DIGITS + 1):
            starts[digit] = 0
        for at in range(count):
            starts[(keys[at] >> shift & 255) + 1] += 1
        for digit in range(_DIGITS):
            starts[digit + 1] += starts[digit]
        self.items, self.spare_items = self.spare_items, items
        self.keys, self.spare_keys = self.spare_keys, keys
        for at in range(count):
            digit = keys[at] >> shift & 255
            place = starts[digit]
            starts[digit] = place + 1
            self.items[place], self.keys[place] = items[at], keys[at]
