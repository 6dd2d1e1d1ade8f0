"""The slices of a LexBFS ordering."""

from __future__ import annotations

from collections.abc import Iterable

from framework import Graph, Indices
from searches._common.aliases import Vertex
from searches._research.slice_lengths import slice_lengths


def slices(graph: object, order: Iterable[Vertex], *, complement: bool = False) -> list[int]:
    """Return the size of each step's slice in a LexBFS ordering, in O(n + m).

    A slice is the set of vertices that are tied for the best label at a step. If the size at
    position i is k, that slice is `order[i : i + k]`. With `complement`, `order` must be a LexBFS
    ordering of the graph's complement. Any other ordering raises ValueError.

    >>> from searches import lex_bfs
    >>> graph = {0: [1, 2, 3], 1: [2, 3, 4]}
    >>> slices(graph, lex_bfs(graph))
    [5, 3, 2, 1, 1]
    """
    prepared = Graph.of(graph)
    indices = Indices.of(prepared, order)
    lengths = slice_lengths(*prepared.rows, indices, complement)
    if isinstance(lengths, int):
        taken, better = indices[lengths : lengths + 2].named(prepared)
        raise ValueError(
            f"this is no ordering of LexBFS{' on the complement' if complement else ''}: "
            f"step {lengths + 1} takes {taken!r}, but {better!r} has a better label"
        )
    return lengths
