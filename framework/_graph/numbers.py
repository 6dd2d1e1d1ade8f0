# cython: wraparound=False, initializedcheck=False
"""The weights of a graph, or one of its data: exact numbers that compiled code can read."""

from __future__ import annotations

import numbers
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from framework._graph.foreign import Array, comes_from, copy_with_extremes, is_array
from framework._native import loops
from framework._native.runtime import Ints, shareable, zeros

Number: TypeAlias = Any
"""An int, a float, a Fraction or a Decimal. No type in `typing` lets them mix in arithmetic."""

_EXACT = 2**53  # A double holds every int up to this.
_MIN_HUGE_PAGES = 1 << 18  # So many doubles fill a huge page.
_ZERO = array("d", [0])


class Missing:
    """Stands for a number that a user did not give. `carrier` is where it was looked for."""

    def __init__(self, carrier: object = None) -> None:
        self.carrier = carrier


MISSING = Missing()


class MissingError(ValueError):
    """A number is missing. `carrier` is that of its `Missing`."""

    carrier: object = None


class _Store:
    """The compiled part of `Numbers`, since a compiled class cannot extend Sequence."""

    reals: Any
    is_whole: bool
    least: Number
    greatest: Number

    def __init__(self, values: Iterable[object] = (), name: Callable[[int], str] = str) -> None:
        if type(values) is list or not is_array(values):
            self._pack(list(values), name)
        elif not self._copy_array(values):
            self._pack(_items_of(values), name)

    def _keep(self, reals: Any, is_whole: bool, least: float, greatest: float) -> None:
        self.reals = self.view = shareable(memoryview(reals).toreadonly(), "d")
        self.exact: tuple[Number, ...] | None = None
        self.size = len(reals)
        self.is_whole = is_whole or not self.size
        self.least = int(least) if self.is_whole else float(least)
        self.greatest = int(greatest) if self.is_whole else float(greatest)

    def _copy_array(self, values: Array) -> bool:
        """Take a flat NumPy array at once, unless its items need to be looked at one by one."""
        import numpy as np

        kind = values.dtype.kind
        if kind not in "biuf" or values.itemsize > 8 or np.ma.is_masked(values) or not values.size:
            return False
        reals = np.empty(len(values))
        least, greatest = copy_with_extremes(values, reals)
        if least != least or (kind != "f" and max(-least, greatest) > _EXACT):
            return False
        self._keep(reals, kind != "f", least, greatest)
        return True

    def _pack(self, items: list[Any], name: Callable[[int], str]) -> None:
        buffer = _new_reals(len(items))
        reals = buffer
        ints = floats = 0
        int_sum = least = greatest = 0.0
        has_huge = False
        for at in range(len(items)):
            item = items[at]
            if type(item) is not int and (type(item) is not float or item != item):
                item = items[at] = _checked(item, name, at)
            if type(item) is float:
                real = item
                floats += 1
            elif type(item) is int:
                ints += 1
                if not -_EXACT <= item <= _EXACT:
                    has_huge = True
                    continue
                real = item
                int_sum += abs(real)  # Exact for as long as it matters.
            else:
                continue
            reals[at] = real
            least = min(least, real) if at else real
            greatest = max(greatest, real) if at else real
            loops.spend(4)
        # Beside floats, ints become floats only if no sum of them would round.
        if not has_huge and ints + floats == len(items) and (not floats or int_sum < _EXACT):
            self._keep(buffer, not floats, least, greatest)
        else:
            self.reals, self.exact, self.size = None, tuple(items), len(items)
            self.is_whole = ints == len(items)
            self.least, self.greatest = min(items), max(items)

    def take(self, places: Ints) -> Numbers:
        """Return the numbers at these places, in that order."""
        if self.exact is not None:
            return Numbers([self.exact[places[at]] for at in range(len(places))])
        buffer = _new_reals(len(places))
        reals = buffer
        least = greatest = self.view[places[0]] if len(places) else 0.0
        for at in range(len(places)):
            reals[at] = real = self.view[places[at]]
            least = min(least, real)
            greatest = max(greatest, real)
            loops.spend(1)
        taken = Numbers.__new__(Numbers)
        taken._keep(buffer, self.is_whole, least, greatest)
        return taken

    def stored(self) -> Sequence[Number]:
        """Return the numbers in a type of the standard library, as pickles hold them."""
        if self.exact is not None:
            return self.exact
        return array("q", iter(self)) if self.is_whole else array("d", self.reals.tobytes())

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, key: Any) -> Any:
        found = (self.reals if self.exact is None else self.exact)[key]
        if isinstance(key, slice):
            return tuple(map(int, found) if self.is_whole else found)
        return int(found) if self.is_whole else found

    def __iter__(self) -> Iterator[Number]:
        if self.exact is not None:
            return iter(self.exact)
        return map(int, self.reals) if self.is_whole else iter(self.reals)


class Numbers(_Store, Sequence[Number]):
    """An immutable sequence of Python's own real numbers, none of them NaN.

    - `reals`: C doubles that must not be changed, or None unless doubles can stand for them all.
    - `is_whole`: whether all are ints.
    - `least` and `greatest`: 0 when there are none.

    `Numbers(values, name)` copies and checks; an error calls the value `name(at)`.
    """

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Numbers) and self.reals is not None and other.reals is not None:
            return bool(self.reals == other.reals)
        if isinstance(other, (Numbers, list, tuple)):
            return list(self) == list(other)
        return NotImplemented

    def __repr__(self) -> str:
        return repr(list(self))

    def __reduce__(self) -> tuple[object, ...]:
        return tuple, (self.stored(),)  # No pickle names this module.


def _new_reals(count: int) -> Any:
    if count < _MIN_HUGE_PAGES:
        return _ZERO * count
    return memoryview(zeros(count, "q")).cast("B").cast("d")


def _items_of(values: Array) -> Any:
    # NumPy would turn a date into an int.
    return list(values) if values.dtype.kind == "M" else values.tolist()


def is_missing(value: object) -> bool:
    """Say whether this is one of the ways to leave a number out, such as None or NaN."""
    if isinstance(value, (int, float)) or comes_from(value, "numpy", "floating"):
        return bool(value != value)
    return (
        value is None
        or isinstance(value, Missing)
        or comes_from(value, "numpy.ma.core", "MaskedConstant")
        or comes_from(value, "pandas.api.typing", "NAType")
    )


def _checked(value: Any, name: Callable[[int], str], at: int) -> Number:
    if comes_from(value, "numpy", "generic") and value.dtype.kind != "M":
        value = value.item()
    if isinstance(value, Missing) or comes_from(value, "numpy.ma.core", "MaskedConstant"):
        error = MissingError(f"{name(at)} is missing")
        error.carrier = getattr(value, "carrier", None)
        raise error
    if value is None or comes_from(value, "pandas.api.typing", "NAType"):
        raise MissingError(f"{name(at)} is missing: it is {value}")
    if not isinstance(value, (float, numbers.Real, Decimal)):
        hint = ": convert such text with float() first" if isinstance(value, str) else ""
        raise TypeError(f"{name(at)} is {value!r}, which is no real number{hint}")
    if value.is_nan() if isinstance(value, Decimal) else value != value:
        raise MissingError(f"{name(at)} is NaN")
    return int(value) if isinstance(value, numbers.Integral) else value
