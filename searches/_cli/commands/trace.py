"""`lexsearch trace`."""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence

from searches._cli.course import course_of, steps_to
from searches._cli.flags import add_course, add_output, add_search
from searches._cli.inputs import load_search
from searches._cli.output import Output
from searches._cli.running import set_up
from searches._cli.tables import as_columns, as_csv, as_json
from searches._cli.terminal import warn, working


def add_arguments(parser: ArgumentParser) -> None:
    add_search(parser)
    add_course(parser)
    parser.add_argument(
        "--depths", action="store_true", help="also print each vertex's depth in the search tree"
    )
    add_output(parser, "plain", "csv", "json")


def run(arguments: Namespace) -> int:
    """Print each step of a search: the vertex, its parent and its label.

    The label is the value by which the search chose the vertex, such as its distance under
    dijkstra. The parent is the vertex above it in the search tree.
    """
    search, output = load_search(arguments.search), Output(arguments)
    graph, (search,) = set_up(arguments, [search])
    course = course_of(arguments, graph)
    header = ["step", "vertex", "parent", *["depth"] * arguments.depths, "label"]
    with working("searching"):
        if course.is_traversal:
            found = course.traverse(search)
            columns = [found.order, found.parents, *[found.depths] * arguments.depths, found.labels]
            rows = list(zip(range(1, len(found) + 1), *columns, strict=True))
        else:
            steps = search.steps(graph, source=course.source, priority=course.priority)
            rows = [(step.number, step.vertex, step.parent, step.label) for step in steps]
    if arguments.path:
        rows = [rows[step - 1] for step in steps_to(course.bounds["target"], found)]
        if not rows:
            return 1
    elif course.sources and re.search(r"\bLABEL\b", repr(search.rule)):
        _warn_of_another_root(rows[len(course.sources) :])
    if output.format == "json":
        records = [dict(zip(header, row, strict=True)) for row in rows]
        fields = {"search": search.display_name(), **course.as_fields(), "steps": records}
        output.write(as_json(fields))
    else:
        table = as_csv if output.format == "csv" else as_columns
        output.write(table(header, ((*row[:-1], _label_text(row[-1])) for row in rows)))
    return 0


def _warn_of_another_root(rows: Iterable[Sequence[object]]) -> None:
    """A label that is built on its parent's looks like a distance from the sources."""
    if root := next((row for row in rows if row[2] is None), None):
        warn(
            f"no source reaches {root[1]!r} at step {root[0]}, so it starts a new tree, whose "
            "labels are not measured from a source: give --component to stop there"
        )


def _label_text(label: object) -> object:
    if isinstance(label, (set, frozenset)):
        label = tuple(sorted(label))
    if isinstance(label, tuple):
        return " ".join(map(str, label))
    return label if isinstance(label, (int, float)) else str(label)
