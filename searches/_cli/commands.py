"""The commands that work on one graph. Each returns its exit status."""

from __future__ import annotations

import io
import json
import re
import sys
from argparse import Namespace
from typing import Any

import framework
from framework import Graph, Search
from searches import SEARCHES, chordal, proper_interval, sweep
from searches._cli.inputs import load_graph, load_search, vertex_finder
from searches._cli.output import Output
from searches._cli.tables import (
    as_columns,
    as_csv,
    as_json,
    format_ordering,
    read_claim,
    read_ordering,
)
from searches._cli.terminal import say, working


def order(arguments: Namespace) -> int:
    """Print the vertices in the order of a search."""
    search, output = load_search(arguments.search), Output(arguments)
    graph = load_graph(arguments)
    start = _start(arguments, graph)
    with working("searching"):
        result = search(graph, **start)
        for _ in range(arguments.sweeps - 1):
            result = sweep(search, graph, result)
    if arguments.verify and not _accepted(search, graph, result):
        return 1
    output.write(format_ordering(result, search.name, output.format, arguments.reverse))
    return 0


def verify(arguments: Namespace) -> int:
    """Check an ordering; exit with 1 and the reason if the search cannot give it."""
    search = None if arguments.search is None else load_search(arguments.search)
    graph = load_graph(arguments)
    claimed, named = read_claim(arguments.ordering, graph)
    if search is None:
        known = {built_in.name: built_in for built_in in SEARCHES.values()}
        if named is not None and named not in known:
            raise ValueError(f"the ordering is one of {named}: give that search with --search")
        search = known[named or "LexBFS"]
    return 0 if _accepted(search, graph, claimed[:: -1 if arguments.reverse else 1]) else 1


def trace(arguments: Namespace) -> int:
    """Print each step of a search, with the vertex's parent and label."""
    search, output = load_search(arguments.search), Output(arguments)
    graph = load_graph(arguments)
    steps = search.steps(graph, **_start(arguments, graph))
    header = ("step", "vertex", "parent", "label")
    with working("searching"):
        rows = [(step.number, step.vertex, step.parent, step.label) for step in steps]
    if output.format == "json":
        records = [dict(zip(header, row, strict=True)) for row in rows]
        output.write(as_json({"search": search.name, "steps": records}))
    else:
        table = as_csv if output.format == "csv" else as_columns
        output.write(table(header, ((*row[:3], _label_text(row[3])) for row in rows)))
    return 0


def draw(arguments: Namespace) -> int:
    """Draw a search, or several side by side, as SVG, PNG or PDF."""
    names = [name for listed in arguments.search or ["lexbfs"] for name in listed.split(",")]
    searches, output = list(map(load_search, names)), Output(arguments)
    if output.path is None and sys.stdout.isatty():
        raise ValueError("name the picture's file with --output")
    if output.suffix not in ("", output.format) and not arguments.output_format:
        raise ValueError(f"cannot draw .{output.suffix}: use .svg, .png or .pdf")
    graph = load_graph(arguments)
    given = None if arguments.ordering is None else read_ordering(arguments.ordering, graph)
    picture = io.BytesIO()
    with working("drawing"):
        figure = framework.draw(
            graph,
            searches,
            **_start(arguments, graph),
            order=given,
            layout=arguments.layout,
            names=not arguments.no_names,
            max_vertices=arguments.max_drawn,
        )
        figure.savefig(picture, format=output.format)
    output.write(picture.getvalue())
    return 0


def recognize(arguments: Namespace) -> int:
    """Say whether a graph is chordal and whether it is proper interval, with certificates."""
    output = Output(arguments)
    graph = load_graph(arguments)
    with working("recognizing"):
        first, second = chordal.recognize(graph), proper_interval.recognize(graph)
        for verdict in (first.verify(graph), second.verify(graph)):
            if not verdict:
                raise RuntimeError(f"a certificate failed its check: {verdict}")
    intervals = (second.intervals or {}).items()
    if output.format == "json":
        report = {
            "chordal": bool(first),
            "elimination_order": first.elimination_order,
            "hole": first.hole,
            "proper_interval": bool(second),
            "intervals": [[vertex, *ends] for vertex, ends in intervals] if second else None,
            "obstruction": second.obstruction,
            "obstruction_kind": second.kind,
        }
        output.write(as_json(report))
        return 0
    spans = " ".join(f"{_words([vertex])}=[{left},{right}]" for vertex, (left, right) in intervals)
    lines = (
        f"chordal: {'yes' if first else 'no'}",
        f"  elimination order: {_words(first.elimination_order)}"
        if first
        else f"  hole: {_words(first.hole)}",
        f"proper interval: {'yes' if second else 'no'}",
        f"  intervals: {spans}" if second else f"  {second.kind}: {_words(second.obstruction)}",
    )
    output.write("".join(f"{line}\n" for line in lines))
    return 0


def _start(arguments: Namespace, graph: Graph) -> dict[str, Any]:
    source, priority = arguments.source, arguments.priority
    return {
        "source": None if source is None else vertex_finder(graph)(source),
        "priority": None if priority is None else read_ordering(priority, graph),
    }


def _accepted(search: Search[Any], graph: Graph, claimed: list[Any]) -> bool:
    with working("verifying"):
        verdict = search.verify(graph, claimed)
    if verdict:
        say(f"The {search.name} oracle accepted the ordering of {len(graph):,} vertices.")
    else:
        say(f"The {search.name} oracle rejected the ordering: {verdict}")
    return bool(verdict)


def _label_text(label: object) -> object:
    if isinstance(label, (set, frozenset)):
        label = tuple(sorted(label))
    if isinstance(label, tuple):
        return " ".join(map(str, label))
    return label if isinstance(label, (int, float)) else str(label)


def _words(vertices: list[Any] | None) -> str:
    """Join names with spaces, quoting those that would not read as one."""
    names = map(str, vertices or ())
    return " ".join(
        name if re.fullmatch(r'[^\s"]+', name) else json.dumps(name, ensure_ascii=False)
        for name in names
    )
