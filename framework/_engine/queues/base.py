"""The private, unchecked form of a frontier, which the engine calls at C speed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from framework._native import memory
from framework._native.arena import Arena

if TYPE_CHECKING:
    from framework._engine import plan as plans

_CACHED_VERTICES = 1 << 14


class CompiledQueue(Arena):
    """Holds the unnumbered vertices 0..size-1 of one run. The least wins a tie.

    A queue trusts its caller and is trusted in turn. Users' code never holds one: it meets
    queues only through the checks in `bridge`.

    A vertex is `settled` once it is numbered, or once no update can change its turn.

    A queue that `breaks_ties_by_rank` reads `ranked` itself. Others know a vertex by its rank.
    """

    def open(self, setting: plans.Setting, size: int, graph: Any, ranked: Any) -> None:
        """Stand in for `__init__`, which would cost a tiny run a fifth of its time.

        `graph` and `ranked`, its indices by rank, serve the rules that see the graph.
        """
        raise NotImplementedError

    def _allocate(self, size: int) -> None:
        self.size = size
        self.batch = memory.scratch(self, size + 1)
        self.records = self.batch
        self.settled = memory.flags(self, size)
        self.unsettled = size
        self.is_native = True
        self.prefetches = size > _CACHED_VERTICES
        self.soon = self.later = 0
        self.is_depth_first = self.breaks_ties_by_rank = False

    def settle(self, vertex: int) -> None:
        self.unsettled -= 1 - self.settled[vertex]
        self.settled[vertex] = 1

    def offer(self, vertex: int, count: int) -> int:
        """Add a vertex to a batch of `count` unless it is settled, and return the new count."""
        self.batch[count] = vertex
        return count + 1 - self.settled[vertex]

    def pop(self) -> int:
        """Remove the least of the vertices whose label is greatest."""
        return self.take(self.leader())

    def take(self, vertex: int) -> int:
        """Remove and return a source before any update, or a vertex that ties with the leader."""
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        """Update the labels of `batch[:count]`: distinct unsettled, ascending. It may be spoilt."""
        raise NotImplementedError

    def leader(self) -> int:
        """Return what `pop` would. Only the queues that serve `choose` need this and the next."""
        raise NotImplementedError

    def list_ties(self) -> int:
        """Put the vertices whose label is greatest in `batch`, ascending, and count them."""
        raise NotImplementedError

    def labels(self, start: int, stop: int) -> list[Any] | None:
        """Return the labels of the vertices taken after the first `start`, up to `stop`, if known.

        They are a list for the whole rule, or one for each part: None for a sequence.
        """
        return None

    def copy_parents(self, parents: memory.IntPtr, start: int, stop: int) -> bool:
        """Put in `parents[step]` the parent's step for those same vertices. Say if it is known."""
        return False


def opened(
    kind: type[CompiledQueue], setting: plans.Setting, size: int, graph: Any, ranked: Any
) -> CompiledQueue:
    queue = kind.__new__(kind)
    queue.is_sparse = setting.is_brief
    queue.open(setting, size, graph, ranked)
    return queue
