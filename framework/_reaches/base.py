"""The contract of a reach."""

from __future__ import annotations

import enum
import reprlib
from abc import abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

import attrs

from framework._graph.prepared import Vertex
from framework._rules.base import Rule
from framework._strategy import BadAnswer, Strategy, built_in, is_built_in


class ReachKind(enum.Enum):
    """What a reach is made of. Each says so once, and plans and oracles read that."""

    ADJACENT = "the neighbours, or along arcs the successors"
    COMPLEMENT = "the vertices that are not adjacent"
    LESSER_PATHS = "the ends of paths through lesser labels"
    CUSTOM = "whatever the reach's own code says"

    @property
    def is_fixed(self) -> bool:
        """Whether it follows from the graph alone."""
        return self in (ReachKind.ADJACENT, ReachKind.COMPLEMENT)


@attrs.frozen
class Snapshot:
    """What a reach sees at `step`: the `graph`, the `rule`, and the read-only `labels`.

    `labels` maps each vertex that is still unnumbered, in the graph's order, to its label before
    the step. It is valid only during the call. Where the reach `follows_arcs`, the graph is a
    `Digraph`.
    """

    graph: Any
    rule: Rule
    step: int
    labels: Mapping[Vertex, Any]


@built_in
class Reach(Strategy):
    """Which vertices a search updates after it numbers one.

    >>> from searches import bfs
    >>> class WithinTwo(Reach):
    ...     def targets(self, vertex, snapshot):
    ...         for near in snapshot.graph.neighbours(vertex):
    ...             yield near
    ...             yield from snapshot.graph.neighbours(near)
    >>> bfs.with_reach(WithinTwo())({0: [2, 3], 1: [2]})
    [0, 1, 2, 3]
    """

    follows_arcs: ClassVar[bool] = False
    """Whether the search takes a `Digraph`, which a snapshot then shows."""

    _kind: ClassVar[ReachKind] = ReachKind.CUSTOM

    @abstractmethod
    def targets(self, vertex: Vertex, snapshot: Snapshot) -> Iterable[Vertex]:
        """Return the vertices that `vertex`, just numbered, reaches. It must be pure.

        They may come in any order. Repeats, and vertices that are numbered, are ignored.
        """


def kind_of(reach: Reach) -> ReachKind:
    return reach._kind if is_built_in(reach) else ReachKind.CUSTOM


def reached_indices(reach: Reach, vertex: Vertex, snapshot: Snapshot) -> list[int]:
    """Ask a reach, check its answer, and return the unnumbered vertices' indices, ascending."""
    doing = f"{type(reach).__name__}.targets() returned"
    targets: object = reach.targets(vertex, snapshot)
    if not isinstance(targets, Iterable):
        raise BadAnswer(f"{doing} {reprlib.repr(targets)}, not an iterable of vertices")
    find, labels = snapshot.graph._numbering.find, snapshot.labels
    reached = set()
    for target in targets:
        try:
            index = find(target)
        except TypeError:
            index = -1
        if index < 0:
            raise BadAnswer(f"{doing} {reprlib.repr(target)}, which is not a vertex of the graph")
        if target in labels:
            reached.add(index)
    return sorted(reached)
