"""Numbers on the vertices, from a table with a header and a row for each vertex."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Hashable, Iterator
from pathlib import Path

from framework import Digraph, Graph
from searches._cli.inputs import decoded, vertex_finder
from searches._cli.terminal import warn

_NUMBER = re.compile(r"[-+]?(?:(\d+)|(?:\d+\.\d*|\.\d+|\d+)(?:e[-+]?\d+)?|inf(?:inity)?)", re.I)


def with_data_from(file: str, graph: Graph | Digraph, encoding: str | None) -> Graph | Digraph:
    data = Path(file).read_bytes()
    try:
        return graph.with_data(**_columns(decoded(data, encoding), graph, file))
    except (ValueError, csv.Error) as error:
        raise ValueError(f"{file}: {error}") from None


def _columns(text: str, graph: Graph | Digraph, file: str) -> dict[str, dict[Hashable, float]]:
    """Return the columns after the first, but for those that hold no number at all."""
    heading = re.sub(r'"[^"]*"', "", re.split(r"[\r\n]", text.lstrip(), maxsplit=1)[0])
    delimiter = next((mark for mark in "\t;," if mark in heading), " ")
    rows = _rows(text, delimiter)
    _, header = next(rows, (0, []))
    names = [name.strip() for name in header[1:]]
    if not names or any(map(_NUMBER.fullmatch, names)) or len(set(names)) < len(names):
        raise ValueError("expected a header of distinct names, such as vertex,cost")
    columns: dict[str, dict[Hashable, float]] = {name: {} for name in names}
    faults: dict[str, str] = {}
    find, seen, unknown = vertex_finder(graph), set(), []
    for line, (name, *cells) in rows:
        if len(cells) != len(names):
            raise ValueError(f"line {line}: expected {len(header)} columns, as in the header")
        vertex = find(name) if find(name) in graph else find(name.removeprefix("'"))
        if vertex not in graph:
            unknown.append(f"{name!r} on line {line}")
            continue
        if vertex in seen:
            raise ValueError(f"line {line}: a second row for the vertex {vertex!r}")
        seen.add(vertex)
        for column, cell in zip(names, cells, strict=True):
            number = _NUMBER.fullmatch(cell.strip().replace(",", "," if delimiter == "," else "."))
            if number:
                columns[column][vertex] = int(number[0]) if number[1] else float(number[0])
            elif column not in faults:
                faults[column] = f"line {line}: the {column!r} of {vertex!r} is no number: {cell!r}"
    for vertex in graph:
        if vertex not in seen:
            raise ValueError(f"there is no row for the vertex {vertex!r}")
    for column, fault in faults.items():
        if columns.pop(column) or not columns:
            raise ValueError(fault)
    if unknown:
        rest = f", and {len(unknown) - 1:,} more" if len(unknown) > 1 else ""
        warn(f"{file}: skipped what is no vertex: {unknown[0]}{rest}")
    return columns


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    lines = io.StringIO(text, newline="")
    trimmed = map(str.strip, lines) if delimiter == " " else lines
    reader = csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True)
    return ((reader.line_num, row) for row in reader if any(map(str.strip, row)))
