"""From a user's graph to the one in which paths are searched."""

from __future__ import annotations

from typing import Literal

from framework import Digraph, Graph
from framework.extending import as_declared


def prepare(
    graph: object,
    *,
    weight: object,
    directed: bool | None,
    parallel: Literal["min", "max"],
    default_weight: float | None = None,
) -> Graph | Digraph:
    """Take the graph as it is, with its own weights and directions unless they are overruled.

    Of parallel edges the best one counts, which `parallel` names. So does the better of two
    opposite arcs under `directed=False`.
    """
    return as_declared(
        graph, weight=weight, directed=directed, parallel=parallel, default_weight=default_weight
    )
