"""From a plan and a caller's arguments to a run, quickly enough for a tiny graph."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from framework._engine.keys.expressions import NeedsFallback
from framework._engine.keys.keys import ranked_by
from framework._engine.needs import Needs
from framework._engine.queues.base import CompiledQueue, opened
from framework._engine.queues.frontier import FrontierQueue
from framework._engine.queues.ties import ChoosingQueue, RankedQueue
from framework._engine.run import Run
from framework._graph.indices import Indices
from framework._graph.orderings import permutation, source_index
from framework._graph.prepared import Prepared, Vertex
from framework._intake import Intake
from framework._native.runtime import Ints
from framework._shortlist import Shortlist

if TYPE_CHECKING:
    from framework._engine import plan as plans
    from framework._engine.reaches import base as reaches


class Launcher:
    """Starts the runs of one kind of queue and of gatherer.

    The `tiebreakers` are fixed parts that only refine the priority. Where the queue or the
    gatherer gives up, the `fallback` takes over.
    """

    def __init__(
        self,
        setting: plans.Setting,
        queue: type[CompiledQueue],
        gatherer: type[reaches.CompiledReach],
        tiebreakers: tuple[Any, ...] = (),
        fallback: Launcher | None = None,
    ) -> None:
        self.setting = setting
        self.kernel_kind = queue
        self.gatherer_kind = gatherer
        self.tiebreakers = tiebreakers
        self.fallback = fallback
        self.ranks_source = queue is FrontierQueue and self.setting.starts_alike

    def start(
        self, graph: Prepared, source: Vertex, priority: Iterable[Vertex] | None, choose: Any
    ) -> Run:
        first = -1 if source is None else source_index(graph, source)
        ranked = None if priority is None else permutation(graph, priority, "priority")
        return self.start_at(graph, first, ranked, choose)

    def start_at(self, graph: Prepared, first: int, ranked: Ints | None, choose: Any) -> Run:
        """Start from the index of a source, or -1, and from checked ranks."""
        if self.ranks_source and first >= 0:  # So a frontier need not be told of it.
            ranked = Indices(range(len(graph)) if ranked is None else ranked)
            ranked.remove(first)
            ranked.insert(0, first)
        if self.fallback is None:
            run = self._open(graph, ranked, choose)
        else:
            try:
                run = self._open(graph, ranked, choose)
            except NeedsFallback:
                return self.fallback.start_at(graph, first, ranked, choose)
            run.rescue = partial(self.fallback.start_at, graph, -1, ranked, choose)
        if first >= 0:
            run.add_source(first)
        return run

    def _open(self, graph: Prepared, ranked: Ints | None, choose: Any) -> Run:
        adjacency = graph._adjacency
        if self.tiebreakers:
            ranked = ranked_by(self.tiebreakers, graph, ranked)
        if choose is None:
            queue = self._kernel(graph, adjacency.size, ranked)
        else:
            queue = self._choosing_kernel(graph, ranked, choose)
        kind = self.gatherer_kind
        gatherer = kind.__new__(kind)
        gatherer.attach(adjacency, queue)
        gatherer.open(self.setting, graph)
        run = Run.__new__(Run)
        run.open(queue, gatherer)
        return run

    def _kernel(self, graph: Prepared, size: int, ranked: Ints | None) -> CompiledQueue:
        queue = opened(self.kernel_kind, self.setting, size, graph, ranked)
        return queue if ranked is None or queue.breaks_ties_by_rank else RankedQueue(queue, ranked)

    def _choosing_kernel(
        self, graph: Prepared, ranked: Ints | None, choose: object
    ) -> CompiledQueue:
        if callable(choose):
            return ChoosingQueue([self._kernel(graph, len(graph), ranked)], choose, True, graph)
        if not isinstance(choose, Shortlist):
            raise TypeError(f"choose must be a function of the tied vertices, not {choose!r}")
        if ranked is not None:
            raise ValueError("a Shortlist has its own priorities: give no `priority` beside it")
        queues = [
            self._kernel(graph, len(graph), permutation(graph, order, "a priority"))
            for order in choose._priorities
        ]
        return ChoosingQueue(queues, choose._choose, False, graph)


class Plans:
    """A search's launchers, each planned when it is first needed, and its intake of graphs."""

    def __init__(self, plan: Callable[[Needs], Launcher], intake: Intake) -> None:
        self.plan = plan
        self.intake = intake
        self.ready = intake.ready
        self.launchers: dict[Needs, Launcher] = {}
        self.plain = self.launcher(Needs())

    def launcher(self, needs: Needs) -> Launcher:
        if needs not in self.launchers:
            self.launchers[needs] = self.plan(needs)
        return self.launchers[needs]

    def order(self, graph: Any, source: Vertex, priority: Any, choose: Any) -> list[Vertex]:
        prepared = graph if type(graph) is self.ready else self.intake.prepare(graph)
        launcher = self.plain if choose is None else self.launcher(Needs(ties=True))
        run = launcher.start(prepared, source, priority, choose)
        run.advance(run.container.size)
        return run.named(prepared._vertices, run.done)
