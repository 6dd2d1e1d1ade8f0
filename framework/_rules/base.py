"""The contracts of a rule."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar, Generic, Literal, TypeAlias

from framework._graph.graph import Graph
from framework._graph.prepared import Vertex
from framework._rules.comparing import is_less_in_total, is_plainly_less
from framework._rules.visit import Visit
from framework._strategy import BadAnswer, Label, Strategy, built_in

Parent: TypeAlias = Literal["first", "last", "best"]


@built_in
class _Rule(Strategy, Generic[Label]):
    _chain: ClassVar[Callable[..., Any]]  # The module of chains, which extend this class, sets it.
    _gives_parents: ClassVar[bool] = True

    def then(self, other: Rule) -> LabelRule[tuple[Any, ...]] | GraphRule[tuple[Any, ...]]:
        """Return the rule that goes by this one, and among its ties by `other`.

        A label is a flat tuple of the parts' labels.

        >>> from framework import N_MINUS_I, Append, Count, Search
        >>> steps = Search(Count().then(Append(N_MINUS_I))).steps({0: [1, 2], 1: [2]})
        >>> [step.label for step in steps]
        [(0, ()), (1, (2,)), (2, (2, 1))]
        """
        chain: LabelRule[tuple[Any, ...]] = _Rule._chain(self, other)
        return chain

    def less(self, a: Label, b: Label) -> bool:
        """Say whether `a` is strictly less than `b`. The default is `a < b`."""
        return bool(a < b)  # type: ignore[operator]

    @property
    def partial(self) -> bool:
        """Whether labels are only partially ordered. Say so with `partial = True`."""
        return False

    @property
    def parent(self) -> Parent:
        """Which of the vertices that reached a vertex is its parent: "first", "last" or "best".

        The best is the earliest whose update left the greatest label.
        """
        return "first"

    @property
    def ignores_order(self) -> bool:
        """Whether labels compare by which vertices reached them, whatever the order of those.

        `ignores_order = True` changes no answer, and makes `end_vertices` much faster.
        """
        return False

    @property
    def updates_sources(self) -> bool:
        """Whether each source of a traversal updates the later sources that it reaches.

        By default no update reaches a source. A colouring needs `updates_sources = True`, since
        two adjacent sources would otherwise take the same colour. They stay roots either way.
        """
        return False

    def _compares_plainly(self) -> bool:
        """Say whether `less` is just `<`."""
        return type(self).less is _Rule.less

    def _bid(self, label: Label, visit: Visit[Label]) -> Label:
        """Return what competes to be the best parent, after the update that gave `label`."""
        return label


@built_in
class LabelRule(_Rule[Label]):
    """How labels start, change and compare, knowing only the number of the step.

    At each step 1..n a search numbers a vertex whose label no other unnumbered vertex exceeds,
    then updates the label of each unnumbered vertex that it reaches. The methods must be pure.
    """

    @abstractmethod
    def initial(self) -> Label:
        """Return the label of a vertex with no numbered neighbour."""

    @abstractmethod
    def update(self, label: Label, step: int, n: int) -> Label:
        """Return the new label when a neighbour is numbered `step` of `n`; leave `label` as is."""

    @classmethod
    def __subclasshook__(cls, other: type) -> Any:
        # A composed rule that turns out to see the graph is no longer one of these.
        return False if cls is LabelRule and GraphRule in other.__mro__ else NotImplemented


@built_in
class GraphRule(_Rule[Label]):
    """A rule that sees the graph: its vertices, its weights and the numbered vertex's label.

    The methods must be pure.

    >>> from framework import Graph, Search
    >>> class Nearest(GraphRule):
    ...     def initial(self, vertex, graph): return float("-inf")
    ...     def update(self, label, visit): return max(label, -visit.weight)
    >>> weights = {("a", "b"): 5, ("a", "c"): 2}
    >>> Search(Nearest())(Graph.from_edges(weights).with_weights(weights))
    ['a', 'c', 'b']
    """

    @abstractmethod
    def initial(self, vertex: Vertex, graph: Graph) -> Label:
        """Return the label of `vertex` before any vertex is numbered."""

    @abstractmethod
    def update(self, label: Label, visit: Visit[Label]) -> Label:
        """Return the new label of `visit.target`; leave `label` as it is."""


Rule: TypeAlias = LabelRule[Any] | GraphRule[Any]


def compares_plainly(rule: Rule) -> bool:
    return rule._compares_plainly()


def comparison(rule: Rule) -> Callable[[Any, Any], bool]:
    """Return `rule.less`, without the cost of a method call where it is the default."""
    if not rule._compares_plainly():
        return rule.less
    return is_plainly_less if rule.partial else is_less_in_total


def initial_label(rule: Rule, vertex: Vertex, graph: Any) -> Any:
    return usable(rule.initial(vertex, graph) if isinstance(rule, GraphRule) else rule.initial())


def updated_label(rule: Rule, label: Any, visit: Visit[Any]) -> Any:
    if isinstance(rule, GraphRule):
        return usable(rule.update(label, visit))
    return usable(rule.update(label, visit.step, visit.n))


def usable(label: Any) -> Any:
    """Refuse NaN, which would tie with every other label."""
    if isinstance(label, float) and label != label:
        raise BadAnswer("the rule gave the label NaN, which compares with nothing")
    return label
