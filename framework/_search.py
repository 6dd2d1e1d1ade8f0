"""A search is a declaration: a rule, a reach, a container and an oracle."""

from __future__ import annotations

import copy
import copyreg
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, Generic

import attrs
from typing_extensions import Self

from framework._containers.base import Container
from framework._containers.builtin import Automatic, check_pair
from framework._engine.launch import Plans
from framework._engine.needs import Needs
from framework._engine.table import plan
from framework._enumeration import all_end_vertices, all_orderings
from framework._graph.graph import Graph
from framework._graph.indices import Indices
from framework._graph.orderings import permutation, source_index
from framework._graph.prepared import Prepared, Vertex
from framework._intake import intake_of
from framework._oracles.base import Oracle, Verdict
from framework._oracles.four_point import FourPoint
from framework._oracles.labels import LabelOracle
from framework._reaches.base import Reach
from framework._reaches.builtin import Neighbours
from framework._results.bounds import Bounds, source_indices
from framework._results.steps import Step
from framework._results.trail import Trail
from framework._results.traversal import Traversal, traversal_of
from framework._rules.base import GraphRule, LabelRule
from framework._rules.parts import parts_of, read_by
from framework._rules.values import WEIGHT
from framework._shortlist import Choose, Shortlist
from framework._strategy import Label, built_in

_PARTS: dict[str, tuple[type, ...]] = {
    "rule": (LabelRule, GraphRule),
    "reach": (Reach,),
    "container": (Container,),
    "oracle": (Oracle,),
}


@built_in
class Search(Generic[Label]):
    """A graph search. Declare one by subclassing, or configure one by calling this class.

    The `rule` and the `reach` define it; the `container` only makes it fast. A search is
    immutable, picklable, and safe to share between threads.

    Its `name` is by default that of its class. `verify` asks its `oracle`, which by default follows
    from the rule and the reach. `four_point` is a second oracle that uses no labels, or None.
    A graph with a weight below `least_weight` is refused.

    >>> from framework import Append, I, PartitionRefinement
    >>> search = Search(Append(I), PartitionRefinement())
    >>> search({"a": ["b", "c"], "b": ["d"]})
    ['a', 'b', 'd', 'c']
    """

    # Outside `vars(self)`, which subclasses copy and pickle.
    __slots__ = ("__dict__", "__weakref__", "_plans")
    _plans: Plans

    name: str = "Search"
    rule: LabelRule[Label] | GraphRule[Label]
    reach: Reach = Neighbours()
    container: Container[Label] = Automatic()
    oracle: Oracle[Label]
    four_point: FourPoint | None = None
    least_weight: float | None = None

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if "name" not in vars(cls):
            cls.name = cls.__name__
        if hasattr(cls, "rule"):
            if "rule" in vars(cls) or "reach" in vars(cls) or _inherits_a_mixture(cls):
                for name, value in _judges_of(cls).items():
                    if name not in vars(cls):
                        setattr(cls, name, value)
            _check_declaration(cls)

    def __init__(
        self,
        rule: LabelRule[Label] | GraphRule[Label] | None = None,
        container: Container[Label] | None = None,
        *,
        oracle: Oracle[Label] | None = None,
        name: str | None = None,
        reach: Reach | None = None,
    ) -> None:
        is_rule = isinstance(rule, (*_PARTS["rule"], type))
        if rule is not None and hasattr(self, "rule") and not is_rule:
            name = type(self).__name__
            raise TypeError(f"{name} is a class: to search a graph, write {name}()(graph)")
        if rule is None and not hasattr(self, "rule"):
            raise TypeError(f"{self.name} is abstract: declare a `rule` in a subclass, or pass one")
        _configure(self, rule=rule, reach=reach, container=container, oracle=oracle, name=name)

    def display_name(self) -> str:
        """Return the `name`, and the reach too if that is not the one of the class."""
        if self.reach == type(self).reach:
            return self.name
        return f"{self.name} with {type(self.reach).__name__}"

    @property
    def reads_weights(self) -> bool:
        """Whether a built-in part of the rule reads `WEIGHT`. Of a written part it cannot tell."""
        return WEIGHT in read_by(parts_of(self.rule))

    def __call__(
        self,
        graph: object,
        source: Vertex = None,
        *,
        priority: Iterable[Vertex] | None = None,
        choose: Choose | Shortlist | None = None,
    ) -> list[Vertex]:
        """Return the vertices in the order in which the search numbers them.

        `source` is numbered first. Ties go to the vertex that comes first in `priority`, a
        permutation of the vertices, which defaults to the graph's own order. Or `choose` breaks
        them: at each step but the source's it gets the tied vertices in that order, and
        returns one.
        """
        try:
            plans = self._plans
        except AttributeError:
            plans = _plans_of(self)
        return plans.order(graph, source, priority, choose)

    def indices(
        self,
        graph: object,
        source: Vertex = None,
        *,
        priority: Iterable[Vertex] | None = None,
        choose: Choose | Shortlist | None = None,
    ) -> Indices:
        """Return the same ordering as 32-bit `Indices` into `graph.vertices`.

        Like `steps`, it runs the declared search, and not an override of the call.
        """
        prepared = prepared_by(self, graph)
        run = (
            _plans_of(self)
            .launcher(Needs(ties=choose is not None))
            .start(prepared, source, priority, choose)
        )
        run.advance(len(prepared))
        return run.indices(len(prepared))

    def steps(
        self,
        graph: object,
        source: Vertex = None,
        *,
        priority: Iterable[Vertex] | None = None,
        choose: Choose | Shortlist | None = None,
    ) -> Iterator[Step[Label]]:
        """Run the same search lazily, and yield each `Step`.

        Where all labels start alike, and there is no `priority`, it costs only the steps taken.
        """
        needs = Needs(ties=choose is not None, brevity=True)
        trail = _trail(self, graph, () if source is None else (source,), priority, choose, needs)
        return _steps_of(trail)

    def traverse(
        self,
        graph: object,
        *sources: Vertex,
        priority: Iterable[Vertex] | None = None,
        choose: Choose | Shortlist | None = None,
        target: Vertex = None,
        max_depth: int | None = None,
        component: bool = False,
    ) -> Traversal[Label]:
        """Run the search, and keep what it found: order, parents, depths, labels and paths.

        The `sources` are numbered first. No update reaches them, so each is a root. The traversal
        ends after `target`; with `component`, before a root that is neither a source nor the first
        vertex; and with `max_depth`, there or before the first deeper vertex.

        >>> from searches import bfs
        >>> bfs.traverse({v: [v + 1] for v in range(100)}, 10, 50, max_depth=1).order
        [10, 50, 9, 11, 49, 51]
        """
        bounds = Bounds(target, max_depth, component)
        needs = Needs(choose is not None, len(sources) > 1, True, bounds.are_set)
        return traversal_of(
            self, _trail(self, graph, sources, priority, choose, needs), sources, bounds
        )

    def verify(
        self, graph: object, order: Iterable[Vertex], *, source: Vertex = None
    ) -> Verdict[Label]:
        """Ask the oracle whether some way of breaking ties gives `order`.

        Under a `GraphRule` not every vertex can come first: name the `source` if there was one.
        """
        if isinstance(graph, Prepared) or self.reach.follows_arcs:
            graph = prepared_by(self, graph)
        if source is None:
            return self.oracle.verify(graph, order)
        return self.oracle.verify(graph, order, source=source)

    def verify_run(self, graph: object, order: Iterable[Vertex], source: Vertex) -> Verdict[Label]:
        """Verify what a call with this `source`, or None, returned.

        It names the source only under a `GraphRule`, so another override of `verify` may take none.
        """
        if source is not None and isinstance(self.rule, GraphRule):
            return self.verify(graph, order, source=source)
        return self.verify(graph, order)

    def orderings(self, graph: object, source: Vertex = None) -> Iterator[list[Vertex]]:
        """Yield every valid ordering once, lazily. There can be n! of them."""
        prepared = prepared_by(self, graph)
        return all_orderings(prepared, self.rule, self.reach, _optional_source(prepared, source))

    def end_vertices(self, graph: object, source: Vertex = None) -> set[Vertex]:
        """Return the vertices that end some valid ordering, in exponential time."""
        prepared = prepared_by(self, graph)
        return all_end_vertices(prepared, self.rule, self.reach, _optional_source(prepared, source))

    def with_container(self, container: Container[Label]) -> Self:
        """Return a copy that gives the same answers through another container."""
        other = copy.copy(self)
        vars(other)["container"] = container
        _check_declaration(other)
        return other

    def with_reach(self, reach: Reach) -> Self:
        """Return a copy with another reach, and the oracle for it.

        It keeps its container: one that serves the rule serves it under any reach.
        """
        other = copy.copy(self)
        if reach != self.reach:
            vars(other)["reach"] = reach
            _configure(other, reach=reach)
        return other

    def __getstate__(self) -> dict[str, Any]:
        state = dict(vars(self))
        if type(self.oracle) is LabelOracle and state.get("oracle") == _judges_of(self)["oracle"]:
            state["oracle"] = None  # Its class is private, and it follows from the rest.
        return state

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if self.oracle is None:
            vars(self)["oracle"] = _judges_of(self)["oracle"]

    def __setattr__(self, name: str, value: object) -> None:
        raise attrs.exceptions.FrozenInstanceError

    def __delattr__(self, name: str) -> None:
        raise attrs.exceptions.FrozenInstanceError

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and all(
            getattr(self, part) == getattr(other, part) for part in ("name", *_PARTS)
        )

    def __hash__(self) -> int:
        return hash((type(self), self.name))

    def __repr__(self) -> str:
        own = vars(self)
        derived = _judges_of(self) if "rule" in own or "reach" in own else {}
        settings = (
            f"{part}={own[part]!r}"
            for part in (*_PARTS, "name")
            if part in own and own[part] != derived.get(part)
        )
        return f"{type(self).__name__}({', '.join(settings)})"


def _configure(search: Search[Any], **parts: object) -> None:
    given = {part: value for part, value in parts.items() if value is not None}
    vars(search).update(given)
    if "rule" in given or "reach" in given:
        vars(search).update(_judges_of(search) | given)
    _check_declaration(search)


def _plans_of(search: Search[Any]) -> Plans:
    if not hasattr(search, "_plans"):
        planner = partial(plan, search.rule, search.reach, search.container)
        object.__setattr__(search, "_plans", Plans(planner, intake_of(search)))
    return search._plans


def prepared_by(search: Search[Any], graph: object) -> Any:
    return _plans_of(search).intake.prepare(graph)


def _trail(
    search: Search[Any],
    graph: object,
    sources: Iterable[Vertex],
    priority: Any,
    choose: Any,
    needs: Needs,
) -> Trail:
    plans = _plans_of(search)
    prepared = plans.intake.prepare(graph)
    first, *others = source_indices(prepared, sources) or [-1]
    ranked = None if priority is None else permutation(prepared, priority, "priority")
    run = plans.launcher(needs).start_at(prepared, first, ranked, choose)
    for source in others:
        run.add_source(source)
    return Trail(plans, needs, prepared, run)


def _steps_of(trail: Trail) -> Iterator[Step[Any]]:
    while steps := trail.next_steps():
        yield from steps


def _judges_of(search: Any) -> dict[str, object]:
    """Return the oracles that come with a new rule or reach: older ones would misjudge it."""
    return {"oracle": LabelOracle(search.rule, search.reach), "four_point": None}


def _as_an_attribute(oracle: LabelOracle[Any]) -> tuple[Any, ...]:
    return getattr, (Search(oracle.rule, reach=oracle.reach), "oracle")


copyreg.pickle(LabelOracle, _as_an_attribute)  # So that its pickles hold public names alone.


def _inherits_a_mixture(cls: type[Search[Any]]) -> bool:
    """Say whether the rule or the reach comes from another base than the oracle does."""
    judged = next((base for base in cls.__mro__ if "oracle" in vars(base)), None)
    return any(getattr(judged, part, None) is not getattr(cls, part) for part in ("rule", "reach"))


def _optional_source(graph: Graph, source: Vertex) -> int | None:
    return None if source is None else source_index(graph, source)


def _check_declaration(search: Any) -> None:
    for part, kinds in _PARTS.items():
        value = getattr(search, part)
        if not isinstance(value, kinds):
            hint = f": write {value.__name__}(...)" if isinstance(value, type) else ""
            wanted = " or ".join(kind.__name__ for kind in kinds)
            raise TypeError(
                f"{search.name}.{part} must be an instance of {wanted}, not {value!r}{hint}"
            )
    if search.rule.parent not in ("first", "last", "best"):
        raise TypeError(f"a rule's parent is 'first', 'last' or 'best', not {search.rule.parent!r}")
    check_pair(search.container, search.rule)
