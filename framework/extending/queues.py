"""The framework's priority queue, for the compiled frontiers of other packages.

`Tournament(size)` holds a float key for each of the vertices 0..size-1, and its `leader` is the
least vertex of greatest key. Once compiled, its methods are unchecked C, which Python cannot call.
To use them, put `from framework.extending cimport queues` in your `.pxd` file.
"""

from framework._native.tournament import Tournament

__all__ = ["Tournament"]
