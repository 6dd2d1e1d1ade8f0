"""A tournament tree over rows of keys, for any chain of built-in parts. O((n + m) log n)."""

from __future__ import annotations

from framework._engine.keys.table import KeyTable
from framework._engine.plan import Plan
from framework._engine.queues.base import CompiledQueue
from framework._graph.prepared import Prepared
from framework._native import hints, memory, sorting
from framework._native.runtime import Ints, check_signals

_UNTOUCHED = 0
_ROOT = 3
_DEPTH_THREE = 24


class KeyQueue(CompiledQueue):
    """The leaves are the rows of a `KeyTable`. Each inner node copies the best of its 4 children.

    An empty row is all zeros, so nothing is set up for a vertex before it is touched. Until then it
    has the row `_UNTOUCHED`, whose tag is that of the `cursor`, the first such vertex by rank.

    The nodes above a `removed` leaf are replayed only after the step's updates, which often make
    that needless.
    """

    def open(self, plan: Plan, size: int, graph: Prepared, ranked: Ints | None) -> None:
        self._allocate(size)
        self.is_depth_first = self.breaks_ties_by_rank = True
        self.first = _first_child(_ROOT)
        self.shift = -4  # From a vertex to its ancestor at depth three.
        while _first_child(self.first) - self.first < size:
            self.first = _first_child(self.first)
            self.shift += 2
        self.keys = KeyTable(
            plan.parts, graph, ranked, self.first, plan.reaches_adjacent, self.is_sparse
        )
        self.calls_python = plan.reads_computed
        if self.history is not None:
            self.finds_parents = self.keys.record_in(self.history, 0)
        self.keys.table.lists_changes = not self.keys.always_changes
        self.rows, self.width = self.keys.rows, self.keys.width
        self.ranked_buffer = ranked
        if ranked is not None:
            self.ranked = memory.ints_of(ranked)
        self.removed = -1
        self.has_spare = False
        self.cursor = 0 if self.keys.starts_alike else size
        self._tag_cursor()
        if self.cursor:
            self._build_tree()

    def _build_tree(self) -> None:
        first, stop = self.first, self.first + self.size
        while first > _ROOT:
            for node in range(first, stop):
                if self._beats(
                    self.rows, node * self.width, _parent(node) * self.width, self.width
                ):
                    self._copy(self.rows, node * self.width, _parent(node) * self.width, self.width)
            first, stop = _parent(first), _parent(stop - 1) + 1
            check_signals()

    def _ranked(self, rank: int) -> int:
        return self.ranked[rank] if self.keys.is_ranked else rank

    def _tag_cursor(self) -> None:
        if self.cursor < self.size:
            self.rows[self.width - 1] = self.keys.tag_of(self._ranked(self.cursor))

    def _is_untouched(self, rank: int) -> bool:
        vertex = self._ranked(rank)
        return not self.settled[vertex] and not self.keys.has_row(vertex)

    def leader(self) -> int:
        self._replay_removed()
        while self.cursor < self.size and self._beats(
            self.rows, _UNTOUCHED, _ROOT * self.width, self.width
        ):
            if self._is_untouched(self.cursor):
                return self._ranked(self.cursor)
            self.cursor += 1
            self._tag_cursor()
        return self._winner(_ROOT)

    def take(self, vertex: int) -> int:
        self._replay_removed()
        self.keys.number(vertex)
        if self.prefetches:
            self._prefetch_blocks(vertex)
        self.removed = vertex
        self.settle(vertex)
        return vertex

    def update(self, count: int, step: int) -> None:
        for at in range(min(count, hints.SHORT_BATCH)):
            hints.prefetch(self.rows, _parent(self.first + self.batch[at]) * self.width)
        count = self.keys.update(self.batch, count, step, self.settled)
        changed = self.keys.table.changed if self.keys.table.lists_changes else self.batch
        for at in range(count):
            self._reposition(changed[at])

    def _reposition(self, vertex: int) -> None:
        rows, width = self.rows, self.width
        leaf, node = (self.first + vertex) * width, _parent(self.first + vertex)
        if self._beats(rows, leaf, node * width, width):
            self._copy(rows, leaf, node * width, width)
            while node > _ROOT and self._beats(rows, leaf, _parent(node) * width, width):
                node = _parent(node)
                self._copy(rows, leaf, node * width, width)
        elif self._winner(node) == vertex:
            self._replay(self.first + vertex)

    def _replay_removed(self) -> None:
        if self.removed >= 0 and self._winner(_parent(self.first + self.removed)) == self.removed:
            self._replay(self.first + self.removed)
            if self.prefetches:
                self._prefetch_next(self.first + self.removed)
        self.removed = -1

    def _replay(self, node: int) -> None:
        """Carry the best row up from a leaf, for as long as that changes a node."""
        rows, width = self.rows, self.width
        best = node * width
        while node > _ROOT:
            one, two, three = (node ^ 1) * width, (node ^ 2) * width, (node ^ 3) * width
            # Where first words differ, as they often do, they decide alone.
            rival = two ^ (two ^ three) & -(rows[three] > rows[two])
            rival = rival ^ (rival ^ one) & -(rows[one] > rows[rival])
            top = max(rows[best], rows[rival])
            holders = (
                (rows[best] == top) + (rows[one] == top) + (rows[two] == top) + (rows[three] == top)
            )
            if (holders == 1) | (top == 0):
                best = best ^ (best ^ rival) & -(rows[rival] > rows[best])
            else:
                rival = self._better(rows, one, self._better(rows, two, three, width), width)
                best = self._better(rows, best, rival, width)
            node = _parent(node)
            if not self._copy(rows, best, node * width, width):
                break

    def _prefetch_next(self, leaf: int) -> None:
        """Start to load what the new winners near the root will need, a stage at each level."""
        offsets, targets = self.keys.adjacency.offsets, self.keys.adjacency.targets
        node = _DEPTH_THREE + (leaf - self.first >> self.shift)
        vertex = self._winner(node)
        hints.prefetch(offsets, vertex)
        self._prefetch_blocks(vertex)
        vertex = self._winner(_parent(node))
        hints.prefetch(targets, offsets[vertex])
        self.keys.prefetch_weights(vertex)
        vertex = self._winner(_parent(_parent(node)))
        for arc in range(
            offsets[vertex], min(offsets[vertex + 1], offsets[vertex] + hints.SHORT_BATCH)
        ):
            hints.prefetch(self.rows, (self.first + targets[arc]) * self.width)

    def _prefetch_blocks(self, vertex: int) -> None:
        node = self.first + vertex
        for _ in range(3):
            hints.prefetch(self.rows, (node & ~3) * self.width)
            hints.prefetch(self.rows, (node | 3) * self.width)
            node = _parent(node)

    def _beats(self, rows: memory.WordPtr, one: int, other: int, width: int) -> int:
        # From the last word to the first, with a carry in place of a branch that would mispredict.
        wins = 0
        if width > 2:
            if width > 3:
                for word in range(width - 1, 3, -1):
                    wins = rows[one + word] + wins > rows[other + word]
                wins = rows[one + 3] + wins > rows[other + 3]
            wins = rows[one + 2] + wins > rows[other + 2]
        wins = rows[one + 1] + wins > rows[other + 1]
        return rows[one] + wins > rows[other]

    def _better(self, rows: memory.WordPtr, one: int, other: int, width: int) -> int:
        return other ^ (one ^ other) & -self._beats(rows, one, other, width)

    def _copy(self, rows: memory.WordPtr, source: int, place: int, width: int) -> bool:
        """Copy a row, and say whether that changed anything."""
        differences = rows[place] ^ rows[source] | rows[place + 1] ^ rows[source + 1]
        rows[place], rows[place + 1] = rows[source], rows[source + 1]
        for word in range(2, width):
            differences |= rows[place + word] ^ rows[source + word]
            rows[place + word] = rows[source + word]
        return differences != 0

    def _winner(self, node: int) -> int:
        return self.rows[(node + 1) * self.width - 1] & memory.VERTEX_BITS

    def list_ties(self) -> int:
        leader = self.leader()
        best = self.keys.row_of(leader) if self.keys.has_row(leader) else _UNTOUCHED
        count, nodes = 0, [_ROOT]
        while nodes:
            node = nodes.pop()
            if not self.keys.tie(node * self.width, best):
                continue
            if node >= self.first:
                self.batch[count] = self.keys.rank_of(node - self.first)
                count += 1
            else:
                for child in range(_first_child(node), _first_child(node) + 4):
                    nodes.append(child)
        if self.cursor < self.size and self.keys.tie(_UNTOUCHED, best):
            count = self._list_untouched(count)
        if not self.has_spare:
            self.spare = memory.scratch(self, sorting.spare_for(self.size))
            self.has_spare = True
        sorting.sort(self.batch, 0, count, self.spare)
        for at in range(count):
            self.batch[at] = self._ranked(self.batch[at])
        return count


def _parent(node: int) -> int:
    return (node >> 2) + 2


def _first_child(node: int) -> int:
    return (node - 2) << 2
