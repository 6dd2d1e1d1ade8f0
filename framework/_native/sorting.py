"""Sorting of non-negative 32-bit integers, in time linear in their number."""

from __future__ import annotations

from framework._native.runtime import Ints, check_signals

_FEW = 32
_MANY = 1 << 20
_DIGITS = 256


def spare_for(count: int) -> int:
    """Return how many spare cells a sort of up to `count` keys needs."""
    return count + _DIGITS + 1 if count > _FEW else 0


def sort(keys: Ints, start: int, stop: int, spare: Ints) -> None:
    """Sort `keys[start:stop]` in place."""
    if stop - start <= _FEW:
        _insertion_sort(keys, start, stop)
    elif not _is_sorted(keys, start, stop):
        _radix_sort(keys, start, stop, spare)


def _is_sorted(keys: Ints, start: int, stop: int) -> bool:
    descents = 0
    for at in range(start + 1, stop):
        descents += keys[at] < keys[at - 1]
    return not descents


def _insertion_sort(keys: Ints, start: int, stop: int) -> None:
    # No early exit: min and max need no branch, so nothing mispredicts.
    for end in range(start + 1, stop):
        carried = keys[end]
        for at in range(start, end):
            key = keys[at]
            keys[at] = min(key, carried)
            carried = max(key, carried)
        keys[end] = carried


def _radix_sort(keys: Ints, start: int, stop: int, spare: Ints) -> None:
    """The spare cells hold a count for each digit, and then a copy of the keys."""
    count = stop - start
    bits = 0
    for at in range(start, stop):
        bits |= keys[at]
    shift = 0
    while bits:
        for digit in range(_DIGITS + 1):
            spare[digit] = 0
        for at in range(count):
            key = keys[start + at]
            spare[_DIGITS + 1 + at] = key
            spare[(key >> shift & 255) + 1] += 1
        for digit in range(_DIGITS):
            spare[digit + 1] += spare[digit]
        for at in range(count):
            key = spare[_DIGITS + 1 + at]
            digit = key >> shift & 255
            keys[start + spare[digit]] = key
            spare[digit] += 1
        shift += 8
        bits >>= 8
        if count > _MANY:
            _check_signals()


def _check_signals() -> None:
    check_signals()
