"""What the commands that run a search have in common."""

from __future__ import annotations

import re
from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from framework import Digraph, Graph, Neighbours, Search, Successors, Verdict
from searches._cli.reading import load_graph_or_digraph
from searches._cli.terminal import say
from searches._cli.vertex_data import with_data_from


def set_up(
    arguments: Namespace, searches: Sequence[Search[Any]], *, needs_arcs: bool = False
) -> tuple[Graph | Digraph, list[Search[Any]]]:
    """Read the graph and its data, and fit the searches to it."""
    follow_arcs = [search.reach.follows_arcs for search in searches]
    if any(follow_arcs) and not all(follow_arcs) and not arguments.directed:
        raise ValueError("only some of these searches follow arcs: give --directed, so that all do")
    is_directed = arguments.directed or needs_arcs or any(follow_arcs)
    if is_directed and arguments.undirected:
        raise ValueError("this needs the directions of the edges: leave out --undirected")
    fitted = [along_arcs(search) if is_directed else search for search in searches]
    graph = load_graph_or_digraph(Namespace(**vars(arguments) | {"directed": is_directed}))
    for file in arguments.data or ():
        graph = with_data_from(file, graph, arguments.encoding)
    for search in fitted:
        _check_data(search, graph)
    return graph, fitted


def along_arcs(search: Search[Any]) -> Search[Any]:
    if search.reach.follows_arcs:
        return search
    if search.reach != Neighbours():
        raise ValueError(
            f"{search.name} cannot follow arcs, since its reach is {type(search.reach).__name__}: "
            "leave out --directed"
        )
    return search.with_reach(Successors())


def _check_data(search: Search[Any], graph: Graph | Digraph) -> None:
    """Name the flag, where the search itself would name a method. A rule prints as it is made."""
    for name in re.findall(r"\bData\('([^'\\]*)'\)", repr(search.rule)):
        if name not in graph.data:
            raise ValueError(
                f"{search.name} reads the data {name!r}: "
                "give --data a table with a column of numbers under that name"
            )


def accepted(
    search: Search[Any], graph: Graph | Digraph, verdict: Verdict[Any], steps: int | None = None
) -> bool:
    """Say what the oracle found, of an ordering or of a traversal of so many `steps`."""
    judge, noun = (
        f"The {search.display_name()} oracle",
        "ordering" if steps is None else "traversal",
    )
    if verdict:
        part = "" if steps is None else f"{steps:,} of "
        say(f"{judge} accepted the {noun} of {part}{len(graph):,} vertices.")
    else:
        say(f"{judge} rejected the {noun}: {verdict}")
    return bool(verdict)
