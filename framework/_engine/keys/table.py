"""The rows of keys of one run, and what its columns share."""

from __future__ import annotations

from typing import Any

from framework._engine.keys import expressions
from framework._engine.keys.expressions import CompiledExpression, Weight
from framework._native import memory
from framework._native.arena import Arena
from framework._rules.parts import read_by
from framework._rules.values import WEIGHT


class Table(Arena):
    """A row of `width` words for each vertex, from `rows[first]` on, after `spare` other rows.

    A row has a word for each part, and last its tag: 0 until the row is first written, and then
    the vertex in its low half. `taken` has the rows of the numbered vertices, in order. If it
    `lists_changes`, an update leaves in `changed[:changes]` the vertices that get new rows.
    """

    def __init__(self, parts: Any, graph: Any, spare: int, by_rows: bool, is_sparse: bool) -> None:
        self.is_sparse = is_sparse
        self.graph = graph
        self.size = len(graph)
        self.width = len(parts) + 1
        self.first = spare * self.width
        self.rows = memory.words(self, self.first + (self.size + 8) * self.width)
        self.taken = memory.words(self, self.size * self.width)
        self.changed = memory.scratch(self, self.size + 1)
        self.changed_at = memory.ints(self, self.size)
        self.changes = 0
        self.lists_changes = False
        self.weight: CompiledExpression | None = None
        if graph._weights is not None and WEIGHT in read_by(parts):
            self.weights = memory.floats_of(expressions.reals_in(graph._weights))
            self.weight = Weight(self, self.size, graph._weights.is_whole, not by_rows)

    def formula(self, value: Any, starts_whole: bool) -> CompiledExpression:
        return expressions.compile_expression(
            value, self, self.size, self.graph, self.weight, starts_whole
        )

    def note_change(self, batch: memory.IntPtr, at: int, step: int) -> None:
        """List a vertex of the batch, once however many of its words change."""
        self.changed[self.changes] = batch[at]
        self.changes += self.changed_at[at] != step
        self.changed_at[at] = step

    def taken_at(self, step: int) -> int:
        return self.taken[step * self.width - 1] & 0x7FFFFFFF
