"""Print the benchmarks as Markdown: all of them, or those named."""

from __future__ import annotations

import os
import platform
import sys
from importlib.metadata import version

from benchmarks import (
    applications,
    arcs,
    backend,
    classes,
    composed,
    counting,
    growth,
    modules,
    paths,
    quadratic,
    resources,
    speed,
    traversals,
    triangulation,
    weights,
    wider,
)
from benchmarks.timing import apart
from framework import COMPILED

_SECTIONS = {
    section.__name__: section
    for section in (
        *(speed.searches, speed.others, speed.simple, speed.tiny, speed.threads),
        *(quadratic.quadratic, wider.paths, wider.wider, speed.verification),
        *(composed.chains, composed.declared, traversals.traversals, traversals.neighbourhoods),
        *(speed.preparation, speed.conversion, weights.weights, applications.reading),
        *(applications.recognition, triangulation.chordal_answers),
        *(
            classes.linear_classes,
            classes.classes_beside_sagemath,
            classes.certificates,
            classes.lex_dfs_problems,
        ),
        modules.modules,
        *(paths.best_paths, paths.path_queries, paths.a_star),
        *(counting.counting, counting.listing_topological_orders),
        *(arcs.along_arcs, arcs.topological_orders, arcs.strong_components),
        *(triangulation.widths, triangulation.triangulating, triangulation.atoms),
        backend.backend,
        *(growth.growth, growth.plot, resources.memory, resources.huge, applications.surveys),
    )
}
_PEERS = ("passagemath-graphs", "scipy", "networkx", "igraph", "rustworkx")


def main(names: list[str]) -> None:
    if unknown := [name for name in names if name not in _SECTIONS]:
        sys.exit(f"no benchmark named {unknown[0]!r}: choose from {', '.join(_SECTIONS)}")
    if not COMPILED:
        sys.exit("the benchmarks need the compiled build: install a C compiler, then `make clean`")
    peers = ", ".join(f"{peer} {version(peer)}" for peer in _PEERS)
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {peers}.\n")
    for name in names or _SECTIONS:
        section = _SECTIONS[name]
        print(f"## {section.__doc__}\n", flush=True)
        if sys.platform != "linux" and section.__module__ == resources.__name__:
            print("Skipped: it needs Linux.\n")
        else:
            apart(section)


if __name__ == "__main__":
    main(sys.argv[1:])
