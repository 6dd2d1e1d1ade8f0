"""What a call of `shortest` or `widest` asked for, and the tree that answers it."""

from __future__ import annotations

from array import array
from typing import Any, NamedTuple

from framework import Digraph, Graph
from framework.extending import as_declared
from searches._common.aliases import Vertex


class Query(NamedTuple):
    is_widest: bool
    sources: tuple[Vertex, ...]
    targets: tuple[Vertex, ...] | None
    cutoff: Any
    weight: object
    directed: bool | None
    default_weight: Any

    def prepare(self, graph: object) -> Graph | Digraph:
        return as_declared(
            graph,
            weight=self.weight,
            directed=self.directed,
            parallel="max" if self.is_widest else "min",
            default_weight=self.default_weight,
        )

    def cutoff_or(self, default: float) -> Any:
        return default if self.cutoff is None else self.cutoff

    def is_within_cutoff(self, distance: Any) -> bool:
        if self.cutoff is None:
            return True
        return bool(distance >= self.cutoff if self.is_widest else distance <= self.cutoff)


class Tree(NamedTuple):
    """The vertices that a search numbered, as indices, with an item for each in the other two.

    A parent is one more than its place here, and 0 marks a source. The distances are an array of
    floats, or a list where floats would not be exact.
    """

    vertices: array[int]
    parents: array[int]
    distances: Any
