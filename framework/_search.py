"""A search: a rule, a container and an oracle."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator
from typing import Any, Generic

import attrs
from typing_extensions import Self

from framework._containers.base import Container
from framework._containers.builtin import ExplicitLabels
from framework._engine import Run
from framework._enumeration import all_end_vertices, all_orderings
from framework._graph.graph import Graph, Vertex, permutation, source_index
from framework._oracles.base import Oracle, Verdict
from framework._oracles.four_point import FourPoint
from framework._oracles.labels import LabelOracle
from framework._rules import LabelRule
from framework._steps import Step, steps_of
from framework._strategy import Label


class Search(Generic[Label]):
    """A graph search. Declare one by subclassing, or configure one by calling this class.

    The `rule` alone defines it; the `container` only makes it fast. A search is immutable.

    >>> from framework import Append, I, PartitionRefinement
    >>> search = Search(Append(I), PartitionRefinement())
    >>> search({"a": ["b", "c"], "b": ["d"]})
    ['a', 'b', 'd', 'c']
    """

    name: str = "Search"
    rule: LabelRule[Label]
    container: Container[Label] = ExplicitLabels()
    oracle: Oracle[Label]
    four_point: FourPoint | None = None

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if "name" not in vars(cls):
            cls.name = cls.__name__
        if hasattr(cls, "rule"):
            if "rule" in vars(cls):
                for name, value in _judges_of(cls.rule).items():
                    if name not in vars(cls):
                        setattr(cls, name, value)
            _check_declaration(cls)

    def __init__(
        self,
        rule: LabelRule[Label] | None = None,
        container: Container[Label] | None = None,
        *,
        oracle: Oracle[Label] | None = None,
        name: str | None = None,
    ) -> None:
        if rule is not None and hasattr(self, "rule") and not isinstance(rule, (LabelRule, type)):
            name = type(self).__name__
            raise TypeError(f"{name} is a class: to search a graph, write {name}()(graph)")
        if rule is not None:
            vars(self).update(_judges_of(rule), rule=rule)
        elif not hasattr(self, "rule"):
            raise TypeError(f"{self.name} is abstract: declare a `rule` in a subclass, or pass one")
        given = {"container": container, "oracle": oracle, "name": name}
        vars(self).update({key: value for key, value in given.items() if value is not None})
        _check_declaration(self)

    def __call__(
        self, graph: object, source: Vertex = None, *, priority: Iterable[Vertex] | None = None
    ) -> list[Vertex]:
        """Return the vertices in the order in which the search numbers them.

        `source` is numbered first. Ties go to the vertex that comes first in `priority`, a
        permutation of the vertices, which defaults to the graph's own order.
        """
        prepared = graph if type(graph) is Graph else Graph.of(graph)
        return self._start(prepared, source, priority).finish(prepared._vertices)

    def steps(
        self, graph: object, source: Vertex = None, *, priority: Iterable[Vertex] | None = None
    ) -> Iterator[Step[Label]]:
        """Run the same search lazily, after O(n) set-up, and yield each `Step`."""
        prepared = Graph.of(graph)
        run = self._start(prepared, source, priority)
        return steps_of(prepared, self.rule, (run.advance(1) for _ in range(len(prepared))))

    def verify(self, graph: object, order: Iterable[Vertex]) -> Verdict[Label]:
        """Ask the oracle whether some way of breaking ties gives `order`."""
        return self.oracle.verify(graph, order)

    def orderings(self, graph: object, source: Vertex = None) -> Iterator[list[Vertex]]:
        """Yield every valid ordering once, lazily. There can be n! of them."""
        prepared = Graph.of(graph)
        return all_orderings(prepared, self.rule, _optional_source(prepared, source))

    def end_vertices(self, graph: object, source: Vertex = None) -> set[Vertex]:
        """Return the vertices that end some valid ordering, in exponential time."""
        prepared = Graph.of(graph)
        return all_end_vertices(prepared, self.rule, _optional_source(prepared, source))

    def with_container(self, container: Container[Label]) -> Self:
        """Return a copy that gives the same answers through another container."""
        other = copy.copy(self)
        vars(other)["container"] = container
        _check_declaration(other)
        return other

    def _start(self, graph: Graph, source: Vertex, priority: Iterable[Vertex] | None) -> Run:
        first = 0 if source is None else source_index(graph, source)
        ranked = None if priority is None else permutation(graph, priority, "priority")
        if ranked and source is None:
            first = ranked[0]
        adjacency = graph._adjacency
        return Run(adjacency, self.container._open(self.rule, adjacency.size), first, ranked)

    def __setattr__(self, name: str, value: object) -> None:
        raise attrs.exceptions.FrozenInstanceError

    def __delattr__(self, name: str) -> None:
        raise attrs.exceptions.FrozenInstanceError

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and all(
            getattr(self, part) == getattr(other, part)
            for part in ("name", "rule", "container", "oracle")
        )

    def __hash__(self) -> int:
        return hash((type(self), self.name))

    def __repr__(self) -> str:
        derived = _judges_of(self.rule) if "rule" in vars(self) else {}
        settings = (
            f"{part}={vars(self)[part]!r}"
            for part in ("rule", "container", "oracle", "name")
            if part in vars(self) and vars(self)[part] != derived.get(part)
        )
        return f"{type(self).__name__}({', '.join(settings)})"


def _judges_of(rule: LabelRule[Any]) -> dict[str, object]:
    """Return the oracles that come with a new rule: those of an older one would misjudge it."""
    return {"oracle": LabelOracle(rule), "four_point": None}


def _optional_source(graph: Graph, source: Vertex) -> int | None:
    return None if source is None else source_index(graph, source)


def _check_declaration(search: Any) -> None:
    for part, kind in (("rule", LabelRule), ("container", Container), ("oracle", Oracle)):
        value = getattr(search, part)
        if not isinstance(value, kind):
            hint = f": write {value.__name__}(...)" if isinstance(value, type) else ""
            raise TypeError(
                f"{search.name}.{part} must be an instance of {kind.__name__}, not {value!r}{hint}"
            )
    if search.rule.parent not in ("first", "last"):
        raise TypeError(f"a rule's parent is 'first' or 'last', not {search.rule.parent!r}")
    search.container.check(search.rule)
