"""The searches beside their peers, on graphs of about a million edges and on small ones."""

from __future__ import annotations

import statistics
from collections.abc import Iterator
from functools import partial
from itertools import chain

from benchmarks.report import at_least, at_most, figure, ms, table
from benchmarks.subjects import (
    FAMILIES,
    FOUR,
    MAIN,
    NAMES,
    REAL_GRAPHS,
    each_search,
    for_igraph,
    for_sage,
    for_scipy,
    networkx_bfs,
    prepared,
    real_files,
    scipy_bfs,
)
from benchmarks.timing import race
from framework import Graph, read_all
from searches import mcs


def searches() -> None:
    """Searches of prepared graphs"""
    times = {}
    sizes = {}
    synthetic = ((name, prepared(make())) for name, make in FAMILIES.items())
    for name, graph in chain(synthetic, real_files()):
        pairs = list(graph.edges())
        sizes[name] = f"{len(graph):,}", f"{graph.edge_count:,}"
        # SageMath's immutable graphs search faster, but take about a minute each to build.
        kinds = (False, True) if name in MAIN else (False,)
        times[name] = race(
            *each_search(graph),
            partial(scipy_bfs, for_scipy(graph)),
            *(for_sage(len(graph), pairs, immutable).lex_BFS for immutable in kinds),
        )
    table(
        "Milliseconds. SageMath runs `lex_BFS`, and SciPy its plain breadth-first search.",
        ("graph", "vertices", "edges", *NAMES, "SciPy", "Sage", "Sage, immutable"),
        ((name, *sizes[name], *map(ms, row), "")[:10] for name, row in times.items()),
    )
    table(
        "Times faster than SageMath's `lex_BFS` (target: 3).",
        ("graph", *NAMES),
        (
            (name + kind, *(at_least(3, times[name][peer] / own) for own in times[name][:4]))
            for peer, kind in ((5, ""), (6, ", immutable"))
            for name in MAIN
        ),
    )
    slower = [[own / times[name][4] for own in times[name][:4]] for name in MAIN]
    means = map(statistics.geometric_mean, zip(*slower, strict=True))
    table(
        "Times slower than SciPy's plain search (target for the mean: 5).",
        ("graph", *NAMES),
        [
            *((name, *map(figure, row)) for name, row in zip(MAIN, slower, strict=True)),
            ("geometric mean", *(at_most(5, mean) for mean in means)),
        ],
    )


def preparation() -> None:
    """Preparation"""

    def rows() -> Iterator[tuple[str, ...]]:
        for name, make in FAMILIES.items():
            edges = make()
            graph = prepared(edges)
            n, pairs = len(graph), list(graph.edges())
            times = race(
                partial(prepared, edges),
                partial(Graph.from_edges, pairs, range(n)),
                partial(for_sage, n, pairs),
            )
            yield name, *map(ms, times)

    table(
        "Milliseconds to build a graph from its edges. SageMath takes the list of pairs.",
        ("graph", "from an array", "from pairs", "Sage"),
        rows(),
    )


def conversion() -> None:
    """Searches that include conversion"""
    from_networkx, from_scipy = [], []
    for name in MAIN:
        graph = prepared(FAMILIES[name]())
        times = race(*each_search(graph), *each_search(for_scipy(graph)))
        from_scipy.append((name, *(at_most(2.5, times[at + 4] / times[at]) for at in range(4))))
        if name != "dense":
            peer = graph.to_networkx()
            *own, plain = race(*each_search(peer), partial(networkx_bfs, peer))
            from_networkx.append((name, *(at_least(1, plain / time) for time in own)))
    table(
        "From a NetworkX graph: times faster than `list(networkx.bfs_edges(...))` (target: 1).",
        ("graph", *NAMES),
        from_networkx,
    )
    table(
        "From a SciPy CSR array, validated: times the prepared search (target: 2.5).",
        ("graph", *NAMES),
        from_scipy,
    )


def verification() -> None:
    """Verification"""

    def rows() -> Iterator[tuple[str, ...]]:
        for name in ("random", "grid", "power law", "K(2,n)"):
            graph = prepared(FAMILIES[name]())
            *own, plain = race(
                *(partial(search.verify, graph, search(graph)) for search in FOUR),
                partial(networkx_bfs, graph.to_networkx()),
            )
            yield name, *(at_most(5, time / plain) for time in own), ms(plain)

    table(
        "`verify` on a prepared graph: times `list(networkx.bfs_edges(...))` (target: 5).",
        ("graph", *NAMES, "NetworkX, ms"),
        rows(),
    )


def tiny() -> None:
    """Tiny graphs"""
    if not REAL_GRAPHS.is_dir():
        print("Skipped: the folder of real graphs is absent.\n")
        return
    graphs = list(read_all(REAL_GRAPHS / "graph8c.g6"))
    kinds = {
        kind: [for_sage(len(graph), list(graph.edges()), immutable) for graph in graphs]
        for kind, immutable in (("default", False), ("immutable", True))
    }

    def with_sage(kind: str) -> object:
        return [graph.lex_BFS() for graph in kinds[kind]]

    def with_ours(at: int) -> object:
        search = FOUR[at]
        return [search(graph) for graph in graphs]

    times = race(
        *(partial(with_ours, at) for at in range(4)), *(partial(with_sage, kind) for kind in kinds)
    )
    table(
        f"All {len(graphs):,} graphs of `graph8c.g6`: times faster than `lex_BFS` (target: 1).",
        ("SageMath's graphs", *NAMES, "Sage, ms"),
        (
            (kind, *(at_least(1, peer / own) for own in times[:4]), ms(peer))
            for kind, peer in zip(kinds, times[4:], strict=True)
        ),
    )


def cardinality() -> None:
    """Maximum cardinality search"""

    def rows() -> Iterator[tuple[str, ...]]:
        for name in MAIN:
            graph = prepared(FAMILIES[name]())
            own, peer = race(partial(mcs, graph), for_igraph(graph).maximum_cardinality_search)
            yield name, ms(own), ms(peer), figure(peer / own)

    table(
        "Milliseconds, beside igraph's `maximum_cardinality_search`, which has no rule for ties.",
        ("graph", "`mcs`", "igraph", "times faster"),
        rows(),
    )
