"""What edge lists, adjacency lists and matrices share: rows of delimited fields."""

from __future__ import annotations

from itertools import chain

from framework._files.options import Options
from framework._files.text.delimited_rows import Rows
from framework._files.text.delimiter import find_delimiter
from framework._files.text.source import Source

MOST_ROWS = 1000
_FEWEST_ROWS = 20
_MOST_FIELDS = 100_000
_MOST_CHARACTERS = 1 << 22


def open_rows(source: Source, options: Options, skipped: int = 0) -> Rows:
    comments = "#%" if options.comments is None else options.comments
    delimiter = options.delimiter or find_delimiter(source, comments)
    blocks = source.blocks()
    first = next(blocks, "\n")
    if first.startswith(f"sep={delimiter}\n"):
        first = first[5:]
    rows = Rows(chain([first], blocks), delimiter, comments, source.limit)
    for _ in range(skipped):
        rows.next_row()
    return rows


def first_rows(source: Source, options: Options) -> tuple[list[list[str]], int]:
    """Return enough rows to judge the file by, and the line of the first."""
    sample: list[list[str]] = []
    line, fields, characters = 1, 0, 0
    with source.trial():
        rows = open_rows(source, options)
        for row in iter(rows.next_row, None):
            line = line if sample else rows.line
            sample.append(row)
            fields += len(row)
            characters += sum(map(len, row)) + len(row)
            if len(sample) >= (MOST_ROWS if fields < _MOST_FIELDS else _FEWEST_ROWS):
                break
            if characters > _MOST_CHARACTERS and len(sample) > 2:
                break
    return sample, line
