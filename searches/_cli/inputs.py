"""From the words of a command line to vertices and searches."""

from __future__ import annotations

import codecs
import select
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from framework import Digraph, Graph, GraphRule, LabelRule, Search
from searches import SEARCHES
from searches._cli.expressions import is_expression, search_of
from searches._cli.loading import REFERENCE_FORMS, load_object


def bytes_of(file: str) -> bytes:
    """Read a file, or for "-" standard input to its end, even in non-blocking mode."""
    if file != "-":
        return Path(file).read_bytes()
    stream, data = sys.stdin.buffer, bytearray()
    while (more := stream.read()) != b"":
        if more is None:
            select.select([stream], [], [])
        else:
            data += more
            if stream.isatty():  # A terminal would wait for a second end of input.
                break
    return bytes(data)


def decoded(data: bytes, encoding: str | None = None) -> str:
    """Go by a byte-order mark, else by `encoding`, else take UTF-8."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    return data.decode("utf-8-sig" if data.startswith(codecs.BOM_UTF8) else encoding or "utf-8")


def vertex_finder(graph: Graph | Digraph) -> Callable[[str], Any]:
    """Return a look-up of the vertex that prints as a name, or the name itself if none does."""
    by_name = {str(vertex): vertex for vertex in graph}
    return lambda name: by_name.get(name, by_name.get(name.strip(), name))


def vertices_named(items: Sequence[object], graph: Graph | Digraph) -> list[Any]:
    """Return the vertices that values of JSON stand for."""
    if all(item in graph for item in items):
        return list(items)
    find = vertex_finder(graph)
    return [item if item in graph else find(str(item)) for item in items]


def load_search(name: str) -> Search[Any]:
    if is_expression(name):
        return search_of(name)
    if ":" not in name:
        key = name.lower().replace("_", "").replace("-", "")
        if key not in SEARCHES:
            known = ", ".join(SEARCHES)
            raise ValueError(f"unknown search {name!r}: use {known}, a rule, {REFERENCE_FORMS}")
        return SEARCHES[key]
    found = load_object(name)
    search = found() if isinstance(found, type) and issubclass(found, Search) else found
    if isinstance(search, (LabelRule, GraphRule)):
        return Search(search, name=name.rpartition(":")[2])
    if not isinstance(search, Search):
        raise ValueError(f"{name} is not a Search, a subclass of it, or a rule")
    return search
