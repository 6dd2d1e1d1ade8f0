"""The graph that an answer is about, and how the user wants it drawn."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Generic, Literal, TypeAlias

import attrs
from typing_extensions import TypeVar

from framework import Digraph, Graph, Sketch
from searches._common.aliases import Vertex

Colour: TypeAlias = Literal["ink", "grey", "red", "blue", "green", "orange", "purple"]
_AnyGraph = TypeVar("_AnyGraph", Graph, Digraph, default=Graph)

COLOURS: Sequence[Colour] = ("blue", "orange", "green", "purple", "red")
_EDGES_PER_VERTEX = 10


@attrs.frozen
class Subject(Generic[_AnyGraph]):
    graph: _AnyGraph
    positions: Mapping[Vertex, Sequence[float]] | None
    layout: str
    names: bool
    max_vertices: int

    @property
    def is_too_large(self) -> bool:
        """Whether a marked path or cycle would be lost in it."""
        size = self.graph.arc_count if isinstance(self.graph, Digraph) else self.graph.edge_count
        return len(self.graph) > self.max_vertices or size > _EDGES_PER_VERTEX * self.max_vertices

    def sketch(self, title: str, caption: str = "", **marks: Any) -> Sketch:
        sketch = Sketch(title, caption)
        sketch.graph(**attrs.asdict(self, recurse=False), **marks)
        return sketch


AnySubject: TypeAlias = Subject[Any]


def numbering(order: Iterable[Vertex]) -> dict[Vertex, int]:
    return {vertex: number for number, vertex in enumerate(order, 1)}
