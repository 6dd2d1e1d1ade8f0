"""Transitive orientations, and the Hasse diagrams of their partial orders."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import attrs

from framework import Graph, Sketch
from searches._common.aliases import Vertex
from searches._pictures.subject import Subject, numbering

_LEVEL = 1.2  # Of the space between two vertices on one level.


def orientation(subject: Subject, order: Sequence[Vertex]) -> list[Sketch]:
    arrows = [(one, other, "blue") for one, other in subject.graph.subgraph(order).edges()]
    rule = "Wherever one arrow follows another, a third takes the short cut."
    caption = "Two vertices are adjacent just when arrows lead from one to the other."
    return [
        subject.sketch("A transitive orientation", rule, arrows=arrows),
        _hasse(subject, order, "Comparability: a partial order", caption, of_edges=True),
    ]


def orientation_of_complement(subject: Subject, order: Sequence[Vertex]) -> list[Sketch]:
    rule = "Circles hold the order. A vertex between the ends of an edge is adjacent to one."
    caption = "Two vertices are adjacent just when no arrows lead from one to the other."
    return [
        subject.sketch("An umbrella-free order", rule, numbers=numbering(order)),
        _hasse(subject, order, "Cocomparability: a partial order", caption, of_edges=False),
    ]


def _hasse(
    subject: Subject, order: Sequence[Vertex], title: str, caption: str, of_edges: bool
) -> Sketch:
    below: dict[Vertex, set[Vertex]] = {}
    covered: dict[Vertex, list[Vertex]] = {}
    height: dict[Vertex, int] = {}
    levels: dict[int, list[Vertex]] = defaultdict(list)
    for vertex in order:
        lesser = [other for other in below if subject.graph.has_edge(other, vertex) == of_edges]
        implied = set().union(*map(below.__getitem__, lesser))
        below[vertex] = set(lesser)
        covered[vertex] = [other for other in lesser if other not in implied]
        height[vertex] = 1 + max(map(height.__getitem__, lesser), default=-1)
        levels[height[vertex]].append(vertex)

    x: dict[Vertex, float] = {}
    for level in levels.values():  # Each near those that it covers, so that few arrows cross.
        level.sort(key=lambda v: sum(map(x.__getitem__, covered[v])) / max(len(covered[v]), 1))
        x.update((vertex, at - len(level) / 2) for at, vertex in enumerate(level))
    covers = [(other, vertex) for vertex in order for other in covered[vertex]]
    rise = max(_LEVEL, max(map(len, levels.values()), default=0) / 3 / max(len(levels), 1))
    positions = {vertex: (x[vertex], rise * height[vertex]) for vertex in order}
    # The complement can have more covers than the limit allows edges.
    limit = subject.max_vertices + len(covers)
    diagram = attrs.evolve(
        subject, graph=Graph.from_edges(covers, order), positions=positions, max_vertices=limit
    )
    return diagram.sketch(title, caption, arrows=[(*pair, "blue") for pair in covers])
