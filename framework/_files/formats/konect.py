"""KONECT's edge lists, whose first comments give the kind of graph and its counts."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator

import attrs

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.formats.adjacency_matrix import value_of
from framework._files.formats.edge_list import read_edges
from framework._files.options import Options
from framework._files.text.source import Source
from framework._files.text.tables import open_rows
from framework._files.text.weights import WeightParser
from framework._files.vertices import SIDES, declared_size, two_sides
from framework._graph.adjacency import from_rows
from framework._graph.prepared import Prepared

# The kind of graph and of weights; then perhaps the numbers of edges and of each side's vertices.
_PREAMBLE = re.compile(
    r"\s*%[ \t]*(sym|asym|bip)\b[ \t,;]*([\w-]*weighted|[\w-]*signed|\w*positive|dynamic|$).*"
    r"(?:\s+%[ \t]*(\d{1,30})[ \t]+(\d{1,30})[ \t]+(\d{1,30})[ \t]*$)?",
    re.MULTILINE | re.IGNORECASE,
)

_Rows = Iterator[tuple[int, tuple[int, int], list[str]]]


def is_konect(source: Source) -> bool:
    return _PREAMBLE.match(source.head) is not None


def read_konect(source: Source, options: Options) -> Iterator[Prepared]:
    preamble = _PREAMBLE.match(source.head)
    kind, weighing, *counts = preamble.groups("0") if preamble else ("", "", "0", "0", "0")
    kind, weighing = kind.lower(), weighing.lower()
    declared, left, right = map(int, counts)
    bipartite = kind == "bip" and options.bipartite is not False
    starts_with_number = any(line[0].isdigit() for line in source.content[:1])
    if options.header is None and options.columns is None and starts_with_number:
        options = attrs.evolve(options, header=False, columns=(0, 1))
    options = attrs.evolve(options, bipartite=True) if bipartite else options
    is_dynamic = weighing == "dynamic"
    if is_dynamic or (weighing == "unweighted" and options.wants_own_weights):
        options.refuse_weights(1, f"the edges of a KONECT network that is {weighing!r} have none")
    two_way = kind in ("sym", "bip")
    is_counted = weighing == "positive" and options.wants_own_weights
    if (is_dynamic or is_counted) and tuple(options.columns or (0, 1)) == (0, 1):
        with source.trial() as warnings:
            graph, listed = read_edges(source, options.plain())
        for message in warnings:
            source.issue(message)
        ends = EdgeBuffer(source, options, len(graph))
        ends.declare(not two_way)
        rows = _numbered_rows(graph, source, options, kind == "sym")
        (_add_remaining if is_dynamic else _add_counted)(ends, rows)
        if two_way:
            ends.make_two_way()
        graph = ends.graph(graph.vertices)
    else:
        graph, listed = read_edges(source, options, {"": None, "asym": False}.get(kind, True))
        if weighing in ("positive", "unweighted") and not graph.is_weighted:
            graph._dropped_weights = ("weight",) if weighing == "positive" else ()
    source.check_count(2, declared, listed)
    if bipartite and len(graph) < left + right:
        with source.at(2):
            declared_size(left + right, options)
        graph = _with_vertices(graph, two_sides(range(1, left + 1), range(1, right + 1)))
    yield graph


def _numbered_rows(graph: Prepared, source: Source, options: Options, symmetric: bool) -> _Rows:
    numbers = {str(vertex): at for at, vertex in enumerate(graph)}
    left, right = SIDES if options.bipartite else ("", "")
    rows = open_rows(source, options)
    for row in iter(rows.next_row, None):
        one, other = (*row, "")[:2]
        pair = numbers.get(left + one, -1), numbers.get(right + other, -1)
        if min(pair) >= 0:  # Else it is a header.
            yield rows.line, (min(pair), max(pair)) if symmetric else pair, row


def _add_remaining(ends: EdgeBuffer, rows: _Rows) -> None:
    """Keep the edges whose latest event is no removal. A row is two ends, +1 or -1, and a time."""
    latest: dict[tuple[int, int], tuple[float, bool]] = {}
    for line, pair, row in rows:
        change, time = (*row, "", "")[2:4]
        when = value_of(time)
        if when is None or value_of(change) is None:
            raise RowError(line, f"expected +1 or -1 and a time in {excerpt(' '.join(row))}")
        if pair not in latest or when >= latest[pair][0]:
            latest[pair] = when, not change.startswith("-")
    for pair, (_, present) in latest.items():
        if present:
            ends.add(*pair)


def _add_counted(ends: EdgeBuffer, rows: _Rows) -> None:
    """Weigh an edge by how often it occurs. A row stands for as many as its third field says."""
    counts = WeightParser()
    totals: dict[tuple[int, int], tuple[float, int]] = {}
    for line, pair, row in rows:
        counts.take(row[2] if len(row) > 2 else "1", line)
        totals[pair] = totals.get(pair, (0, 0))[0] + counts.values.pop(), counts.places.pop()
    for pair, (total, line) in totals.items():
        ends.add(*pair, repr(total), line)


def _with_vertices(graph: Prepared, names: list[str]) -> Prepared:
    vertices = list(dict.fromkeys((*graph, *names)))
    offsets, targets = (array("i", buffer.tobytes()) for buffer in graph.rows)
    offsets.extend([len(targets)] * (len(vertices) - len(graph)))
    adjacency = from_rows(len(vertices), offsets, targets, graph.is_directed)
    return graph._assemble(vertices, adjacency, graph._weights)._derived_from(graph)
