# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""For each arc of a new graph, the place from which it takes its weight."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from framework._native.runtime import Ints, check_signals, zeros

if TYPE_CHECKING:
    from framework._graph import adjacency as adjacencies


def in_whole(whole: adjacencies.Adjacency, part: adjacencies.Adjacency, chosen: Ints) -> Ints:
    """Find the arcs of the subgraph `part`, whose vertices were `chosen` from `whole`."""
    buffer = zeros(part.arcs)
    places = buffer
    is_most = 2 * part.arcs > whole.arcs + whole.size  # Then a table is quicker than searching.
    arc_to = zeros(whole.size if is_most else 0)
    for row in range(part.size):
        vertex = chosen[row]
        if is_most:
            for at in range(whole.offsets[vertex], whole.offsets[vertex + 1]):
                arc_to[whole.targets[at]] = at
        for at in range(part.offsets[row], part.offsets[row + 1]):
            target = chosen[part.targets[at]]
            places[at] = arc_to[target] if is_most else whole.arc(vertex, target)
        part._spend(part.offsets[row + 1] - part.offsets[row])
    return buffer


def of_ends(graph: adjacencies.Adjacency, ends: Ints) -> tuple[Ints, Ints]:
    """Return which of the pairs of vertices in `ends` are arcs, and those arcs."""
    count = len(ends) // 2
    buffers = zeros(count), zeros(count)
    positions, arcs = buffers
    kept = arc = 0
    for at in range(count):
        tail, head = ends[2 * at], ends[2 * at + 1]
        arc += 1  # Pairs often come in the order of the rows.
        if not graph.offsets[tail] <= arc < graph.offsets[tail + 1] or graph.targets[arc] != head:
            arc = graph.arc(tail, head)
        positions[kept] = at
        arcs[kept] = arc
        kept += arc >= 0
        graph._spend(1)
    return memoryview(buffers[0])[:kept], memoryview(buffers[1])[:kept]


def are_all_in_turn(graph: adjacencies.Adjacency, arcs: Ints) -> bool:
    """Say whether `arcs` lists each arc once, in the order of the rows."""
    strays = 0
    for at in range(len(arcs)):
        strays += arcs[at] != at
    return not strays and len(arcs) == graph.arcs


def in_transpose(graph: adjacencies.Adjacency, transpose: adjacencies.Adjacency) -> Ints:
    """Find the opposite of each arc. An undirected graph is its own transpose."""
    buffer = zeros(graph.arcs)
    places = buffer
    met = zeros(graph.size)
    for vertex in range(graph.size):
        for at in range(graph.offsets[vertex], graph.offsets[vertex + 1]):
            target = graph.targets[at]
            places[at] = transpose.offsets[target] + met[target]
            met[target] += 1
        graph._spend(graph.offsets[vertex + 1] - graph.offsets[vertex])
    return buffer


def in_listing(graph: adjacencies.Adjacency, arcs: Ints, is_directed: bool) -> Ints:
    """Find where each arc, or its edge, is first among `arcs`: past their end if nowhere."""
    buffer = zeros(graph.arcs)
    places = buffer
    for arc in range(graph.arcs):
        places[arc] = len(arcs)
    for at in range(len(arcs) - 1, -1, -1):
        places[arcs[at]] = at
        graph._spend(0)
    if not is_directed:
        opposites = in_transpose(graph, graph)
        for arc in range(graph.arcs):
            places[arc] = min(places[arc], places[opposites[arc]])
            graph._spend(0)
    return buffer


def first_unlisted(places: Ints, count: int) -> int:
    """Return the first arc that is not among the `count` listed, or -1."""
    for arc in range(len(places)):
        if places[arc] == count:
            return arc
    return -1


def first_contradiction(places: Ints, arcs: Ints, keys: Sequence[float]) -> int:
    """Return the first of the listed `arcs` whose key is not that of its place, or -1."""
    for at in range(len(arcs)):
        if keys[at] != keys[places[arcs[at]]]:
            return at
        if at & 0xFFFFF == 0xFFFFF:
            check_signals()
    return -1


def is_symmetric(graph: adjacencies.Adjacency, keys: Sequence[float]) -> bool:
    """Say whether the two arcs of each edge of an undirected graph have the same key."""
    met = zeros(graph.size)
    for vertex in range(graph.size):
        for at in range(graph.offsets[vertex] + met[vertex], graph.offsets[vertex + 1]):
            target = graph.targets[at]
            if keys[at] != keys[graph.offsets[target] + met[target]]:
                return False
            met[target] += 1
        graph._spend(graph.offsets[vertex + 1] - graph.offsets[vertex])
    return True
