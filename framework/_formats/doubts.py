"""What an edge list leaves open. Each function returns the assumption made, or None."""

from __future__ import annotations

import re

from framework._formats.delimiter import NUMBER
from framework._formats.header import Layout, are_numbered
from framework._formats.source import excerpt
from framework._graph.graph import Graph

# What exports and spreadsheets leave in place of a number.
MISSING = re.compile(r"nan|-?inf|n/?a|null|none|[-?.]|\\N|#(n/a|name\?|[a-z/0]+!)", re.IGNORECASE)

_WHOLE_FLOAT = re.compile(r"-?[0-9]+\.0+")


def about_names(wordy: list[str], names: list[str]) -> str | None:
    """Judge the first `wordy` names, those that are not plain integers."""
    if not wordy or not any(map(str.isdigit, names)):
        return None
    if all(map(MISSING.fullmatch, wordy)):
        return (
            f"assumed that {wordy[0]!r} is a vertex, though among numbers it looks like a missing "
            "value; so all the vertices are strings"
        )
    if all(map(_WHOLE_FLOAT.fullmatch, wordy)):
        whole = wordy[0].partition(".")[0]
        return (
            f"assumed that {wordy[0]!r} and {whole!r} are different vertices, and all are strings"
        )
    return None


def about_shape(layout: Layout, rows: list[list[str]], delimiter: str) -> str | None:
    """Say whether the first rows look like something else than edges in columns 1 and 2."""
    rows = [[field for field in row if field] for row in rows[layout.skipped :]]
    if not rows:
        return None
    if layout.header:
        if not are_numbered(rows, layout.header, 1):
            return None
        looks = "numbered rows"
    elif _is_matrix(rows):
        looks = "a matrix: load that with NumPy"
    elif _lists_neighbours(rows):
        looks = "adjacency lists, or have a vertex in a later column"
    elif all(_is_fragment(row[0]) for row in rows):
        looks = f"other text cut at each {delimiter!r}, such as Python tuples or 'vertex:' lists"
    else:
        return None
    return f"assumed that each row is one edge, in columns 1 and 2, though they look like {looks}"


def _is_matrix(rows: list[list[str]]) -> bool:
    width = len(rows[0])
    if width < 3 or not all(len(row) == width and all(map(NUMBER.fullmatch, row)) for row in rows):
        return False
    if len(rows) != width:
        return len(rows) == 2 and width > 4  # The ends of the edges, in two long rows.
    symmetric = list(map(list, zip(*rows, strict=True))) == rows
    return symmetric or len({field for row in rows for field in row}) <= 2


def _lists_neighbours(rows: list[list[str]]) -> bool:
    later = [(row[0], field) for row in rows for field in row[2:]]
    heads = {row[0] for row in rows}
    if any(field in heads and not NUMBER.fullmatch(field) for _, field in later):
        return True
    # Weights can equal vertices, so numbers need more: one row a vertex, ragged or two-sided.
    arcs = {(row[0], field) for row in rows for field in row[1:]}
    if not later or len(heads) < max(len(rows), 3) or not all(end.isdigit() for _, end in arcs):
        return False
    return len({len(row) for row in rows}) > 2 or all(arc[::-1] in arcs for arc in later)


def _is_fragment(name: str) -> bool:
    return name.endswith(":") or (name[0] in "([{" and name[-1] not in ")]}" and ")" not in name)


def about_header(
    layout: Layout,
    sample: list[list[str]],
    graph: Graph,
    wordy: list[str],
    row_count: int,
    delimiter: str,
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
    if row_count > 1 and delimiter == "," and sample[0][:2] == ["0", "1"] and len(lonely) == 2:
        return f"assumed that {first} is an edge, not the numbers of the columns"
    return None


def _counts_the_rest(first: list[str], graph: Graph, row_count: int) -> bool:
    if len(first) != 2 or row_count < 3:
        return False
    n, m = map(int, first)
    return m == row_count - 1 and all(0 <= vertex <= n for vertex in graph if vertex != m)
