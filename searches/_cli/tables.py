"""Orderings and tables as text, and orderings back from it."""

from __future__ import annotations

import codecs
import csv
import io
import json
import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from framework import Graph
from searches._cli.inputs import named_vertices

# What a spreadsheet would run as a formula, and the apostrophe that stops it.
_NEEDS_APOSTROPHE = re.compile(r"\s*[-=+@]|['\t\r]")


def as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=_json_stand_in) + "\n"


def _json_stand_in(value: object) -> object:
    return sorted(value) if isinstance(value, (set, frozenset)) else str(value)


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    buffer.write(",".join(header) + "\n")
    writer = csv.writer(buffer, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    for row in rows:
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and _NEEDS_APOSTROPHE.match(cell) else cell
            for cell in row
        )
    text = buffer.getvalue()
    return text if text.isascii() else "\ufeff" + text  # Without the mark, Excel garbles UTF-8.


def as_columns(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Align all but the last column, which may be very long."""
    cells = [header, *(["-" if cell in (None, "") else str(cell) for cell in row] for row in rows)]
    widths = [max(len(row[at]) for row in cells) for at in range(len(header) - 1)]
    return "".join("  ".join([*map(str.ljust, row, widths), row[-1]]) + "\n" for row in cells)


def format_ordering(order: Sequence[Any], search: str, format: str, reverse: bool) -> str:
    step = -1 if reverse else 1
    if format == "json":
        return as_json({"search": search, "order": order[::step]})
    if format == "csv":
        return as_csv(("step", "vertex"), list(enumerate(order, 1))[::step])
    text = "".join([f"{vertex}\n" for vertex in order[::step]])
    if text.count("\n") != len(order) or "\r" in text:
        raise ValueError("a name holds a line break: use --output-format json or csv")
    return text


def read_ordering(file: str, graph: Graph) -> list[Any]:
    """Read any of the formats of `format_ordering`."""
    data = sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
        lines = re.split(r"\r\n|\r|\n", text)
        named = named_vertices(graph, lines if lines[-1] else lines[:-1])
        plain = [vertex for vertex in named if vertex in graph or vertex.strip()]
        if all(vertex in graph for vertex in plain):
            return plain
        if text.lstrip().startswith(("{", "[")) and plain[0] not in graph:
            return _from_json(text, graph)
        if header := re.fullmatch(r'"?step"?([,;\t])"?vertex"?', lines[0], re.IGNORECASE):
            return _from_csv(text, header[1], graph)
    except (ValueError, csv.Error, RecursionError) as error:
        raise ValueError(f"{file}: not an ordering: {error}") from None
    return plain


def _from_json(text: str, graph: Graph) -> list[Any]:
    parsed = json.loads(text)
    order = parsed.get("order") if isinstance(parsed, dict) else parsed
    if not isinstance(order, list):
        raise ValueError('expected a list, or an object with an "order" list')
    named = named_vertices(graph, map(str, order))
    return [item if item in graph else vertex for item, vertex in zip(order, named, strict=True)]


def _from_csv(text: str, delimiter: str, graph: Graph) -> list[Any]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    rows = [row for row in reader if any(row)][1:]
    if any(len(row) != 2 for row in rows):
        raise ValueError("expected two columns, step and vertex")
    return named_vertices(graph, (name.removeprefix("'") for _, name in rows))
