"""The built-in searches by name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any

from framework import Graph, Search
from searches._common.orderings import listed
from searches._declared.classic import bfs, dfs, generic, mcs, mns
from searches._declared.colouring import dsatur
from searches._declared.greedy import cuthill_mckee, degeneracy, dijkstra, max_adjacency, prim
from searches._declared.lesser_paths import lex_m, mcs_m
from searches._declared.lexicographic import lex_bfs, lex_dfs, lex_down, lex_up

SEARCHES: Mapping[str, Search[Any]] = MappingProxyType(
    {
        "lexbfs": lex_bfs,
        "lexup": lex_up,
        "lexdfs": lex_dfs,
        "lexdown": lex_down,
        "bfs": bfs,
        "dfs": dfs,
        "generic": generic,
        "mcs": mcs,
        "mns": mns,
        "lexm": lex_m,
        "mcsm": mcs_m,
        "degeneracy": degeneracy,
        "dsatur": dsatur,
        "maxadjacency": max_adjacency,
        "prim": prim,
        "dijkstra": dijkstra,
        "cuthillmckee": cuthill_mckee,
    }
)
"""The built-in searches, by their names on the command line."""

_CLASSIFIED = (lex_bfs, lex_up, lex_dfs, lex_down, bfs, dfs, generic, mcs, mns)


def classify(
    graph: object, order: Iterable[Any], among: Iterable[Search[Any]] | None = None
) -> list[Search[Any]]:
    """Return the searches that could have produced `order`, with some way of breaking ties.

    It tries the searches in `among`. By default those are the four lexicographic searches, `bfs`,
    `dfs`, `generic`, `mcs` and `mns`. On a large graph, leave out `mns`, whose check takes
    quadratic time.

    >>> from searches import classify
    >>> classify({0: [1, 2], 1: [3]}, [0, 1, 3, 2])
    [LexUP(), LexDFS(), DFS(), GenericSearch(), MCS(), MNS()]
    """
    candidates: list[Search[Any]] = list(_CLASSIFIED if among is None else among)
    follows_arcs = any(search.reach.follows_arcs for search in candidates)
    given = graph if follows_arcs else Graph.of(graph)  # Each search reads directions its own way.
    vertices = listed(given, order)
    return [search for search in candidates if search.verify(given, vertices)]
