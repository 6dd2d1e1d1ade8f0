# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The clique tree that an elimination order gives, in time linear in the filled graph."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import Any

from framework.extending import check_signals
from searches._common import collector
from searches.triangulation._tree import EliminationTree

_WORK_PER_SIGNAL_CHECK = 1 << 20
_WORD = 62


class Junction:
    """The bags, or maximal cliques, of the filled graph. A vertex is known by its step in `order`.

    Bag b is `members[starts[b]:starts[b + 1]]`, ascending. It begins with its `owned[b]` vertices,
    whose `home` it is. The rest are its separator: what it shares with `parents[b]`, which is an
    earlier bag, or -1. `fill` counts the added edges.
    """

    def __init__(self, tree: EliminationTree) -> None:
        self.work = self.count = 0
        self._adopt(tree)
        self._shape_tree()
        self._fill_bags()

    def _adopt(self, tree: EliminationTree) -> None:
        self.n, self.width, self.fill = tree.n, tree.width, tree.fill
        self.offsets, self.targets = tree.offsets, tree.targets
        self.order, self.vertices, self.steps = tree.order, tree.vertices, tree.steps
        self.later, self.added, self.follower = tree.later, tree.added, tree.follower

    def _spend(self, work: int) -> None:
        self.work += work + 1
        if self.work > _WORK_PER_SIGNAL_CHECK:
            self.work = 0
            check_signals()

    def _shape_tree(self) -> None:
        """A vertex shares its follower's bag if it is adjacent to all that is there so far."""
        self.home = array("i", [0]) * self.n
        self.owned = array("i", [0]) * self.n
        self.parents = array("i", [0]) * self.n
        self.starts = array("q", [0]) * (self.n + 1)
        for step in range(self.n - 1, -1, -1):
            bag = self.home[self.follower[step]] if self.later[step] else -1
            if bag < 0 or self.later[step] != self.starts[bag + 1]:
                self.parents[self.count] = bag
                bag = self.count
                self.count += 1
            self.home[step] = bag
            self.owned[bag] += 1
            self.starts[bag + 1] = self.later[step] + 1  # Its size, until they are summed.
        self.first_child = array("i", [-1]) * self.count
        self.next_sibling = array("i", [-1]) * self.count
        for bag in range(self.count):
            self.starts[bag + 1] += self.starts[bag]
            if self.parents[bag] >= 0:
                self.next_sibling[bag] = self.first_child[self.parents[bag]]
                self.first_child[self.parents[bag]] = bag

    def _fill_bags(self) -> None:
        self.members = array("i", [0]) * self.starts[self.count]
        sizes = array("i", [0]) * self.count
        latest = array("i", [-1]) * self.count
        for step in range(self.n):
            vertex = self.vertices[step]
            # The first turn is for the vertex itself, whose home ends the climbs of the others.
            for arc in range(self.offsets[vertex] - 1, self.offsets[vertex + 1]):
                other = step if arc < self.offsets[vertex] else self.steps[self.targets[arc]]
                bag = self.home[other]
                while other <= step and latest[bag] != step:
                    latest[bag] = step
                    self.members[self.starts[bag] + sizes[bag]] = step
                    sizes[bag] += 1
                    if other < step:
                        bag = self.parents[bag]
                    self._spend(0)

    def bag(self, bag: int) -> list[int]:
        """Return the steps in a bag."""
        return [self.members[at] for at in range(self.starts[bag], self.starts[bag + 1])]

    def own(self, bag: int) -> list[int]:
        """Return the steps whose home is a bag."""
        first = self.starts[bag]
        return [self.members[at] for at in range(first, first + self.owned[bag])]

    def separator(self, bag: int) -> list[int]:
        """Return the steps that a bag shares with its parent."""
        first = self.starts[bag] + self.owned[bag]
        return [self.members[at] for at in range(first, self.starts[bag + 1])]

    def children(self, bag: int) -> list[int]:
        """Return the bags whose parent this is."""
        found = []
        child = self.first_child[bag]
        while child >= 0:
            found.append(child)
            child = self.next_sibling[child]
        return found

    def later_neighbours(self, step: int) -> list[int]:
        """Return the later steps that are adjacent to this one without any fill."""
        found = []
        vertex = self.vertices[step]
        for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
            if self.steps[self.targets[arc]] > step:
                found.append(self.steps[self.targets[arc]])
        return found

    def joins(self, one: int, other: int) -> bool:
        """Say whether two vertices, by the graph's indices, are adjacent once it is filled."""
        first = min(self.steps[one], self.steps[other])
        stop = self.starts[self.home[first] + 1]
        second = max(self.steps[one], self.steps[other])
        return _holds(self.members, stop - self.later[first], stop, second)

    def loose_bags(self) -> list[int]:
        """Return the bags that hold a needless fill edge: one that is in no other bag."""
        loose = []
        bits = array("q", [0]) * self.n
        joined = array("q", [0]) * self.n
        for bag in range(self.count):
            owned_end = self.starts[bag] + self.owned[bag]
            first = self.starts[bag]
            while first < owned_end:
                if not self._is_tight(bag, first, min(first + _WORD, owned_end), bits, joined):
                    loose.append(bag)
                    break
                first += _WORD
        return loose

    def _is_tight(
        self, bag: int, first: int, last: int, bits: array[int], joined: array[int]
    ) -> bool:
        """Say whether an edge or a child joins each of `members[first:last]` to all after it."""
        for at in range(self.starts[bag], self.starts[bag + 1]):
            bits[self.members[at]] = joined[self.members[at]] = 0
        bit = 1
        for at in range(first, last):
            step = self.members[at]
            bits[step] = bit
            vertex = self.vertices[step]
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                joined[self.steps[self.targets[arc]]] |= bit
            bit <<= 1
        child = self.first_child[bag]
        while child >= 0:
            word = 0
            for at in range(self.starts[child] + self.owned[child], self.starts[child + 1]):
                joined[self.members[at]] |= word
                word |= bits[self.members[at]]
            self._spend(self.starts[child + 1] - self.starts[child])
            child = self.next_sibling[child]
        word = 0
        for at in range(first, self.starts[bag + 1]):
            if word & ~joined[self.members[at]]:
                return False
            word |= bits[self.members[at]]
        return True

    def fill_edges(self, names: list[Any]) -> list[tuple[Any, Any]]:
        """Return the fill edges, by the `names` of the graph's vertices."""
        edges = []
        adjacent_to = array("i", [-1]) * self.n
        for step in range(self.n):
            vertex = self.vertices[step]
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                adjacent_to[self.targets[arc]] = vertex
            last = self.starts[self.home[step] + 1]
            for at in range(last - self.later[step], last):
                other = self.vertices[self.members[at]]
                if adjacent_to[other] != vertex:
                    edges.append((names[min(vertex, other)], names[max(vertex, other)]))
            self._spend(self.later[step])
        return edges

    def cliques(self, names: list[Any]) -> list[list[Any]]:
        """Return the bags, by the `names` of the graph's vertices."""
        cliques = [self._named(self.bag(bag), names) for bag in range(self.count)]
        collector.reveal(cliques)
        return cliques

    def atoms(self, names: list[Any]) -> tuple[list[list[Any]], list[list[Any]]]:
        """Merge the bags across each separator that holds fill. Return them, and those left."""
        atom_of: list[list[int]] = []
        atoms, separators = [], []
        for bag in range(self.count):
            if self._is_cut(bag):
                atom_of.append(collector.hidden(self.bag(bag)))
                atoms.append(atom_of[bag])
                separators.append(self._named(self.separator(bag), names))
            else:
                atom_of.append(atom_of[self.parents[bag]])
                atom_of[bag] += self.own(bag)
        atoms = [self._named(atom, names) for atom in atoms]
        collector.reveal(atoms + separators)
        return atoms, separators

    def _named(self, steps: list[int], names: list[Any]) -> list[Any]:
        """Name the vertices, in the graph's order, in a hidden list."""
        self._spend(8 * len(steps))
        indices = [self.vertices[step] for step in steps]
        indices.sort()
        return collector.hidden([names[index] for index in indices])

    def _is_cut(self, bag: int) -> bool:
        """Say whether a bag's separator is a clique without any fill."""
        last = self.starts[bag + 1]
        for at in range(last - 2, self.starts[bag] + self.owned[bag] - 1, -1):
            step = self.members[at]
            if self.added[step]:
                self._spend(last - at)
                for other in range(at + 1, last):
                    if not self._adjacent(self.vertices[step], self.vertices[self.members[other]]):
                        return False
        return True

    def _adjacent(self, vertex: int, other: int) -> bool:
        return _holds(self.targets, self.offsets[vertex], self.offsets[vertex + 1], other)


def _holds(ascending: Sequence[int], low: int, high: int, value: int) -> bool:
    while low < high:
        middle = (low + high) >> 1
        if ascending[middle] == value:
            return True
        if ascending[middle] < value:
            low = middle + 1
        else:
            high = middle
    return False
