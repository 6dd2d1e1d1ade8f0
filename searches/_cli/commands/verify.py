"""`lexsearch verify`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from framework import Search, Successors
from searches import SEARCHES
from searches._cli.course import course_of
from searches._cli.expressions import is_expression, search_of
from searches._cli.flags import SEARCH_HELP, add_course
from searches._cli.inputs import load_search
from searches._cli.running import accepted, along_arcs, set_up
from searches._cli.tables import Claim
from searches._cli.terminal import working

_ALONG_ARCS = f" with {Successors.__name__}"


def add_arguments(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE ORDERING [options]"
    parser.add_argument(
        "ordering", metavar="ORDERING", help="a file as `order` writes it, or - for standard input"
    )
    parser.add_argument(
        "-s", "--search", help=f"{SEARCH_HELP} (default: the one that a JSON file names, or lexbfs)"
    )
    add_course(parser, ties=False, path=False)
    parser.add_argument(
        "--reverse", action="store_true", help="the file lists the last vertex first"
    )


def run(arguments: Namespace) -> int:
    """Check whether a search can give an ordering.

    Any way of breaking ties counts. If there is none that gives it, the first wrong step is printed
    and the exit status is 1. A JSON file from `order` supplies the search, and the sources and
    bounds of a traversal. For other formats, repeat those flags.
    """
    search = None if arguments.search is None else load_search(arguments.search)
    claim = Claim(arguments.ordering)
    if search is None:
        search = _named(claim.stated.get("search"), arguments.directed)
    graph, (search,) = set_up(arguments, [search])
    order = claim.order_in(graph)[:: -1 if arguments.reverse else 1]
    course = course_of(arguments, graph, claim.stated)
    with working("verifying"):
        if course.is_traversal:
            verdict = course.claimed(search, order).verify(graph)
        else:
            forced = {"source": course.source} if course.sources else {}
            verdict = search.verify(graph, order, **forced)
    return 0 if accepted(search, graph, verdict, len(order) if course.is_traversal else None) else 1


def _named(name: object, is_directed: bool) -> Search[Any]:
    """Return the search that JSON names. No file can have code loaded."""
    if not isinstance(name, str):
        return SEARCHES["lexbfs"]
    known = {built_in.name: built_in for built_in in SEARCHES.values()}
    stem = name.removesuffix(_ALONG_ARCS)
    if stem not in known and not is_expression(stem):
        raise ValueError(f"the ordering is one of {name}: give that search with --search")
    if is_directed and stem == name:
        raise ValueError(f"the ordering is one of {name}, not along arcs: leave out --directed")
    search = known[stem] if stem in known else search_of(stem)
    return search if stem == name else along_arcs(search)
