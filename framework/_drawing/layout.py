"""Where the vertices go."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any, TypeAlias

from framework._extras import require
from framework._graph.graph import Graph, Vertex

Points: TypeAlias = dict[Vertex, tuple[float, float]]

_LAYOUTS: dict[str, dict[str, int]] = {
    "kamada_kawai": {},
    "spring": {"seed": 0},
    "circular": {},
    "planar": {},
    "spectral": {},
}
_SPACING = 0.8
_LARGEST_SIDE = 16.0


def place(graph: Graph, positions: Mapping[Vertex, Sequence[float]] | None, layout: str) -> Points:
    """Return points in inches from (0, 0), spread so that close vertices stay apart."""
    if positions is None:
        positions = _lay_out(graph, layout)
    points = {vertex: _point(positions, vertex) for vertex in graph}
    if not points:
        return points
    xs, ys = zip(*points.values(), strict=True)
    left, bottom = min(xs), min(ys)
    extent = max(max(xs) - left, max(ys) - bottom) or 1.0
    distances = (math.dist(*pair) for pair in combinations(points.values(), 2))
    closest = min(filter(None, distances), default=1.0)
    side = min(1.5 + 1.3 * math.sqrt(len(points)), _LARGEST_SIDE)
    scale = min(_SPACING / closest, side / extent)
    return {vertex: ((x - left) * scale, (y - bottom) * scale) for vertex, (x, y) in points.items()}


def _point(positions: Mapping[Vertex, Sequence[float]], vertex: Vertex) -> tuple[float, float]:
    try:
        x, y = map(float, positions[vertex])
    except (LookupError, TypeError, ValueError):
        x = y = math.nan
    if not (math.isfinite(x) and math.isfinite(y)):
        raise ValueError(f"positions must give {vertex!r} two finite coordinates")
    return x, y


def _lay_out(graph: Graph, layout: str) -> dict[Vertex, Any]:
    if layout not in _LAYOUTS:
        raise ValueError(f"unknown layout {layout!r}: choose from {', '.join(_LAYOUTS)}")
    networkx = require("networkx", "draw")
    indexed = graph.indexed().to_networkx()
    options: dict[str, Any] = dict(_LAYOUTS[layout])
    if layout == "kamada_kawai":
        # NetworkX puts components infinitely far apart, and they then land on one another.
        lengths = dict(networkx.shortest_path_length(indexed))
        apart = 1 + max((max(row.values()) for row in lengths.values()), default=0)
        options["dist"] = {v: dict.fromkeys(indexed, apart) | row for v, row in lengths.items()}
    try:
        found = getattr(networkx, f"{layout}_layout")(indexed, **options)
    except networkx.NetworkXException as error:
        raise ValueError(f"the {layout} layout does not suit this graph: {error}") from error
    return {vertex: found[index] for index, vertex in enumerate(graph)}
