"""Finds twins: vertices that can swap places in any ordering, since nothing tells them apart."""

from __future__ import annotations

import sys
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping

from framework._graph.adjacency import Adjacency
from framework._graph.numbers import Numbers
from framework._graph.prepared import Prepared
from framework._reaches.base import Reach, ReachKind, kind_of
from framework._rules.base import Rule
from framework._rules.parts import parts_of, read_by
from framework._rules.values import WEIGHT, Data

_Weights = dict[tuple[bool, int], Hashable]


def twin_classes(
    graph: Prepared, rule: Rule, reach: Reach, roles: Mapping[int, Hashable]
) -> list[list[int]]:
    """Return the classes of two or more twins, as ascending indices.

    Twins have the same neighbours apart from each other, the same `roles` in the constraints, and
    the same weights and data if the rule reads those.
    """
    parts = parts_of(rule)
    if kind_of(reach) is ReachKind.CUSTOM or any(part.tells_twins_apart for part in parts):
        return []
    atoms = read_by(parts)
    data = [graph.data[atom.name] for atom in atoms if isinstance(atom, Data)]
    sides = [graph._adjacency, *([graph._adjacency.transposed()] if graph.is_directed else [])]
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for vertex in range(len(graph)):
        own = roles.get(vertex), *(_exactly(numbers[vertex]) for numbers in data)
        # Twins that are not adjacent share the open neighbourhood, and adjacent ones the closed.
        for rows in zip(*(_neighbourhoods(side, vertex) for side in sides), strict=True):
            groups[own, rows].append(vertex)
    classes = [group for group in groups.values() if len(group) > 1]
    if graph._weights is not None and WEIGHT in atoms:
        splits = (_split_by_weights(group, sides, graph._weights) for group in classes)
        classes = [twins for split in splits for twins in split if len(twins) > 1]
    return classes


def _exactly(number: Hashable) -> Hashable:
    """1 and 1.0 are equal, but sums with them may round differently."""
    return type(number), number


def _neighbourhoods(side: Adjacency, vertex: int) -> tuple[Hashable, Hashable]:
    """Return keys for the open and the closed neighbourhood, which also tell of a loop."""
    row = side.target_buffer[side.offset_buffer[vertex] : side.offset_buffer[vertex + 1]]
    at = bisect_left(row, vertex)
    has_loop = at < len(row) and row[at] == vertex
    lower, higher = row[:at].tobytes(), row[at + has_loop :].tobytes()
    itself = vertex.to_bytes(row.itemsize, sys.byteorder)
    return ("open", has_loop, lower + higher), ("closed", has_loop, lower + itself + higher)


def _split_by_weights(
    group: list[int], sides: list[Adjacency], weights: Numbers
) -> Iterator[list[int]]:
    """Split vertices that have the same neighbours into those whose weights agree too."""
    weights_at = {vertex: _weights_at(vertex, sides, weights) for vertex in group}

    def can_swap(one: int, other: int) -> bool:
        return all(
            weight == weights_at[other][is_incoming, one if end == other else end]
            for (is_incoming, end), weight in weights_at[one].items()
        )

    # Only vertices with the same multiset of weights need to be compared.
    buckets: dict[Hashable, list[list[int]]] = defaultdict(list)
    for vertex in group:
        classes = buckets[frozenset(Counter(weights_at[vertex].values()).items())]
        twins = next((twins for twins in classes if can_swap(vertex, twins[0])), [])
        if not twins:
            classes.append(twins)
        twins.append(vertex)
    return (twins for classes in buckets.values() for twins in classes)


def _weights_at(vertex: int, sides: list[Adjacency], weights: Numbers) -> _Weights:
    found: _Weights = {}
    for is_incoming, side in zip((False, True), sides, strict=False):
        for end in side.target_buffer[side.offset_buffer[vertex] : side.offset_buffer[vertex + 1]]:
            if end != vertex:
                arc = sides[0].arc(end, vertex) if is_incoming else sides[0].arc(vertex, end)
                found[is_incoming, end] = _exactly(weights[arc])
    return found
