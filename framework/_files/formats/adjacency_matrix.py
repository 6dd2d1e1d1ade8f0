"""Adjacency matrices in text, with or without names on their rows and columns."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, chain, filterfalse

from framework._files.edges import EdgeBuffer
from framework._files.errors import ReadError, RowError, excerpt
from framework._files.fit import Fit
from framework._files.options import Options
from framework._files.text.delimiter import NUMBER
from framework._files.text.source import Source
from framework._files.text.tables import first_rows, open_rows
from framework._files.vertices import as_vertices, two_sides
from framework._graph.building import of_rows
from framework._graph.columns import named_columns
from framework._graph.options import UNWEIGHTED
from framework._graph.prepared import Prepared, Vertex

_WORDS = {"": 0.0, "false": 0.0, "true": 1.0}
_INFINITY = re.compile(r"\+?inf(inity)?|∞", re.IGNORECASE)
_NO_NUMBER = re.compile(r"nan|#?n/?a", re.IGNORECASE)
# How R spells a number that heads a row or a column: V1, X1, [1,] and [,1].
_R_NUMBER = re.compile(r"[VX](\d+)|\[,?(\d+),?\]")


@lru_cache(maxsize=1 << 12)
def value_of(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if NUMBER.fullmatch(cell) else _WORDS.get(cell.lower())


def read_matrix(source: Source, options: Options) -> Iterator[Prepared]:
    options.check_own_weights("a matrix")
    sample, _ = first_rows(source, options)
    if not sample:
        raise source.error(None, "the matrix has no rows")
    yield _Matrix(source, options, sample).graph()


def try_matrix(source: Source, options: Options) -> Fit | None:
    sample, _ = first_rows(source, options)
    first, *rest = sample[_titles(sample) :] or [[]]
    if options.header is False or not any(any(row[1:]) for row in rest):
        return None
    if named_columns(first) and not _starts_like_its_header(first, rest):
        return None
    if options.bipartite:
        cells = (value_of(cell) for row in rest for cell in row[1:])
        if len(rest[0]) < 4 - (len(rest) > 2) or not all(value in (0, 1) for value in cells):
            return None
    elif len(rest) > len(rest[0]) and not _starts_like_its_header(first, rest):
        return None
    try:
        matrix = _Matrix(source, options, sample)
        graph = matrix.graph()
    except (RowError, ReadError):
        if _starts_like_its_header(first, rest):
            raise
        return None
    fit = Fit(graph, lambda wanted: next(read_matrix(source, wanted)))
    return fit if options.bipartite or matrix.is_convincing(graph) else None


def _titles(sample: list[list[str]]) -> int:
    """Count the rows above the matrix: titles, or a line of sizes."""
    for at, row in enumerate(sample[:-1]):
        width = len(sample[-1])
        lone_word = width > 2 and value_of(row[0]) is None and not any(row[1:])
        if not lone_word and len(row) >= len(sample[at + 1]) - 1 and len(row) >= width - 1:
            return at
    return 0


def _starts_like_its_header(first: list[str], rest: list[list[str]]) -> bool:
    """Say whether words head the columns, and the same words or a blank corner rows of numbers."""
    headings = set(first[len(first) >= len(rest[0]) :])
    if min(len(rest), len(headings)) < 2 or any(map(NUMBER.fullmatch, headings)):
        return False
    heads = [row[0] for row in rest]
    shared = len(headings.intersection(heads))
    return (
        (2 * shared > max(len(heads), 2) or (not first[0] and len(first) > 3 and _has_words(heads)))
        and any(map(NUMBER.fullmatch, rest[0][1:3]))
        and not _has_words(list(filterfalse(_NO_NUMBER.fullmatch, rest[0][2:3] + rest[1][1:2])))
    )


class _Matrix:
    """The first row and the first column stay text until the counts show what they are."""

    def __init__(self, source: Source, options: Options, sample: list[list[str]]) -> None:
        self.source = source
        self.options = options
        self.cells: dict[int, dict[int, str]] = {}  # The weights, by row and column.
        titles = _titles(sample)
        sample = sample[titles:]
        padded = len(sample[0]) > 1 and not any(row[-1] for row in sample)
        rows = open_rows(source, options, titles + 1)
        self.first = sample[0][: -1 if padded else None]
        self.width = len(sample[min(1, len(sample) - 1)]) - padded
        self.cornerless = len(self.first) == self.width - 1
        if self.cornerless:
            self.first.insert(0, "")
        self.heads: list[str] = []
        self.marks: list[array[int]] = []  # The columns of each later row's non-zero cells.
        self.lines = [rows.line]
        self.bad_cells: list[tuple[int, int, str]] = []
        self.infinities: dict[int, array[int]] = {}  # By row, the columns that hold inf.
        self.binary = True
        self.fractional = False  # In the two columns that would be an edge's ends.
        self._check_width(self.first, rows.line)
        for row in iter(rows.next_row, None):
            if padded and not row[-1]:
                row.pop()
            self._check_width(row, rows.line)
            if len(self.heads) >= self.width and not options.bipartite:
                raise RowError(rows.line, _not_square("more rows than columns"))
            self.lines.append(rows.line)
            self.heads.append(row[0])
            self.marks.append(self._marked(row, len(self.heads), 1))
        self.headed, self.named = self._bipartite_layout() if options.bipartite else self._layout()

    def _check_width(self, row: list[str], line: int) -> None:
        if len(row) != self.width:
            raise RowError(line, f"this row has {len(row):,} cells, and others {self.width:,}")

    def _marked(self, row: Sequence[str], number: int, start: int) -> array[int]:
        marked = array("i")
        for column in [at for at, cell in enumerate(row) if cell != "0" and at >= start]:
            value = value_of(row[column])
            if value is None and _INFINITY.fullmatch(row[column]):
                self.infinities.setdefault(number, array("i")).append(column)
            elif value is None:
                self.bad_cells.append((number, column, row[column]))
                if abs(number - column) > 1:  # Whatever the layout, this is off the diagonal.
                    raise self._bad_cell(*self.bad_cells[-1])
            elif value:
                marked.append(column)
                self.binary &= value == 1
                self.fractional |= column < 2 and not value.is_integer()
        if self.options.weight is not None:
            self.cells.setdefault(number, {}).update((column, row[column]) for column in marked)
        return marked

    def _bad_cell(self, row: int, column: int, cell: str) -> RowError:
        return RowError(
            self.lines[row],
            f"the matrix holds {excerpt(cell)} in column {column + 1}: "
            "use a number, and 0 where there is no edge",
        )

    def _layout(self) -> tuple[bool, bool]:
        """Say whether the first row, and the first column, hold names."""
        spare_rows = len(self.heads) + 1 - self.width
        corner, *headings = self.first
        if spare_rows == 0:
            numbered = self.binary and _is_numbering(headings) and _is_numbering(self.heads)
            distinct = all(headings) and len(set(headings)) == len(headings)
            named = _has_words(self.heads) or numbered or (distinct and _is_corner(corner))
            return named, named
        if spare_rows == 1 and corner and _are_names(self.first):
            return True, False
        if spare_rows == -1 and _are_names([corner, *self.heads]) and not _has_words(headings[1:]):
            return False, True
        sides = f"{len(self.heads) + 1:,} rows of {self.width:,} cells"
        raise RowError(None, _not_square(sides))

    def _bipartite_layout(self) -> tuple[bool, bool]:
        corner, *headings = self.first
        headed = self.options.header
        if headed is None:
            headed = not corner or _has_words(headings) or _is_numbering(headings)
            headed |= _is_numbering(self.first)
        return headed, (headed and not corner) or _are_names(self.heads)

    def graph(self) -> Prepared:
        rows = self._rows()
        names = [self.first[0], *self.heads][self.headed :] if self.named else []
        headings = self.first[self.named :] if self.headed else []
        _check_names(names, "row", self.lines[self.headed :])
        if self.options.bipartite or not names:
            _check_names(headings, "column", [self.lines[0]] * len(headings))
        if self.options.bipartite:
            left = names or range(len(rows))
            right = headings or range(self.width - self.named)
            vertices: Sequence[Vertex] = two_sides(left, right)
            places: Sequence[int] = range(len(left), len(vertices))
        else:
            places = _places(headings, names) if names and headings else range(len(rows))
            plain = [_plain(name) if name[:1] == "[" else name for name in names or headings]
            _check_names(plain, "row", self.lines[self.headed :])
            vertices = as_vertices(plain) or range(len(rows))
        for row, column, cell in self.bad_cells:
            if not self._is_diagonal(row, column, places):
                raise self._bad_cell(row, column, cell)
        self._check_infinities(rows, places)
        ends = EdgeBuffer(self.source, self.options, len(vertices))
        ends.is_matrix = not self.options.bipartite
        if self.options.bipartite:
            ends.declare(False)
        if not self.binary:
            ends.note_weights()
        if not self.options.is_plain:
            self._add_cells(ends, rows, places)
            return ends.graph(vertices)
        rows = [array("i", [places[column - self.named] for column in row]) for row in rows]
        rows += [array("i")] * (len(vertices) - len(rows))
        self.entries = sum(map(len, rows))
        self.loops = sum(at in row for at, row in enumerate(rows))
        offsets = array("i", accumulate(map(len, rows), initial=0))
        targets = array("i", chain.from_iterable(rows))
        built = of_rows(vertices, offsets, targets, None, UNWEIGHTED[False], is_matrix=True)
        ends.declare(built.has_directions)
        return ends.plain_graph(vertices, built.adjacency)

    def _is_diagonal(self, row: int, column: int, places: Sequence[int]) -> bool:
        return column >= self.named and places[column - self.named] == row - self.headed

    def _check_infinities(self, rows: list[array[int]], places: Sequence[int]) -> None:
        """In a table of distances inf stands for no edge. Beside it, a 0 could be a weight."""
        first = next(
            (
                (row, column)
                for row, columns in sorted(self.infinities.items())
                for column in columns
                if not self._is_diagonal(row, column, places)
            ),
            None,
        )
        for row, marked in enumerate(rows if first else (), self.headed):
            filled = chain(marked, self.infinities.get(row, ()))
            count = sum(not self._is_diagonal(row, column, places) for column in filled)
            if first and count < len(places) - (not self.options.bipartite):
                raise self._bad_cell(*first, "inf")

    def _add_cells(self, ends: EdgeBuffer, rows: list[array[int]], places: Sequence[int]) -> None:
        for at, row in enumerate(rows):
            cells, line = self.cells.pop(at + self.headed, {}), self.lines[at + self.headed]
            for column in row:
                cell = cells.get(column, "")
                ends.add(at, places[column - self.named], "1" if cell.isalpha() else cell, line)

    def _rows(self) -> list[array[int]]:
        """Return the marked columns of the matrix proper, now with the first row and column."""
        rows = self.marks
        if not self.named:
            numbered = enumerate(zip(self.heads, rows, strict=True), 1)
            rows = [self._marked([head], number, 0) + row for number, (head, row) in numbered]
        return rows if self.headed else [self._marked(self.first, 0, self.named), *rows]

    def is_convincing(self, graph: Prepared) -> bool:
        """Say whether this is no list of a few edges that happens to be square."""
        n = len(graph)
        hollow = not self.loops
        symmetric = self.entries - self.loops == len(graph.rows[1])
        if self.headed and self.named:
            if n < 2:
                return not self.first[0] and not self.cornerless
            if n > 3 or not all(_plain(name).isdigit() for name in self.heads):
                return True
            return (self.binary and (n > 2 or not self.first[0])) or (hollow and symmetric)
        if n < 3:
            return n == 2 and not (self.entries or self.headed or self.named)
        if self.named:
            return hollow and symmetric
        if self.binary:
            return n > 3 or hollow or symmetric
        fractions = not all(map(str.isdigit, self.heads))
        return hollow and (n > 4 or self.fractional or (symmetric and (n > 3 or fractions)))


def _not_square(found: str) -> str:
    return (
        f"an adjacency matrix is square, but this has {found}: it may be cut short; if its rows "
        "and columns are different vertices, set bipartite (--bipartite)"
    )


def _is_corner(cell: str) -> bool:
    return not cell or _has_words([cell])


def _has_words(cells: Sequence[str]) -> bool:
    return any(value_of(cell) is None and not _INFINITY.fullmatch(cell) for cell in cells)


def _is_numbering(cells: Sequence[str]) -> bool:
    return len(cells) > 2 and any(
        all(cell == str(number) for number, cell in enumerate(cells, first)) for first in (0, 1)
    )


def _are_names(cells: Sequence[str]) -> bool:
    return _has_words(cells) or _is_numbering(cells)


def _check_names(names: list[str], what: str, lines: Sequence[int]) -> None:
    first: dict[str, int] = {}
    for at, (name, line) in enumerate(zip(names, lines, strict=False), 1):
        if not name:
            raise RowError(line, f"{what} {at} of the matrix has an empty name")
        if first.setdefault(name, at) != at:
            cause = f"{what}s {first[name]} and {at} of the matrix are both named {excerpt(name)}"
            raise RowError(line, cause)


def _plain(name: str) -> str:
    """Undo what R does to a heading, as from 'Ada Byron' to 'Ada.Byron'."""
    number = _R_NUMBER.fullmatch(name)
    return (number[1] or number[2]) if number else re.sub(r"^X(?=[\W\d])|[\W_]", "", name)


def _places(headings: list[str], names: list[str]) -> Sequence[int]:
    """Return the row of each column."""
    rows = {name: at for at, name in enumerate(names)}
    if rows.keys() == set(headings):
        return [rows[heading] for heading in headings]
    for heading, name in zip(headings, names, strict=True):
        if _plain(heading).casefold() != _plain(name).casefold():
            raise RowError(
                None,
                f"the matrix has the column {excerpt(heading)} where it has the row "
                f"{excerpt(name)}; if they are different vertices, set bipartite (--bipartite)",
            )
    return range(len(names))
