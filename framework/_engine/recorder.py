"""Writes into a history what the queue does not, and ends a run at its bounds."""

from __future__ import annotations

from typing import Any

from framework._engine.history import History
from framework._engine.keys.table import KeyTable
from framework._engine.plan import Plan
from framework._graph.prepared import Prepared
from framework._native import memory
from framework._native.arena import Arena
from framework._rules.base import comparison

_NUMBERED, _VISITED = 1, 2


class Recorder(Arena):
    """Is shown each vertex as it is numbered, and then the vertices that it updates.

    A run ends as soon as it has taken a vertex that lies past a bound, or its last target. It never
    reads the edges of that vertex, so nothing beyond the bounds costs time or raises an error.
    """

    def open(self, plan: Plan, graph: Prepared, history: History, finds_parents: bool) -> None:
        self.is_sparse = plan.may_stop_early
        self.history = history
        self.adjacency = graph._adjacency
        self.size = history.size
        # Once every vertex has its first parent, no update need be looked at.
        self.unreached = self.size - (0 if plan.updates_sources else history.sources)
        self.label_is_parents_offer = plan.label_is_parents_offer
        self.in_complement = plan.in_complement
        self.finds_parents = finds_parents
        self.keeps_first = plan.parent == "first"
        if self.finds_parents and not self.in_complement:
            self.parent_of = memory.ints(self, self.size)
        self.logs_updates = history.updates is not None
        self.watches_updates = self.logs_updates or (self.finds_parents and not self.in_complement)
        self.tiebreakers: KeyTable | None = None
        if plan.tiebreakers and history.objects is None:
            self.tiebreakers = KeyTable(plan.tiebreakers, graph, None, 1, False, False)
            self.tiebreakers.record_in(history, 1)
        self.targets_left = 0
        self.max_depth = -1
        self.has_cutoff = self.stopped_at_depth = False

    def is_needed(self) -> bool:
        """Say whether there is anything that the queue leaves to do."""
        is_bounded = self.targets_left > 0 or self.max_depth >= 0 or self.has_cutoff
        return is_bounded or self.finds_parents or self.logs_updates or self.tiebreakers is not None

    def calls_python(self) -> bool:
        """Say whether most steps need the GIL."""
        has_exact_cutoff = self.has_cutoff and not self.has_float_cutoff
        reads_computed = self.history.plan.reads_computed
        return self.logs_updates or self.in_complement or has_exact_cutoff or reads_computed

    def stop_after(self, targets: list[int]) -> None:
        """End the run when all these distinct vertices are numbered, if there are any."""
        self.targets_left = len(targets)
        self.only_target = targets[0] if len(targets) == 1 else -1
        if len(targets) > 1:
            self.is_target = memory.flags(self, self.size)
            for target in targets:
                self.is_target[target] = 1

    def stop_below(self, max_depth: int) -> None:
        """End the run before a deeper vertex or a further root, unless this is -1."""
        self.max_depth = max_depth
        if max_depth >= 0:
            self.depths = memory.scratch(self, self.size)

    def stop_beyond(self, cutoff: Any) -> None:
        """End the run before a vertex whose label loses to this under the first part, if any."""
        part = self.history.plan.parts[0]
        self.has_cutoff = cutoff is not None
        self.cutoff = cutoff
        self.prefers_less = part.prefers_less
        self.none_loses = not part.is_least
        is_int = type(cutoff) is int and abs(cutoff) <= memory.EXACT_INTS
        self.has_float_cutoff = is_int or type(cutoff) is float
        self.float_cutoff = cutoff if self.has_float_cutoff else 0.0

    def note_vertex(self, vertex: int, step: int) -> bool:
        """Say whether the run goes on."""
        if step <= self.history.count:
            return True  # A fallback plan is going over the same steps.
        if step <= self.history.sources:
            self.history.parents[step - 1] = 0
        elif self.finds_parents:
            self.history.parents[step - 1] = self._parent_of(vertex, step)
        if self.tiebreakers is not None:
            self.tiebreakers.number(vertex)
        if self.max_depth >= 0 and self._is_too_deep(step):
            self.stopped_at_depth = True
            return False
        if self.has_cutoff and step > self.history.sources and self._loses_to_cutoff(step - 1):
            return False
        self.history.count = step
        if self.targets_left and self._is_target(vertex):
            self.targets_left -= 1
            return self.targets_left > 0
        return True

    def note_updates(self, batch: memory.IntPtr, count: int, step: int) -> None:
        if self.logs_updates:
            self._log(batch, count, step)
        if self.finds_parents and not self.in_complement:
            self._note_parents(batch, count, step)

    def _note_parents(self, batch: memory.IntPtr, count: int, step: int) -> None:
        parent_of, unreached = self.parent_of, self.unreached
        if not self.keeps_first:
            for at in range(count):
                parent_of[batch[at]] = step
        elif unreached:
            for at in range(count):
                is_new = parent_of[batch[at]] == 0
                parent_of[batch[at]] += step & -is_new  # No branch to mispredict.
                unreached -= is_new
            self.unreached = unreached

    def _parent_of(self, vertex: int, step: int) -> int:
        if not self.in_complement:
            self.unreached -= not self.parent_of[vertex]
            return self.parent_of[vertex]
        return self._first_non_neighbour(vertex, step)

    def _first_non_neighbour(self, vertex: int, step: int) -> int:
        for at in range(step - 1):
            if self.adjacency.arc(vertex, self.history.order[at]) < 0:
                return at + 1
        return 0

    def _log(self, batch: memory.IntPtr, count: int, step: int) -> None:
        updates, number = self.history.updates, step  # The step is boxed once.
        if updates is not None and self.history.objects is None:
            for at in range(count):
                updates.setdefault(batch[at], []).append(number)

    def _is_target(self, vertex: int) -> bool:
        return vertex == self.only_target if self.only_target >= 0 else self.is_target[vertex] != 0

    def _is_too_deep(self, step: int) -> bool:
        parent = self.history.parents[step - 1]
        self.depths[step - 1] = self.depths[parent - 1] + 1 if parent else 0
        if not parent:
            return step > max(self.history.sources, 1)
        return self.depths[step - 1] > self.max_depth

    def _loses_to_cutoff(self, at: int) -> bool:
        if self.history.objects is not None or not self.has_float_cutoff:
            return self._loses_by_the_rule(at)
        if self.label_is_parents_offer:
            label = 1.0 * self.history.offer_of_parent(at)
        else:
            label = self.history.numbers[at * self.history.width]
        if label != label:
            return self.none_loses
        return label > self.float_cutoff if self.prefers_less else label < self.float_cutoff

    def _loses_by_the_rule(self, at: int) -> bool:
        objects, parts = self.history.objects, self.history.plan.parts
        if objects is None:
            label = self.history.number(at, 0)
        else:
            label = objects[at][0] if len(parts) > 1 else objects[at]
        less = comparison(parts[0].rule)
        return less(self.cutoff, label) if parts[0].is_least else less(label, self.cutoff)

    def vertex_left_out(self) -> int:
        """Return an unnumbered vertex within `max_depth` edges of the first roots, or else -1.

        It is a breadth-first search among the numbered vertices.
        """
        history, offsets, targets = self.history, self.adjacency.offsets, self.adjacency.targets
        state = memory.flags(self, self.size)
        queue = memory.scratch(self, history.count)
        start, stop = 0, min(max(history.sources, 1), history.count)
        for at in range(history.count):
            queue[at] = history.order[at]
            state[queue[at]] = _VISITED if at < stop else _NUMBERED
        for _ in range(min(self.max_depth, history.count)):
            end = stop
            for at in range(start, end):
                for arc in range(offsets[queue[at]], offsets[queue[at] + 1]):
                    if not state[targets[arc]]:
                        return targets[arc]
                    if state[targets[arc]] == _NUMBERED:
                        state[targets[arc]] = _VISITED
                        queue[stop] = targets[arc]
                        stop += 1
            start = end
        return -1
