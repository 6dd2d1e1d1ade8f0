"""The contract between the engine and a container."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar, Generic

from framework._graph.indices import Indices
from framework._native.runtime import Ints
from framework._rules.base import LabelRule
from framework._strategy import Label, Strategy, StrategyError, built_in, is_overridden


@built_in
class Frontier(ABC):
    """The priority queue of one run, which holds the vertices that are not yet visited.

    Subclass it, write `pop` and `update`, and return an instance from your `Container`. At each
    step the engine calls `pop`, and then `update` unless the run ends there.

    The vertices are the integers 0..n-1. The engine numbers them so that the smallest always wins a
    tie, so a frontier need not know about names or priorities.
    """

    @abstractmethod
    def pop(self) -> int:
        """Remove and return the vertex with the best label. On a tie, take the smallest."""

    @abstractmethod
    def update(self, neighbours: Sequence[int], step: int) -> None:
        """Update the labels of `neighbours`, as the rule says, for the visit at `step`.

        They are the unvisited vertices that the vertex just removed reaches, in ascending order.
        The list may be empty, and you may keep it. Steps count from 1.
        """

    def take(self, vertex: int) -> None:
        """Remove the source, whatever its label. This is called in place of the first `pop`.

        It is needed only if vertices may start with different labels, as under a `GraphRule`.
        """
        raise StrategyError(
            f"{type(self).__name__} cannot start from a source: where initial labels may differ, "
            "a frontier needs a `take` method"
        )

    def label(self, vertex: int) -> Any:
        """Return the label of the vertex that was just removed.

        This method is optional, and is used only if the container has a `start_on`. When a run
        records labels, the engine calls it right after each `pop` or `take`. Without it, the engine
        works the labels out from the rule.
        """
        raise NotImplementedError


@built_in
class Container(Strategy, Generic[Label]):
    """The choice of a priority queue for a search. It affects the speed, and never the answer.

    To supply your own, subclass this and write `start`, which makes a `Frontier` for each run. One
    container is shared by all runs and threads, so it may hold settings but not the state of a run.
    """

    def check(self, rule: Any) -> None:
        """Raise `TypeError`, with the reason, if this container does not work for `rule`.

        It is called when a search is declared. The default accepts every rule.
        """

    def start(self, rule: LabelRule[Label], n: int) -> Frontier:
        """Return a new frontier of the vertices 0..n-1, each with the rule's initial label."""
        raise NotImplementedError

    def start_on(self, rule: Any, graph: Any, ranked: Indices) -> Frontier:
        """Return a new frontier whose vertex i stands for `graph.vertices[ranked[i]]`.

        Write this in place of `start` if your frontier needs the graph, as it does for a
        `GraphRule`.
        """
        return self.start(rule, len(graph))

    _stores_labels: ClassVar[bool] = False

    def _is_custom(self) -> bool:
        """Say whether a user's code makes the frontier."""
        return is_overridden(self, "start") or is_overridden(self, "start_on")

    def _checked_start(self, rule: Any, graph: Any, ranked: Ints | None) -> Frontier:
        frontier: object
        if is_overridden(self, "start_on"):
            name, indices = "start_on", Indices(range(len(graph)) if ranked is None else ranked)
            frontier = self.start_on(rule, graph, indices)
        else:
            name, frontier = "start", self.start(rule, len(graph))
        if not isinstance(frontier, Frontier):
            raise StrategyError(
                f"{type(self).__name__}.{name}() returned {type(frontier).__name__}, not a Frontier"
            )
        return frontier
