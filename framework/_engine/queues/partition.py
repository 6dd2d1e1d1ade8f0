"""Partition refinement, for LexBFS and LexUP. O(n + m).

It is the method of Rose, Tarjan and Lueker (1976), which Milchior (arXiv 1701.00305) adapts to
LexUP. His pseudocode misplaces a class that is split off; the markers here repair that.
"""

from __future__ import annotations

from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native import hints, memory
from framework._native.runtime import Ints

_NO_CLASS = 0


class PartitionQueue(CompiledQueue):
    """One circular linked list, in which the vertices stand by label, the greatest first.

    Nodes below `size` are the vertices. A class of equal labels is a run of vertices, ascending,
    and has a marker node. A step splits the updated vertices off each class, and this new class,
    the offshoot, goes next to the old one's marker:

    | search | the marker stands | the offshoot goes |
    | LexBFS | before its class | before the marker |
    | LexUP | before all the classes that extend its label | after the marker |
    | LexBFS of the complement, given neighbours | after its class | after the marker |

    A vertex that is split off alone keeps its turn for good, so it is settled and has no class.
    The root class, of the empty label, has only its marker in the list: a cursor finds its members.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.is_depth_first = plan.newest_wins
        self.in_complement = plan.in_complement
        self.splits_before = not (self.is_depth_first or self.in_complement)
        # A marker takes two nodes. One more is open for a moment while a class empties.
        self.nodes = memory.ints(self, 3 * (size + 2 * (size + 2)))
        self.root = size
        self._chain(self.root, self.root)
        self._add_members(self.root, size)
        self.unused = size + 2
        self.recycled = 0
        self.cursor = 0

    def pop(self) -> int:
        return self._remove(self._first())

    def leader(self) -> int:
        return self._first()

    def take(self, vertex: int) -> int:
        return self._remove(vertex)

    def _first(self) -> int:
        node = self._after(self.root)
        if node == self.root or (self.in_complement and self._members(self.root)):
            while not self._is_unlabelled(self.cursor):
                self.cursor += 1
            return self.cursor
        # The markers passed here belong to prefixes of the vertex's label: at most its degree.
        while node > self.root:
            node = self._after(node)
        return node

    def _remove(self, vertex: int) -> int:
        if self._is_unlabelled(vertex):
            self._shrink(self.root)
        else:
            if self.prefetches:
                self.soon = self._next_vertex(vertex)
                self.later = self._next_vertex(self.soon)
                self._prefetch(self.later)
            self._unlink(vertex)
            old = self._class_of(vertex)
            if old != _NO_CLASS:
                self._shrink(old)
        self._settle(vertex)
        return vertex

    def _next_vertex(self, vertex: int) -> int:
        """Guess at little cost: return the same vertex if the next is not in sight."""
        node = self._after(vertex)
        if node > self.root:
            node = self._after(node)
        return node if node < self.root else vertex

    def list_ties(self) -> int:
        vertex = self.leader()
        if self._is_unlabelled(vertex):
            return self._list_untouched(0)
        count = 1 if self._class_of(vertex) == _NO_CLASS else self._members(self._class_of(vertex))
        for at in range(count):
            self.batch[at] = vertex
            vertex = self._after(vertex)
        return count

    def update(self, count: int, step: int) -> None:
        if count > 2 and self.prefetches:
            for at in range(min(count, hints.SHORT_BATCH)):  # Let the cache misses overlap.
                self._prefetch(self.batch[at])
        # Backwards, since each vertex goes to the front of its new class.
        for at in range(count - 1, -1, -1):
            vertex = self.batch[at]
            old = self._class_of(vertex)
            if old == _NO_CLASS:
                old = self.root
            else:
                self._unlink(vertex)
            if self._split_at(old) == step:
                self._join_offshoot(vertex, old)
            else:
                self._note_split(old, step, vertex)
                self._link(vertex, self._before(old) if self.splits_before else old)
                self._set_class(vertex, _NO_CLASS)
                self._settle(vertex)
            self._shrink(old)

    def _join_offshoot(self, vertex: int, old: int) -> None:
        new = self._offshoot(old)
        if new < self.root:
            new = self._open_class(new)
            self._note_split(old, self._split_at(old), new)
        self._link(vertex, old if self.in_complement else new)
        self._set_class(vertex, new)
        self._add_members(new, 1)

    def _open_class(self, vertex: int) -> int:
        """Give a class to a vertex that was split off in this step, and is no longer alone."""
        new = self.recycled
        if new:
            self.recycled = self._after(new)
        else:
            new = self.unused
            self.unused += 2
        self._link(new, vertex if self.in_complement else self._before(vertex))
        self._set_class(vertex, new)
        self._add_members(new, 1)
        self.settled[vertex] = 0
        self.unsettled += 1
        return new

    def _shrink(self, old: int) -> None:
        self._add_members(old, -1)
        if not self._members(old) and old != self.root:
            self._unlink(old)
            self._set_after(old, self.recycled)
            self.recycled = old

    def _settle(self, vertex: int) -> None:
        """Do what `settle` does, inline."""
        self.unsettled -= 1 - self.settled[vertex]
        self.settled[vertex] = 1

    def _is_unlabelled(self, vertex: int) -> bool:
        return not self.settled[vertex] and self._class_of(vertex) == _NO_CLASS

    def _is_untouched(self, vertex: int) -> bool:
        return self._is_unlabelled(vertex)

    def _link(self, node: int, previous: int) -> None:
        following = self._after(previous)
        self._chain(previous, node)
        self._chain(node, following)

    def _unlink(self, node: int) -> None:
        self._chain(self._before(node), self._after(node))

    # A node's three fields lie together, and a marker's six, to take one cache line.

    def _chain(self, node: int, following: int) -> None:
        self._set_after(node, following)
        self.nodes[3 * following] = node

    def _set_after(self, node: int, following: int) -> None:
        self.nodes[3 * node + 1] = following

    def _before(self, node: int) -> int:
        return self.nodes[3 * node]

    def _after(self, node: int) -> int:
        return self.nodes[3 * node + 1]

    def _class_of(self, vertex: int) -> int:
        return self.nodes[3 * vertex + 2]

    def _set_class(self, vertex: int, marker: int) -> None:
        self.nodes[3 * vertex + 2] = marker

    def _members(self, marker: int) -> int:
        return self.nodes[3 * marker + 2]

    def _add_members(self, marker: int, count: int) -> None:
        self.nodes[3 * marker + 2] += count

    def _split_at(self, marker: int) -> int:
        return self.nodes[3 * marker + 3]

    def _offshoot(self, marker: int) -> int:
        """Return the marker of the class last split off, or its vertex while it has only one."""
        return self.nodes[3 * marker + 4]

    def _note_split(self, marker: int, step: int, offshoot: int) -> None:
        self.nodes[3 * marker + 3] = step
        self.nodes[3 * marker + 4] = offshoot

    def _prefetch(self, node: int) -> None:
        hints.prefetch(self.nodes, 3 * node)
