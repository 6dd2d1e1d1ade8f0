"""Draws a graph with some vertices and pairs highlighted, for `Sketch.graph`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

import attrs

from framework._drawing.formatting import name_text
from framework._drawing.layout import place
from framework._drawing.scene import Notes, Scene, fits_inside, mean_width
from framework._drawing.shapes import Colour, Positions, Shape, Stroke
from framework._graph.prepared import Prepared, Vertex

Link: TypeAlias = tuple[Vertex, Vertex, Colour, bool]
"""Two ends, a colour, and whether it is an arrow."""

_LANE = 0.05
_MANY_LINKS_PER_VERTEX = 1.5


def highlighted_graph(
    graph: Prepared,
    colours: Mapping[Vertex, Colour],
    numbers: Mapping[Vertex, int],
    links: Sequence[Link],
    positions: Positions | None,
    layout: str,
    names: bool,
) -> Iterator[Shape]:
    inside = {vertex: str(number) for vertex, number in numbers.items()}
    beside = {vertex: name_text(vertex) for vertex in graph if names}
    if not inside and all(map(fits_inside, beside.values())):
        inside, beside = beside, {}
    notes: Notes = {vertex: [[name]] for vertex, name in beside.items()}
    points = place(graph, positions, layout, mean_width(notes))
    scene = Scene(graph, points, (link[:2] for link in links), notes)
    yield from scene.background()

    pairs = {frozenset(link[:2]) for link in links}
    width = 1.2 if len(pairs) > _MANY_LINKS_PER_VERTEX * len(graph) else 2.2
    track = tuple if graph.is_directed else frozenset
    between: dict[object, list[Stroke]] = defaultdict(list)
    for one, other, colour, is_arrow in links:
        between[track((one, other))].append(scene.link((one, other), colour, is_arrow, width))
    for strokes in between.values():
        yield from _side_by_side(strokes)
    for vertex in graph:
        note, colour_of = notes[vertex][0] if notes else (), colours.get(vertex)
        yield from scene.vertex(vertex, inside.get(vertex, ""), note, colour_of, colour_of or "ink")


def _side_by_side(strokes: Sequence[Stroke]) -> Iterator[Stroke]:
    way = strokes[0].end - strokes[0].start
    for lane, stroke in enumerate(strokes):
        aside = 1j * way / abs(way) * _LANE * (lane - (len(strokes) - 1) / 2)
        yield attrs.evolve(stroke, start=stroke.start + aside, end=stroke.end + aside)
