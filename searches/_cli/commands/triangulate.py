"""`lexsearch triangulate`."""

from __future__ import annotations

import csv
import json
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from framework import Graph
from searches import triangulation
from searches._cli.flags import add_output, at_least
from searches._cli.inputs import decoded, vertex_finder
from searches._cli.output import Output
from searches._cli.picture import Picture, add_picture
from searches._cli.reading import load_graph
from searches._cli.tables import as_json, as_words, in_digits, read_ordering
from searches._cli.terminal import working
from searches.triangulation import Triangulation
from searches.triangulation._minimal import MAX_FILL


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--order",
        dest="ordering",
        metavar="FILE",
        help="an elimination order: add only edges that eliminating in this order would add",
    )
    parser.add_argument(
        "--sizes",
        metavar="FILE",
        help="each vertex's number of states, to keep the tables of a junction tree small: "
        "a vertex and a number on each line, or a JSON object",
    )
    parser.add_argument(
        "--max-fill",
        type=at_least(0),
        default=MAX_FILL,
        metavar="N",
        help=f"give up if more than N edges must be added (default: {MAX_FILL:,})",
    )
    add_output(parser, "plain", "json", "td")
    add_picture(parser)


def run(arguments: Namespace) -> int:
    """Make a graph chordal by adding edges, and print a tree decomposition.

    The triangulation is minimal, so none of the added edges can be left out. Its width is small,
    but not always the least possible. The answer is checked before it is printed.
    """
    output, picture = Output(arguments, arguments.sizes), Picture(arguments, arguments.sizes)
    graph = load_graph(arguments)
    picture.check_whole(graph)
    order = None if arguments.ordering is None else read_ordering(arguments.ordering, graph)
    sizes = None if arguments.sizes is None else _read_sizes(arguments.sizes, graph)
    try:
        with working("triangulating"):
            result = triangulation.minimal(graph, order, sizes=sizes, max_fill=arguments.max_fill)
    except triangulation.FillLimitError as error:
        raise ValueError(str(error).replace("max_fill", "--max-fill")) from None
    with working("checking"):
        verdict = result.verify(graph)
    if not verdict:
        raise RuntimeError(f"the triangulation failed its check: {verdict}")
    picture.write(result, graph)
    with working("writing"):
        text = "".join(_WRITERS[output.format](result))
    output.write(text)
    return 0


def _read_sizes(file: str, graph: Graph) -> dict[Any, Any]:
    data = Path(file).read_bytes()
    find = vertex_finder(graph)
    sizes: dict[Any, Any] = {}
    try:
        text = decoded(data)
        is_json = re.match(r'\s*\{\s*["}]', text)
        pairs = json.loads(text, object_pairs_hook=list) if is_json else _rows(text)
        for name, size in pairs:
            if sizes.setdefault(find(name), size) != size:
                raise ValueError(f"{name!r} has two sizes")
    except (ValueError, csv.Error, RecursionError) as error:
        raise ValueError(f"{file}: not a table of sizes: {error}") from None
    return sizes


def _rows(text: str) -> Iterator[tuple[str, int]]:
    """Yield a name and a number for each line. A comment, or a header at the top, has no number."""
    is_top = True
    for number, line in enumerate(map(str.strip, re.split(r"\r\n|\r|\n", text)), 1):
        if row := re.fullmatch(r'(.*[^\s,;])[\s,;]+"?([-+]?[0-9]+)"?', line):
            name = row[1]
            yield next(csv.reader([name]))[0] if name[0] == '"' else name, int(row[2])
        elif not line or line[0] == "#":
            continue
        elif not is_top:
            raise ValueError(f"line {number}: expected a vertex and a whole number")
        is_top = False


def _plain(result: Triangulation) -> Iterator[str]:
    tree = result.clique_tree
    yield f"width: {result.width}\n"
    if result.sizes is not None:
        yield f"table size: {in_digits(result.table_size)}\n"
    yield f"elimination order: {as_words(result.elimination_order)}".rstrip() + "\n"
    word = {vertex: as_words([vertex]) for vertex in result.graph}
    yield f"fill edges: {len(result.fill)}\n"
    yield from (f"  {word[one]} {word[other]}\n" for one, other in result.fill)
    yield f"cliques: {len(tree.cliques)}\n"
    for at, clique in enumerate(tree.cliques):
        yield f"  {at}: {' '.join(map(word.__getitem__, clique))}\n"
    yield f"tree edges: {len(tree.edges)}\n"
    yield from (f"  {one} {other}\n" for one, other in tree.edges)


def _json(result: Triangulation) -> Iterator[str]:
    rest = {
        "elimination_order": result.elimination_order,
        "fill": result.fill,
        "cliques": result.clique_tree.cliques,
        "tree_edges": result.clique_tree.edges,
    }
    yield f'{{"width": {result.width}, "table_size": {in_digits(result.table_size)}, '
    yield as_json(rest).removeprefix("{")


def _td(result: Triangulation) -> Iterator[str]:
    """PACE's format has the vertices 1..n, bags counted from 1, and one tree in all."""
    graph, tree = result.graph, result.clique_tree
    keeps_names = all(type(vertex) is int and 0 < vertex <= len(graph) for vertex in graph)
    number = {vertex: vertex if keeps_names else at for at, vertex in enumerate(graph, 1)}
    bags = tree.cliques or [[]]
    yield f"s td {len(bags)} {result.width + 1} {len(graph)}\n"
    if not keeps_names:
        yield from (f"c vertex {at} {json.dumps(str(vertex))}\n" for vertex, at in number.items())
    for at, bag in enumerate(bags, 1):
        yield " ".join(map(str, ["b", at, *sorted(map(number.__getitem__, bag))])) + "\n"
    # Each edge runs to a later bag. A bag that none enters starts a component: it joins the first.
    parent = {below: above for above, below in tree.edges}
    yield from (f"{parent.get(bag, 0) + 1} {bag + 1}\n" for bag in range(1, len(bags)))


_WRITERS = {"plain": _plain, "json": _json, "td": _td}
