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
    """The unnumbered vertices of one run.

    Vertices are the integers 0..n-1, renumbered so that the least always wins a tie. For each
    step 1..n the engine calls `pop`, then `update`.
    """

    @abstractmethod
    def pop(self) -> int:
        """Remove and return the least of the vertices whose label is greatest."""

    @abstractmethod
    def update(self, neighbours: Sequence[int], step: int) -> None:
        """Apply the rule to the unnumbered vertices that the one just popped reaches.

        They come in ascending order, may be none, and are yours to keep.
        """

    def take(self, vertex: int) -> None:
        """Remove a source, in place of the first `pop`. Only a `GraphRule` can need this."""
        raise StrategyError(
            f"{type(self).__name__} cannot start from a source: where initial labels may differ, "
            "a frontier needs a `take` method"
        )

    def label(self, vertex: int) -> Any:
        """Return the label that a removed vertex had. Without this, the rule works it out again."""
        raise NotImplementedError


@built_in
class Container(Strategy, Generic[Label]):
    """A way to find the greatest label quickly. It holds settings, never the state of a run."""

    def check(self, rule: Any) -> None:
        """Raise `TypeError`, with the reason, if this container cannot serve `rule`.

        Called when a search is declared. The default accepts every rule.
        """

    def start(self, rule: LabelRule[Label], n: int) -> Frontier:
        """Return a new frontier of `n` vertices, all with the initial label."""
        raise NotImplementedError

    def start_on(self, rule: Any, graph: Any, ranked: Indices) -> Frontier:
        """Return a new frontier whose vertex i is `graph.vertices[ranked[i]]`.

        Write this in place of `start` to see the graph, and so to serve a `GraphRule` too.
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
