"""Seeded graph families, each a function from a rough number of edges to `(n, edge array)`."""

from __future__ import annotations

import math
from typing import Any, TypeAlias

import numpy as np

Edges: TypeAlias = tuple[int, Any]


def _pairs(one: Any, other: Any) -> Any:
    return np.column_stack(np.broadcast_arrays(one, other)).astype(np.int32)


def random_sparse(m: int) -> Edges:
    n = m // 5
    return n, np.random.default_rng(1).integers(n, size=(m, 2), dtype=np.int32)


def grid(m: int) -> Edges:
    side = round(math.sqrt(m / 2))
    cells = np.arange(side * side).reshape(side, side)
    across = _pairs(cells[:, :-1].ravel(), cells[:, 1:].ravel())
    down = _pairs(cells[:-1].ravel(), cells[1:].ravel())
    return side * side, np.concatenate((across, down))


def dense(m: int) -> Edges:
    """Each pair is an edge with probability 0.4."""
    n, edges = complete(round(m / 0.4))
    return n, edges[np.random.default_rng(2).random(len(edges)) < 0.4]


def power_law(m: int) -> Edges:
    """Chung and Lu's model, with degree exponent 2.5."""
    n = m // 5
    weights = np.arange(1, n + 1) ** (-1 / 1.5)
    return n, np.random.default_rng(3).choice(n, size=(m, 2), p=weights / weights.sum())


def two_hubs(m: int) -> Edges:
    leaves = np.arange(2, m // 2 + 2)
    return m // 2 + 2, np.concatenate((_pairs(0, leaves), _pairs(1, leaves)))


def star(m: int) -> Edges:
    return m + 1, _pairs(0, np.arange(1, m + 1))


def path(m: int) -> Edges:
    return m + 1, _pairs(np.arange(m), np.arange(1, m + 1))


def disjoint_edges(m: int) -> Edges:
    return 2 * m, np.arange(2 * m, dtype=np.int32).reshape(m, 2)


def complete(m: int) -> Edges:
    n = round(math.sqrt(2 * m))
    return n, _pairs(*np.triu_indices(n, 1))


def chordal(m: int, width: int = 5) -> Edges:
    """A random k-tree, its vertices shuffled: each new vertex joins a clique of `width`."""
    n = m // width
    random = np.random.default_rng(4)
    joined = [[other for other in range(width + 1) if other != v] for v in range(width + 1)]
    for vertex in range(width + 1, n):
        host = int(random.integers(vertex))
        clique = joined[host].copy()
        clique[int(random.integers(width))] = host
        joined.append(clique)
    return n, random.permutation(n)[_pairs(np.repeat(np.arange(n), width), np.ravel(joined))]
