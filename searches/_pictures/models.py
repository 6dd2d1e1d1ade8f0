"""Intersection models: intervals as bars, and permutation diagrams."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

from framework import Sketch
from searches._common.aliases import Vertex
from searches._pictures.subject import COLOURS, Subject, numbering

_ROW = 0.2
_UNIT, _LEAST_UNIT = 0.35, 0.08
_AXIS_LENGTH = 8.0
_OVERHANG = 0.3  # Of a unit, so that a point has a length and a shared end is an overlap.
_BAR_WIDTH = 7
_PAD = 0.06
_WIDEST_NAME_IN_A_ROW = 0.45


def intervals(_: Subject, spans: Mapping[Vertex, tuple[Any, Any]]) -> list[Sketch]:
    return [_bars(Sketch("Interval: a model", "Adjacent vertices have bars that overlap."), spans)]


def proper_intervals(_: Subject, spans: Mapping[Vertex, tuple[Any, Any]]) -> list[Sketch]:
    caption = "Adjacent vertices have bars that overlap, and no bar lies inside another."
    return [_bars(Sketch("Proper interval: a model", caption), spans)]


def _bars(sketch: Sketch, spans: Mapping[Vertex, tuple[Any, Any]]) -> Sketch:
    ends = sorted({end for span in spans.values() for end in span})
    unit = max(min(_UNIT, _AXIS_LENGTH / max(len(ends), 1)), _LEAST_UNIT)
    x = {end: at * unit for at, end in enumerate(ends)}
    floor = -_ROW * len(spans)
    widest = max((sketch.measure(end)[0] for end in ends), default=0)
    for end in ends[:: math.ceil((widest + 2 * _PAD) / unit)]:
        sketch.line((x[end], _ROW / 2), (x[end], floor), "grey", 0.3)
        sketch.text((x[end], floor - _ROW / 2), end)
    for row, vertex in enumerate(sorted(spans, key=spans.__getitem__)):
        left, right = (x[end] for end in spans[vertex])
        left, right, y = left - _OVERHANG * unit, right + _OVERHANG * unit, -_ROW * row
        sketch.line((left, y), (right, y), "blue", _BAR_WIDTH)
        sketch.text((left - _PAD, y), vertex, align="right")
    return sketch


def permutation_diagram(
    _: Subject, orders: tuple[Sequence[Vertex], Sequence[Vertex]]
) -> list[Sketch]:
    sketch = Sketch("Permutation: a diagram", "Adjacent vertices have lines that cross.")
    first, second = orders
    widest = max((sketch.measure(vertex)[0] for vertex in first), default=0)
    is_upright = widest > _WIDEST_NAME_IN_A_ROW  # Long names are listed downward.
    step = 1.2 * _ROW if is_upright else max(widest + 2 * _PAD, _UNIT)
    apart = max(1.2, step * len(first) / 2.5)

    def point(place: float, across: float) -> tuple[float, float]:
        return (across, -place * step) if is_upright else (place * step, -across)

    for across in (0, apart):
        sketch.line(point(0.5, across), point(len(first) + 0.5, across), "grey")
    place_in_second = numbering(second)
    for (vertex, place), hue in zip(numbering(first).items(), cycle(COLOURS), strict=False):
        other = place_in_second[vertex]
        sketch.line(point(place, 0), point(other, apart), hue, 1.5)
        sketch.text(point(place, -2 * _PAD), vertex, align="right" if is_upright else "center")
        sketch.text(
            point(other, apart + 2 * _PAD), vertex, align="left" if is_upright else "center"
        )
    return [sketch]
