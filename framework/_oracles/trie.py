"""The referee for the append rules, in O(n + m)."""

from __future__ import annotations

from typing import Any

from framework._native import memory
from framework._oracles.referee import LinearCheck

# A node's fields: the vertices that have its label, those that have it or an extension, its
# parent, its greatest child that has any, its next lesser sibling, and its newest child.
_RESIDENTS, _BELOW, _PARENT, _GREATEST, _NEXT, _NEWEST = range(6)
_FIELDS = 6


class AppendCheck(LinearCheck):
    """A state is a node in the trie of labels: its parent with one step appended. 0 is the root.

    The greatest label is found by walking down from the root, through no more nodes than its vertex
    has neighbours. Under `staying_wins`, as in the complement, a label beats its extensions.
    """

    def __init__(
        self,
        graph: Any,
        order: Any,
        is_forced: bool,
        *,
        newest_wins: bool,
        staying_wins: bool = False,
    ) -> None:
        self._open(graph, order, is_forced)
        self.newest_wins = newest_wins
        self.staying_wins = staying_wins
        # A new node takes two updates, or one that leaves a vertex alone.
        self.fields = memory.ints(self.owned, _FIELDS * (self.most_updates // 2 + self.size + 1))
        self._set(0, _RESIDENTS, self.size)
        self._set(0, _BELOW, self.size)
        self.nodes = 1

    def greatest_state(self) -> int:
        node = 0
        while self._get(node, _GREATEST):
            if self.staying_wins and self._get(node, _RESIDENTS):
                break
            node = self._get(node, _GREATEST)
        return node

    def number(self, vertex: int) -> None:
        node = self.state[vertex]
        self._add(node, _RESIDENTS, -1)
        while node:
            parent = self._get(node, _PARENT)
            self._add(node, _BELOW, -1)
            if not self._get(node, _BELOW):
                self._set(parent, _GREATEST, self._get(node, _NEXT))
            node = parent
        self._add(0, _BELOW, -1)

    def update(self, count: int) -> None:
        first_new = self.nodes
        for at in range(count):
            vertex = self.reached[at]
            node = self.state[vertex]
            if self._get(node, _BELOW) > 1:  # Else no label will ever be compared past this node.
                child = self._get(node, _NEWEST)
                if child < first_new:
                    child = self._add_child(node)
                self._add(node, _RESIDENTS, -1)
                self._add(child, _RESIDENTS, 1)
                self._add(child, _BELOW, 1)
                self.state[vertex] = child

    def _add_child(self, node: int) -> int:
        child = self.nodes
        self.nodes += 1
        self._set(child, _PARENT, node)
        if self.newest_wins or not self._get(node, _GREATEST):
            self._set(child, _NEXT, self._get(node, _GREATEST))
            self._set(node, _GREATEST, child)
        else:
            self._set(self._get(node, _NEWEST), _NEXT, child)
        self._set(node, _NEWEST, child)
        return child

    def _get(self, node: int, field: int) -> int:
        return self.fields[_FIELDS * node + field]

    def _set(self, node: int, field: int, value: int) -> None:
        self.fields[_FIELDS * node + field] = value

    def _add(self, node: int, field: int, value: int) -> None:
        self.fields[_FIELDS * node + field] += value
