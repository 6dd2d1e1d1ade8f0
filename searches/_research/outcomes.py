"""What a check may return, and which of those values count as the same."""

from __future__ import annotations

import numbers
import pickle
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar, cast

from framework import Verdict

_Value = TypeVar("_Value")


def as_outcome(value: object) -> object:
    """Return what `value` is tallied as."""
    has_truth = value is not None and hasattr(value, "__bool__")
    # An array without dimensions is the one thing that it holds.
    if not has_truth or _counts_as_it_is(value) or getattr(value, "shape", None) == ():
        plain = _plain(value)
        if _counts_as_it_is(plain):
            return plain
    if has_truth:
        return bool(value)
    raise TypeError(
        f"it returned {type(value).__name__}: return a bool, a number, a string or a tuple"
    )


def _counts_as_it_is(value: object) -> bool:
    is_quantity = hasattr(value, "__float__") and value.__hash__ is not None
    return isinstance(value, (str, tuple, frozenset, numbers.Number)) or is_quantity


def _plain(value: Any) -> object:
    if type(value) in (bool, int, str):
        return value
    if isinstance(value, (tuple, frozenset)):
        parts = list(map(_plain, value))
        if all(new is old for new, old in zip(parts, value, strict=True)):
            return value
        if isinstance(value, frozenset):
            return frozenset(parts)
        return getattr(value, "_make", tuple)(parts)
    if isinstance(value, Verdict) or (hasattr(value, "verify") and hasattr(value, "__bool__")):
        return bool(value)
    if numpy := sys.modules.get("numpy"):
        if isinstance(value, numpy.ndarray) and not value.ndim:
            value = value[()]
        if isinstance(value, numpy.bool_):
            return bool(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if value.__hash__ is not None and value != value:
        raise ValueError("it returned NaN, which cannot be tallied")
    return value


def require_equal_to_its_copy(outcome: object) -> None:
    """Refuse a value that would be tallied apart from itself, once it came from another process."""
    try:
        twin = pickle.loads(pickle.dumps(outcome))
    except Exception:  # Then it never leaves this process, or the executor says so.
        return
    if twin != outcome:
        raise ValueError(f"it returned {outcome!r}, which equals no copy of itself, like NaN")


def key_of(outcome: object) -> object:
    """Return a key under which False is not 0, and True is not 1."""
    if isinstance(outcome, bool):
        return "truth", outcome
    if isinstance(outcome, tuple):
        return "tuple", tuple(map(key_of, outcome))
    if isinstance(outcome, frozenset):
        return frozenset(map(key_of, outcome))
    return outcome


def by_outcome(pairs: Iterable[tuple[object, _Value]]) -> dict[object, _Value]:
    """Return a plain dict, unless that would merge two outcomes."""
    pairs = list(pairs)
    plain = dict(pairs)
    return plain if len(plain) == len(pairs) else cast("dict[object, _Value]", _OutcomeMap(pairs))


class _OutcomeMap(Mapping[object, _Value]):
    """A mapping that can hold both 0 and False."""

    def __init__(self, pairs: Iterable[tuple[object, _Value]]) -> None:
        self._pairs = {key_of(outcome): (outcome, value) for outcome, value in pairs}

    def __getitem__(self, outcome: object) -> _Value:
        pair = self._pairs.get(key_of(outcome))
        if pair is None:
            raise KeyError(outcome)
        return pair[1]

    def __iter__(self) -> Iterator[object]:
        return (outcome for outcome, _ in self._pairs.values())

    def __len__(self) -> int:
        return len(self._pairs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mapping) and self._pairs == _OutcomeMap(other.items())._pairs

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{outcome!r}: {value!r}" for outcome, value in self.items()) + "}"

    def __reduce__(self) -> tuple[object, ...]:
        from searches import SurveyResult

        return SurveyResult._by_outcome, (list(self.items()),)
