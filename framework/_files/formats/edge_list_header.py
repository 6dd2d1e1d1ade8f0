"""Tells the title and the header of an edge list from its edges."""

from __future__ import annotations

import re
from collections.abc import Sequence

import attrs

from framework._files.errors import RowError
from framework._files.options import Options
from framework._files.text.delimiter import NUMBER
from framework._files.text.tables import MOST_ROWS
from framework._files.vertices import is_count
from framework._graph.columns import are_opposite, named_columns, opposed_columns

_MOST_LEADING_ROWS = 12
_DATA_HEADING = re.compile(
    r"(edge|link|line|row|arc)?[ _]?(id|index|no\.?|number)|edge|row|t|time(stamp)?|date|year"
    r"|weight|type|label|value|count|x|lat(itude)?|lon(gitude)?",
    re.IGNORECASE,
)
_CONNECTORS = ("-", "--", "->", "-->", "<-", "<->")


@attrs.frozen
class Layout:
    """How many rows come before the edges, and which columns hold the ends."""

    skipped: int = 0
    columns: tuple[int, int] = (0, 1)
    header: list[str] | None = None
    sure: bool = True
    declared_edges: int | None = None


def find_layout(rows: Sequence[list[str]], first_line: int, options: Options) -> Layout:
    """Judge from the first rows of the file."""
    wanted = options.columns
    if options.header is not False and _numbers_its_rows(rows):
        # R gives that column no heading at all, and pandas an empty one.
        rows = [["", *rows[0]] if rows[0][0] else rows[0], *rows[1:]]
        if wanted is None:
            return Layout(1, named_columns(rows[0]) or (1, 2), rows[0])
    if wanted is not None and any(isinstance(column, str) for column in wanted):
        return _by_name(rows, first_line, wanted, options)
    fixed = None if wanted is None else (int(wanted[0]), int(wanted[1]))
    columns = fixed or ((0, 2) if has_connectors(rows) else (0, 1))
    if options.header is False or not rows:
        return Layout(0, columns)

    if options.header is None and _starts_with_counts(rows):
        return Layout(2, columns, declared_edges=int(rows[1][0]))

    leading = rows[:_MOST_LEADING_ROWS]
    for at, row in enumerate(leading):
        named = named_columns(row)
        if named is None:
            continue
        ends = fixed or named
        below = {name for other in rows[at + 1 :] if other != row for name in _ends(other, ends)}
        above = [_ends(other, ends) for other in rows[:at] if _is_full(other, ends)]
        recurs = any(name in below for names in (_ends(row, named), *above) for name in names)
        typed = _heads_numbers(row, rows[at + 1 :])
        if options.header or not recurs or typed:
            looks_like_data = any(_width(other) == _width(row) for other in rows[:at])
            return Layout(at + 1, ends, row, sure=typed or not looks_like_data)
        if at == 0:
            return Layout(0, columns, sure=False)

    titles = next((at for at, row in enumerate(leading) if _is_full(row, columns)), 0)
    if any(_width(row) != 1 or NUMBER.fullmatch(row[0]) for row in rows[:titles]):
        return Layout(0, columns)  # Not titles but broken edges, which the reader reports.
    if options.header:
        return Layout(titles + 1, columns, rows[titles])
    first = _ends(rows[titles], columns)
    if are_opposite(*first) and not any(map(NUMBER.fullmatch, rows[titles])):
        below = {name for row in rows[titles + 1 :] for name in _ends(row, columns)}
        if below and below.isdisjoint(first):
            return Layout(titles + 1, columns, rows[titles])
    # Words above a column of numbers head it.
    for at in range(titles, len(leading)):
        if not all(name and not NUMBER.fullmatch(name) for name in _ends(rows[at], columns)):
            break
        if _heads_numbers(rows[at], rows[at + 1 :]):
            if _heads_numbers(rows[at], rows[at + 1 :], columns):
                both = all(_heads_numbers(rows[at], rows[at + 1 :], [end]) for end in columns)
                # Two letters may be an edge between named terminals, as in 's t'.
                letters = list(map(len, rows[at])) == [1, 1]
                sure = both and at == 0 and not (letters or data_column(rows[at], columns))
                return Layout(at + 1, columns, rows[at], sure)
            below = {name for other in rows[at + 1 :] for name in _ends(other, columns)}
            if at == titles and below.isdisjoint(_ends(rows[at], columns)):
                return Layout(at + 1, columns, rows[at], sure=False)
    return Layout(titles, columns, sure=not titles)


def _starts_with_counts(rows: Sequence[list[str]]) -> bool:
    """Say whether the numbers of vertices and of edges stand on a line each, above the edges."""
    if len(rows) < 3 or not all(_width(row) == 1 and is_count(row[0]) for row in rows[:2]):
        return False
    n, m = int(rows[0][0]), int(rows[1][0])
    ends = (end for row in rows[2:] for end in _ends(row, (0, 1)))
    is_counted = m == len(rows) - 2 or m > len(rows) - 2 == MOST_ROWS - 2
    return is_counted and all(is_count(end) and int(end) <= n for end in ends)


def data_column(header: list[str], columns: Sequence[int]) -> str | None:
    """Return a heading of these columns that is not what vertices are called."""
    return next(filter(_DATA_HEADING.fullmatch, _ends(header, columns)), None)


def could_head(row: list[str], below: Sequence[list[str]]) -> bool:
    return bool(named_columns(row) or opposed_columns(row)) or _heads_numbers(row, below)


def _numbers_its_rows(rows: Sequence[list[str]]) -> bool:
    """Say whether a header stands over rows that start with their own numbers."""
    if len(rows) < 2 or len(rows[1]) < 3:
        return False
    unheaded = bool(rows[0][0])
    headings = rows[0] if unheaded else rows[0][1:]
    first = 1 if unheaded or rows[1][0] == "1" else 0
    if not are_numbered(rows[1:], headings, first) or not all(headings):
        return False
    if (
        not unheaded
        and len(headings) == len(rows) - 1
        and all(NUMBER.fullmatch(field) for row in rows[1:] for field in row)
    ):
        return named_columns(headings) is not None  # Else it may be a labelled matrix.
    # Two words above "1 2 5" and "2 3 7" may head the ends of weighted edges, or be a title.
    return not unheaded or not any(NUMBER.fullmatch(end) for row in rows[1:] for end in row[1:3])


def are_numbered(rows: Sequence[list[str]], headings: Sequence[str], first: int) -> bool:
    """Say whether each row is its own number, from `first`, and then a field for each heading."""
    width = len(headings) + 1
    return all(row[0] == str(at) and len(row) == width for at, row in enumerate(rows, first))


def has_connectors(rows: Sequence[list[str]]) -> bool:
    return all(len(row) > 2 and row[1] in _CONNECTORS for row in rows)


def _by_name(
    rows: Sequence[list[str]], first_line: int, wanted: Sequence[str | int], options: Options
) -> Layout:
    if options.header is False:
        raise RowError(None, "columns can be named only when there is a header")
    for at, row in enumerate(rows[:_MOST_LEADING_ROWS]):
        names = [field.casefold() for field in row]
        if all(isinstance(column, int) or column.casefold() in names for column in wanted):
            one, other = (c if isinstance(c, int) else names.index(c.casefold()) for c in wanted)
            return Layout(at + 1, (one, other), row)
    raise RowError(first_line, f"no header names the columns {wanted[0]!r} and {wanted[1]!r}")


def _heads_numbers(
    row: list[str], below: Sequence[list[str]], columns: Sequence[int] | None = None
) -> bool:
    """Say whether `row` has a word in some column that holds only numbers below it."""
    for column in range(len(row)) if columns is None else columns:
        values = [other[column] for other in below if column < len(other) and other[column]]
        is_word = row[column] and not NUMBER.fullmatch(row[column])
        if is_word and values and all(map(NUMBER.fullmatch, values)):
            return True
    return False


def _ends(row: list[str], columns: Sequence[int]) -> list[str]:
    return [row[column] if column < len(row) else "" for column in columns]


def _is_full(row: list[str], columns: Sequence[int]) -> bool:
    return all(_ends(row, columns))


def _width(row: list[str]) -> int:
    return sum(map(bool, row))
