"""Random cases from several families of graphs. They depend on the seed alone."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import combinations
from random import Random
from typing import TypeAlias

from framework.testing._cases import AnyCase, Case, of_pairs

_Edges: TypeAlias = list[tuple[int, int]]


def _any_density(rng: Random, n: int, density: float | None = None) -> _Edges:
    density = rng.random() if density is None else density
    return [pair for pair in combinations(range(n), 2) if rng.random() < density]


def _sparse(rng: Random, n: int) -> _Edges:
    return _any_density(rng, n, rng.uniform(1, 5) / n)


def _dense(rng: Random, n: int) -> _Edges:
    return _any_density(rng, n, rng.uniform(0.4, 0.95))


def _deep(rng: Random, n: int) -> _Edges:
    """Each vertex joins some of the few before it: a long tree, or a narrow band."""
    width, tries = rng.randint(1, 6), rng.randint(1, 4)
    return [(v, max(v - rng.randint(1, width), 0)) for v in range(n) for _ in range(tries)]


def _hubs(rng: Random, n: int) -> _Edges:
    """A hub updates many labels in one step, and has a long label itself."""
    shares = (1, 0.9, 0.5, 0.1)
    spokes = [(h, v) for h in range(min(n, 4)) for v in range(n) if rng.random() < shares[h]]
    return spokes + _sparse(rng, n)


def _twins(rng: Random, n: int) -> _Edges:
    """Vertices of a kind share their neighbours, so that long labels tie."""
    kinds = rng.randint(2, 8)
    joined = {(a, b) for a in range(kinds) for b in range(a, kinds) if rng.random() < 0.4}
    kind = sorted(rng.randrange(kinds) for _ in range(n))
    return [(u, v) for u, v in combinations(range(n), 2) if (kind[u], kind[v]) in joined]


def _near_twins(rng: Random, n: int) -> _Edges:
    """Nearly complete, so that labels differ only far from either end."""
    return _any_density(rng, n, 1 - 1 / n)


# Each family, and the share of the largest size that its large case has.
_FAMILIES: dict[Callable[[Random, int], _Edges], float] = {
    _any_density: 0.12,
    _dense: 0.3,
    _near_twins: 0.3,
    _twins: 0.4,
    _hubs: 0.7,
    _deep: 0.8,
    _sparse: 1,
}
_NEAR_CLIQUE_SHARE = 0.46  # Of 600, that puts a little over 256 vertices in its clique.


def random_cases(count: int, max_vertices: int, seed: int, is_directed: bool) -> Iterator[AnyCase]:
    rng = Random(seed)
    for _ in range(count):
        n = max(rng.randint(1, max_vertices), rng.randint(1, max_vertices))
        yield _case(rng, rng.choice(list(_FAMILIES)), n, is_directed)


def large_cases(max_vertices: int, seed: int, is_directed: bool) -> Iterator[AnyCase]:
    rng = Random(seed)
    for family, share in _FAMILIES.items():
        if n := round(share * max_vertices):
            yield _case(rng, family, n, is_directed)


def near_clique_case(max_vertices: int, is_directed: bool, in_complement: bool) -> AnyCase:
    """Return a clique, with a few more vertices that each miss some of its members.

    This finds counters that overflow. Counts climb as high as the size allows, and those of the
    extra vertices lag a little behind, so they come out of turn if a count wraps or saturates.
    """
    n = round(_NEAR_CLIQUE_SHARE * max_vertices)
    lags = (9, 2, 1, 5, 3, 7)[: n // 8]
    missing = {(v, n - len(lags) + at) for at, lag in enumerate(lags) for v in range(1, lag + 1)}
    pairs = [pair for pair in combinations(range(n), 2) if (pair in missing) == in_complement]
    return Case(of_pairs(pairs, range(n), is_directed))


def _case(
    rng: Random, family: Callable[[Random, int], _Edges], n: int, is_directed: bool
) -> AnyCase:
    name = rng.sample(range(n), n)
    pairs = _oriented(rng, family(rng, n), n) if is_directed else family(rng, n)
    graph = of_pairs([(name[u], name[v]) for u, v in pairs], range(n), is_directed)
    source = rng.choice([None, rng.randrange(n)])
    return Case(graph, source, rng.choice([None, rng.sample(range(n), n)]))


def _oriented(rng: Random, edges: _Edges, n: int) -> _Edges:
    """Half come out acyclic. The rest have a few arcs that lead back, or many, and some loops."""
    forward = sorted({(min(edge), max(edge)) for edge in edges if edge[0] != edge[1]})
    share = rng.choice([0, 0, 0.1, 0.5])
    back = [(v, u) for u, v in forward if rng.random() < share]
    loops = [(v, v) for v in range(n) if rng.random() < share / 2]
    return [arc for arc in forward if rng.random() >= share / 2] + back + loops
