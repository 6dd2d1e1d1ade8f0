"""Places each piece of text where it covers least, using a raster of what is already drawn."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import attrs
import numpy as np

from framework._drawing.shapes import RADIUS, Box, Loop, Stroke, box_at

_CELL = 0.02
_MARGIN = 1.0
_CLEARANCE = 0.02
_DIRECTIONS = 24
_DISTANCES = (0.04, 0.1, 0.22, 0.36, 0.52, 0.7)
# The cost of covering a cell that holds a thin line, a bold line, or a vertex or text.
THIN, BOLD, SOLID = 1.0, 60.0, 200.0
_DETOUR = 110.0  # The cost of each inch between a text and its ideal place.


@attrs.frozen
class Spot:
    """A possible place for a text, which is `detour` inches from the ideal one."""

    anchor: complex
    lean: complex
    detour: float


def around(centre: complex, facing: float) -> Iterator[Spot]:
    """Yield the spots around a vertex, best at the angle that it is `facing`."""
    for distance in _DISTANCES:
        for turn in range(_DIRECTIONS):
            angle = math.remainder(turn * math.tau / _DIRECTIONS, math.tau)
            way = cmath.rect(1, facing + angle)
            lean = complex(*(round(math.copysign(abs(x) > 0.3, x)) for x in (way.real, way.imag)))
            yield Spot(centre + (RADIUS + distance) * way, lean, distance + abs(angle) / 200)


def along(stroke: Stroke) -> Iterator[Spot]:
    """Yield the spots on a stroke and just beside it, best in its middle."""
    # Inside the bend of an arc, a weight would pass for that of the opposite arc.
    sides = (math.copysign(0.11, stroke.bend),) if stroke.is_arc and stroke.bend else (0.11, -0.11)
    for tenths in (5, 4.5, 5.5, 4, 6, 3.5, 6.5, 3, 7, 2.5, 7.5):
        way = stroke.at(tenths / 10 + 0.01) - stroke.at(tenths / 10 - 0.01)
        for aside in (0, *sides):
            anchor = stroke.at(tenths / 10) + 1j * aside * way / abs(way)
            yield Spot(anchor, 0j, abs(tenths - 5) / 20 + 2 * abs(aside))


class OccupancyGrid:
    """A raster of the picture, with the cost of covering each cell with text."""

    def __init__(self, centres: Iterable[complex]) -> None:
        discs = [box_at(centre, 0j, (1.8 * RADIUS, 1.8 * RADIUS)) for centre in centres]
        bounds = Box.around(corner for disc in discs for corner in disc.corners)
        self._origin = bounds.corners[0] - complex(_MARGIN, _MARGIN)
        shape = [int((side + 2 * _MARGIN) / _CELL) for side in (bounds.width, bounds.height)]
        self._costs = np.zeros(shape, np.float32)
        for disc in discs:
            self._under(disc)[:] = SOLID

    def add(self, stroke: Stroke, cost: float) -> None:
        length = sum(abs(other - one) for one, other in pairwise(stroke.points()))
        path = stroke.at(np.linspace(0, 1, int(length / _CELL) + 2))  # type: ignore[arg-type]
        cells = np.asarray(path - self._origin) / _CELL
        xs, ys = (
            np.clip(part.astype(int), 0, side - 1)
            for part, side in zip((cells.real, cells.imag), self._costs.shape, strict=True)
        )
        self._costs[xs, ys] += cost
        if isinstance(stroke, Loop):  # A name inside it would pass for its weight.
            self._under(Box.around(stroke.points()[4:-4]))[:] += BOLD
        if stroke.is_arrow or stroke.is_arc:
            self._under(box_at(stroke.before_end(RADIUS + 0.06), 0j, (0.06, 0.06)))[:] += BOLD

    def take(self, spots: Iterable[Spot], size: tuple[float, float]) -> Spot:
        """Return the cheapest spot for a text of this size, and mark it as occupied."""
        least, best = math.inf, Spot(0j, 0j, 0)
        for spot in spots:
            if (cost := _DETOUR * spot.detour) < least:
                cost += self._under(box_at(spot.anchor, spot.lean, size)).sum()
                if cost < least:
                    least, best = cost, spot
        self._under(box_at(best.anchor, best.lean, size))[:] += SOLID
        return best

    def _under(self, box: Box) -> np.ndarray:
        margin = complex(_CLEARANCE, _CLEARANCE)
        low = (box.corners[0] - margin - self._origin) / _CELL
        high = (box.corners[1] + margin - self._origin) / _CELL
        left, bottom, right, top = (
            max(round(x), 0) for x in (low.real, low.imag, high.real, high.imag)
        )
        return self._costs[left:right, bottom:top]
