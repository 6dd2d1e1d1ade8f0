"""`lexsearch orderings`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from functools import partial
from itertools import chain
from typing import Any

from framework import Digraph, Graph
from searches import dag
from searches._cli.commands.dag import preferred
from searches._cli.flags import SEARCH_HELP, add_output, add_vertex_files
from searches._cli.inputs import load_search, vertex_finder
from searches._cli.output import Output
from searches._cli.running import set_up
from searches._cli.tables import as_json, as_words, in_digits
from searches._cli.terminal import say, working


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("-s", "--search", help=f"{SEARCH_HELP} (default: lexbfs)")
    start = parser.add_mutually_exclusive_group()
    start.add_argument("--source", metavar="VERTEX", help="start the search at this vertex")
    start.add_argument(
        "--topological",
        action="store_true",
        help="take the topological orders of a digraph; with --search, those that its rule prefers",
    )
    answer = parser.add_mutually_exclusive_group()
    answer.add_argument("--count", action="store_true", help="print only how many there are")
    answer.add_argument("--one", action="store_true", help="print only the first one")
    parser.add_argument(
        "--progress", action="store_true", help="show how many states have been explored"
    )
    add_vertex_files(parser, ties=False)
    add = parser.add_argument_group("constraints: keep only the orderings that").add_argument
    add("--prefix", nargs="+", action="extend", metavar="VERTEX", help="start with these vertices")
    add("--last", metavar="VERTEX", help="end with this vertex")
    for flag, names, meaning in (
        ("--before", ("U", "V"), "have U somewhere before V"),
        ("--parent", ("CHILD", "PARENT"), "give CHILD this parent among its earlier neighbours"),
        ("--root", ("VERTEX",), "give this vertex no earlier neighbour"),
    ):
        add(flag, nargs=len(names), action="append", metavar=names, help=f"{meaning} (repeatable)")
    add(
        "--by",
        choices=("first", "last"),
        help="which earlier neighbour --parent means (default: as the search chooses parents)",
    )
    add_output(parser, "plain", "json")


def run(arguments: Namespace) -> int:
    """List or count the orderings that a search can give, or find one.

    These are the orderings from all the ways of breaking ties, one on each line. The exit status is
    1 if none meets the constraints. The time is exponential, so this suits graphs of a few dozen
    vertices.
    """
    output = Output(arguments)
    name, list_all, count = _asked(arguments)
    is_quiet = arguments.progress or not (arguments.count or arguments.one)
    try:
        with nullcontext() if is_quiet else working("searching"):
            orderings = iter(()) if arguments.count else list_all()
            first, total = next(orderings, None), count() if arguments.count else 0
    except dag.CycleError as error:
        say(f"No ordering: {error}.")
        return 1
    listed = [] if first is None else [first] if arguments.one else chain([first], orderings)
    if output.format == "plain":
        lines = (f"{as_words(order)}\n" for order in listed)
        output.write(f"{in_digits(total)}\n" if arguments.count else lines)
    elif arguments.count:
        output.write(_object(name, "count", [in_digits(total)]))
    elif arguments.one:
        output.write(as_json({"search": name, "order": first}))
    else:
        output.write(_object(name, "orderings", _array(listed)))
    if first is None and not total:
        say("No ordering meets the constraints.")
        return 1
    return 0


def _asked(arguments: Namespace) -> tuple[str, partial[Iterator[list[Any]]], partial[int]]:
    """Return the name of the search, and the calls that list and count its orderings."""
    subject: Any
    given: dict[str, Any]
    if arguments.topological:
        searches = preferred(arguments.search)
        graph, _ = set_up(arguments, searches, needs_arcs=True)
        subject, given = dag, {"prefer": searches[0].rule if searches else None}
        name = "Ready()" + "".join(f".then({search.rule!r})" for search in searches)
        name += " with Successors"
    else:
        graph, (subject,) = set_up(arguments, [load_search(arguments.search or "lexbfs")])
        name, given = subject.display_name(), {}
    given |= _constraints(arguments, graph)
    listing, counting = subject.orderings, subject.count_orderings
    return name, partial(listing, graph, **given), partial(counting, graph, **given)


def _constraints(arguments: Namespace, graph: Graph | Digraph) -> dict[str, Any]:
    find = vertex_finder(graph)
    tree: dict[Any, Any] = {}
    for child, *above in (*(arguments.parent or ()), *(arguments.root or ())):
        parent = find(above[0]) if above else None
        if tree.setdefault(find(child), parent) != parent:
            raise ValueError(f"{child!r} can have only one --parent, and none if it is a --root")
    if arguments.by and not tree:
        raise ValueError("--by says what --parent means, so it needs a --parent")
    ends = {name: vars(arguments)[name] for name in ("source", "last")}
    return {
        **{name: find(vertex) for name, vertex in ends.items() if vertex is not None},
        "prefix": list(map(find, arguments.prefix or ())),
        "before": [(find(u), find(v)) for u, v in arguments.before or ()],
        "tree": tree or None,
        "by": arguments.by,
        "progress": arguments.progress,
    }


# JSON is written in pieces, since the list may be too long to hold.


def _object(search: str, key: str, value: Iterable[str]) -> Iterator[str]:
    return chain([f'{{"search": {as_json(search).rstrip()}, "{key}": '], value, ["}\n"])


def _array(orderings: Iterable[list[Any]]) -> Iterator[str]:
    items = (", " * (at > 0) + as_json(order).rstrip() for at, order in enumerate(orderings))
    return chain("[", items, "]")
