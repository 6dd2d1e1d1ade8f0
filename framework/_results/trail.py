"""A run, with its parents and labels: from the run where it kept them, and else from a follower."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING, Any

from framework._engine.needs import Follow
from framework._native import hints, memory
from framework._native.arena import Arena
from framework._results.steps import Step
from framework._rules.parts import Operation

if TYPE_CHECKING:
    from framework._engine import launch
    from framework._engine import run as engine
    from framework._results import parents

_MOST_STEPS_AHEAD = 256
_new = object.__new__


class Trail(Arena):
    """Steps count from 1, and 0 is the parent of a root. `start, stop` mean those in between.

    A follower is another run, which is given the ordering. It is out of `followers` while it works,
    so one that fails or that another thread uses is never met half changed.
    """

    def __init__(self, plans: launch.Plans, needs: Any, graph: Any, run: engine.Run) -> None:
        self.plans = plans
        self.needs = needs
        self.setting = self.plans.launcher(needs).setting
        self.graph = graph
        self.run = run
        self.is_sparse = self.setting.is_brief
        self.size = len(graph)
        self.followers: dict[Follow, engine.Run] = {}
        self.parent = memory.ints(self, self.size + 1)
        self.with_parents = self.with_steps = 0

    def _advance(self, most: int) -> int:
        """Go on by a share of the way so far, or by a step where the user could tell."""
        self.run.advance(min(most, 1 + self.run.done // 8) if self.run.is_native() else 1)
        return self.run.done

    def _follower(self, purpose: Follow) -> engine.Run:
        follower = self.followers.pop(purpose, None)
        if follower is None:
            launcher = self.plans.launcher(self.needs.following(purpose))
            follower = launcher.start_at(self.graph, -1, None, None)
            for at in range(self.run.sources):
                follower.add_source(self.run.order[at])
        return follower

    def _find_parents(self, stop: int) -> None:
        start, run = self.with_parents, self.run
        if stop > start and not (
            stop <= run.done and run.container.copy_parents(self.parent, start, stop)
        ):
            follower = self._follower(Follow.PARENTS)
            queue: parents.ParentKernel = follower.container  # type: ignore[assignment]
            queue.coming, queue.known = run.order, stop
            follower.follow(run, stop)
            follower.container.copy_parents(self.parent, start, stop)
            self.followers[Follow.PARENTS] = follower
        self.with_parents = max(self.with_parents, stop)

    def parent_steps(self, stop: int) -> array[int]:
        self._find_parents(stop)
        steps = array("i", [0]) * stop
        copy = memory.ints_of(steps)
        for at in range(stop):
            copy[at] = self.parent[at + 1]
        return steps

    def bounded(self, target: int, max_depth: int) -> int:
        """Run up to the index `target`, a later root or a deeper vertex; -1 sets no such bound.

        Return the number of steps that lie within the bounds.
        """
        if target < 0 and max_depth < 0:
            self.run.advance(self.size)
            return self.size
        depth = memory.ints(self, self.size + 1)
        step = 0
        while step < self.size:
            stop = self._advance(self.size)
            if max_depth >= 0:
                self._find_parents(stop)
            while step < stop:
                step += 1
                if max_depth >= 0 and step > max(self.run.sources, 1):
                    depth[step] = depth[self.parent[step]] + 1
                    if not self.parent[step] or depth[step] > max_depth:
                        return step - 1
                if self.run.order[step - 1] == target:
                    return step
        return step

    def next_steps(self) -> list[Step[Any]]:
        """Return the next few steps, or none at the end."""
        start = self.run.done
        stop = self._advance(_MOST_STEPS_AHEAD)
        self._find_parents(stop)
        # A rule's own labels would not wait in the run, but keys do.
        labels = None if self.run.container.is_native else self._kept_whole(start, stop)
        names, steps = self.graph._vertices, []
        for at in range(start, stop):
            parent = self.parent[at + 1]
            step, number = _new(Step), at + 1
            hints.set_field(step, "number", number)
            hints.set_field(step, "vertex", names[self.run.order[at]])
            hints.set_field(step, "parent", names[self.run.order[parent - 1]] if parent else None)
            hints.set_field(step, "_rule", None)
            hints.set_field(step, "_history", self if labels is None else (labels[at - start],))
            hints.set_field(step, "_n", number)
            steps.append(step)
        return steps

    def _kept_whole(self, start: int, stop: int) -> list[Any] | None:
        kept = self.run.container.labels(start, stop)
        return kept[0] if kept is not None and len(kept) == 1 else None

    def labels(self, start: int, stop: int) -> list[Any]:
        parts = self.setting.parts
        if self.setting.is_told_by_parent:
            return self._offers_of_parents(start, stop)
        kept = self.run.container.labels(start, stop) if stop <= self.run.done else None
        if kept is None and len(parts) == 1 and parts[0].is_sequence:
            kept = [None]
        if kept is None or (None in kept and not self.setting.is_fixed):
            follower = self._follower(Follow.LABELS)
            follower.follow(self.run, stop)
            kept = follower.container.labels(start, stop)
            self.followers[Follow.LABELS] = follower
        assert kept is not None
        for at in range(len(kept)):
            if kept[at] is None:
                kept[at] = self._sequences(parts[at], start, stop)
        return list(zip(*kept, strict=True)) if len(kept) > 1 else kept[0]

    def _offers_of_parents(self, start: int, stop: int) -> list[Any]:
        self._find_parents(stop)
        base, slope = _as_line(self.setting.parts[0].value, self.size)
        labels: list[Any] = [0] * (stop - start)
        for at in range(start, stop):
            if self.parent[at + 1]:
                labels[at - start] = base + slope * self.parent[at + 1]
        return labels

    def _sequences(self, part: Any, start: int, stop: int) -> list[Any]:
        labels = []
        rows = self.graph._adjacency.columns() if self.graph.is_directed else self.graph.rows
        offsets, tails = memory.ints_of(rows[0]), memory.ints_of(rows[1])
        base, slope = _as_line(part.value, self.size)
        self._number_steps(stop)
        for at in range(start, stop):
            vertex, steps = self.run.order[at], []
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                if 0 < self.step_of[tails[arc]] <= at:
                    steps.append(self.step_of[tails[arc]])
            if at < self.run.sources:
                steps = []
            elif not self.setting.by_rows:
                steps = list(set(range(1, at + 1)).difference(steps))
            steps.sort(reverse=part.operation is Operation.PREPEND)
            for place in range(len(steps)):
                step = steps[place]
                steps[place] = base + slope * step
            labels.append(tuple(steps))
        return labels

    def _number_steps(self, stop: int) -> None:
        if not self.with_steps:
            self.step_of = memory.ints(self, self.size)
        for at in range(self.with_steps, stop):
            self.step_of[self.run.order[at]] = at + 1
        self.with_steps = max(self.with_steps, stop)


def _as_line(value: Any, n: int) -> tuple[int, int]:
    """Return the value at step 0, and what each step adds."""
    return value.at(0, n), value.at(1, n) - value.at(0, n)
