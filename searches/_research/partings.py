# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Where each vertex of a LexBFS ordering parts from the next, and the slices that follow."""

from __future__ import annotations

from array import array

from framework.extending import check_signals


def slice_lengths(
    offsets: memoryview, targets: memoryview, order: array[int], complement: bool
) -> list[int] | int:
    """Return the lengths for a checked permutation, or the place of a vertex that the next beats.

    Two vertices part at the first one before them that is adjacent to just one of them. LexBFS
    never undoes a parting, so the ordering is valid when each favours the earlier of its two.
    """
    n = len(order)
    place = array("i", [0]) * n
    for at in range(n):
        place[order[at]] = at
    parting = array("i", [-1]) * n
    work = 0
    for at in range(n - 1):
        left, left_end = offsets[order[at]], offsets[order[at] + 1]
        right, right_end = offsets[order[at + 1]], offsets[order[at + 1] + 1]
        work += 1 + left_end - left
        mine = theirs = at
        while left < left_end or right < right_end:
            one = targets[left] if left < left_end else n
            two = targets[right] if right < right_end else n
            first = place[min(one, two)]
            mine = min(mine, first if one < two else n)
            theirs = min(theirs, first if two < one else n)
            left += one <= two
            right += two <= one
        if mine < theirs if complement else theirs < mine:
            return at
        parting[at] = min(mine, theirs)
        if work > 1 << 22:
            work = 0
            check_signals()

    # A slice runs to the first vertex that has parted from the next before the slice's step.
    ends = place
    lengths = [0] * n
    for at in range(n - 1, -1, -1):
        end = at
        while parting[end] >= at:
            end = ends[end + 1]
        ends[at] = end
        lengths[at] = end - at + 1
    return lengths
