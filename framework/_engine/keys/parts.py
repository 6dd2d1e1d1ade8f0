"""The compiled form of each built-in part: how an update changes its key in a vertex's row."""

from __future__ import annotations

import math

from framework._engine.history import History
from framework._engine.keys import encoding, expressions
from framework._engine.keys.expressions import CompiledValues, Weight
from framework._graph.prepared import Prepared
from framework._native import memory
from framework._native.arena import Arena
from framework._native.sorting import Sorter
from framework._rules.parts import Operation, Part, Parts, read_by
from framework._rules.values import WEIGHT, I

_EMPTY = 1
# The fields of a class of equal labels under `Append`.
_ROOM, _USED, _TALLY, _OFFSHOOT = range(4)
_ABOVE_ALL = encoding.key_of(math.inf) + 1
_BELOW_ALL = encoding.key_of(-math.inf) - 1


class KeyRows(Arena):
    """A row of `width` words for each vertex, from `rows[first]` on, after some spare rows.

    A row has a key for each part, and last a tag. The tag is 0 until the row is first written, and
    then has the vertex in its low half. `taken` has the rows of the numbered vertices, in order.
    If the table `lists_changes`, an update leaves the vertices whose rows changed in `changed`.
    """

    def __init__(
        self, parts: Parts, graph: Prepared, spare_rows: int, adjacent: bool, is_sparse: bool
    ) -> None:
        self.is_sparse = is_sparse
        self.graph = graph
        self.size = len(graph)
        self.width = len(parts) + 1
        self.first = spare_rows * self.width
        self.rows = memory.words(self, self.first + (self.size + 8) * self.width)
        self.taken = memory.scratch_words(self, self.size * self.width)
        self.changed = memory.scratch(self, self.size + 1)
        self.changed_at = memory.ints(self, self.size)
        self.changes = 0
        self.lists_changes = False
        self.weight: Weight | None = None
        if graph._weights is not None and WEIGHT in read_by(parts):
            self.weight = Weight(self, graph, graph._weights, adjacent)

    def note_change(self, batch: memory.IntPtr, at: int, step: int) -> None:
        """List a vertex of the batch, once however many of its keys change."""
        self.changed[self.changes] = batch[at]
        self.changes += self.changed_at[at] != step
        self.changed_at[at] = step

    def vertex_of_step(self, step: int) -> int:
        return self.taken[step * self.width - 1] & memory.VERTEX_BITS


class CompiledPart:
    """A vertex's key is `rows[first + vertex * width] ^ flip`, so that the greatest word wins.

    No word is 0 or all ones. Each part holds the `next`, since compiled code that runs without the
    GIL can follow attributes but cannot index a list.

    The queue repositions every updated vertex if any part `always_changes`. A part that clears this
    flag must instead report each key that it does change, with `note_change`.
    """

    best_step: memory.IntPtr

    def open(self, table: KeyRows, part: Part, word: int, following: CompiledPart | None) -> None:
        self.table = table
        self.rows = table.rows
        self.width = table.width
        self.word = word
        self.first = table.first + word
        self.flip = encoding.ALL_ONES if part.prefers_less else 0
        self.next = following
        self.always_changes = True
        self._prepare(part)

    def _prepare(self, part: Part) -> None:
        raise NotImplementedError

    def begin_all(self, vertex: int, row: int) -> None:
        """Write the initial keys of this part and the later ones."""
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

    def record_all(self, history: History, at: int, column: int) -> None:
        """Write the label of the vertex taken `at` under this part and the later ones."""
        self._record(history, at, column)
        if self.next is not None:
            self.next.record_all(history, at, column + 1)

    def _record(self, history: History, at: int, column: int) -> None:
        pass

    def seek_best(self) -> None:
        """From now on, note in `best_step` which step made each vertex its best offer."""
        raise NotImplementedError


def _get(part: CompiledPart, vertex: int) -> int:
    return part.rows[part.first + vertex * part.width] ^ part.flip


def _set(part: CompiledPart, vertex: int, key: int) -> None:
    part.rows[part.first + vertex * part.width] = key ^ part.flip


class _Append(CompiledPart):
    """Equal labels form a class, whose key is the first of a range that it keeps for offshoots.

    An offshoot is the part of a class that a step updates. So a key changes only with its label,
    and an update takes O(1). A class has the `_ROOM` of the members that it began with.

    If values fall, an offshoot of c vertices takes the top c keys that are left. If they rise it
    takes the lowest 2c - 1, which is enough because a class that moves whole keeps its key.

    A word is twice the key, and is odd once its vertex is alone for good, which saves look-ups.
    """

    def _prepare(self, part: Part) -> None:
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
    """A step gives its vertices fresh keys, in the order of their old ones.

    If values rise, those lie above all other keys. Otherwise they lie below all but the empty
    label.
    """

    def _prepare(self, part: Part) -> None:
        self.rises = part.value is I
        self.fresh = encoding.SIGN_BIT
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


class _Number(CompiledPart):
    """The key is the label itself, a number. This base class serves `Fixed`: it ignores updates."""

    def _prepare(self, part: Part) -> None:
        self.values = CompiledValues(part, self.table, self.table.graph, self.table.weight)
        self.always_changes = part.operation is not Operation.FIXED
        self.none = _ABOVE_ALL if part.operation is Operation.CHEAPEST else _BELOW_ALL

    def _initial(self, vertex: int) -> int:
        return (
            self.none
            if self.values.starts_as_none
            else encoding.key_of(self.values.initial(vertex))
        )

    def _taken_label(self, at: int) -> float:
        return encoding.number_of(self.table.taken[at * self.width + self.word] ^ self.flip)

    def _evaluate_offers(self, batch: memory.IntPtr, count: int, step: int) -> None:
        vertex = self.table.vertex_of_step(step)
        self.values.evaluate(vertex, step, self._taken_label(step - 1), batch, count)

    def _record(self, history: History, at: int, column: int) -> None:
        label, vertex = self._taken_label(at), self.table.vertex_of_step(at + 1)
        history.record(at, column, label, self.values.is_int(vertex, label))


class _Sum(_Number):
    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        self._evaluate_offers(batch, count, step)
        offers, spread = self.values.offer.out, self.values.offer.spread
        limit = max(self.values.offer.limit, self.values.start.limit)
        for at in range(count):
            old = encoding.number_of(_get(self, batch[at]))
            total = old + offers[at & spread]
            if not -limit < total < limit:
                expressions.check_exact(total, old, offers[at & spread])
            _set(self, batch[at], encoding.key_of(total))


class _BestOffer(_Number):
    """`Greatest`, or `Cheapest` if `against` is all ones, which reverses each comparison."""

    def _prepare(self, part: Part) -> None:
        _Number._prepare(self, part)
        self.against = encoding.ALL_ONES if part.operation is Operation.CHEAPEST else 0
        self.always_changes = self.seeks_best = self.keeps_bids = False

    def seek_best(self) -> None:
        self.seeks_best = True
        self.best_step = memory.ints(self.table, self.table.size)
        # Where there is a start to beat, the best offer may change no label.
        self.keeps_bids = not self.values.starts_as_none
        self.bids = memory.words(self.table, self.table.size if self.keeps_bids else 0)

    def _update(self, batch: memory.IntPtr, count: int, step: int) -> None:
        self._evaluate_offers(batch, count, step)
        offers, spread, against = self.values.offer.out, self.values.offer.spread, self.against
        if self.table.lists_changes or self.seeks_best:
            for at in range(count):
                key = encoding.key_of(offers[at & spread])
                if key ^ against > _get(self, batch[at]) ^ against:
                    _set(self, batch[at], key)
                    self.table.note_change(batch, at, step)
                    if self.seeks_best:
                        self.best_step[batch[at]] = step
        else:  # No branch to mispredict.
            for at in range(count):
                key = max(
                    encoding.key_of(offers[at & spread]) ^ against, _get(self, batch[at]) ^ against
                )
                _set(self, batch[at], key ^ against)
        for at in range(count if self.keeps_bids else 0):
            key = encoding.key_of(offers[at & spread])
            if key > self.bids[batch[at]]:
                self.bids[batch[at]], self.best_step[batch[at]] = key, step


COMPILED_PARTS: dict[Operation, type[CompiledPart]] = {
    Operation.APPEND: _Append,
    Operation.PREPEND: _Prepend,
    Operation.GREATEST: _BestOffer,
    Operation.CHEAPEST: _BestOffer,
    Operation.SUM: _Sum,
    Operation.FIXED: _Number,
}
