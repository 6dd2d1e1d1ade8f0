"""How time grows with the size of the graph."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import families
from benchmarks.report import at_most, figure, table
from benchmarks.subjects import NAMES, each_search, for_sage, for_scipy, prepared, scipy_bfs
from benchmarks.timing import race

_FAMILIES = {
    "random": families.random_sparse,
    "grid": families.grid,
    "dense": families.dense,
    "K(2,n)": families.two_hubs,
    "star": families.star,
    "path": families.path,
    "disjoint edges": families.disjoint_edges,
    "complete": families.complete,
}
_PLOT = Path("build", "scaling.png")


def growth() -> None:
    """Growth"""

    def rows() -> Iterator[tuple[str, ...]]:
        for name, make in _FAMILIES.items():
            small, large = (
                race(*each_search(graph), partial(scipy_bfs, for_scipy(graph)))
                for graph in map(prepared, map(make, (10**6, 10**7)))
            )
            *own, floor = (after / before for before, after in zip(small, large, strict=True))
            yield name, *(at_most(1.5, factor / floor) for factor in own), figure(floor)

    table(
        "From 10⁶ to 10⁷ edges: the growth of the time, over that of SciPy's (target: 1.5).",
        ("graph", *NAMES, "SciPy's growth"),
        rows(),
    )


def plot() -> None:
    """Time against size"""
    from matplotlib.figure import Figure

    series: dict[str, dict[int, float]] = {}
    for m in (1000, 3000, 10**4, 3 * 10**4, 10**5, 3 * 10**5, 10**6, 3 * 10**6, 10**7):
        graph = prepared(families.random_sparse(m))
        rivals = dict(zip(NAMES, each_search(graph), strict=True))
        rivals["SciPy, plain BFS"] = partial(scipy_bfs, for_scipy(graph))
        if m <= 10**6:
            peer = for_sage(len(graph), list(graph.edges()))
            rivals["SageMath lex_BFS"] = peer.lex_BFS
            if m <= 3 * 10**4:
                rivals["SageMath lex_DFS"] = peer.lex_DFS
        for name, seconds in zip(rivals, race(*rivals.values()), strict=True):
            series.setdefault(name, {})[m] = seconds

    picture = Figure(figsize=(7, 4.5), dpi=110, layout="constrained")
    axes = picture.subplots()
    for name, points in series.items():
        style = "o-" if name in NAMES else "s--"
        axes.loglog(list(points), list(points.values()), style, label=name, markersize=3)
    axes.set(xlabel="edges (random graphs, five edges to a vertex)", ylabel="seconds")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    _PLOT.parent.mkdir(exist_ok=True)
    picture.savefig(_PLOT)
    print(f"Drawn in `{_PLOT}`.\n")
