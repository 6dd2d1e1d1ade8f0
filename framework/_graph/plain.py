"""Graphs from plain Python data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from framework._graph.adjacency import Adjacency, check_size, from_ends, from_rows
from framework._graph.numbering import Numbering, in_steady_order

Parts: TypeAlias = tuple[Sequence[Any], Adjacency]


def from_neighbours(vertices: Iterable[Any], rows: Iterable[Iterable[Any]]) -> Parts:
    """Build from distinct vertices and the neighbours of each in turn."""
    numbering = Numbering(vertices)
    offsets, targets = numbering.number_rows(rows)
    return numbering.vertices(), from_rows(numbering.size, offsets, targets)


def from_mapping(mapping: Mapping[Any, Any]) -> Parts:
    return from_neighbours(mapping, _rows(mapping))


def _rows(mapping: Mapping[Any, Any]) -> Iterator[Iterable[Any]]:
    for vertex, row in mapping.items():
        if isinstance(row, (list, tuple, dict)):
            yield row
        elif isinstance(row, (set, frozenset)):
            # Order matters only for the neighbours that are not keys.
            yield row if mapping.keys() >= row else in_steady_order(row)
        elif _is_collection(row, mapping):
            yield row
        else:
            raise TypeError(
                f"the neighbours of {vertex!r} must be a collection of vertices, not {row!r}"
            )


def _is_collection(row: object, mapping: Mapping[Any, Any]) -> bool:
    if isinstance(row, str):
        # "bc" can mean the keys "b" and "c", but "bob" must not be read as "b" and "o".
        return all(letter in mapping for letter in row) and (len(row) < 2 or row not in mapping)
    return isinstance(row, Iterable) and not isinstance(row, bytes)


def numbering_of(vertices: Iterable[Any]) -> Numbering:
    """Number the vertices that a user lists, perhaps with repeats."""
    if isinstance(vertices, range):
        check_size(max((vertices.stop - vertices.start) // vertices.step, 0), 0)
        return Numbering(vertices)
    numbering = Numbering(())
    for vertex in in_steady_order(vertices):
        numbering.number(vertex)
    return numbering


def from_pairs(edges: Iterable[Any], vertices: Iterable[Any]) -> Parts:
    if isinstance(edges, (str, bytes)) or not isinstance(edges, Iterable):
        raise TypeError(f"edges must be an iterable of pairs, not {type(edges).__name__}")
    numbering = numbering_of(vertices)
    ends = numbering.number_edges(edges)
    return numbering.vertices(), from_ends(numbering.size, ends)
