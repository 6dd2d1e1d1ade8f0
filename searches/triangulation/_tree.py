# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""What an elimination order would cost, found in about O(n + m) however great its fill."""

from __future__ import annotations

from array import array

from framework.extending import check_signals

_BREATH = 0xFFF
_PROBES = 32


class EliminationTree:
    """The `width` and the `fill` that `order` gives. A vertex is known by its step there.

    Once the graph is filled, step s has `later[s]` later neighbours, `added[s]` of them by fill.
    The first is `follower[s]`, its parent in the tree, or -1.
    """

    def __init__(self, offsets: memoryview, targets: memoryview, order: array[int]) -> None:
        self.n = len(order)
        self.order = order
        self.vertices = order
        self.offsets = offsets
        self.targets = targets
        self.steps = array("i", [0]) * self.n
        self._link()
        self._count(self._postorder())

    def _link(self) -> None:
        """Hang from each step the trees so far that hold its earlier neighbours (Liu, 1990)."""
        self.follower = array("i", [-1]) * self.n
        above = array("i", [0]) * self.n
        for step in range(self.n):
            self.steps[self.vertices[step]] = above[step] = step
        for step in range(self.n):
            vertex = self.vertices[step]
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.steps[self.targets[arc]]
                if other < step:
                    other = _root(above, other)
                    if other != step:
                        self.follower[other] = above[other] = step
            if not step & _BREATH:
                check_signals()

    def _postorder(self) -> array[int]:
        result = array("i", [0]) * self.n
        listed = result
        sizes = array("i", [1]) * self.n
        free = array("i", [0]) * (self.n + 1)  # Where the next subtree goes, by parent + 1.
        for step in range(self.n):
            if self.follower[step] >= 0:
                sizes[self.follower[step]] += sizes[step]
        for step in range(self.n - 1, -1, -1):
            free[step + 1] = free[self.follower[step] + 1]
            free[self.follower[step] + 1] += sizes[step]
            listed[free[step + 1] + sizes[step] - 1] = step
        return result

    def _count(self, postorder: array[int]) -> None:
        """Sum over subtrees, after Gilbert, Ng and Peyton (1994).

        A step gains all on the paths up to it from its earlier neighbours. So each of those counts
        one, which is taken back where its path meets that of the one before.
        """
        self.later = array("i", [0]) * self.n
        self.added = array("i", [0]) * self.n
        above = array("i", range(self.n))
        previous = array("i", [-1]) * self.n
        self.width = -1
        self.fill = 0
        for at in range(self.n):
            step = postorder[at]
            vertex = self.vertices[step]
            own = 0
            for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                other = self.steps[self.targets[arc]]
                if other > step:
                    own += 1
                    meeting = other if previous[other] < 0 else _root(above, previous[other])
                    self.later[meeting] -= 1
                    previous[other] = step
            self.later[step] += own
            self.added[step] = self.later[step] - own
            self.fill += self.added[step]
            self.width = max(self.width, self.later[step])
            if self.follower[step] >= 0:
                above[step] = self.follower[step]
                self.later[self.follower[step]] += self.later[step]
            if not at & _BREATH:
                check_signals()

    def hastened(self) -> array[int]:
        """Return the order with an independent set moved to the front, where the width has room.

        On a mesh, that can halve the fill of a sweep.
        """
        front, rest = array("i"), array("i")
        is_barred = array("b", [0]) * self.n
        for step in range(self.n):
            vertex = self.vertices[step]
            degree = self.offsets[vertex + 1] - self.offsets[vertex]
            if is_barred[vertex] or self.later[step] + degree > self.width:
                rest.append(vertex)
            else:
                front.append(vertex)
                for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                    is_barred[self.targets[arc]] = True
        return front + rest

    def forces(self, width: int) -> bool:
        """Try to prove that no triangulation inside this one is narrower than `width`."""
        wide_steps = [step for step in range(self.n) if self.later[step] >= width]
        stride = len(wide_steps) // _PROBES + 1
        for at in range(stride // 2, len(wide_steps), stride):
            if self._lasting_separator(wide_steps[at]) >= width:
                return True
        return False

    def _lasting_separator(self, top: int) -> int:
        """Return the size of a separator that is a clique in every triangulation inside this one.

        The subtree of `top` is connected, and no fill leads from it past its border. So the
        border's vertices that touch one component beyond lie in pairs on cycles that need them.
        """
        beyond, below, border = 0, 1, 2
        side = array("b", [0]) * self.n
        for step in range(top, -1, -1):
            if step == top or (self.follower[step] >= 0 and side[self.follower[step]] == below):
                side[step] = below
                vertex = self.vertices[step]
                for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                    if self.steps[self.targets[arc]] > top:
                        side[self.steps[self.targets[arc]]] = border
        reached_from = array("i", [-1]) * self.n
        stack = array("i", [0]) * self.n
        largest = 0
        for start in range(self.n):
            if side[start] == beyond and reached_from[start] < 0:
                reached_from[start] = stack[0] = start
                size, touched = 1, 0
                while size:
                    size -= 1
                    vertex = self.vertices[stack[size]]
                    for arc in range(self.offsets[vertex], self.offsets[vertex + 1]):
                        step = self.steps[self.targets[arc]]
                        if reached_from[step] != start:
                            reached_from[step] = start
                            stack[size] = step
                            size += side[step] == beyond
                            touched += side[step] == border
                largest = max(largest, touched)
        check_signals()
        return largest


def _root(above: array[int], step: int) -> int:
    while above[step] != step:
        above[step] = above[above[step]]
        step = above[step]
    return step
