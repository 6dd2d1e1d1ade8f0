# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Builds the cotree from LexBFS of a graph and of its complement (Bretscher et al., 2008).

A slice is the set of vertices that are tied at one step of a LexBFS. Both sweeps enter a module at
its least vertex x. The subtrees that branch off the path from x up to the module's node then come
as slices directly inside that of x, nearest first. Those under unions come in the sweep of the
graph, and those under joins in that of the complement. The first vertex of each such slice is
called a child of x.

As each leaf is added, its earlier neighbours are compared with those that the tree gives it. So the
tree is finished only if it is right. All this takes O(n + m).
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from framework.extending import loops
from framework.extending.loops import filled
from searches._common.aliases import TreeNode, Vertex

_NONE = -1
_UNPLACED, _PLACED, _JOINED = 0, 1, 2


class CotreeBuilder:
    """Serves one graph that is not empty: call `add_sweep` for both sweeps, and then `nodes`."""

    def __init__(self, offsets: memoryview, targets: memoryview) -> None:
        self.offsets = offsets
        self.targets = targets
        self.n = len(offsets) - 1
        self.under_join = bytearray(self.n)
        self.state = bytearray(self.n)
        self.parent = filled(_NONE, self.n)
        self.sibling = filled(_NONE, self.n)
        self.union_child = filled(_NONE, self.n)
        self.join_child = filled(_NONE, self.n)
        self.leaves = filled(0, self.n)  # The leaves so far, from left to right.
        self.place = filled(0, self.n)
        self.placed = self.joined = 0

    def add_sweep(self, order: array[int], slices: array[int], of_complement: bool) -> None:
        """Take the children that one sweep gives. That of the graph itself comes first."""
        enclosing = filled(0, self.n)  # The step whose slice most closely holds that of each step.
        for at in range(1, self.n):
            outer = at - 1
            while outer and outer + slices[outer] <= at:
                outer = enclosing[outer]
            enclosing[at] = outer
        children = self.join_child if of_complement else self.union_child
        for at in range(self.n - 1, 0, -1):
            vertex, parent = order[at], order[enclosing[at]]
            if not of_complement and enclosing[at] == at - 1:
                self.under_join[vertex] = self._has_edge(vertex, parent)
            if self.under_join[vertex] == of_complement:
                self.parent[vertex] = parent
                self.sibling[vertex] = children[parent]
                children[parent] = vertex

    def nodes(self, vertices: Sequence[Vertex]) -> list[TreeNode] | None:
        """Return the nodes of the cotree, or None as soon as it builds some other graph."""
        nodes: list[TreeNode] = []
        stack = filled(0, self.n)  # A stack of the nodes that await a parent.
        stack_start = filled(0, self.n)
        height = vertex = child = 0
        while vertex or child != _NONE:
            if child != _NONE:
                vertex = child
                if not self._add_leaf(vertex):
                    return None
                stack_start[vertex] = height
                stack[height] = len(nodes)
                height += 1
                nodes.append(("leaf", vertices[vertex]))
                child = self._next_child(vertex)
                continue
            is_join = self.under_join[vertex]
            if is_join:
                self._mark_before(vertex, _PLACED)
            vertex = self.parent[vertex]
            child = self._next_child(vertex)
            # A part's top node merges with the node above it if the two are of one kind.
            if child != _NONE or vertex == 0 or self.under_join[vertex] != is_join:
                family = []
                for at in range(stack_start[vertex], height):
                    family.append(stack[at])
                height = stack_start[vertex] + 1
                stack[height - 1] = len(nodes)
                nodes.append(("join" if is_join else "union", tuple(family)))
        return nodes if self.placed == self.n else None

    def latest_leaf(self) -> int:
        return self.leaves[self.placed - 1]

    def _next_child(self, vertex: int) -> int:
        """Take the lower of the next two children. They are adjacent if the join is higher."""
        apart, joined = self.union_child[vertex], self.join_child[vertex]
        if apart != _NONE and (joined == _NONE or self._has_edge(apart, joined)):
            self.union_child[vertex] = self.sibling[apart]
            return apart
        if joined != _NONE:
            self.join_child[vertex] = self.sibling[joined]
        return joined

    def _add_leaf(self, vertex: int) -> bool:
        """Add a leaf, and say whether its neighbours so far are those to which it is joined."""
        self.place[vertex] = self.placed
        self.leaves[self.placed] = vertex
        self.placed += 1
        if self.under_join[vertex]:
            self._mark_before(vertex, _JOINED)
        joined = unexpected = 0
        for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
            state = self.state[self.targets[arc]]
            joined += state == _JOINED
            unexpected += state == _PLACED
        self.state[vertex] = _PLACED
        loops.spend(1 + self._degree(vertex))
        return joined == self.joined and not unexpected

    def _mark_before(self, child: int, state: int) -> None:
        """Mark the leaves from the parent of `child` up to it, which a join links to its part."""
        start, stop = self.place[self.parent[child]], self.place[child]
        for at in range(start, stop):
            self.state[self.leaves[at]] = state
        self.joined += stop - start if state == _JOINED else start - stop

    def _has_edge(self, one: int, other: int) -> bool:
        """Read the shorter row."""
        if self._degree(one) > self._degree(other):
            one, other = other, one
        arc, stop = self.offsets[one], self.offsets[one + 1]
        while arc < stop and self.targets[arc] < other:
            arc += 1
        return arc < stop and self.targets[arc] == other

    def _degree(self, vertex: int) -> int:
        return self.offsets[vertex + 1] - self.offsets[vertex]
