"""Small helpers for long compiled loops. Compiled modules inline them from `loops.pxd`.

Use them through the module, as in `loops.spend(degree)`, with `from framework._native cimport
loops` in your `.pxd` file. `framework.extending.loops` lends them to `searches`.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left

__all__ = ["WORK_PER_SIGNAL_CHECK", "bisect_left", "filled", "spend"]

# In steps of an inner loop, so a few milliseconds. A loop that has released the GIL cannot call
# `spend`: it counts its own work, and returns to its caller after this much.
WORK_PER_SIGNAL_CHECK = 1 << 20

_COMMON = {value: array("i", [value]) for value in (-1, 0, 1)}  # Quicker to copy than to make.


def spend(work: int) -> None:
    """Report `work` steps of a long loop, so that Ctrl-C and other threads get their turn.

    Compiled, this adds to a counter, and calls `check_signals` after every million steps or so.
    The caller must hold the GIL. Interpreted it does nothing, since Python checks by itself.
    """


def filled(value: int, count: int) -> array[int]:
    """Return an array of `count` 32-bit integers that all equal `value`."""
    return (_COMMON.get(value) or array("i", [value])) * count
