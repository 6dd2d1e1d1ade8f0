"""Lays out a forest of framed texts."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

import attrs

from framework import Sketch
from searches._pictures.subject import Colour

_FRAME = 0.1
_BETWEEN_SIBLINGS = 0.12
_BETWEEN_LEVELS = 0.25
_WIDEST_DOWNWARD = 7.0


@attrs.frozen
class Node:
    lines: Sequence[object]
    frame: Colour
    children: Sequence[int] = ()


def draw_forest(sketch: Sketch, nodes: Sequence[Node]) -> Sketch:
    """Draw nodes that follow their children: downward, or rightward if that is more compact."""
    sizes = [[side + _FRAME for side in sketch.measure(*node.lines)] for node in nodes]
    down = _Layout(nodes, sizes)
    right = _Layout(nodes, [size[::-1] for size in sizes])
    layout = down if down.extent <= max(right.extent, _WIDEST_DOWNWARD) else right

    def point(across: float, along: float) -> tuple[float, float]:
        return (across, -along) if layout is down else (along, -across)

    for at, node in enumerate(nodes):
        across, (near, far) = layout.middles[at], layout.levels[at]
        centre = point(across, (near + far) / 2)
        sketch.text(centre, *node.lines, frame=node.frame)
        # Lines slant only between levels, where they can meet no frame.
        if layout.depths[at]:
            sketch.line(point(across, near), centre, "grey")
        if node.children:
            sketch.line(centre, point(across, far), "grey")
        for child in node.children:
            top = point(layout.middles[child], layout.levels[child][0])
            sketch.line(point(across, far), top, "grey")
    return sketch


class _Layout:
    """Each subtree gets a strip of its own. A size is a breadth, and a length along the strip."""

    def __init__(self, nodes: Sequence[Node], sizes: Sequence[Sequence[float]]) -> None:
        strips: list[float] = []
        for node, (breadth, _) in zip(nodes, sizes, strict=True):
            strips.append(max(breadth + _BETWEEN_SIBLINGS, sum(strips[c] for c in node.children)))

        self.middles, self.depths = [0.0] * len(nodes), [0] * len(nodes)
        children = {child for node in nodes for child in node.children}
        roots = [at for at in range(len(nodes)) if at not in children]
        self._place_siblings(roots, 0.0, 0, strips)
        for at in reversed(range(len(nodes))):
            self._place_siblings(nodes[at].children, self.middles[at], self.depths[at] + 1, strips)

        breadth = sum(strips[root] for root in roots)
        lengths = [0.0] * (max(self.depths, default=0) + 1)
        for depth, (_, length) in zip(self.depths, sizes, strict=True):
            lengths[depth] = max(lengths[depth], length)
        gap = max(_BETWEEN_LEVELS, breadth / 5 / len(lengths))
        starts = list(accumulate((length + gap for length in lengths), initial=0.0))
        self.levels = [(starts[depth], starts[depth] + lengths[depth]) for depth in self.depths]
        self.extent = max(breadth, starts[-1])

    def _place_siblings(
        self, siblings: Sequence[int], middle: float, depth: int, strips: Sequence[float]
    ) -> None:
        edge = middle - sum(strips[at] for at in siblings) / 2
        for at in siblings:
            self.middles[at], self.depths[at] = edge + strips[at] / 2, depth
            edge += strips[at]
