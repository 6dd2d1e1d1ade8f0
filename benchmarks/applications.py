"""Reading files, recognising chordal graphs, and surveys."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import networkx as nx
import numpy as np

from benchmarks import families
from benchmarks.report import at_least, figure, ms, table
from benchmarks.subjects import for_igraph, prepared
from benchmarks.timing import race
from framework import Graph, read
from searches import chordal


def reading() -> None:
    """Reading"""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.txt")
        for kind, m, line, nodetype in (
            ("10⁶ edges, integers", 10**6, "%d %d", int),
            ("10⁶ edges, words", 10**6, "node%d node%d", None),
            ("4·10⁶ edges, integers", 4 * 10**6, "%d %d", int),
        ):
            np.savetxt(path, families.random_sparse(m)[1], fmt=line)
            own, peer = race(
                partial(read, path, header=False),
                partial(nx.read_edgelist, path, nodetype=nodetype),
            )
            rows.append((kind, ms(own), ms(peer), at_least(5, peer / own)))
    table(
        "Milliseconds to read an edge list, beside `networkx.read_edgelist` (target: 5).",
        ("file", "`read`", "NetworkX", "times faster"),
        rows,
    )


def recognition() -> None:
    """Chordal recognition"""
    large, small = prepared(families.chordal(10**6)), prepared(families.chordal(10**4))
    rows = []
    for graph, name, rival, target in (
        (large, "igraph", for_igraph(large).is_chordal, 1),
        (small, "NetworkX", partial(nx.is_chordal, small.to_networkx()), 100),
    ):
        assert chordal.recognize(graph)
        own, peer = race(partial(chordal.recognize, graph), rival)
        size = f"{len(graph):,}", f"{graph.edge_count:,}"
        rows.append((name, *size, ms(own), ms(peer), at_least(target, peer / own)))
    table(
        "Milliseconds on a random 5-tree, beside `is_chordal` (targets: 1 and 100).",
        ("peer", "vertices", "edges", "`recognize`", "`is_chordal`", "times faster"),
        rows,
    )


def surveys() -> None:
    """Surveys"""
    count = 200_000
    pairs = families.complete(40)[1]
    chosen = np.random.default_rng(5).random((count, len(pairs))) < 0.5
    lines = (Graph.from_edges(pairs[row].tolist(), range(9)).to_graph6() for row in chosen)
    command = [sys.executable, "-m", "searches", "survey", "-"]
    command += ["--check", "examples.conjectures:cycle_length", "--jobs"]
    run = partial(
        subprocess.check_output, input="\n".join(lines).encode(), cwd=Path(__file__).parents[1]
    )
    one, two = race(partial(run, [*command, "1"]), partial(run, [*command, "2"]))
    table(
        f"Seconds for `lexsearch survey` to find the LexBFS+ cycles of {count:,} random graphs "
        "on 9 vertices, start-up included (target: 1.6).",
        ("`--jobs 1`", "`--jobs 2`", "times faster"),
        [(figure(one), figure(two), at_least(1.6, one / two))],
    )
