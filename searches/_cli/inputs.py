"""From the words of a command line to graphs, vertices and users' code."""

from __future__ import annotations

import functools
import importlib
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from typing import Any

from framework import Graph, Search, read
from searches import SEARCHES
from searches._cli.terminal import working

_READ_OPTIONS = ("format", "encoding", "delimiter", "header", "columns", "comments", "max_vertices")


def read_arguments(arguments: Namespace) -> dict[str, Any]:
    given = {name: getattr(arguments, name) for name in _READ_OPTIONS}
    options = {name: value for name, value in given.items() if value is not None}
    return {"path": sys.stdin.buffer if arguments.file == "-" else arguments.file, **options}


def input_files(arguments: Namespace) -> list[str]:
    files = (getattr(arguments, name, None) for name in ("file", "ordering", "priority"))
    return [file for file in files if file is not None]


def load_graph(arguments: Namespace) -> Graph:
    if input_files(arguments).count("-") > 1:
        raise ValueError("only one input can come from standard input")
    if arguments.file == "-" and sys.stdin.isatty():  # No clock over what is being typed.
        return read(**read_arguments(arguments))
    with working("reading"):
        return read(**read_arguments(arguments))


def vertex_finder(graph: Graph) -> Callable[[str], Any]:
    """Return a look-up of the vertex that prints as a name, or the name itself if none does."""
    by_name = {str(vertex): vertex for vertex in graph}
    return lambda name: by_name.get(name, by_name.get(name.strip(), name))


def load_search(name: str) -> Search[Any]:
    if ":" not in name:
        key = name.lower().replace("_", "").replace("-", "")
        if key not in SEARCHES:
            raise ValueError(f"unknown search {name!r}: use {', '.join(SEARCHES)} or module:name")
        return SEARCHES[key]
    found = load_object(name)
    search = found() if isinstance(found, type) and issubclass(found, Search) else found
    if not isinstance(search, Search):
        raise ValueError(f"{name} is not a Search or a subclass of it")
    return search


@functools.cache
def load_object(reference: str) -> Any:
    """Import `module:name`, looking in the current folder too."""
    module, _, name = reference.rpartition(":")
    if not module or not name:
        raise ValueError(f"expected module:name, not {reference!r}")
    if os.getcwd() not in sys.path:
        sys.path.insert(0, os.getcwd())
    try:
        imported = importlib.import_module(module.removesuffix(".py"))
        return functools.reduce(getattr, name.split("."), imported)
    except Exception as error:
        raise ValueError(f"cannot load {reference}: {type(error).__name__}: {error}") from error
