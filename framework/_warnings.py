"""Warnings about calls whose answer is as documented, but probably not what was meant."""

from __future__ import annotations

import sys
import warnings
from types import FrameType

_OWN_PACKAGES = ("framework", "searches", "_lexsearch_networkx", "abc", "functools")


class SearchWarning(UserWarning):
    """A call gives an answer that may mislead. The message names the call to write instead."""


def warn(message: str) -> None:
    """Issue a `SearchWarning` at the nearest line that is not in lexsearch itself."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in _OWN_PACKAGES:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SearchWarning, stacklevel=level)


def warn_of_dropped_weights(search: str, dropped: tuple[str, ...]) -> None:
    weight = "True" if "weight" in dropped else repr(dropped[0])
    warn(
        f"{search} reads weights, but every edge weighs 1 here, since the graph was prepared "
        f"without its {', '.join(map(repr, dropped))}. Prepare it with Graph.of(G, "
        f"weight={weight}) or read(path, weight={weight}), or with weight=False to drop them on "
        "purpose. For distances, paths.shortest(G, source) takes the graph as it is"
    )


def warn_of_dropped_directions(search: str, follows_arcs: bool) -> None:
    if follows_arcs:
        warn(
            "this call follows arcs, but the graph has lost the directions of its input, so each "
            "edge leads both ways. Prepare it with Digraph.of(G) or read(path, directed=True)"
        )
    else:
        warn(
            f"the graph is directed, but the paths of {search} may go against its arcs. To follow "
            "them, write search.with_reach(Successors()) or paths.shortest(G, source); to ignore "
            "them on purpose, pass Digraph.of(G).undirected()"
        )


def warn_of_missed_vertex(search: str, vertex: object, max_depth: int) -> None:
    warn(
        f"{vertex!r} lies within max_depth={max_depth} but is left out, because {search} met a "
        "deeper vertex first and ended there. For all the vertices within that depth, write "
        f"bfs.traverse(graph, source, max_depth={max_depth})"
    )
