"""Finds an odd walk (Gallai, 1967) by searching the implication class of an edge.

The edge x → y forces x → z when y and z are not adjacent, and likewise z → y when x and z are not.
All that it forces, step by step, is its implication class. If that holds an edge in both
directions, the chain between them is an odd walk. Any order of searching is correct, but this one
decides which walk users get, so it must stay.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import pairwise

from framework import Graph

Pair = tuple[int, int]
# A heap of pairs to follow, each with the sides that are to stay while the other is replaced.
_Heap = list[tuple[int, Pair, tuple[int, ...]]]
_TAIL, _HEAD, _EITHER = (0,), (1,), (0, 1)


def odd_walk_from(graph: Graph, edge: Pair, sweeps: Iterable[Sequence[int]]) -> list[int]:
    """Return an odd walk of an indexed graph, from an `edge` that forces its own reverse.

    Four heaps share the work equally, each with its own order. Breadth first finds a small
    obstruction. Staying with the vertices met first finds one that has the edge at a corner. And
    LexBFS directs most pairs as pairs nearer its start force it to. So the edge and its reverse
    each head for the starts of two successive `sweeps`, where they tend to meet.
    """
    earlier, later = (sorted(graph, key=order.__getitem__) for order in sweeps)
    row = cache(lambda vertex: frozenset(graph.neighbours(vertex)))
    forced_by = {edge: edge}
    met: dict[int, int] = {}
    followed: tuple[set[Pair], ...] = set(), set()
    unforced: tuple[dict[int, frozenset[int]], ...] = {}, {}
    heaps: list[_Heap] = [[], [], [], []]
    by_breadth, by_vertex, forward, backward = heaps
    spent = [0] * len(heaps)

    def offer(pair: Pair) -> None:
        tail, head = pair
        heappush(by_breadth, (len(forced_by), pair, _EITHER))
        heappush(by_vertex, (met.setdefault(tail, len(met)), pair, _TAIL))
        heappush(by_vertex, (met.setdefault(head, len(met)), pair, _HEAD))
        heappush(forward, (later[tail] + earlier[head], pair, _EITHER))
        heappush(backward, (later[head] + earlier[tail], pair, _EITHER))

    offer(edge)
    while heaps[turn := spent.index(min(spent))]:
        _, pair, sides = heappop(heaps[turn])
        for side in sides:
            if pair in followed[side]:
                continue
            followed[side].add(pair)
            kept, excluded = pair[side], row(pair[1 - side])
            # Offering each edge of a hub only once keeps a star linear.
            candidates = unforced[side].get(kept, row(kept))
            unforced[side][kept] = candidates & excluded
            spent[turn] += 1 + len(candidates)
            for other in sorted(candidates - excluded):
                forced = (other, kept) if side else (kept, other)
                if forced not in forced_by:
                    forced_by[forced] = pair
                    if forced[::-1] in forced_by:
                        return _as_walk(_chain(forced, forced_by))
                    offer(forced)
    raise RuntimeError("no order was found, yet no odd walk: please report this")


def _chain(pair: Pair, forced_by: dict[Pair, Pair]) -> list[Pair]:
    """Return pairs from `pair` to its opposite, each of which forces the next."""
    one, other = [pair], [pair[::-1]]
    for branch in one, other:
        while forced_by[branch[-1]] != branch[-1]:
            branch.append(forced_by[branch[-1]])
    while len(one) > 1 and len(other) > 1 and one[-2] == other[-2]:
        del one[-1], other[-1]
    return one + other[-2::-1]


def _as_walk(pairs: list[Pair]) -> list[int]:
    """Lay the tails at even places and the heads at odd ones, so that the ends overlap."""
    walk = list(pairs[0])
    for old, new in pairwise(pairs):
        side = 0 if new[0] != old[0] else 1
        if len(walk) % 2 != side:
            walk.append(old[1 - side])
        walk.append(new[side])
    return walk[: -2 if len(walk) % 2 else -1]
