"""Matrix Market files, with or without their banner."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from framework._files.edges import EdgeBuffer
from framework._files.errors import ReadError, RowError, excerpt
from framework._files.fit import Fit
from framework._files.formats.adjacency_matrix import value_of
from framework._files.options import Options
from framework._files.text.delimiter import NUMBER
from framework._files.text.numeric_rows import PairLines
from framework._files.text.source import Source
from framework._files.vertices import declared_size, is_count, two_sides
from framework._graph.attributes import SAMPLE_SIZE
from framework._graph.prepared import Prepared
from framework._native.runtime import Ints

# Scripts misspell the banner, and comments mention the format.
_BANNER = re.compile(
    r"^[ \t]*(?:%%MatrixMarket\b"
    r"|%%?[ \t]*MatrixMarket(?=[ \t]+(?:\w+[ \t]+)?(?:coordinate|array)\b))(.*)",
    re.IGNORECASE | re.MULTILINE,
)
_SIZES = re.compile(r"(\d{1,30})\s+(\d{1,30})(?:\s+(\d{1,30}))?", re.ASCII)
_ENTRY = re.compile(r"(\d{1,30})[ \t]+(\d{1,30})(?:[ \t]\s*(\S*).*)?", re.ASCII)
_FORTRAN = re.compile(r"(?<=[\d.])[dD](?=[-+\d])")
_MANY_ENTRIES = 10

_Lines = Iterator[tuple[int, str]]
_Entries = Iterator[tuple[int, int, str] | None]


def has_banner(source: Source) -> bool:
    return _BANNER.search(source.head) is not None


def read_matrix_market(source: Source, options: Options) -> Iterator[Prepared]:
    banner = _BANNER.search(source.head)
    kind = banner[1].lower().split() if banner else []
    cursor = PairLines(source.blocks(lenient=True))
    rest = map(str.strip, iter(cursor.next_line, None))
    lines = ((cursor.line, line) for line in rest if line and line[0] not in "%#")
    first, line = next(lines, (0, ""))
    if not first:
        raise source.error(None, "no line of sizes: the file is cut short")
    sizes = _SIZES.fullmatch(line)
    with source.at(first):
        if sizes is None or ("array" in kind) != (sizes[3] is None):
            raise ValueError(
                f"expected the numbers of rows, columns and entries, not {excerpt(line)}"
            )
        rows, columns = int(sizes[1]), int(sizes[2])
        if rows != columns and not options.bipartite:
            raise ValueError(
                f"an adjacency matrix must be square, not {rows} by {columns}; if its rows and "
                "columns are different vertices, set bipartite (--bipartite)"
            )
        shift = rows if options.bipartite else 0
        ends = EdgeBuffer(source, options, declared_size(shift + columns, options))
    halved = bool({"symmetric", "skew-symmetric", "hermitian"}.intersection(kind))
    if halved and rows != columns:
        raise source.error(first, f"a symmetric matrix is square, not {rows} by {columns}")
    _check_weights(kind, options)
    ends.is_matrix = not (halved or options.bipartite)
    if not ends.is_matrix:  # The two halves of a skew-symmetric matrix differ in sign.
        ends.declare("skew-symmetric" in kind and options.guesses_directions)
    if not {"pattern", "complex"}.intersection(kind):
        _note_values(ends, source.content[1:SAMPLE_SIZE], 2 if sizes[3] else 0, options)
    listed = 0

    def count(more: int) -> None:
        nonlocal listed
        listed += more
        if listed > declared:
            raise source.error(first, f"{declared:,} entries declared, and more listed")

    def take_block(pairs: Ints) -> None:
        count(len(pairs) // 2)
        ends.extend(pairs, halved)

    negated = "skew-symmetric" in kind and ends.weights is not None
    mirrored = halved and (options.bipartite or negated)
    if sizes[3] is not None:
        declared, entries = int(sizes[3]), _coordinates(lines, rows, columns)
        if not mirrored:
            cursor.divert(take_block, rows, columns, shift, b"", ends.weights)
    else:
        below = ("skew-symmetric" in kind) if halved else None
        declared = rows * columns if below is None else rows * (rows + 1) // 2 - below * rows
        entries = _array(lines, rows, below)
    for entry in entries:
        count(1)
        if entry:
            row, column, value = entry
            value = _FORTRAN.sub("e", value) if ends.weights is not None else ""
            ends.add(row, shift + column, value, cursor.line, halved and not mirrored)
            if mirrored and row != column:
                ends.add(column, shift + row, _negative(value) if negated else value, cursor.line)
    if listed < declared:
        counts = f"{declared:,} entries declared, {listed:,} listed"
        raise source.error(first, f"{counts}: the file may be cut short")
    left, right = range(1, rows + 1), range(1, columns + 1)
    yield ends.graph(two_sides(left, right) if options.bipartite else left)


def _note_values(ends: EdgeBuffer, lines: list[str], column: int, options: Options) -> None:
    """The matrix has weights if its first entries are not all 0 or 1."""
    for line in lines:
        value = _FORTRAN.sub("e", "".join(line.split()[column : column + 1]))
        if NUMBER.fullmatch(value) and (options.guesses_weight or value_of(value) not in (0, 1)):
            ends.note_weights()
            break


def _check_weights(kind: list[str], options: Options) -> None:
    options.check_own_weights("Matrix Market")
    if "pattern" in kind:
        options.refuse_weights(1, "a 'pattern' matrix has no values")
    if "complex" in kind:
        options.refuse_weights(1, "a weight is a real number, and this matrix is 'complex'")
    if "skew-symmetric" in kind and not (options.directed or options.bipartite):
        reason = "in a skew-symmetric matrix they differ by direction: set directed (--directed)"
        options.refuse_weights(1, reason)


def _negative(value: str) -> str:
    return value[1:] if value.startswith(("-", "\u2212")) else "-" + value.removeprefix("+")


def try_matrix_market(source: Source, options: Options) -> Fit | None:
    """Accept a first row whose numbers bound and count the others."""
    sizes = source.content[0].split() if len(source.content) > 1 else []
    if len(sizes) != 3 or not all(map(is_count, sizes)) or options.header is not None:
        return None
    if sizes[0] != sizes[1] and not (options.bipartite and int(sizes[2]) > _MANY_ENTRIES):
        return None
    if len(source.content) > 2 and len(set(source.content)) == 1:
        return None  # One edge, over and over.
    try:
        graph = next(read_matrix_market(source, options))
    except (RowError, ReadError) as error:
        if not _starts_as_entries(source.content[1:], int(sizes[0]), int(sizes[2])):
            return None
        line, cause = error.args[-2:]
        hint = "if the first row is an edge, set header=False (--no-header)"
        cause = f"this looks like Matrix Market without its banner, but {cause}; {hint}"
        raise RowError(line, cause) from None
    return Fit(graph, lambda wanted: next(read_matrix_market(source, wanted)))


def _starts_as_entries(lines: list[str], size: int, declared: int) -> bool:
    """A weighted edge list may start with a loop, but hardly a heavy one at its last vertex."""
    entries = [entry for entry in map(_ENTRY.fullmatch, lines) if entry]
    inside = sum(0 < int(entry[1]) <= size and 0 < int(entry[2]) <= size for entry in entries)
    unweighted = all(len(line.split()) < 3 for line in lines)
    return (
        (unweighted or declared > _MANY_ENTRIES)
        and 2 * declared >= max(size, len(lines))
        and inside >= max(len(lines) - 1, 1)
    )


def _coordinates(lines: _Lines, rows: int, columns: int) -> _Entries:
    """Each entry is an edge, whatever its value."""
    for number, line in lines:
        entry = _ENTRY.fullmatch(line)
        if entry is None:
            raise RowError(number, f"expected two indices, not {excerpt(line)}")
        row, column = int(entry[1]), int(entry[2])
        if not (0 < row <= rows and 0 < column <= columns):
            raise RowError(number, f"({row}, {column}) is out of bounds for {rows} by {columns}")
        yield row - 1, column - 1, entry[3] or ""


def _array(lines: _Lines, rows: int, below: int | None) -> _Entries:
    """Values run down each column: all of it, or from `below` rows under the diagonal."""
    row, column = below or 0, 0
    for number, line in lines:
        try:
            parts = [float(part) for part in line.lower().replace("d", "e").split()]
        except ValueError:
            parts = []
        if not 0 < len(parts) <= 2 or not all(map(math.isfinite, parts)):
            raise RowError(number, f"expected a finite number, not {excerpt(line)}")
        yield (row, column, line) if any(parts) else None
        row += 1
        if row == rows:
            column += 1
            row = 0 if below is None else column + below
