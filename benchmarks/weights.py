"""What weights add to the cost of preparing a graph."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from benchmarks.families import Edges
from benchmarks.report import at_most, ms, table
from benchmarks.subjects import FAMILIES, MAIN
from benchmarks.timing import race
from framework import Graph
from framework.extending import as_declared


def weighted_matrix(edges: Edges) -> sparse.csr_array:
    """Return the symmetric matrix of a graph, with seeded weights between 1 and 100."""
    n, pairs = edges
    ends = pairs.min(axis=1), pairs.max(axis=1)
    upper = sparse.triu(sparse.coo_array((np.ones(len(pairs)), ends), (n, n)), 1).tocsr()
    upper.data = np.random.default_rng(5).uniform(1, 100, upper.nnz)
    return upper + upper.T


def weighted(edges: Edges) -> Graph:
    return Graph.of(weighted_matrix(edges), weight=True)


def weights() -> None:
    """Weights"""

    def rows() -> Iterator[tuple[str, ...]]:
        for name in MAIN:
            matrix = weighted_matrix(FAMILIES[name]())
            ratios = []
            looped = matrix + sparse.eye_array(matrix.shape[0])
            order = np.random.default_rng(6).permutation(matrix.shape[0])
            for given in (
                matrix,
                sparse.triu(matrix, format="csr"),
                looped,
                matrix[order][:, order],
            ):
                bare, full = race(partial(Graph.of, given), partial(Graph.of, given, weight=True))
                ratios.append(at_most(5, full / bare))
            graph, entries = Graph.of(matrix), dict(sparse.triu(matrix).todok())
            ways = matrix, {(int(u), int(v)): float(w) for (u, v), w in entries.items()}, max
            yield name, *ratios, *map(ms, race(*(partial(graph.with_weights, w) for w in ways)))

    shapes = "symmetric", "triangular", "with a diagonal", "unsorted"
    table(
        "`Graph.of(csr, weight=True)`, over the same without weights (target: 5); and "
        "milliseconds in `with_weights`.",
        ("graph", *shapes, "from a matrix", "from a dict", "from a function"),
        rows(),
    )

    def as_given() -> Iterator[tuple[str, ...]]:
        for name in MAIN:
            matrix = weighted_matrix(FAMILIES[name]())
            ours, search = race(partial(as_declared, matrix), partial(dijkstra, matrix, indices=0))
            yield name, ms(ours), f"{ours / search:.2f}"

    table(
        "Preparing a CSR matrix with its own weights and directions.",
        ("graph", "milliseconds", "over SciPy's whole `dijkstra`"),
        as_given(),
    )
