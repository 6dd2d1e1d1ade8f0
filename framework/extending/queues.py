"""The framework's priority queue, for the compiled frontiers of `searches`.

`Tournament(size)` holds a float key for each of the vertices 0..size-1, and its `leader` is the
least vertex of greatest key. Once compiled, its methods are unchecked C, which Python cannot call.
`searches` reaches them through `queues.pxd`, which is not installed. So other packages cannot use
this class: `heapq` serves them.
"""

from framework._native.tournament import Tournament

__all__ = ["Tournament"]
