"""The labels of one run under built-in parts, which calls no rule and makes no object."""

from __future__ import annotations

from array import array
from typing import Any

from framework._engine.keys.parts import COMPILED_PARTS, CompiledPart
from framework._engine.keys.table import Table
from framework._native import hints, memory
from framework._native.runtime import Ints, check_signals
from framework._native.sorter import Sorter

_SHORT_BATCH = 24


class Keys:
    """Rows of words that compare, first word first, as the vertices' labels and then ranks do.

    If all vertices start alike, row 0 of the table is that start, and a vertex gets a row of its
    own only when it is first touched. `by_rows` promises that each batch is all the neighbours that
    are not settled. Any call may raise `NeedsFallback`.
    """

    def __init__(
        self, parts: Any, graph: Any, ranked: Any, spare: int, by_rows: bool, is_sparse: bool
    ) -> None:
        self.table = Table(parts, graph, spare, by_rows, is_sparse)
        self.rows, self.width, self.first = self.table.rows, self.table.width, self.table.first
        self.size = self.table.size
        self.adjacency = graph._adjacency
        self.by_rows = by_rows
        self.numbered = 0
        self._open_columns(parts)
        self.is_ranked = ranked is not None
        if self.is_ranked:
            self._rank(ranked)
        self._begin()

    def _open_columns(self, parts: Any) -> None:
        self.columns: Any = None
        self.guide: CompiledPart | None = None
        self.always_changes = False
        self.starts_alike = True
        for word in range(len(parts) - 1, -1, -1):
            column = COMPILED_PARTS[parts[word].operation]()
            column.open(self.table, parts[word], word, self.columns)
            self.columns = column
            self.always_changes |= column.always_changes
            self.starts_alike &= parts[word].starts_alike

    def _rank(self, ranked: Ints) -> None:
        order = memory.ints_of(ranked)
        self.rank = memory.scratch(self.table, self.size)
        for rank in range(self.size):
            self.rank[order[rank]] = rank

    def _begin(self) -> None:
        self.untouched = self.size if self.starts_alike else 0
        if self.starts_alike and self.columns is not None:
            self.columns.begin_all(0, 0)
        for vertex in range(self.size - self.untouched):
            self.columns.begin_all(vertex, self.row_of(vertex))
            self.rows[self.row_of(vertex + 1) - 1] = self.tag_of(vertex)
            if vertex & 0xFFFFF == 0xFFFFF:
                check_signals()

    def row_of(self, vertex: int) -> int:
        return self.first + vertex * self.width

    def rank_of(self, vertex: int) -> int:
        return self.rank[vertex] if self.is_ranked else vertex

    def tag_of(self, vertex: int) -> int:
        earliness = self.size - self.rank_of(vertex)
        return earliness << 32 | vertex

    def has_row(self, vertex: int) -> bool:
        return self.rows[self.row_of(vertex + 1) - 1] != 0

    def touch(self, vertex: int) -> bool:
        """Give a vertex its own row, and say whether it lacked one."""
        rows, row, tag = self.rows, self.row_of(vertex), self.width - 1
        if rows[row + tag]:
            return False
        for word in range(tag):
            rows[row + word] = rows[word]
        rows[row + tag] = self.tag_of(vertex)
        self.untouched -= 1
        return True

    def prefetch_weights(self, vertex: int) -> None:
        if self.table.weight is not None:
            hints.prefetch(self.table.weights, self.adjacency.offsets[vertex])
            hints.prefetch(self.table.weights, self.adjacency.offsets[vertex] + 8)

    def number(self, vertex: int) -> None:
        """Move the row of a vertex to those taken."""
        self.prefetch_weights(vertex)
        self.touch(vertex)
        rows, row, width = self.rows, self.row_of(vertex), self.width
        taken, place = self.table.taken, self.numbered * width
        for word in range(width):
            taken[place + word] = rows[row + word]
            rows[row + word] = 0
        self.numbered += 1

    def update(self, batch: memory.IntPtr, count: int, step: int, settled: memory.BytePtr) -> int:
        """Apply the offers of the vertex that was numbered `step`, and count the changes."""
        if not count:
            return 0
        for at in range(min(count, _SHORT_BATCH)):  # Let the cache misses overlap.
            hints.prefetch(self.rows, self.row_of(batch[at]))
        if self.table.weight is not None:
            self._weigh(batch, count, self.table.taken_at(step), settled)
        self.table.changes = 0
        for at in range(count if self.untouched else 0):
            if self.touch(batch[at]) & self.table.lists_changes:
                self.table.note_change(batch, at, step)
        self.columns.update_all(batch, count, step)
        return self.table.changes if self.table.lists_changes else count

    def _weigh(
        self, batch: memory.IntPtr, count: int, vertex: int, settled: memory.BytePtr
    ) -> None:
        out = self.table.weight.out  # type: ignore[union-attr]
        weights, targets = self.table.weights, self.adjacency.targets
        start, stop = self.adjacency.offsets[vertex], self.adjacency.offsets[vertex + 1]
        if self.by_rows:
            at = 0
            for arc in range(start, stop):
                out[at] = weights[arc]
                at += 1 - settled[targets[arc]]
            return
        for at in range(count):
            while start < stop and targets[start] < batch[at]:
                start += 1
            out[at] = weights[start] if start < stop and targets[start] == batch[at] else 1.0

    def sort(self, sorter: Sorter, count: int) -> None:
        """Sort `sorter.items[:count]`, vertices that have rows, by label: the least first."""
        for word in range(self.width - 2, -1, -1):
            for at in range(count):
                sorter.keys[at] = self.rows[self.row_of(sorter.items[at]) + word]
            sorter.sort(count)

    def tie(self, one: int, other: int) -> bool:
        """Say whether the rows that start at these places hold equal labels."""
        differences = 0
        for word in range(self.width - 1):
            differences |= self.rows[one + word] ^ self.rows[other + word]
        return not differences

    def seek_parents(self, guide: int) -> None:
        """Note who makes each vertex its best offer under this part, if its column can."""
        column = self.columns
        for _ in range(guide):
            column = column.next
        self.guide = column if column.seek_best() else None

    def copy_parents(self, parents: memory.IntPtr, start: int, stop: int) -> bool:
        if self.guide is None:
            return False
        for step in range(start + 1, stop + 1):
            parents[step] = self.guide.best[self.table.taken_at(step)]
        return True

    def labels(self, start: int, stop: int) -> list[Any]:
        """Return for each part the labels taken after step `start` up to `stop`, or None."""
        found = []
        column: CompiledPart | None = self.columns
        while column is not None:
            found.append(column.labels(start, stop))
            column = column.next
        return found


def ranked_by(parts: Any, graph: Any, ranked: Ints | None) -> Ints:
    """Return the indices by their initial labels, the greatest first, and then as `ranked`."""
    keys = Keys([part.reversed() for part in parts], graph, None, 1, False, False)
    sorter = Sorter(keys.table, keys.size)
    buffer = array("i", [0]) * keys.size
    given = memory.ints_of(buffer if ranked is None else ranked)
    for at in range(keys.size):
        sorter.items[at] = at if ranked is None else given[at]
        keys.touch(at)
    keys.sort(sorter, keys.size)
    found = memory.ints_of(buffer)
    for at in range(keys.size):
        found[at] = sorter.items[at]
    return buffer
