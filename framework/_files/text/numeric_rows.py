"""The hot loops over numbers: METIS rows, lines of pairs, and the edges of a graph."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from framework._files.errors import RowError, excerpt
from framework._native import loops
from framework._native.runtime import Ints, zeros

if TYPE_CHECKING:
    from framework._files.text import weights as weight_text


class _Cursor:
    """A place in bytes that end with a line feed. `found` holds `count` numbers read from them."""

    def __init__(self, line: int, weights: weight_text.WeightParser | None) -> None:
        self.line = line
        self.weights = weights
        self._start(b"")

    def _start(self, data: bytes) -> None:
        self.data = data
        self.at = self.count = 0
        self.buffer = zeros(len(data) // 2)
        self.found = self.buffer

    def _next_mark(self) -> int:
        """Pass over spaces, and return the byte after them."""
        while self.data[self.at] <= ord(" ") and self.data[self.at] != ord("\n"):
            self.at += 1
        return self.data[self.at]

    def _take_vertex(self, most: int) -> int:
        """Pass over a field. Return its value if that is in 1..most, and else 0."""
        value = 0
        while self.data[self.at] > ord(" "):
            digit = self.data[self.at] - ord("0")
            value = 10 * value + digit if 0 <= digit <= 9 and value <= most else most + 1
            self.at += 1
        return value if value <= most else 0


class PairLines(_Cursor):
    """Gives a file's lines, except the plain edges that it has been told to `divert`."""

    def __init__(self, blocks: Iterator[str]) -> None:
        super().__init__(0, None)
        self.blocks = blocks
        self.sink: Callable[[Ints], None] | None = None
        self.only_bare = False  # Whether a line with more than its pair is kept from the sink.

    def divert(
        self,
        sink: Callable[[Ints], None],
        rows: int,
        columns: int,
        shift: int,
        marks: bytes,
        weights: weight_text.WeightParser | None,
    ) -> None:
        """Send `sink` each line's two indices, the second shifted, and `weights` its next field.

        One of `marks` may lead the indices.
        """
        self.weights = weights
        self.sink = sink
        self.rows = rows
        self.columns = columns
        self.shift = shift
        self.marks = marks

    def next_line(self) -> str | None:
        while True:
            if self.at == len(self.data):
                if self.sink is not None:
                    self.sink(self.buffer[: self.count])
                self._start(next(self.blocks, "").encode())
                if not self.data:
                    return None
            start = self.at
            taken = self.sink is not None and self._take_pair()
            while self.data[self.at] != ord("\n"):
                self.at += 1
            self.at += 1
            self.line += 1
            if not taken:
                if self.weights is not None and self.sink is not None and self.count:
                    self.sink(self.buffer[: self.count])  # Edges keep step with their weights.
                    self.count = 0
                return self.data[start : self.at - 1].decode()

    def _take_pair(self) -> bool:
        if self.data[self.at] in self.marks and self.data[self.at + 1] == ord(" "):
            self.at += 1
        self._next_mark()
        row = self._take_vertex(self.rows)
        self._next_mark()
        column = self._take_vertex(self.columns)
        if not row or not column or (self.only_bare and self._next_mark() != ord("\n")):
            return False
        if self.weights is not None and not self._take_weight(self.weights, row == column):
            return False
        self.found[self.count] = row - 1
        self.found[self.count + 1] = self.shift + column - 1
        self.count += 2
        return True

    def _take_weight(self, weights: weight_text.WeightParser, is_loop: bool) -> bool:
        """Leave it to the reader what a loop, a missing weight or one with letters means."""
        self._next_mark()
        start = self.at
        while ord(" ") < self.data[self.at] <= ord("9") or self.data[self.at] | 32 == ord("e"):
            self.at += 1
        if is_loop or start == self.at or self.data[self.at] > ord(" "):
            return False
        weights.take(self.data[start : self.at].decode(), self.line + 1)
        return True


class MetisRows(_Cursor):
    """Reads rows of `lead` vertex weights and then a neighbour in every `stride` fields."""

    def __init__(
        self, size: int, lead: int, stride: int, line: int, weights: weight_text.WeightParser | None
    ) -> None:
        super().__init__(line, weights)
        self.size = size
        self.lead = lead
        self.stride = stride
        self.offsets = array("i", [0])
        self.targets = array("i")
        self.rows = 0
        self.loop_count = 0

    def feed(self, data: bytes) -> None:
        """Take whole lines, each with its line feed."""
        self._start(data)
        rows = 0
        offset_buffer = zeros(data.count(b"\n"))
        offsets = offset_buffer
        before = len(self.targets)
        while self.at < len(data):
            self.line += 1
            first = self._next_mark()
            if first == ord("%") or first == ord("#"):
                self.at = data.index(b"\n", self.at)
            elif self.rows < self.size:
                self._take_row()
                offsets[rows] = before + self.count
                rows += 1
                self.rows += 1
            elif first != ord("\n"):
                raise RowError(self.line, f"more rows than the {self.size:,} vertices declared")
            self.at += 1
        self.targets.frombytes(self.buffer[: self.count].tobytes())
        self.offsets.frombytes(offset_buffer[:rows].tobytes())

    def _take_row(self) -> None:
        due = self.lead  # How many weights come before the next neighbour.
        before = self.count
        while self._next_mark() != ord("\n"):
            start = self.at
            vertex = self._take_vertex(self.size)
            if due:
                due -= 1
                if self.data[start] > ord("9"):
                    raise self._fault("a weight", start)
                if self.weights is not None and self.count > before:
                    self.weights.take(self.data[start : self.at].decode(), self.line)
            elif vertex:
                self.found[self.count] = vertex - 1
                self.count += 1
                self.loop_count += vertex - 1 == self.rows
                due = self.stride - 1
            else:
                raise self._fault(f"a vertex in 1..{self.size}", start)
        if due:
            raise RowError(self.line, "the row lacks a weight that the first line announces")

    def _fault(self, wanted: str, start: int) -> RowError:
        field = self.data[start : self.at].decode(errors="replace")
        return RowError(self.line, f"expected {wanted}, not {excerpt(field)}")


def ends_of(offsets: Ints, targets: Ints) -> array[int]:
    """Return the ends of each edge of symmetric rows, once, in a flat array."""
    buffer = array("i", [0]) * len(targets)
    ends = buffer
    count = 0
    for vertex in range(len(offsets) - 1):
        for at in range(offsets[vertex], offsets[vertex + 1]):
            if targets[at] > vertex:
                ends[count] = vertex
                ends[count + 1] = targets[at]
                count += 2
        loops.spend(1 + offsets[vertex + 1] - offsets[vertex])
    return buffer
