"""A column for each operation: the word that one part has in every vertex's row."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from framework._engine.keys import expressions
from framework._native import hints, memory
from framework._native.sorter import Sorter
from framework._rules.parts import Operation
from framework._rules.values import I

if TYPE_CHECKING:
    from framework._engine.keys import table as tables

_ALL = 2**64 - 1
_SIGN = 2**63
_EMPTY = 1
_ROOM, _USED, _TALLY, _OFFSHOOT = range(4)


def key_of(real: float) -> int:
    """Return a word that compares as the number does. Those of NaNs are left over at both ends."""
    bits = hints.bits_of(real + 0.0)  # Adding turns -0.0 into 0.0.
    return bits ^ ((bits >> 63) * _ALL | _SIGN)


def real_of(key: int) -> float:
    return hints.real_of(key ^ ((1 - (key >> 63)) * _ALL | _SIGN))


_NO_OFFER = key_of(math.inf) + 1


class CompiledPart:
    """A vertex's key is `rows[first + vertex * width] ^ flip`, so that the greatest word wins.

    No word is 0 or all ones. Each column holds the `next`, since compiled code that runs without
    Python's lock can follow attributes but not lists.
    """

    best: memory.IntPtr

    def open(
        self, table: tables.Table, part: Any, word: int, following: CompiledPart | None
    ) -> None:
        self.table = table
        self.rows = table.rows
        self.width = table.width
        self.word = word
        self.first = table.first + word
        self.flip = _ALL if part.is_least != (part.operation is Operation.CHEAPEST) else 0
        self.next = following
        self.always_changes = True
        self._prepare(part)

    def _prepare(self, part: Any) -> None:
        raise NotImplementedError

    def begin_all(self, vertex: int, row: int) -> None:
        """Write the initial words of this column and the later ones."""
        self.rows[row + self.word] = self._initial(vertex) ^ self.flip
        if self.next is not None:
            self.next.begin_all(vertex, row)

    def update_all(self, batch: memory.IntPtr, count: int, step: int) -> None:
        self._update(batch, count, step)
        if self.next is not None:
            self.next.update_all(batch, count, step)

    def _initial(self, vertex: int) -> int:
        return _EMPTY

    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        pass

    def seek_best(self) -> bool:
        """Note in `best` the step that makes each vertex its best offer, and say if that can be."""
        return False

    def labels(self, start: int, stop: int) -> list[Any] | None:
        """Return the labels taken after step `start` up to `stop`, if the keys tell them."""
        return None


def _get(column: CompiledPart, vertex: int) -> int:
    return column.rows[column.first + vertex * column.width] ^ column.flip


def _set(column: CompiledPart, vertex: int, key: int) -> None:
    column.rows[column.first + vertex * column.width] = key ^ column.flip


class _Append(CompiledPart):
    """Equal labels form a class, whose key is the first of a range that it keeps for offshoots.

    So a key changes only with its label. A class has the `_ROOM` of the members that it began with.
    Where values fall, an offshoot of c takes the top c keys that are left. Where they rise it takes
    the lowest 2c - 1, which is enough because a class that moves whole keeps its key.
    A word is twice the key, and odd once its vertex is alone for good, which spares the look-ups.
    """

    def _prepare(self, part: Any) -> None:
        self.rises = part.value is I
        self.classes = memory.ints(self.table, 4 * ((1 + self.rises) * self.table.size + 2))
        self.classes[4 * _EMPTY + _ROOM] = self.table.size
        self.moving = memory.scratch(self.table, self.table.size + 1)

    def _initial(self, vertex: int) -> int:
        return 2 * _EMPTY

    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        moving = 0
        for at in range(count):
            self.moving[moving] = batch[at]
            moving += 1 - (_get(self, batch[at]) & 1)
        for at in range(moving):
            self.classes[2 * _get(self, self.moving[at]) + _TALLY] += 1
        for at in range(moving):
            old = _get(self, self.moving[at]) >> 1
            if self.classes[4 * old + _TALLY]:
                self._split(old)
            _set(self, self.moving[at], self.classes[4 * old + _OFFSHOOT])

    def _split(self, old: int) -> None:
        moved = self.classes[4 * old + _TALLY]
        if not self.rises:
            self.classes[4 * old + _ROOM] -= moved
            new = old + self.classes[4 * old + _ROOM]
        elif moved < self.classes[4 * old + _ROOM]:
            new = old + 1 + self.classes[4 * old + _USED]
            self.classes[4 * old + _USED] += 2 * moved - 1
        else:
            new = old
        if moved > 1:
            self.classes[4 * new + _ROOM] = moved
        self.classes[4 * old + _TALLY] = 0
        self.classes[4 * old + _OFFSHOOT] = 2 * new + (moved == 1)


class _Prepend(CompiledPart):
    """A step gives fresh keys, above all others or below all but the empty, in the old order."""

    def _prepare(self, part: Any) -> None:
        self.rises = part.value is I
        self.fresh = _SIGN
        self.sorter = Sorter(self.table, self.table.size)

    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        for at in range(count):
            self.sorter.items[at] = batch[at]
            self.sorter.keys[at] = _get(self, batch[at])
        self.sorter.sort(count)
        new = self.fresh if self.rises else self.fresh - count
        self.fresh = self.fresh + count if self.rises else new
        old = self.sorter.keys[0]
        for at in range(count):
            new += self.sorter.keys[at] != old
            old = self.sorter.keys[at]
            _set(self, self.sorter.items[at], new)


class _Numbers(CompiledPart):
    """A key is the label itself. Without more, it stays as it began."""

    def _prepare(self, part: Any) -> None:
        self.start = self.table.formula(0 if part.start is None else part.start, True)
        self.offer = self.table.formula(
            0 if part.value is None else part.value, self.start.is_whole
        )
        self.always_changes = part.operation is Operation.SUM
        self.is_whole = self.offer.is_whole and (self.start.is_whole or not self.always_changes)

    def _initial(self, vertex: int) -> int:
        self.start.work_out(vertex, 0, 0, 1)
        return key_of(self.start.out[0])

    def _work_out_offers(self, count: int, step: int) -> None:
        key = self.table.taken[(step - 1) * self.width + self.word] ^ self.flip
        label = 0.0 if key == _NO_OFFER else real_of(key)
        self.offer.work_out(self.table.taken_at(step), step, label, count)

    def labels(self, start: int, stop: int) -> list[Any] | None:
        labels: list[Any] = [None] * (stop - start)
        for step in range(start, stop):
            key = self.table.taken[step * self.width + self.word] ^ self.flip
            if key == _NO_OFFER:
                continue
            is_whole = self.is_whole
            if is_whole != self.start.is_whole and key == self._initial(
                self.table.taken_at(step + 1)
            ):
                is_whole = not is_whole
            if is_whole:
                labels[step - start] = int(real_of(key))
            else:
                labels[step - start] = real_of(key)
        return labels


class _Sum(_Numbers):
    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        self._work_out_offers(count, step)
        offers, spread, limit = self.offer.out, self.offer.spread, self.offer.limit
        for at in range(count):
            real = real_of(_get(self, batch[at])) + offers[at & spread]
            if not -limit < real < limit:
                expressions.check_exact(real)
            _set(self, batch[at], key_of(real))


class _Greatest(_Numbers):
    def _prepare(self, part: Any) -> None:
        _Numbers._prepare(self, part)
        self.against = _ALL if part.operation is Operation.CHEAPEST else 0
        self.seeks_best = False

    def seek_best(self) -> bool:
        self.seeks_best = True
        self.best = memory.ints(self.table, self.table.size)
        self.bids = memory.words(self.table, 0 if self.against else self.table.size)
        return True

    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        self._work_out_offers(count, step)
        offers, spread, against = self.offer.out, self.offer.spread, self.against
        if self.table.lists_changes or self.seeks_best:
            for at in range(count):
                key = key_of(offers[at & spread])
                if key ^ against > _get(self, batch[at]) ^ against:
                    _set(self, batch[at], key)
                    self.table.note_change(batch, at, step)
                    if self.seeks_best:
                        self.best[batch[at]] = step
        else:  # No branch to mispredict.
            for at in range(count):
                key = max(key_of(offers[at & spread]) ^ against, _get(self, batch[at]) ^ against)
                _set(self, batch[at], key ^ against)
        # Where there is a start to beat, the best offer may have changed no label.
        for at in range(count if self.seeks_best and not against else 0):
            key = key_of(offers[at & spread])
            if key > self.bids[batch[at]]:
                self.bids[batch[at]], self.best[batch[at]] = key, step


class _Cheapest(_Greatest):
    def _initial(self, vertex: int) -> int:
        return _NO_OFFER


COMPILED_PARTS: dict[Operation, type[CompiledPart]] = {
    Operation.APPEND: _Append,
    Operation.PREPEND: _Prepend,
    Operation.GREATEST: _Greatest,
    Operation.CHEAPEST: _Cheapest,
    Operation.SUM: _Sum,
    Operation.FIXED: _Numbers,
}
