"""Counting and listing orderings, and finding end vertices."""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
from itertools import combinations, islice
from statistics import geometric_mean
from typing import Any

import networkx as nx

from benchmarks import families
from benchmarks.report import at_least, figure, ms, table
from benchmarks.subjects import FOUR, prepared
from benchmarks.timing import race
from framework import Graph, Search
from searches import bfs, dag, mcs

_SEEDS = range(3)
_MOST_LISTED = 100_000


def _first(search: Search[Any], graph: object) -> list[Any]:
    return next(search.orderings(graph))


def counting() -> None:
    """Counting orderings"""
    randoms = [Graph.of(nx.gnm_random_graph(30, 60, seed=seed)) for seed in _SEEDS]
    large, rows = prepared(families.random_sparse(10**6)), []
    for search in (*FOUR, bfs, mcs):
        graphs = [Graph.of(nx.grid_2d_graph(5, 5))] if search is bfs else randoms
        times = [
            race(partial(search.count_orderings, g), partial(search.end_vertices, g))
            for g in graphs
        ]
        first, run = race(partial(_first, search, large), partial(search, large), rounds=3)
        means = (ms(geometric_mean(column)) for column in zip(*times, strict=True))
        rows.append((search.name, *means, figure(first / run)))
    table(
        "Milliseconds on random graphs of 30 vertices and 60 edges (geometric mean; for BFS, the "
        "5 by 5 grid). Last, the first ordering of a million edges, as a multiple of one search.",
        ("search", "`count_orderings`", "`end_vertices`", "first ordering"),
        rows,
    )


def _acyclic(n: int, m: int) -> nx.DiGraph:
    chance = random.Random(n)
    name = chance.sample(range(n), n)
    digraph = nx.empty_graph(n, nx.DiGraph)
    digraph.add_edges_from(
        (name[u], name[v]) for u, v in chance.sample([*combinations(range(n), 2)], m)
    )
    return digraph


def _drain(list_all: Callable[[nx.DiGraph], Iterable[object]], digraph: nx.DiGraph) -> None:
    deque(islice(list_all(digraph), _MOST_LISTED), maxlen=0)


def listing_topological_orders() -> None:
    """Listing topological orders"""
    rows = []
    for name, digraph in {
        "no arcs": _acyclic(8, 0),
        "random": _acyclic(12, 15),
        "random, larger": _acyclic(30, 60),
        "random, dense": _acyclic(40, 400),
        "grid": nx.DiGraph(list(nx.grid_2d_graph(4, 4).edges)),
        "subsets of 4": nx.DiGraph(sorted(map(sorted, nx.hypercube_graph(4).edges))),
    }.items():
        own, peer = race(
            partial(_drain, dag.orderings, digraph),
            partial(_drain, nx.all_topological_sorts, digraph),
        )
        listed = min(dag.count_orderings(digraph), _MOST_LISTED)
        rows.append((name, str(len(digraph)), f"{listed:,}", ms(own), at_least(10, peer / own)))
    table(
        "Milliseconds to list the topological orders of a NetworkX digraph, "
        "beside NetworkX's `all_topological_sorts` (target: 10).",
        ("digraph", "vertices", "listed", "`dag.orderings`", "times faster"),
        rows,
    )
