"""Values: the expressions that say what a numbered vertex offers to those that it reaches."""

from __future__ import annotations

import enum
import math
import numbers
import operator
import reprlib
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

import attrs

from framework._graph.foreign import comes_from
from framework._graph.numbers import Numbers
from framework._graph.prepared import Prepared, Vertex, row
from framework._strategy import BadAnswer, BadDeclaration

if TYPE_CHECKING:
    from framework._rules.visit import Visit

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "minimum": min,
    "maximum": max,
}
_SUM, _PRODUCT, _ATOM = range(3)


class Expression:
    """Combines with others, and with numbers, by `+`, `-` and `*`."""

    __array_ufunc__ = None  # So that a NumPy number on the left gives way.

    def _of(self, visit: Visit[Any]) -> Any:
        raise NotImplementedError

    def __add__(self, other: Offer) -> Expression:
        return Arithmetic("+", self, offer_of(other))

    def __radd__(self, other: Offer) -> Expression:
        return Arithmetic("+", offer_of(other), self)

    def __sub__(self, other: Offer) -> Expression:
        return Arithmetic("-", self, offer_of(other))

    def __rsub__(self, other: Offer) -> Expression:
        return Arithmetic("-", offer_of(other), self)

    def __mul__(self, other: Offer) -> Expression:
        return Arithmetic("*", self, offer_of(other))

    def __rmul__(self, other: Offer) -> Expression:
        return Arithmetic("*", offer_of(other), self)

    def __neg__(self) -> Expression:
        return 0 - self

    def _refuse_to_compare(self, other: object) -> NoReturn:
        raise BadDeclaration(
            f"{self!r} has no number until a search runs, so Python's min, max and < cannot "
            "compare it: write minimum(a, b) or maximum(a, b), from framework"
        )

    if not TYPE_CHECKING:  # So that type checkers refuse it too.
        __lt__ = __le__ = __gt__ = __ge__ = _refuse_to_compare


Offer: TypeAlias = Expression | float | numbers.Real | Decimal


class Value(Expression, enum.Enum):
    """The named values that a rule can offer, such as `WEIGHT`. Import each from `framework`.

    They combine with numbers and with each other by `+`, `-` and `*`. Each describes the visit that
    makes the offer: `I` is the number of its step, from 1, and `N_MINUS_I` is the number of steps
    left. `LABEL`, `DEGREE` and `IN_DEGREE` are those of the visited vertex. `WEIGHT` is that of the
    edge along which the offer goes.
    """

    I = "i"  # noqa: E741 - the paper's name.
    N_MINUS_I = "n - i"
    ONE = "1"
    WEIGHT = "the weight of the edge"
    LABEL = "the vertex's label"
    DEGREE = "the vertex's number of neighbours, or of successors"
    IN_DEGREE = "the vertex's number of neighbours, or of predecessors"

    def at(self, step: int, n: int) -> int:
        """Return the value of `I`, `N_MINUS_I` or `ONE` at `step` of `n`."""
        return step if self is I else n - step if self is N_MINUS_I else 1

    def _of(self, visit: Visit[Any]) -> Any:
        if self is WEIGHT:
            return visit.weight
        if self is LABEL:
            return 0 if visit.label is None else visit.label
        if self is DEGREE:
            return len(row(visit.graph, visit.graph.index(visit.vertex)))
        if self is IN_DEGREE:
            return visit.graph._in_degrees()[visit.graph.index(visit.vertex)]
        return self.at(visit.step, visit.n)

    def __repr__(self) -> str:
        return self.name

    def __reduce_ex__(self, protocol: object) -> Any:
        return self.name  # Its public name in `framework`.


I = Value.I  # noqa: E741
N_MINUS_I = Value.N_MINUS_I
ONE = Value.ONE
WEIGHT = Value.WEIGHT
LABEL = Value.LABEL
DEGREE = Value.DEGREE
IN_DEGREE = Value.IN_DEGREE


@attrs.frozen(repr=False)
class Data(Expression):
    """A value for use in a rule: the number that a vertex has under this `name`.

    Attach the numbers to the graph with `Graph.with_data`.

    >>> from framework import Fixed, Graph, Search
    >>> graph = Graph.of({"a": ["b"]}).with_data(urgency={"a": 1, "b": 9})
    >>> Search(Fixed(Data("urgency")))(graph)
    ['b', 'a']
    """

    name: str = attrs.field()

    @name.validator
    def _is_a_name(self, _: object, name: object) -> None:
        if not isinstance(name, str):
            raise BadDeclaration(f"Data takes the name that with_data was given, not {name!r}")

    def _in(self, graph: Prepared) -> Numbers:
        if self.name not in graph._data:
            held = f"it has only {', '.join(map(repr, graph._data))}" if graph._data else None
            raise ValueError(
                f"the rule reads {self!r}, but the graph has no data of that name: "
                + (held or f"add it with graph.with_data({self.name}=...)")
            )
        return graph._data[self.name]

    def _of(self, visit: Visit[Any]) -> Any:
        return self._in(visit.graph)[visit.graph.index(visit.vertex)]

    def __repr__(self) -> str:
        return f"Data({self.name!r})"


@attrs.frozen(repr=False)
class Computed(Expression):
    """A value for use in a rule: the number that `function(vertex)` returns.

    Use it wherever you could use `Data`. A run calls the function at most once for each vertex, and
    only when it needs the number. So it suits a search that visits little of a large graph, as A*
    does.

    >>> from framework import Fixed, Search
    >>> Search(Fixed(Computed(len)))({"a": ["abc", "ab"]})
    ['abc', 'ab', 'a']
    """

    function: Callable[[Vertex], Any] = attrs.field(hash=False)

    @function.validator
    def _is_a_function(self, _: object, function: object) -> None:
        if not callable(function):
            raise BadDeclaration(
                f"Computed takes a function of the vertex, not {type(function).__name__}: for "
                "numbers that you have already, write Data(name) and graph.with_data(name=...)"
            )

    def _known_in(self, graph: Prepared) -> dict[int, Any]:
        """Return the numbers that this run has asked for so far, by the vertex's index."""
        return {} if graph._computed is None else graph._computed.setdefault(self, {})

    def _checked(self, number: Any, vertex: Vertex) -> Any:
        try:
            if not isinstance(number, Expression):
                return offer_of(number)
        except BadDeclaration:
            pass
        raise BadAnswer(f"{self!r} gives {vertex!r} {reprlib.repr(number)}, which is not a number")

    def _at(self, graph: Prepared, index: int) -> Any:
        known = self._known_in(graph)
        if index not in known:
            vertex = graph._vertices[index]
            known[index] = self._checked(self.function(vertex), vertex)
        return known[index]

    def _of(self, visit: Visit[Any]) -> Any:
        return self._at(visit.graph, visit.graph.index(visit.vertex))

    def __repr__(self) -> str:
        return f"Computed({getattr(self.function, '__name__', None) or repr(self.function)})"


def _of_a_target(value: Any) -> Offer:
    return _of_a_vertex(value, "is not a vertex's own: Target takes")


@attrs.frozen(repr=False)
class Target(Expression):
    """A value for use in a rule: `value` at the vertex that is being updated.

    In an offer, `DEGREE` or `Data("toll")` alone describes the visited vertex, which makes the
    offer. Wrap it in `Target` to describe the vertex that receives the offer. The value may use
    numbers, degrees, `Data` and `Computed`. This search pays a toll on entering a vertex:

    >>> from framework import Cheapest, Graph, Search
    >>> with_tolls = Search(Cheapest(LABEL + WEIGHT + Target(Data("toll"))))
    >>> roads = Graph.of({"a": {"b": 5}}, weight=True).with_data(toll={"a": 100, "b": 2})
    >>> with_tolls.traverse(roads, "a")["b"].label
    7
    """

    value: Offer = attrs.field(converter=_of_a_target)

    def _of(self, visit: Visit[Any]) -> Any:
        return evaluated(self.value, visit._replace(vertex=visit.target))

    def __repr__(self) -> str:
        return f"Target({as_code(self.value)})"


def minimum(a: Offer, b: Offer) -> Expression:
    """Return the lesser of two values, for use in a rule, where Python's `min` cannot work.

    >>> import math
    >>> from framework import Graph, Greatest, Search
    >>> widest = Search(Greatest(minimum(LABEL, WEIGHT), root=math.inf))
    >>> widest.traverse(Graph.of({"a": {"b": 3}, "b": {"c": 8}}, weight=True), "a").labels
    [None, 3, 3]
    """
    return Arithmetic("minimum", offer_of(a), offer_of(b))


def maximum(a: Offer, b: Offer) -> Expression:
    """Return the greater of two values, for use in a rule, where Python's `max` cannot work.

    `Cheapest(maximum(LABEL, WEIGHT))` finds the paths whose heaviest edge is lightest, if no weight
    is negative.
    """
    return Arithmetic("maximum", offer_of(a), offer_of(b))


_SELECTIONS = {"minimum": minimum, "maximum": maximum}


@attrs.frozen(repr=False)
class Arithmetic(Expression):
    """Two operands, and the sign or the name of their operator. -x is 0 - x."""

    sign: str
    left: Offer
    right: Offer

    def _of(self, visit: Visit[Any]) -> Any:
        return _OPERATORS[self.sign](evaluated(self.left, visit), evaluated(self.right, visit))

    @property
    def selects(self) -> bool:
        """Whether the result is one of the operands."""
        return self.sign in _SELECTIONS

    def __repr__(self) -> str:
        if self.selects:
            return f"{self.sign}({as_code(self.left)}, {as_code(self.right)})"
        binding = _binding(self)
        if binding == _ATOM:
            return f"-{_operand(self.right, _ATOM)}"
        return f"{_operand(self.left, binding)} {self.sign} {_operand(self.right, binding + 1)}"

    def __reduce__(self) -> tuple[Any, ...]:
        make = _SELECTIONS.get(self.sign, _OPERATORS[self.sign])  # Public names alone.
        return make, (self.left, self.right)


def _binding(value: Offer) -> int:
    if not isinstance(value, Arithmetic) or value.selects:
        return _ATOM
    if value.sign == "-" and type(value.left) is int and not value.left:
        return _ATOM
    return _PRODUCT if value.sign == "*" else _SUM


def _operand(value: Offer, least_binding: int) -> str:
    return as_code(value) if _binding(value) >= least_binding else f"({value!r})"


def as_code(value: Offer) -> str:
    """Return the expression that makes a value."""
    return f"float('{value}')" if type(value) is float and math.isinf(value) else repr(value)


def offer_of(value: Any) -> Offer:
    """Return a value or one of Python's own numbers, or refuse what is neither."""
    if comes_from(value, "numpy", "number"):
        value = value.item()
    if isinstance(value, Expression):
        return value
    if not isinstance(value, (numbers.Real, Decimal)):
        hint = f": for a vertex's data write Data({value!r})" if isinstance(value, str) else ""
        if callable(value):
            hint = ": for a function of the vertex write Computed(function)"
        raise BadDeclaration(f"{value!r} is neither a value, such as WEIGHT, nor a number{hint}")
    if value.is_nan() if isinstance(value, Decimal) else value != value:
        raise BadDeclaration("NaN compares with nothing, so it cannot be part of a label")
    if isinstance(value, numbers.Integral):
        return int(value)
    return float(value) if isinstance(value, float) else value


def start_of(value: Any) -> Offer:
    """Return a value that a vertex has before any step, or refuse one that it has not."""
    return _of_a_vertex(
        value, "has no value before a vertex is reached: `start`, `root` and Fixed take"
    )


def _of_a_vertex(value: Any, refusal: str) -> Offer:
    own = offer_of(value)
    for atom in atoms_of(own):
        if atom in (I, N_MINUS_I, WEIGHT, LABEL) or isinstance(atom, Target):
            raise BadDeclaration(
                f"{atom!r} {refusal} numbers, DEGREE, IN_DEGREE, Data and Computed"
            )
    return own


def is_constant(value: Offer | None) -> bool:
    return all(atom is ONE or not isinstance(atom, Expression) for atom in atoms_of(value))


def reads_graph(value: Offer | None) -> bool:
    return not all(atom in (I, N_MINUS_I) or is_constant(atom) for atom in atoms_of(value))


def evaluated(value: Offer | None, visit: Visit[Any]) -> Any:
    return value._of(visit) if isinstance(value, Expression) else value


def nodes_of(value: Offer | None) -> Iterator[Offer]:
    """Yield a value and all the values inside it."""
    if value is not None:
        yield value
    if isinstance(value, Arithmetic):
        yield from nodes_of(value.left)
        yield from nodes_of(value.right)
    elif isinstance(value, Target):
        yield from nodes_of(value.value)


def atoms_of(value: Offer | None) -> Iterator[Offer]:
    """Yield what a value reads: all its nodes but the operators."""
    return (node for node in nodes_of(value) if not isinstance(node, Arithmetic))
