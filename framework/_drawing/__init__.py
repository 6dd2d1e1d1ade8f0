"""Pictures of searches. Matplotlib is imported by the first call."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from framework._drawing.layout import place
from framework._extras import require
from framework._graph.graph import Graph, Vertex, named_permutation
from framework._search import Search

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_EDGES_PER_VERTEX = 20


def draw(
    graph: object,
    searches: Search[Any] | Iterable[Search[Any]],
    source: Vertex = None,
    *,
    priority: Iterable[Vertex] | None = None,
    order: Iterable[Vertex] | None = None,
    positions: Mapping[Vertex, Sequence[float]] | None = None,
    layout: str = "kamada_kawai",
    names: bool = True,
    max_vertices: int = 100,
) -> Figure:
    """Draw a search, or several side by side: step numbers, and a bold arrow to each parent.

    Given an `order`, draw that, and mark the step at which each search's oracle rejects it.
    `layout` names a NetworkX layout, used unless `positions` are given. The result shows in a
    notebook, and its `savefig` writes SVG, PNG or PDF.
    """
    prepared = Graph.of(graph)
    chosen = list(searches) if isinstance(searches, Iterable) else [searches]
    if not chosen or not all(isinstance(search, Search) for search in chosen):
        raise TypeError(f"draw takes a graph, then a search or several: not {searches!r}")
    if len(prepared) > max_vertices or prepared.edge_count > _EDGES_PER_VERTEX * max_vertices:
        raise ValueError(
            f"a picture of {len(prepared):,} vertices and {prepared.edge_count:,} edges is too big "
            f"to read (the limits are {max_vertices:,} and {_EDGES_PER_VERTEX * max_vertices:,}): "
            "draw a subgraph, or raise the limit with max_vertices (--max-drawn)"
        )
    if order is None:
        ranked = None if priority is None else named_permutation(prepared, priority, "priority")
        orders = [search(prepared, source, priority=ranked) for search in chosen]
    elif source is not None or priority is not None:
        raise ValueError("give an order to draw, or a source and a priority to find one: not both")
    else:
        orders = [named_permutation(prepared, order, "the ordering")] * len(chosen)

    require("matplotlib", "draw")
    from framework._drawing.panels import draw_panels

    points = place(prepared, positions, layout)
    return draw_panels(prepared, list(zip(chosen, orders, strict=True)), points, names)
