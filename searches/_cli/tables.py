"""Orderings and tables as text, and orderings back from it."""

from __future__ import annotations

import contextlib
import csv
import decimal
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from framework import Digraph, Graph
from searches._cli.inputs import bytes_of, decoded, vertex_finder, vertices_named

# What a spreadsheet would run as a formula, and the apostrophe that stops it.
_NEEDS_APOSTROPHE = re.compile(r"\s*[-=+@]|['\t\r]")
_STRING_OR_INFINITY = re.compile(r'("[^"\\]*(?:\\.[^"\\]*)*")|Infinity')


def as_json(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, default=_json_stand_in) + "\n"
    if "Infinity" in text:  # JSON has no such word, but parsers round this number to it.
        return _STRING_OR_INFINITY.sub(lambda found: found[1] or "1e999", text)
    return text


def _json_stand_in(value: object) -> object:
    return sorted(value) if isinstance(value, (set, frozenset)) else str(value)


def in_digits(total: int | None) -> str:
    """Write an int as JSON would. Python itself refuses to print one of over 4,300 digits."""
    return "null" if total is None else str(decimal.Decimal(total))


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


def as_lines(vertices: Sequence[object]) -> str:
    text = "".join([f"{vertex}\n" for vertex in vertices])
    if text.count("\n") != len(vertices) or "\r" in text:
        raise ValueError("a name holds a line break: use --output-format json or csv")
    return text


def read_ordering(file: str, graph: Graph | Digraph) -> list[Any]:
    return Claim(file).order_in(graph)


class Claim:
    """An ordering as any command writes one. In JSON, more may be `stated`, such as its search."""

    def __init__(self, file: str) -> None:
        self._file, data = file, bytes_of(file)
        self.stated: dict[str, Any] = {}
        with self._reading():
            self._text = decoded(data)
        if self._text.lstrip().startswith("{"):
            with contextlib.suppress(ValueError, RecursionError):  # A name may start so too.
                self.stated = json.loads(self._text)

    def order_in(self, graph: Graph | Digraph) -> list[Any]:
        text, find = self._text, vertex_finder(graph)
        lines = re.split(r"\r\n|\r|\n", text)
        named = map(find, lines if lines[-1] else lines[:-1])
        plain = [vertex for vertex in named if vertex in graph or vertex.strip()]
        if all(vertex in graph for vertex in plain):
            return plain
        with self._reading():
            if text.lstrip().startswith(("{", "[")) and plain[0] not in graph:
                return vertices_named(_order_in_json(self.stated or json.loads(text)), graph)
            if header := re.match(r'"?step"?([,;\t])"?vertex\b', lines[0], re.IGNORECASE):
                return list(map(find, _csv_names(text, header[1])))
            if len(plain) == 1:  # All on one line.
                row = next(csv.reader([plain[0].strip()], delimiter="," if "," in text else " "))
                plain = [find(name) for name in row if name.strip()]
            if not any(vertex in graph for vertex in plain):
                raise ValueError(
                    "it names no vertex of the graph; expected one a line, CSV or JSON"
                )
        return plain

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (ValueError, csv.Error, RecursionError) as error:
            raise ValueError(f"{self._file}: not an ordering: {error}") from None


def _order_in_json(parsed: object) -> list[object]:
    order = parsed.get("order") if isinstance(parsed, dict) else parsed
    if not isinstance(order, list):
        raise ValueError('expected a list, or an object with an "order" list')
    return order


def _csv_names(text: str, delimiter: str) -> list[str]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    header, *rows = (row for row in reader if any(row))
    if any(len(row) != len(header) for row in rows):
        raise ValueError(f"expected {len(header)} columns in every row, as in the header")
    return [row[1].removeprefix("'") for row in rows]


def as_words(vertices: Sequence[object] | None) -> str:
    """Join names with spaces, quoting those that would not read as one."""
    names = map(str, vertices or ())
    return " ".join(
        name if re.fullmatch(r'[^\s"]+', name) else json.dumps(name, ensure_ascii=False)
        for name in names
    )
