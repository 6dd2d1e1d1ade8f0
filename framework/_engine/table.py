"""Which queue and which gatherer serve a declaration. It reads only what they are made of."""

from __future__ import annotations

from typing import Any

from framework._containers.base import Container
from framework._containers.builtin import Automatic, as_built_in, general_kernel
from framework._engine.launch import Launcher
from framework._engine.needs import Follow, Needs
from framework._engine.plan import Setting
from framework._engine.queues.base import CompiledQueue
from framework._engine.queues.count import CountQueue
from framework._engine.queues.frontier import FrontierQueue
from framework._engine.queues.keys import KeyQueue
from framework._engine.queues.labels import LabelQueue
from framework._engine.queues.partition import PartitionQueue
from framework._engine.queues.ready import ReadyQueue
from framework._engine.reaches.base import (
    CompiledNeighbours,
    CompiledNonNeighbours,
    CompiledReach,
    CustomReach,
)
from framework._engine.reaches.lesser_paths import (
    LesserPathsByKeys,
    LesserPathsByLabels,
    LesserPathsByLevels,
)
from framework._reaches.base import Reach, ReachKind, kind_of
from framework._results.parents import BestParentKernel, ParentKernel
from framework._rules.base import Rule
from framework._rules.builtin import Append, Count, Prepend, Ready
from framework._rules.parts import (
    by_parts,
    parts_of,
    without_tiebreakers,
)
from framework._rules.values import N_MINUS_I, I

_GATHERERS: dict[ReachKind, type[CompiledReach]] = {
    ReachKind.ADJACENT: CompiledNeighbours,
    ReachKind.COMPLEMENT: CompiledNonNeighbours,
    ReachKind.LESSER_PATHS: LesserPathsByLabels,
    ReachKind.CUSTOM: CustomReach,
}
# The rules whose levels on lesser paths follow without labels.
_LEVELLED = set(map(parts_of, (Count(), Prepend(I), Append(N_MINUS_I))))
# The queues that can search the complement when given the neighbours.
_IN_COMPLEMENT = by_parts({Count(): CountQueue, Append(N_MINUS_I): PartitionQueue})
_SPECIALISTS = Automatic._kernels
# The queues that call users' code, and so cannot be started again if machine numbers fail.
_ASKING = {LabelQueue, FrontierQueue}
_READY = parts_of(Ready())
_LIST_TIES = (PartitionQueue, CountQueue, KeyQueue, LabelQueue)


class _Planner:
    def __init__(self, rule: Rule, reach: Reach, container: Container[Any], needs: Needs) -> None:
        self.rule, self.reach, self.container, self.needs = rule, reach, container, needs
        self.parts, self.reach_kind = parts_of(rule), kind_of(reach)

    def plan(self) -> Launcher:
        queue = self._follower() if self.needs.follows else self._kernel()
        if queue is not KeyQueue:
            return self._launcher(queue)
        general = self._launcher(KeyQueue, self._launcher(LabelQueue))
        if self.needs.ties or self.needs.follows:
            return general
        leading = without_tiebreakers(self.parts)
        if leading != self.parts and leading in _SPECIALISTS:
            return self._launcher(_SPECIALISTS[leading], general, len(leading))
        if (
            self.parts[:1] == _READY
            and self.reach_kind is ReachKind.ADJACENT
            and self.reach.follows_arcs
        ):
            return self._launcher(ReadyQueue, general)
        return general

    def _kernel(self) -> type[CompiledQueue]:
        """Take the container's own queue, unless this run asks for what that cannot do."""
        built_in, parts, needs = as_built_in(self.container), self.parts, self.needs
        queue = FrontierQueue if built_in is None else built_in._kernel(parts)
        if needs.ties and queue not in _LIST_TIES:
            return general_kernel(parts)
        if needs.several_sources and queue is FrontierQueue:
            return Automatic()._kernel(parts)
        is_idle = needs.brevity and self.reach_kind is ReachKind.ADJACENT and parts[0].starts_alike
        # A chain sets nothing up for the vertices that are never touched.
        return KeyQueue if queue is CountQueue and is_idle else queue

    def _follower(self) -> type[CompiledQueue]:
        if self.needs.follows is Follow.PARENTS:
            return BestParentKernel if self.rule.parent == "best" else ParentKernel
        # Keys do not tell a sequence, and only under a fixed reach does the graph.
        is_told = self.reach_kind.is_fixed or not any(part.is_sequence for part in self.parts)
        return general_kernel(self.parts) if is_told else LabelQueue

    def _launcher(
        self,
        queue: type[CompiledQueue],
        fallback: Launcher | None = None,
        served: int | None = None,
    ) -> Launcher:
        """Pair a queue with its gatherer. The parts after the first `served` only break ties."""
        parts, is_far = self.parts[:served], self.reach_kind is ReachKind.COMPLEMENT
        in_complement = is_far and _IN_COMPLEMENT.get(parts) is queue
        setting = Setting(self.rule, self.reach, self.container, self.needs, in_complement)
        gatherer = _GATHERERS[ReachKind.ADJACENT if in_complement else self.reach_kind]
        if gatherer is LesserPathsByLabels and self.parts in _LEVELLED:
            gatherer = LesserPathsByLevels
        elif gatherer is LesserPathsByLabels and _ASKING.isdisjoint((queue, general_kernel(parts))):
            fallback = fallback or Launcher(setting, queue, gatherer)
            gatherer = LesserPathsByKeys
        return Launcher(setting, queue, gatherer, self.parts[len(parts) :], fallback)


def plan(rule: Rule, reach: Reach, container: Container[Any], needs: Needs) -> Launcher:
    """Decide once how to run a search."""
    return _Planner(rule, reach, container, needs).plan()
