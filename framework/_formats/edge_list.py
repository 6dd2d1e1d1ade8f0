"""Edge lists: whitespace, CSV or TSV."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import filterfalse, islice
from typing import Any

from framework._formats import doubts
from framework._formats.delimiter import find_delimiter
from framework._formats.header import find_layout
from framework._formats.options import Options
from framework._formats.rows import RowError, Rows
from framework._formats.source import Source, excerpt
from framework._graph.adjacency import from_ends
from framework._graph.graph import Graph, assemble

_SAMPLE = 1000
# The spellings that `str(int(name))` gives back, so that no two names become one number.
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,600}")


def read_edge_list(source: Source, options: Options) -> Iterator[Graph]:
    try:
        yield _read(source, options)
    except RowError as error:
        raise source.error(*error.args) from None


def _read(source: Source, options: Options) -> Graph:
    text = source.text()
    comments = "#%" if options.comments is None else options.comments
    delimiter = options.delimiter or find_delimiter(source, text, comments)
    if text.startswith(f"sep={delimiter}\n"):
        text = text[5:]

    rows = Rows(text, delimiter, comments)
    sample: list[list[str]] = []
    lines = []
    while len(sample) < _SAMPLE and (row := rows.next_row()) is not None:
        sample.append(row)
        lines.append(rows.line)
    layout = find_layout(sample, lines[0] if lines else 1, options)

    rows = Rows(text, delimiter, comments)
    for _ in range(layout.skipped):
        rows.next_row()
    names, ends = rows.read_edges(*layout.columns, layout.header)
    wordy = list(islice(filterfalse(_PLAIN_INTEGER.fullmatch, names), 3))  # Three tell enough.
    vertices: list[Any] = names if wordy else list(map(int, names))
    graph = assemble(vertices, from_ends(len(names), ends))

    if not names:
        source.warn(None, "no edges were found, so the graph is empty")
    if doubt := doubts.about_names(wordy, names):
        source.warn(None, doubt)
    if sample:
        plain = options.columns is None and layout.columns == (0, 1)
        if plain and (doubt := doubts.about_shape(layout, sample, delimiter)):
            source.warn(lines[0], f"{doubt}; set columns (--columns) to confirm or choose")
        elif options.header is None and (
            doubt := doubts.about_header(layout, sample, graph, wordy, len(ends) // 2, delimiter)
        ):
            source.warn(lines[0], f"{doubt}; set header (--header or --no-header) to choose")
    if options.comments is None and rows.suspect_comment:
        line, fields = rows.suspect_comment
        could_be_name = wordy or doubts.MISSING.fullmatch(fields[0])
        if not sample or (len(fields) == len(sample[-1]) and could_be_name):
            source.warn(
                line,
                f"assumed that {excerpt(delimiter.join(fields))} is a comment; if names start "
                f"with {''.join(fields)[0]!r}, set comments='' (--comments '')",
            )
    return graph
