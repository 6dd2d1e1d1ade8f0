"""METIS and Chaco files: a line of counts, then row i lists the neighbours of vertex i."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from itertools import chain, repeat

import attrs

from framework._files.edges import EdgeBuffer
from framework._files.errors import ReadError, RowError, excerpt
from framework._files.fit import Fit
from framework._files.options import Options
from framework._files.text.numeric_rows import MetisRows
from framework._files.text.source import Source
from framework._files.vertices import declared_size, is_count
from framework._graph.adjacency import Adjacency, check_size, copy_of, from_rows, raw_rows
from framework._graph.prepared import Prepared

SUFFIXES = (".graph", ".mgraph", ".chaco")

# To METIS these flags announce sizes; to the 10th DIMACS challenge, loops and repeated edges.
_MULTIGRAPH = "100"
_COUNTS = re.compile(
    r"(\d{1,30})\s+(\d{1,30})(?:\s+([01]{1,3})(?:\s+(\d{1,9}))?)?(?:\s+%.*)?", re.ASCII
)
_FIRST_LINE = re.compile(r"^[ \t]*([^\s%#].*)\n", re.MULTILINE)


@attrs.frozen
class _Header:
    """A row has `lead` sizes and weights of its vertex, and then `stride` fields a neighbour."""

    size: int
    edges: int
    lead: int
    stride: int
    flags: str


def _header(line: str) -> _Header | None:
    counts = _COUNTS.fullmatch(line.strip())
    if counts is None:
        return None
    sized, weighted, edges_weighted = map(int, (counts[3] or "").zfill(3))
    lead = sized + weighted * max(int(counts[4] or 1), 1)
    return _Header(int(counts[1]), int(counts[2]), lead, 1 + edges_weighted, counts[3] or "")


def read_metis(source: Source, options: Options) -> Iterator[Prepared]:
    yield _read(source, options, all_rows=False)[0]


def try_metis(source: Source, options: Options) -> Fit | None:
    header = _header(source.content[0]) if source.content else None
    if header is None or not header.size or options.header is not None or options.bipartite:
        return None
    if len(source.content) > 2 and len(set(source.content)) == 1:
        return None  # One edge, over and over.
    named = source.suffix in SUFFIXES
    ragged = len({len(line.split()) for line in source.content}) > 1
    try:
        graph, exact = _read(source, options, all_rows=not ragged)
    except (RowError, ReadError) as error:
        if not _starts_as_metis(source, header, named, ragged):
            return None
        line, cause = error.args[-2:]
        raise RowError(line, f"this looks like a METIS file, but {cause}") from None
    fit = Fit(graph, lambda wanted: next(read_metis(source, wanted)))
    if ragged:
        return fit if exact or named or _starts_as_metis(source, header, named, ragged) else None
    # Rows of one length are an edge list too, so nothing may be amiss.
    if exact and not (len(graph.rows[1]) or header.lead or named):
        if len(graph) == 1:
            return None
        source.warn(
            None,
            f"assumed that {excerpt(source.content[0])} and the blank rows are a METIS graph "
            "without edges; set format (--format) to 'metis', or header=False (--no-header)",
        )
    return fit if exact else None


def _read(source: Source, options: Options, *, all_rows: bool) -> tuple[Prepared, bool]:
    """Also say whether the file keeps strictly to the format."""
    header = _header(source.content[0]) if source.content else None
    if header is not None and header.flags == _MULTIGRAPH:
        # To Chaco these flags say that a row starts with its own number, which is no loop.
        rows = enumerate(source.content[1:], 1)
        is_numbered = all(line.split(None, 1)[0] == str(vertex) for vertex, line in rows)
        for multigraph in (False, True) if is_numbered else (True,):
            with contextlib.suppress(RowError), source.trial():
                return _read_rows(source, options, all_rows=all_rows, multigraph=multigraph)
    return _read_rows(source, options, all_rows=all_rows, multigraph=False)


def _read_rows(
    source: Source, options: Options, *, all_rows: bool, multigraph: bool
) -> tuple[Prepared, bool]:
    blocks = source.blocks(lenient=True, split=False)
    line = 0
    for block in blocks:
        if first := _FIRST_LINE.search(block):
            line += block.count("\n", 0, first.end())
            break
        line += block.count("\n")
    else:
        raise source.error(None, "no line with the numbers of vertices and edges")
    header = _header(first[1])
    with source.at(line):
        if header is None:
            raise ValueError(
                f"expected 'VERTICES EDGES [FLAGS [WEIGHTS]]', not {excerpt(first[1])}"
            )
        header = attrs.evolve(header, lead=0) if multigraph else header
        size, edges = declared_size(header.size, options), header.edges
        check_size(size, 2 * edges + size)

    options.check_own_weights("METIS")
    if header.stride == 1:
        options.refuse_weights(line, "the flags of this METIS file announce none on its edges")

    ends = EdgeBuffer(source, options, size)
    rows = MetisRows(size, header.lead, header.stride, line, ends.weights)
    for text in chain([block[first.end() :]], blocks):
        rows.feed(text.encode())
        if len(rows.targets) > 2 * edges + size:
            raise RowError(line, f"the rows list more than the {edges:,} edges declared")
    listed, loops = len(rows.targets), rows.loop_count
    # PACE's digraphs and DIMACS's multigraphs count each entry.
    # Elsewhere a loop may count as an edge, as half of one, or not at all.
    by_entry = listed == edges and rows.rows == size
    directed = by_entry and header.flags != _MULTIGRAPH
    miscounted = not (directed or (by_entry and multigraph)) and 2 * edges not in (
        listed,
        listed + loops,
        listed - loops,
    )
    if rows.rows < size and (all_rows or miscounted or header.lead):
        cause = f"{size:,} vertices declared, {rows.rows:,} rows listed: the file may be cut short"
        raise RowError(line, cause)
    if miscounted:
        raise RowError(line, f"{edges:,} edges declared, but the rows list {listed:,} ends")
    rows.offsets.extend(repeat(listed, size - rows.rows))  # Editors drop blank lines at the end.
    adjacency = from_rows(size, copy_of(rows.offsets), copy_of(rows.targets))
    if not directed and adjacency.arcs != listed - loops:
        _check_symmetry(rows, adjacency)
    exact = rows.rows == size and adjacency.arcs == listed == 2 * edges
    exact |= directed and not loops and first[1].split()[2:] == ["0"]
    exact |= multigraph and rows.rows == size
    ends.is_mirrored = True
    ends.declare(directed and adjacency.arcs != listed - loops)
    if header.stride > 1:
        ends.note_weights()
    if options.is_plain:
        return ends.plain_graph(range(1, size + 1), adjacency), exact
    ends.extend(raw_rows(size, rows.offsets, rows.targets).ends())
    return ends.graph(range(1, size + 1)), exact


def _check_symmetry(rows: MetisRows, adjacency: Adjacency) -> None:
    offsets, targets = adjacency.offset_buffer, adjacency.target_buffer
    for vertex in range(adjacency.size):
        listed = set(rows.targets[rows.offsets[vertex] : rows.offsets[vertex + 1]])
        for other in targets[offsets[vertex] : offsets[vertex + 1]]:
            if other not in listed:
                raise RowError(None, f"vertex {other + 1} lists {vertex + 1}, which omits it")


def _starts_as_metis(source: Source, header: _Header, named: bool, ragged: bool) -> bool:
    """Say whether the first rows are neighbours rather than edges, whatever is wrong later."""
    lines = [line.split() for line in source.head_lines[:2000] if not line.startswith(("%", "#"))]
    counts_at = next((at for at, fields in enumerate(lines) if fields), 0)
    lines = lines[counts_at + 1 :]
    widths = {len(fields) for fields in lines if fields}
    if sum(map(bool, lines)) > 1.1 * header.size:
        return False
    rows = {
        vertex: {int(field) for field in fields[header.lead :: header.stride]}
        for vertex, fields in enumerate(lines, 1)
        if all(map(is_count, fields[header.lead :: header.stride]))
    }
    if 4 * len(rows) < 3 * len(lines):
        return False
    if sum(max(row, default=0) > header.size for row in rows.values()) > 1:
        return False
    if max(widths, default=0) > 4 and len(widths) > (1 if named else 3):
        return True
    mirrored = [
        vertex in rows[other]
        for vertex, row in rows.items()
        for other in row
        if other in rows and other != vertex
    ]
    if 1 in widths:  # Then little is lost, since no edge list has such a row.
        return named or 2 * sum(mirrored) > len(mirrored)
    enough = 10 if not ragged else 2 if max(widths, default=0) > 3 else 6
    return len(mirrored) >= enough and 4 * sum(mirrored) >= 3 * len(mirrored)
