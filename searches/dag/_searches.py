"""The declared searches that the answers come from."""

from typing import Any

from framework import (
    LABEL,
    GraphRule,
    Greatest,
    I,
    LabelRule,
    Least,
    Prepend,
    Ready,
    Search,
    Successors,
)
from searches._declared.classic import bfs, dfs


def ready_then(prefer: LabelRule[Any] | GraphRule[Any] | None) -> Search[Any]:
    return least_ready if prefer is None else Search(Ready().then(prefer), reach=Successors())


least_ready = Search(Ready(), reach=Successors())
by_generation = ready_then(Least(Greatest(LABEL + 1)))
coffman_graham = ready_then(Least(Prepend(I)))
breadth_first = bfs.with_reach(Successors())
depth_first = dfs.with_reach(Successors())
