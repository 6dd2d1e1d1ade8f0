# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Modular decomposition by vertex partitioning, in O(n + m log n).

The method is that of Ehrenfeucht, Gabow, McConnell and Sullivan (1994). Call the least vertex of a
module its centre. Partition refinement splits the rest into the maximal modules that avoid the
centre, and each of these parts is then treated alike. The parts are the subtrees that branch off
the spine, which is the path from the centre's leaf up to the whole module.

A module is laid out as its centre, the parts `apart` from it (not adjacent), and the parts `joined`
to it. The invariant is that both ranges are sorted along the spine. A vertex is adjacent to all
that branches off below it exactly when it is adjacent to the centre. So each split shows which half
may be lower, and that half goes to the front.
"""

from __future__ import annotations

from collections.abc import Sequence

from framework.extending import loops
from framework.extending.loops import filled
from searches._common.aliases import TreeNode, Vertex
from searches.comparability._refinement import Refinement

_NONE = -1
_COMPARABLE = 10  # Within this ratio, both sides shrink fast enough to read the rows of both.
_LEAF, _UNION, _JOIN, _PRIME = 0, 1, 2, 3
_KINDS = ("leaf", "union", "join", "prime")


class Decomposer:
    """Serves one call of `nodes`, for a graph that is not empty. Node v is the leaf of vertex v."""

    def __init__(self, offsets: memoryview, targets: memoryview) -> None:
        self.parts = Refinement(offsets, targets, False)
        self.n = self.count = len(offsets) - 1
        # For each centre: its module's size, where its joined parts start, and its top node.
        self.size = filled(1, self.n)
        self.middle = filled(0, self.n)
        self.top = filled(0, self.n)
        self.seen_by = filled(_NONE, self.n)
        self.kind = bytearray(2 * self.n)
        self.parent = filled(_NONE, 2 * self.n)

    def nodes(self, vertices: Sequence[Vertex]) -> list[TreeNode]:
        for centre in range(self.n):
            self._refine(centre)
        for centre in range(self.n - 1, -1, -1):
            self.top[centre] = self._build_spine(centre)
        return self._postorder(vertices)

    def _refine(self, centre: int) -> None:
        """Split the module of a vertex, now that each lesser vertex is a part by itself."""
        parts = self.parts
        start, stop = parts.start[parts.part[centre]] + 1, parts.stop[parts.part[centre]]
        if start == stop:
            return
        parts.isolate(centre)
        parts.split_by(centre, start, stop, False)
        middle = stop
        for arc in range(parts.offsets[centre], parts.offsets[centre + 1]):
            middle -= start <= parts.place[parts.targets[arc]] < stop
        self.size[centre], self.middle[centre] = 1 + stop - start, middle
        if start == middle or middle == stop:
            return
        low, high, rest, end = start, middle, middle, stop
        if middle - start > stop - middle:
            low, high, rest, end = middle, stop, start, middle
        # Neighbours go away from the pivot, unless both are apart from the centre.
        parts.complement = False
        if (end - rest) // _COMPARABLE < high - low:
            self._split_by_rows(rest, end, low, high)
            self._split_by_rows(low, high, rest, end)
        else:
            parts.refine_between(low, high, rest, end)
        parts.refine(middle, stop)
        parts.complement = True
        parts.refine(start, middle)

    def _split_by_rows(self, low: int, high: int, start: int, stop: int) -> None:
        """Let one range split another. In a dense graph, a few rows leave nothing to split."""
        for at in range(low, high):
            start = self.parts.skip_singletons(start, stop)
            if start < stop:
                self.parts.split_by(self.parts.ordering[at], start, stop, start < low)

    def _build_spine(self, centre: int) -> int:
        """Hang the parts on the spine, and return its top. Each part starts with its own centre."""
        ordering, node = self.parts.ordering, centre
        if self.size[centre] == 1:
            return node
        apart, joined = self.parts.place[centre] + 1, self.middle[centre]
        middle, stop = joined, self.parts.place[centre] + self.size[centre]
        while apart < middle or joined < stop:
            # A union or a join adds one part. If neither makes a module, the next node is prime.
            kind, part = _UNION, ordering[apart]
            self.apart_end, self.joined_end = apart + self.size[part], joined
            if apart == middle or self._widens(part, middle, stop):
                kind, part = _JOIN, ordering[joined]
                self.apart_end, self.joined_end = apart, joined + self.size[part]
                if self._widens(part, middle, stop):
                    kind = _PRIME
            if kind != _PRIME and self.kind[self.top[part]] == kind:
                self.parent[node] = self.top[part]
                apart, joined = self.apart_end, self.joined_end
            else:
                self.parent[node], self.kind[self.count] = self.count, kind
                self.count += 1
            node, tried = self.parent[node], part
            while apart < self.apart_end or joined < self.joined_end:
                if apart < self.apart_end:
                    part = ordering[apart]
                    self.parts.prefetch_rows(apart, 1)
                    apart += self.size[part]
                else:
                    part = ordering[joined]
                    joined += self.size[part]
                self.parent[self.top[part]] = node
                if kind == _PRIME and part != tried:
                    self._widens(part, middle, stop)
        return node

    def _widens(self, vertex: int, middle: int, stop: int) -> bool:
        """Extend both ends past all that distinguish `vertex` from the centre. Say if one moved."""
        parts, apart_end, joined_end = self.parts, self.apart_end, self.joined_end
        if apart_end == middle and joined_end == stop:
            return False
        farthest = seen = 0
        for arc in range(parts.offsets[vertex], parts.offsets[vertex + 1]):
            at = parts.place[parts.targets[arc]]
            farthest = max(farthest, at * (at < middle))
            seen += (joined_end <= at) & (at < stop)
        self.apart_end = max(apart_end, farthest + 1)
        if seen < stop - joined_end:
            for arc in range(parts.offsets[vertex], parts.offsets[vertex + 1]):
                self.seen_by[parts.place[parts.targets[arc]]] = vertex
            self.joined_end = stop
            while self.seen_by[self.joined_end - 1] == vertex:
                self.joined_end -= 1
        loops.spend(1 + parts.offsets[vertex + 1] - parts.offsets[vertex])
        return self.apart_end > apart_end or self.joined_end > joined_end

    def _postorder(self, vertices: Sequence[Vertex]) -> list[TreeNode]:
        """List the nodes in postorder, with children in the order of their least vertices."""
        first = filled(_NONE, self.count)
        last = filled(_NONE, self.count)
        sibling = filled(_NONE, self.count)
        for leaf in range(self.n):
            node = leaf
            while self.parent[node] != _NONE and first[self.parent[node]] == _NONE:
                first[self.parent[node]] = last[self.parent[node]] = node
                node = self.parent[node]
            if self.parent[node] != _NONE:
                sibling[last[self.parent[node]]] = node
                last[self.parent[node]] = node
        nodes: list[TreeNode] = []
        index, node = last, 0
        while node != _NONE:
            index[node] = len(nodes)
            if node < self.n:
                nodes.append(("leaf", vertices[node]))
            else:
                children, child = [], first[node]
                while child != _NONE:
                    children.append(index[child])
                    child = sibling[child]
                nodes.append((_KINDS[self.kind[node]], tuple(children)))
            if sibling[node] == _NONE:
                node = self.parent[node]
            else:
                node = sibling[node]
                while node >= self.n:
                    node = first[node]
        return nodes
