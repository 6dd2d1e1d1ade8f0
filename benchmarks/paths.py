"""Shortest and widest paths, beside SciPy, igraph and NetworkX."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import igraph
import networkx as nx
import numpy as np
from scipy import sparse, spatial
from scipy.sparse import csgraph

from benchmarks.report import at_least, at_most, figure, table
from benchmarks.subjects import FAMILIES, MAIN
from benchmarks.timing import race
from benchmarks.weights import weighted_matrix
from framework import Graph
from searches import paths

_ROADS = Path(__file__).resolve().parents[2] / "shared" / "roads" / "cal.cedge"


def _road_matrix() -> sparse.csr_array | None:
    if not _ROADS.exists():
        print(f"The road network is left out, since {_ROADS.name} is absent.\n")
        return None
    _, tails, heads, lengths = np.loadtxt(_ROADS, unpack=True)
    ends, n = (tails.astype(np.int32), heads.astype(np.int32)), int(max(*tails, *heads)) + 1
    one_way = sparse.csr_array((lengths, ends), (n, n))
    return one_way.maximum(one_way.T)


def _matrices() -> Iterator[tuple[str, sparse.csr_array]]:
    yield from ((name, weighted_matrix(FAMILIES[name]())) for name in MAIN)
    if (roads := _road_matrix()) is not None:
        yield "roads", roads


def _distances(find: Callable[..., paths.Paths], graph: object) -> object:
    return find(graph, 0).to_numpy()


def best_paths() -> None:
    """Best paths"""
    rows, gains = [], []
    for name, matrix in _matrices():
        graph = Graph.of(matrix, weight=True)
        scipys, prepared, converted, widest, search, verify = race(
            partial(csgraph.dijkstra, matrix, indices=0),
            partial(_distances, paths.shortest, graph),
            partial(_distances, paths.shortest, matrix),
            partial(_distances, paths.widest, graph),
            partial(paths.shortest, graph, 0),
            partial(paths.shortest(graph, 0).verify, graph),
        )
        gains.append((scipys / prepared, scipys / converted))
        costs = at_most(2, verify / search), at_most(2, widest / prepared)
        rows.append((name, at_least(1, gains[-1][0]), figure(gains[-1][1]), *costs))
    means = map(geometric_mean, zip(*gains, strict=True))
    rows.append(("geometric mean", at_least(1.3, next(means)), at_least(1, next(means)), "", ""))
    table(
        "All distances as an array: times faster than SciPy's `dijkstra` (targets for the mean: "
        "1.3 and 1). `verify` and `widest`: over `shortest` (target: 2).",
        ("graph", "prepared", "from SciPy's matrix", "`verify`", "`widest`"),
        rows,
    )


def path_queries() -> None:
    """Routes between random vertices of the road network"""
    if (matrix := _road_matrix()) is None:
        return
    graph, chance = Graph.of(matrix, weight=True), random.Random(1)
    pairs = [chance.sample(range(len(graph)), 2) for _ in range(100)]
    edges = list(graph.edges())
    peer = igraph.Graph(edges, edge_attrs={"weight": [graph.weight(*edge) for edge in edges]})
    own, scipys, igraphs = race(
        lambda: [paths.shortest(graph, u, v).path_to(v) for u, v in pairs],
        lambda: [csgraph.dijkstra(matrix, indices=u, return_predecessors=True) for u, _ in pairs],
        lambda: [peer.get_shortest_path(u, v, "weight") for u, v in pairs],
    )
    table(
        "100 queries: times faster (target against the faster of the two: 2).",
        ("SciPy", "igraph"),
        [(at_least(2, scipys / own), at_least(2, igraphs / own))],
    )


def _maps() -> Iterator[tuple[str, Any, Any]]:
    """Yield graphs whose vertices have positions, and the edges between them."""
    chance = np.random.default_rng(7)
    for side in (150, 700):
        cells = np.arange(side * side).reshape(side, side)
        ends = (cells[:, :-1], cells[:, 1:]), (cells[:-1], cells[1:])
        edges = np.concatenate([np.column_stack((a.ravel(), b.ravel())) for a, b in ends])
        yield f"{side} by {side} grid", np.column_stack(np.divmod(cells.ravel(), side)), edges
    points = chance.random((100_000, 2))
    triangles = spatial.Delaunay(points).simplices
    yield "Delaunay, 100,000 points", points, np.concatenate((triangles[:, :2], triangles[:, 1:]))


def a_star() -> None:
    """A*"""

    def rows() -> Iterator[list[str]]:
        for name, points, edges in _maps():
            crow = np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1)
            lengths = crow * np.random.default_rng(8).uniform(1, 1.5, len(edges))
            graph = Graph.from_edges(edges, range(len(points)), weight=lengths, parallel="min")
            peer, places = graph.to_networkx(), [tuple(point) for point in points.tolist()]
            source = len(graph) // 2 + math.isqrt(len(graph)) // 2
            hops = nx.single_source_shortest_path_length(peer, source, 100)
            row = [name]
            for away, target in ((3, 1), (100, 3)):
                ends = [vertex for vertex, count in hops.items() if count == away]
                ends = random.Random(2).sample(ends, 10 if away == 3 else 3)
                own, other = _race_to(ends, source, graph, peer, places)
                row.append(at_least(target, other / own))
            yield row

    table(
        "With an estimate in Python: times faster than NetworkX's `astar_path` (targets: 1 and 3).",
        ("graph", "3 edges away", "100 edges away"),
        rows(),
    )


def _race_to(ends: list[int], source: int, graph: Graph, peer: Any, places: Any) -> list[float]:
    def route(end: int) -> object:
        goal = places[end]
        found = paths.shortest(graph, source, end, estimate=lambda v: math.dist(places[v], goal))
        return found.path_to(end)

    def peers_route(end: int) -> object:
        goal = places[end]
        return nx.astar_path(peer, source, end, lambda v, _: math.dist(places[v], goal))

    return race(lambda: list(map(route, ends)), lambda: list(map(peers_route, ends)))
