"""Makes a triangulation minimal by dropping needless fill, in one pass down its clique tree.

A triangulation is minimal when each separator of its tree is a minimal separator of the graph. A
bag with a needless edge is split along minimal separators of what must stay in it. That can leave a
piece equal to a child's separator, which then separates nothing: the child absorbs the piece, and
is split in turn. As Blair, Heggernes and Telle (2001) show for single vertices, what is above never
needs a second look.

Sets of vertices are bit masks. A vertex keeps its bit from a bag to the children that absorb it.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable
from typing import NamedTuple

from searches.triangulation._trees import JunctionTree


class _Bag(NamedTuple):
    """Three mappings from the bit of a vertex."""

    steps: dict[int, int]
    settled: dict[int, int]  # To its neighbours by edges that stay for good.
    joined: dict[int, int]  # To those, and to all with which it is in a child's separator.


class _Piece(NamedTuple):
    bag: _Bag
    mask: int
    children: list[tuple[int, int]]  # Those that hang from the piece, with their separators.


class TooMuchWorkError(Exception):
    """Minimalization has looked at more vertices than it was allowed."""


def minimalized(junction: JunctionTree, allowance: float = math.inf) -> array[int]:
    """Return an order whose fill is minimal, and within the junction's: its own, if that is."""
    non_minimal = set(junction.non_minimal_bags())
    if not non_minimal:
        return junction.order
    placed: dict[int, None] = {}  # From the last step back.
    for bag in range(junction.count):
        own = junction.own(bag)
        if own[0] in placed:
            continue
        if bag in non_minimal:
            allowance = _rebuild(junction, bag, placed, allowance)
        else:
            placed.update(dict.fromkeys(reversed(own)))
    return array("i", map(junction.order.__getitem__, reversed(placed)))


def _rebuild(junction: JunctionTree, bag: int, placed: dict[int, None], allowance: float) -> float:
    """Place the vertices of a bag that is not minimal, and of those that absorb its pieces.

    Return what is left of the allowance.
    """
    above = dict(enumerate(junction.separator(bag)))
    stack = [_open(junction, bag, above, dict.fromkeys(above, (1 << len(above)) - 1))]
    while stack:
        piece = stack.pop()
        steps, settled, joined = piece.bag
        bits = _bits(piece.mask)
        allowance -= len(bits) + len(piece.children)
        if allowance < 0:
            raise TooMuchWorkError
        degrees = [(joined[bit] & piece.mask).bit_count() for bit in bits]
        if min(degrees) < len(bits):
            done = _mask([bit for bit in bits if steps[bit] in placed])
            stack += _split(piece, bits[degrees.index(min(degrees))], done)
            continue
        absorbing = next((child for child, mask in piece.children if mask == piece.mask), None)
        if absorbing is None:
            placed.update(dict.fromkeys(steps[bit] for bit in bits))
            continue
        kept = {bit: settled[bit] & piece.mask for bit in bits}
        for child, mask in piece.children:
            if child != absorbing:
                for bit in _bits(mask):
                    kept[bit] |= mask
        stack.append(_open(junction, absorbing, {bit: steps[bit] for bit in bits}, kept))
    return allowance


def _open(
    junction: JunctionTree, bag: int, steps: dict[int, int], settled: dict[int, int]
) -> _Piece:
    """Add a bag's own vertices to the `steps` of its separator."""
    own = junction.own(bag)
    free = [bit for bit in range(len(steps) + len(own)) if bit not in steps]
    for bit, step in zip(free, own, strict=False):
        steps[bit], settled[bit] = step, 1 << bit
    bit_of = {step: bit for bit, step in steps.items()}
    for step in own:
        bit = bit_of[step]
        for other in map(bit_of.__getitem__, junction.later_neighbours(step)):
            settled[bit] |= 1 << other
            settled[other] |= 1 << bit
    joined = settled.copy()
    children = []
    for child in junction.children(bag):
        bits = [bit_of[step] for step in junction.separator(child)]
        mask = _mask(bits)
        children.append((child, mask))
        for bit in bits:
            joined[bit] |= mask
    return _Piece(_Bag(steps, settled, joined), _mask(steps), children)


def _split(piece: _Piece, pivot: int, done: int) -> list[_Piece]:
    """Cut off each component that avoids the pivot's neighbours (Berry, 1999).

    Taken from the end of the list, each piece meets `done` and those before it in a clique.
    """
    _, settled, joined = piece.bag
    centre = joined[pivot] & piece.mask
    rest, children = piece.mask & ~centre, piece.children
    before: list[_Piece] = []
    after: list[_Piece] = []
    while rest:
        component, reach = 0, rest & -rest
        while fresh := reach & rest:
            component |= fresh
            rest ^= fresh
            for bit in _bits(fresh):
                reach |= joined[bit]
        separator = reach & centre
        for bit in _bits(separator):
            settled[bit] |= separator
            joined[bit] |= separator
        inside = [child for child in children if child[1] & component]
        children = [child for child in children if not child[1] & component]
        side = before if component & done else after
        side.append(_Piece(piece.bag, component | separator, inside))
    return [*after, _Piece(piece.bag, centre, children), *before]


def _mask(bits: Iterable[int]) -> int:
    return sum([1 << bit for bit in bits])


def _bits(mask: int) -> list[int]:
    bits = []
    while mask:
        bit = mask.bit_length() - 1
        bits.append(bit)
        mask ^= 1 << bit
    return bits
