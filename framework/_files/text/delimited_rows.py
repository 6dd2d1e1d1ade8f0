"""Cuts the lines of a table into fields, and an edge list into its edges."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from framework._files.errors import RowError, excerpt, past_limit
from framework._files.text.arrows import BACKWARDS, BOTH_WAYS
from framework._files.text.edge_data import values_in
from framework._native.runtime import Ints, zeros

if TYPE_CHECKING:
    from framework._files.text import weights as weight_text

WHITESPACE = " "

_CHARACTERS_PER_WORD = 9  # Of seven bits each, in a 64-bit word.
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|(\S+)')
_BLANKS = re.compile(r"[ \t]+")


class _Names:
    """Numbers names in order of first appearance.

    In front of the dictionary stands a cache, keyed by a short ASCII name's own bits: a hit
    makes no string. An entry is two words of that key, and a word with its hash and its number.
    """

    def __init__(self, names: list[str], sides: bytearray, side: int) -> None:
        self.names = names
        self.sides = sides
        self.side = side
        self.numbers: dict[str, int] = {}
        self.slots = 1
        self.cache = zeros(3, "q")

    def make_room(self, least: int) -> None:
        least = max(least, 2 * len(self.numbers))
        if self.slots < least:
            old = self.cache
            self.slots = 2 * least + 1
            self.cache = zeros(3 * self.slots, "q")
            for at in range(0, len(old), 3):
                if old[at]:
                    place = self._place(old[at + 2] >> 32)
                    for word in range(3):
                        self.cache[place + word] = old[at + word]

    def _place(self, hashed: int) -> int:
        return 3 * (hashed % self.slots)

    def of(self, name: str) -> int:
        number = self.numbers.setdefault(name, len(self.names))
        if number == len(self.names):
            self.names.append(name)
            self.sides.append(self.side)
        return number

    def of_span(self, text: str, start: int, stop: int) -> int:
        if stop - start > 2 * _CHARACTERS_PER_WORD:
            return self.of(text[start:stop])
        key = more = hashed = 0
        for at in range(start, stop):
            code = ord(text[at])
            if code > 127:
                return self.of(text[start:stop])
            if at - start < _CHARACTERS_PER_WORD:
                key = key << 7 | code
            else:
                more = more << 7 | code
            hashed = (10 * hashed + code) & 0x7FFFFFFF  # Close numbers stay close.
        place = self._place(hashed)
        if self.cache[place] != key or self.cache[place + 1] != more:
            self.cache[place] = key
            self.cache[place + 1] = more
            self.cache[place + 2] = hashed << 32 | self.of(text[start:stop])
        return self.cache[place + 2] & 0x7FFFFFFF


class Rows:
    """A cursor over the rows that are neither blank nor comments. `line` counts from 1."""

    def __init__(self, blocks: Iterator[str], delimiter: str, comments: str, limit: int) -> None:
        self.blocks = blocks
        self.text = ""
        self.delimiter = delimiter
        self.separator = ord(delimiter)
        self.comments = comments
        self.limit = min(limit, sys.maxsize)
        self.held = 0  # Characters in the row so far.
        self.position = 0
        self.lines_read = 0
        self.line = 0
        self.suspect_comments: list[tuple[int, list[str]]] = []  # They could be rows.

    def next_row(self) -> list[str] | None:
        """Return the next row's fields, unquoted and trimmed."""
        while self._has_more():
            fields = self._take_row()
            if fields is not None:
                return fields
        return None

    def _has_more(self) -> bool:
        if self.position == len(self.text):
            self.text = next(self.blocks, "")
            self.position = 0
        return self.position < len(self.text)

    def _take_row(self) -> list[str] | None:
        line = self._next_line()
        self.line = self.lines_read
        bare = line.strip()
        if not bare:
            return None
        if bare[0] in self.comments:
            if len(self.suspect_comments) < 2 and bare[1:2].isalnum() and '"' not in line:
                self._note_comment(line)
            return None
        fields = self._split_quoted(line) if '"' in line else self._split(line)
        return fields if any(fields) else None

    def _note_comment(self, line: str) -> None:
        fields = self._split(line)
        if 2 <= len(fields) <= 3 or (len(fields) > 3 and self.delimiter != WHITESPACE):
            self.suspect_comments.append((self.line, fields))

    def _next_line(self) -> str:
        start = self.position
        stop = self.text.find("\n", start)
        self.position = stop + 1
        self.lines_read += 1
        return self.text[start:stop]

    def _split(self, line: str) -> list[str]:
        if self.delimiter == WHITESPACE:
            fields = line.split() if line.isascii() else _words(line)
            return fields[:1] if len(fields) > 1 and fields[1] == "#" else fields
        if self.delimiter == "\t" and "\t" not in line and line.replace(" ", "").isdigit():
            return line.split()  # An editor has turned this row's tabs into spaces.
        return [field.strip() for field in line.split(self.delimiter)]

    def _split_quoted(self, line: str) -> list[str]:
        if self.delimiter == WHITESPACE:
            words = _WORD.findall(line)
            if any(word.startswith('"') for _, word in words[:2]):
                raise RowError(self.line, f"a quote is not closed in {excerpt(line)}")
            return [word or quoted.replace('""', '"') for quoted, word in words]
        return self._split_record(line)

    def _split_record(self, line: str) -> list[str]:
        """Split as CSV. The `csv` module limits a field's size, and forbids spaces after quotes."""
        fields = []
        at = self.held = 0
        while at <= len(line):
            at = self._after_spaces(line, at)
            if at < len(line) and line[at] == '"':
                field, line, at = self._take_quoted(line, at + 1)
                stop = self._after_spaces(line, at)
                if stop < len(line) and ord(line[stop]) != self.separator:
                    cause = f"bad quoting in {excerpt(line)}: text follows a closing quote"
                    raise RowError(self.line, cause)
            else:
                stop = line.find(self.delimiter, at)
                stop = len(line) if stop < 0 else stop
                field = line[at:stop]
            fields.append(field.strip())
            at = stop + 1
        return fields

    def _after_spaces(self, line: str, at: int) -> int:
        while at < len(line) and line[at] == " ":
            at += 1
        return at

    def _take_quoted(self, line: str, start: int) -> tuple[str, str, int]:
        """Return the field, the line on which it closes, and the place after its quote."""
        first = line
        earlier: list[str] = []
        at = start
        while True:
            at = line.find('"', at) + 1
            if not at:
                earlier.append(line[start:] + "\n")
                self.held += len(line) + 64  # A short line costs more than its characters.
                if self.held > self.limit or not self._has_more():
                    cause = f"bad quoting in {excerpt(first)}: a quote is not closed"
                    if self.held > self.limit:
                        cause += past_limit(", or the row", self.limit, "characters")
                    raise RowError(self.line, cause)
                line = self._next_line()
                start = 0
            elif at < len(line) and line[at] == '"':
                at += 1
            else:
                field = line[start : at - 1]
                return ("".join(earlier) + field if earlier else field).replace('""', '"'), line, at

    def choose(self, one: int, other: int, header: list[str] | None, bipartite: bool) -> None:
        """Say which columns `next_edges` reads, and whether each has names of its own."""
        self.one = one
        self.other = other
        self.header = header
        self.heading = header[0] if header else ""
        # Every row so far fits a width in this range, if empty fields at its end do not count.
        self.narrowest, self.widest = 0, sys.maxsize
        self.misfit: tuple[int, int, int] | None = None  # Its line, its width, and the others'.
        self.names: list[str] = []
        self.sides = bytearray()
        self.left = _Names(self.names, self.sides, 0)
        self.right = _Names(self.names, self.sides, 1) if bipartite else self.left
        self.weights: weight_text.WeightParser | None = None
        self.direction = -1
        self.surplus = 0  # How many more edges than rows there have been.

    def weigh(
        self,
        weights: weight_text.WeightParser,
        column: int,
        key: str | None,
        keeps_loops: bool,
        headings: Sequence[str],
    ) -> None:
        """Give `weights` each edge's, from a column or from the `key` of a dictionary there."""
        self.weights = weights
        self.column = column
        self.key = key
        self.keeps_loops = keeps_loops
        self.headings = headings
        # A weight that holds the delimiter shows as a field that has no heading.
        self.most_fields = len(self.header) if self.header else sys.maxsize

    def direct(self, column: int, way_of: Callable[[str], str | None]) -> None:
        """Let a column say which way each edge leads."""
        self.way_of = way_of
        self.direction = column

    def next_edges(self) -> Ints | None:
        """Return the ends of the next block's edges, as places in `names`, or None at the end."""
        if not self._has_more():
            return None
        lines = self.text.count("\n", self.position)
        # A second block promises many more. Untouched room costs nothing.
        room = 1 << 19 if self.lines_read > lines else lines
        self.left.make_room(room)
        self.right.make_room(room)
        last = self.lines_read + lines
        buffer = zeros((2 if self.direction < 0 else 4) * lines)
        ends = buffer
        count = 0
        simple = self.one == 0 and self.other == 1 and not any(map(str.isalnum, self.comments))
        if self.direction >= 0 or (self.weights is not None and (self.column != 2 or self.key)):
            simple = False
        while self.lines_read < last:
            if simple and self._take_simple_row():
                ends[count] = self.first
                ends[count + 1] = self.second
            else:
                fields = self._take_row()
                if fields is None or fields == self.header:  # Files that were joined repeat it.
                    continue
                self._measure(fields)
                ends[count] = self.left.of(self._name(fields, self.one))
                ends[count + 1] = self.right.of(self._name(fields, self.other))
                if self.weights is not None:
                    if ends[count] == ends[count + 1] and not self.keeps_loops:
                        self.surplus -= 1
                        continue
                    self._take_weight(self.weights, fields)
                if 0 <= self.direction < len(fields):
                    count = self._turn(ends, count, self.way_of(fields[self.direction]))
            count += 2
        return buffer[:count]

    def _turn(self, ends: Ints, at: int, way: str | None) -> int:
        """Point the arc at `at` as `way` says, or add its opposite. Return where the last is."""
        if way is BACKWARDS:
            ends[at], ends[at + 1] = ends[at + 1], ends[at]
        if way is not BOTH_WAYS or ends[at] == ends[at + 1]:
            return at
        ends[at + 2], ends[at + 3] = ends[at + 1], ends[at]
        self.surplus += 1
        if self.weights is not None:
            self.weights.repeat(-1)
        return at + 2

    def _take_weight(self, weights: weight_text.WeightParser, fields: list[str]) -> None:
        text = fields[self.column] if self.column < len(fields) else ""
        if self.key is not None:
            weights.fields = values_in(self.delimiter.join(fields[self.column :]), self.key)
            text = weights.fields.get(self.key, "")
        elif self.width > self.most_fields:
            row = excerpt(self.delimiter.join(fields))
            what = "a decimal comma" if self.delimiter == "," else "a field with the delimiter"
            cause = f"{row} has more fields than the header: {what} needs quotes"
            raise RowError(self.line, cause)
        elif not text:
            weights.fields = other_fields(self.headings, fields, (self.one, self.other))
        weights.take(text, self.line)

    def _measure(self, fields: list[str]) -> None:
        """A comment is no field, and NetworkX's dictionary of data is one."""
        filled = width = 0
        for field in fields:
            if width > 1 and self.separator == ord(" ") and field.startswith(("#", "%")):
                break
            width += 1
            filled = width if field else filled
            if width > 2 and field.startswith("{"):
                break
        self._fit(filled, width, self.line)

    def _fit(self, filled: int, width: int, line: int) -> None:
        self.width = filled
        if filled <= self.widest and width >= self.narrowest:
            self.narrowest = max(self.narrowest, filled)
            self.widest = min(self.widest, width)
        elif self.misfit is None:
            self.misfit = line, filled, self.narrowest

    def _name(self, fields: list[str], column: int) -> str:
        name = fields[column] if column < len(fields) else ""
        if not name or "\n" in name:
            fault = "a line break in the name" if name else "no vertex"
            row = excerpt(self.delimiter.join(fields))
            raise RowError(self.line, f"{fault} in column {column + 1} of {row}: an edge needs two")
        return name

    def _take_simple_row(self) -> bool:
        """Number the two names of an unquoted, unpadded row, without cutting it into strings."""
        start = self.position
        middle = self._end_of_name(start)
        if middle < 0 or self.text[middle] == "\n":
            return False
        end = self._end_of_name(middle + 1)
        if end < 0:
            return False
        if middle - start == len(self.heading) and self.text.startswith(self.heading, start):
            return False
        stop = self._end_of_row(end)
        if stop < 0:
            return False
        self.first = self.left.of_span(self.text, start, middle)
        self.second = self.right.of_span(self.text, middle + 1, end)
        if self.weights is not None and not self._take_simple_weight(self.weights, end + 1, stop):
            return False
        self.position = stop + 1
        self.lines_read += 1
        return True

    def _take_simple_weight(self, weights: weight_text.WeightParser, start: int, stop: int) -> bool:
        if self.first == self.second or self.width > self.most_fields:
            return False
        text, separator = self.text, self.separator
        end = start
        while end < stop and ord(text[end]) != separator:
            if ord(text[end]) <= ord(" "):
                if separator != ord(" "):
                    return False
                break
            end += 1
        if end > start:
            weights.take_span(text, start, end, self.lines_read + 1)
        return end > start

    def _end_of_row(self, at: int) -> int:
        """Measure the fields after the names, as `_measure` does. Return -1 if one is quoted."""
        text, separator = self.text, self.separator
        filled = width = 2
        spaced = separator == ord(" ")
        between = counting = True
        code = ord(text[at])
        while code != ord("\n"):
            if code == ord('"'):
                return -1
            if code == separator or (spaced and code == ord("\t")):
                between = True
                width += counting and not spaced
            elif between and counting and code > ord(" "):
                between = False
                if spaced and (code == ord("#") or code == ord("%")):
                    counting = False
                else:
                    filled = width = width + spaced
                    counting = code != ord("{")
            at += 1
            code = ord(text[at])
        self._fit(filled, width, self.lines_read + 1)
        return at

    def _end_of_name(self, start: int) -> int:
        """Return where a bare name ends, or -1 if `next_row` has to decide."""
        text, separator = self.text, self.separator
        for at in range(start, len(text)):
            code = ord(text[at])
            if (
                code == separator
                or code == ord("\n")
                or (code == ord("\t") and separator == ord(" "))
            ):
                return -1 if at == start or text[at - 1].isspace() else at
            if ord("0") <= code <= ord("9") or ord("a") <= code <= ord("z"):
                continue
            if at == start and not text[at].isalnum():
                return -1
            if code == ord('"') or (separator == ord(" ") and text[at].isspace()):
                return -1
        return -1


def other_fields(headings: Sequence[str], row: list[str], ends: tuple[int, int]) -> dict[str, str]:
    """Return a row's fields by their headings, without the two ends."""
    named = enumerate(zip(headings, row, strict=False))
    return {heading: field for at, (heading, field) in named if heading and at not in ends}


def _words(line: str) -> list[str]:
    """Let a no-break space separate names only if nothing else does, or if they are numbers."""
    words = [word for word in map(str.strip, _BLANKS.split(line)) if word]
    return line.split() if len(words) < 2 or "".join(words[0].split()).isdigit() else words
