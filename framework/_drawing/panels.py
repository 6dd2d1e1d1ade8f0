"""The Matplotlib side of a picture."""

from __future__ import annotations

import io
import math
import textwrap
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyArrowPatch

from framework._drawing.layout import Points
from framework._graph.graph import Graph, Vertex
from framework._oracles.base import Verdict
from framework._search import Search
from framework._steps import discovery_tree

# Lengths are in inches, which are also the data coordinates.
_RADIUS = 0.15
_MARGIN = 0.5
_LINE_HEIGHT = 0.16
_ROW_WIDTH = 14.0
_TAKEN, _BETTER = "#f6b2a3", "#a9d8f5"
_NAME_STYLE: dict[str, Any] = {
    "size": 7,
    "color": "#444444",
    "bbox": {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.5},
}


class _Picture(Figure):
    def savefig(self, *args: Any, **kwargs: Any) -> None:
        # Text stays text in SVG, and a long name at the rim is not cut off.
        with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "lexsearch"}):
            super().savefig(*args, **{"bbox_inches": "tight", "dpi": 150, **kwargs})

    def _repr_png_(self) -> bytes:
        buffer = io.BytesIO()
        self.savefig(buffer, format="png", dpi=100)
        return buffer.getvalue()


def draw_panels(
    graph: Graph, runs: Sequence[tuple[Search[Any], list[Vertex]]], points: Points, names: bool
) -> Figure:
    right = max((x for x, _ in points.values()), default=0.0)
    top = max((y for _, y in points.values()), default=0.0)
    width = max(right + 2 * _MARGIN, 2.4)
    verdicts = [search.verify(graph, order) for search, order in runs]
    captions = [textwrap.wrap(_caption(verdict), int(width * 13)) for verdict in verdicts]
    below = _MARGIN + _LINE_HEIGHT * max(map(len, captions))
    above = _MARGIN + 0.25
    height = below + top + above

    rows = math.ceil(len(runs) / max(int(_ROW_WIDTH / width), 2))
    columns = math.ceil(len(runs) / rows)
    figure = _Picture(figsize=(columns * width, rows * height))
    figure.subplots_adjust(0, 0, 1, 1, 0, 0)
    for at, (search, order) in enumerate(runs):
        axes = figure.add_subplot(rows, columns, at + 1)
        axes.set(xlim=((right - width) / 2, (right + width) / 2), ylim=(-below, top + above))
        axes.set_aspect("equal")
        axes.set_axis_off()
        _write(axes, right / 2, top + _MARGIN, search.name, size=12)
        for line, text in enumerate(captions[at]):
            _write(axes, right / 2, -_MARGIN - line * _LINE_HEIGHT, text, size=8)
        _draw_edges(axes, graph, discovery_tree(graph, order, search.rule.parent), points)
        _draw_vertices(axes, order, verdicts[at], points)
        if names:
            _write_names(axes, graph, points)
    return figure


def _caption(verdict: Verdict[Any]) -> str:
    if verdict.better is None:
        return "" if verdict else f"Rejected: {verdict}"
    # The reason would quote the names, doubling their backslashes.
    return (
        f"Rejected at step {verdict.step}: vertex {verdict.vertex} (red) has label "
        f"{verdict.label}, but vertex {verdict.better} (blue) has {verdict.better_label}"
    )


def _draw_edges(axes: Axes, graph: Graph, parents: dict[Vertex, Vertex], points: Points) -> None:
    segments = [(points[one], points[other]) for one, other in graph.edges()]
    axes.add_collection(LineCollection(segments, colors="#888888", linewidths=0.7, zorder=1))
    for vertex, parent in parents.items():
        if parent is not None:
            arrow = FancyArrowPatch(
                points[vertex],
                points[parent],
                arrowstyle="-|>",
                mutation_scale=12,
                linewidth=2,
                color="black",
                shrinkA=72 * _RADIUS,
                shrinkB=72 * _RADIUS,
                zorder=2,
            )
            axes.add_patch(arrow)


def _draw_vertices(axes: Axes, order: list[Vertex], verdict: Verdict[Any], points: Points) -> None:
    for number, vertex in enumerate(order, 1):
        x, y = points[vertex]
        is_better = verdict.better is not None and vertex == verdict.better
        fill = _TAKEN if number == verdict.step else _BETTER if is_better else "white"
        axes.add_patch(Circle((x, y), _RADIUS, facecolor=fill, edgecolor="black", zorder=3))
        _write(axes, x, y, str(number), size=10 if number < 100 else 8)


def _write_names(axes: Axes, graph: Graph, points: Points) -> None:
    """Put each name in the widest angle between its vertex's edges."""
    for vertex, (x, y) in points.items():
        others = (points[other] for other in graph.neighbours(vertex))
        angles = sorted(math.atan2(b - y, a - x) for a, b in others) or [-math.pi / 2]
        start, stop = max(
            pairwise([*angles, angles[0] + math.tau]), key=lambda gap: gap[1] - gap[0]
        )
        right, up = math.cos((start + stop) / 2), math.sin((start + stop) / 2)
        side = "left" if right > 0.3 else "right" if right < -0.3 else "center"
        place = x + 1.3 * _RADIUS * right, y + 1.6 * _RADIUS * up
        _write(axes, *place, str(vertex), ha=side, **_NAME_STYLE)


def _write(axes: Axes, x: float, y: float, text: str, **style: Any) -> None:
    # No TeX and no mathematics; control characters, which XML forbids, show as escapes.
    literal = "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)
    style = {"ha": "center", "va": "center_baseline", **style}
    axes.text(x, y, literal, parse_math=False, usetex=False, zorder=4, **style)
