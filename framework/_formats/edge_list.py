"""Edge lists: whitespace, CSV or TSV."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import filterfalse, islice
from typing import Any

from framework._formats.delimiter import find_delimiter
from framework._formats.header import Layout, find_layout
from framework._formats.options import Options
from framework._formats.rows import RowError, Rows
from framework._formats.source import Source, excerpt
from framework._graph.adjacency import from_ends
from framework._graph.graph import Graph, assemble

_SAMPLE = 1000
# The spellings that `str(int(name))` gives back, so that no two names become one number.
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,600}")
# What exports and spreadsheets leave in place of a number.
_MISSING = re.compile(r"nan|-?inf|n/?a|null|none|[-?.]|\\N|#(n/a|name\?|[a-z/0]+!)", re.IGNORECASE)
_CHOOSE_HEADER = "set header (--header or --no-header) to choose"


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
    if 0 < len(wordy) < len(names) and all(map(_MISSING.fullmatch, wordy)):
        source.warn(
            None,
            f"assumed that {wordy[0]!r} is a vertex, though among numbers it looks like a missing "
            "value; so all the vertices are strings",
        )
    if options.header is None and sample:
        doubt = _doubt(layout, sample, graph, wordy, len(ends) // 2)
        if doubt:
            source.warn(lines[0], f"{doubt}; {_CHOOSE_HEADER}")
    if options.comments is None and rows.suspect_comment:
        line, fields = rows.suspect_comment
        could_be_name = wordy or _MISSING.fullmatch(fields[0])
        if not sample or (len(fields) == len(sample[-1]) and could_be_name):
            source.warn(
                line,
                f"assumed that {excerpt(delimiter.join(fields))} is a comment; if names start "
                f"with {fields[0][0]!r}, set comments='' (--comments '')",
            )
    return graph


def _doubt(
    layout: Layout, sample: list[list[str]], graph: Graph, wordy: list[str], row_count: int
) -> str | None:
    """Say what was assumed about the first rows, if the whole file leaves it open."""
    first = excerpt(" ".join(sample[0]))
    if layout.skipped:
        header = layout.header or []
        headings = {header[at] for at in layout.columns if at < len(header)}
        if layout.sure and (not wordy or headings.isdisjoint(graph)):
            return None
        if layout.skipped > 1:
            return f"assumed that the {layout.skipped} rows from {first} are a title and a header"
        return f"assumed that {first} is a {'header' if header else 'title'}, not an edge"

    # The first row names the first vertices. A header's words would be met nowhere else.
    offsets, _ = graph.rows
    lonely = {
        name for at, name in enumerate(graph.vertices[:2]) if offsets[at + 1] - offsets[at] < 2
    }
    could_be_header = wordy and (len(lonely) == 2 or lonely.issuperset(wordy))
    if row_count > 1 and (not layout.sure or could_be_header):
        return f"assumed that {first} is an edge, not a header"
    if not wordy and _counts_the_rest(sample[0], graph, row_count):
        return f"assumed that {first} is an edge, not the numbers of vertices and edges"
    if row_count > 2 and all(len(row) == row_count and {*row} <= {"0", "1"} for row in sample):
        return "assumed that these rows are edges, though they look like an adjacency matrix"
    return None


def _counts_the_rest(first: list[str], graph: Graph, row_count: int) -> bool:
    if len(first) != 2 or row_count < 3:
        return False
    n, m = map(int, first)
    return m == row_count - 1 and all(0 <= vertex <= n for vertex in graph if vertex != m)
