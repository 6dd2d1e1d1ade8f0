# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Tests of the order in which a graph's vertices stand. Both take O(n + m √m) at worst."""

from __future__ import annotations

from array import array

from framework.extending import check_signals

_WORK_PER_SIGNAL_CHECK = 1 << 22


def find_open_path(offsets: memoryview, targets: memoryview) -> tuple[int, int, int] | None:
    """Return a < b < c with edges ab and bc but not ac, if there are any."""
    n = len(offsets) - 1
    seen_from = array("i", [-1]) * n
    implied_from = array("i", [-1]) * n  # These follow a vertex that has passed, so they pass.
    work = 0
    for a in range(n - 1, -1, -1):
        start, stop = first_after(offsets, targets, a, a), offsets[a + 1]
        for arc in range(start, stop):
            seen_from[targets[arc]] = a
        for arc in range(start, stop):
            b = targets[arc]
            if implied_from[b] != a:
                for onward in range(first_after(offsets, targets, b, b), offsets[b + 1]):
                    c = targets[onward]
                    if seen_from[c] != a:
                        return a, b, c
                    implied_from[c] = a
                    work += 1
        work += 1 + stop - start
        if work > _WORK_PER_SIGNAL_CHECK:
            work = 0
            check_signals()
    return None


def find_umbrella(offsets: memoryview, targets: memoryview) -> tuple[int, int, int] | None:
    """Return a < b < c with the edge ac but neither ab nor bc, if there are any.

    Each edge reads only the row of its end of lesser degree, and counts what lies under it.
    """
    n = len(offsets) - 1
    seen_from = array("i", [-1]) * n
    work = 0
    for hub in range(n):
        start, stop = offsets[hub], offsets[hub + 1]
        middle = first_after(offsets, targets, hub, hub)
        for arc in range(start, stop):
            seen_from[targets[arc]] = hub
        for arc in range(start, stop):
            end = targets[arc]
            a, c = min(hub, end), max(hub, end)
            uncovered = c - a - 1 - (arc - middle if hub < end else middle - arc - 1)
            if uncovered and offsets[end + 1] - offsets[end] < stop - start + (hub < end):
                first = first_after(offsets, targets, end, a)
                last = first_after(offsets, targets, end, c - 1)
                for under in range(first, last):
                    uncovered -= seen_from[targets[under]] != hub
                work += last - first
                if uncovered:
                    for under in range(first, last):
                        seen_from[targets[under]] = hub
                    b = a + 1
                    while seen_from[b] == hub:
                        b += 1
                    return a, b, c
        work += 1 + stop - start
        if work > _WORK_PER_SIGNAL_CHECK:
            work = 0
            check_signals()
    return None


def first_after(offsets: memoryview, targets: memoryview, vertex: int, bound: int) -> int:
    """Return where the neighbours of `vertex` that exceed `bound` start."""
    low, high = offsets[vertex], offsets[vertex + 1]
    while low < high:
        middle = (low + high) >> 1
        if targets[middle] > bound:
            high = middle
        else:
            low = middle + 1
    return low
