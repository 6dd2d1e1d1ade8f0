"""Helpers for long loops over arrays of 32-bit integers, such as `Graph.rows`.

- `spend(work)` reports progress, so that Ctrl-C can stop a compiled loop.
- `bisect_left(values, value, low, high)` is the standard library's binary search.
- `prefetch(values, at)` starts to load `values[at]` into the processor's cache.
- `filled(value, count)` makes an array.

From Python they are ordinary functions. A module that Cython compiles gets the first three as
inline C: put `from framework.extending cimport loops` in its `.pxd` file, and call them through
the module, as in `loops.spend(degree)`. There `values` is an `int[::1]`, and is not bounds-checked.
"""

from framework._native.hints import prefetch
from framework._native.loops import bisect_left, filled, spend

__all__ = ["bisect_left", "filled", "prefetch", "spend"]
