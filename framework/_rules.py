"""Label rules: what defines a search."""

from __future__ import annotations

import enum
import operator
from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, Generic, Literal, TypeGuard, TypeVar

import attrs

from framework._strategy import Label, Strategy


class LabelRule(Strategy, Generic[Label]):
    """How labels start, change and compare.

    At each step 1..n a search numbers a vertex whose label no other unnumbered vertex exceeds,
    then updates the label of each unnumbered neighbour. The methods must be pure.
    """

    @abstractmethod
    def initial(self) -> Label:
        """Return the label of a vertex with no numbered neighbour."""

    @abstractmethod
    def update(self, label: Label, step: int, n: int) -> Label:
        """Return the new label when a neighbour is numbered `step` of `n`; leave `label` as is."""

    def less(self, a: Label, b: Label) -> bool:
        """Say whether `a` is strictly less than `b`. The default is `a < b`."""
        return bool(a < b)  # type: ignore[operator]

    @property
    def partial(self) -> bool:
        """Whether labels are only partially ordered. Say so with `partial = True`."""
        return False

    @property
    def parent(self) -> Literal["first", "last"]:
        """Which numbered neighbour is a vertex's parent. Change it with `parent = "last"`."""
        return "first"


class Value(enum.Enum):
    """What step i of n contributes to a label."""

    I = "i"  # noqa: E741 - the paper's name.
    N_MINUS_I = "n - i"
    ONE = "1"

    def at(self, step: int, n: int) -> int:
        """Return the value at `step` of `n`."""
        return step if self is I else n - step if self is N_MINUS_I else 1

    def __repr__(self) -> str:
        return self.name


I = Value.I  # noqa: E741
N_MINUS_I = Value.N_MINUS_I
ONE = Value.ONE


def _one_of(*values: Value) -> Callable[[object, object, Value], None]:
    def validate(rule: object, _: object, value: Value) -> None:
        if value not in values:
            choices = " or ".join(map(repr, values))
            raise ValueError(f"{type(rule).__name__} takes {choices}, not {value!r}")

    return validate


@attrs.frozen
class Append(LabelRule[tuple[int, ...]]):
    """Labels are tuples that grow at the back, compared lexicographically."""

    value: Value = attrs.field(validator=_one_of(I, N_MINUS_I))

    def initial(self) -> tuple[int, ...]:
        return ()

    def update(self, label: tuple[int, ...], step: int, n: int) -> tuple[int, ...]:
        return (*label, self.value.at(step, n))


@attrs.frozen
class Prepend(LabelRule[tuple[int, ...]]):
    """Labels are tuples that grow at the front, compared lexicographically."""

    value: Value = attrs.field(validator=_one_of(I, N_MINUS_I))

    def initial(self) -> tuple[int, ...]:
        return ()

    def update(self, label: tuple[int, ...], step: int, n: int) -> tuple[int, ...]:
        return (self.value.at(step, n), *label)

    @property
    def parent(self) -> Literal["first", "last"]:
        return "last"


@attrs.frozen
class Greatest(LabelRule[int]):
    """A label is the greatest value that a numbered neighbour has contributed, or 0."""

    value: Value = attrs.field(validator=_one_of(I, N_MINUS_I, ONE))

    def initial(self) -> int:
        return 0

    def update(self, label: int, step: int, n: int) -> int:
        return max(label, self.value.at(step, n))

    @property
    def parent(self) -> Literal["first", "last"]:
        return "last" if self.value is I else "first"


@attrs.frozen
class Count(LabelRule[int]):
    """A label is the number of numbered neighbours."""

    def initial(self) -> int:
        return 0

    def update(self, label: int, step: int, n: int) -> int:
        return label + 1


_Rule = TypeVar("_Rule", bound=LabelRule[Any])


def behaves_as(rule: LabelRule[Any], kind: type[_Rule]) -> TypeGuard[_Rule]:
    """Say whether a shortcut made for `kind` is right for `rule`, which may be a subclass."""
    return isinstance(rule, kind) and all(
        getattr(type(rule), method) is getattr(kind, method)
        for method in ("initial", "update", "less")
    )


def comparison(rule: LabelRule[Any]) -> Callable[[Any, Any], bool]:
    """Return `rule.less`, without the cost of a method call where it is the default."""
    return operator.lt if type(rule).less is LabelRule.less else rule.less


def label_after(rule: LabelRule[Any], steps: Sequence[int], n: int) -> Any:
    """Return the label of a vertex whose neighbours were numbered at `steps`, ascending."""
    # Growing a tuple one value at a time would be quadratic in a hub's degree.
    if behaves_as(rule, Append):
        return tuple(rule.value.at(step, n) for step in steps)
    if behaves_as(rule, Prepend):
        return tuple(rule.value.at(step, n) for step in reversed(steps))
    label = rule.initial()
    for step in steps:
        label = rule.update(label, step, n)
    return label
