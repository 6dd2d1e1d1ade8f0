"""Helpers for long loops over arrays of 32-bit integers, such as `Graph.rows`.

- `spend(work)` reports progress, so that Ctrl-C can stop a compiled loop.
- `bisect_left(values, value, low, high)` is the standard library's binary search.
- `prefetch(values, at)` starts to load `values[at]` into the processor's cache.
- `filled(value, count)` makes an array.

To any package they are ordinary functions. The compiled modules of `searches`, which are built
together with the framework, get the first three as inline C from `loops.pxd`. That file is not
installed, since its C can change with any release, so other packages cannot cimport it.
"""

from framework._native.hints import prefetch
from framework._native.loops import bisect_left, filled, spend

__all__ = ["bisect_left", "filled", "prefetch", "spend"]
