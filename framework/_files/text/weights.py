# cython: cdivision=True
"""From the text of weights to numbers."""

from __future__ import annotations

import re
import sys
from array import array
from collections.abc import Callable, Iterable, Mapping

from framework._files.errors import RowError, excerpt
from framework._graph.attributes import could_be_weight
from framework._graph.numbers import Number

# Its mark may be a decimal one, or may set the thousands apart.
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_INTEGER = re.compile(r"[-+]?[0-9]{1,4000}")  # Python refuses to convert much longer ones.
_INFINITY = re.compile(r"[-+]?inf(inity)?", re.IGNORECASE | re.ASCII)
_BLANK = re.compile("")
_NO_WEIGHT = re.compile(r"|[-+]?nan|#?n/?a|null|none|\\N", re.IGNORECASE)
_MOST_DIGITS = 18  # So many always fit in 64 bits.
# A 32-bit x86 rounds a quotient twice, to 64 bits and then to 53, so `float` must read there.
_ROUNDS_ONCE = sys.maxsize > 2**32
_SET_DEFAULT = "set default_weight (--default-weight)"


class WeightParser:
    """The `values` of a file's weights, and their `places`, which `locate` turns into lines.

    An edge without a weight takes the caller's `default_weight`, which also stands in for NA and
    its like, or else the format's `usual_weight`. Failing both it is an error, which names the
    numbers among `fields`: there the reader has put what else that edge carries.
    """

    def __init__(
        self,
        locate: Callable[[int], int | None] = int,
        default_weight: Number | None = None,
        usual_weight: int | None = None,
    ) -> None:
        self.locate = locate
        self.default_weight = usual_weight if default_weight is None else default_weight
        self.no_weight = _BLANK if default_weight is None else _NO_WEIGHT
        self.fields: Mapping[str, str] = {}
        self.taken = self.defaulted = 0
        self.values: list[Number] = []
        self.places = array("q")
        self.decimal_marks: set[str] = set()
        self.grouped: dict[str, tuple[int, str]] = {}  # By mark, the first such weight.

    def take(self, text: str, place: int) -> None:
        self.take_span(text, 0, len(text), place)

    def take_span(self, text: str, start: int, stop: int, place: int) -> None:
        value = _plain_number(text, start, stop)
        if value is None:
            value = self._unusual(text[start:stop].strip(), place)
        elif type(value) is float and "." not in self.decimal_marks:
            is_grouped = 4 < stop - start < 8 and text[stop - 4] == "." and text[start] > "0"
            if not (is_grouped and "." in self.grouped):
                self._note(text[start:stop], ".", place)
        self.taken += 1
        self.values.append(value)
        self.places.append(place)

    def repeat(self, start: int, times: int = 1) -> None:
        """List the weights from `start` on again."""
        self.values.extend(self.values[start:] * times)
        self.places.extend(self.places[start:] * times)

    def replace(self, values: list[Number], places: Iterable[int]) -> None:
        self.values = values
        self.places = array("q", places)

    def _unusual(self, text: str, place: int) -> Number:
        number = text.replace("\u2212", "-").replace(",", ".")
        if _INTEGER.fullmatch(number):
            return int(number)
        if _INFINITY.fullmatch(number):
            return float(number)
        value = _plain_number(number, 0, len(number))
        if value is not None:
            self._note(text.replace("\u2212", "-"), "," if "," in text else ".", place)
            return value
        if self.default_weight is not None and self.no_weight.fullmatch(text):
            self.defaulted += 1
            return self.default_weight
        if not text:
            names = ", ".join(map(repr, numbers_among(self.fields)))
            others = f"it has {names}, which weight (--weight-from) can name, or " if names else ""
            raise self.fault(place, f"the edge has no weight; {others}{_SET_DEFAULT}")
        if text.lower().lstrip("+-") == "nan":
            raise self.fault(place, f"the weight is NaN; {_SET_DEFAULT}")
        hint = f"; {_SET_DEFAULT}" if _NO_WEIGHT.fullmatch(text) else ""
        raise self.fault(place, f"the weight {excerpt(text)} cannot be read as a number{hint}")

    def _note(self, text: str, mark: str, place: int) -> None:
        if _GROUPED.fullmatch(text):
            self.grouped.setdefault(mark, (place, text))
        elif mark in text:
            self.decimal_marks.add(mark)

    def doubt(self) -> tuple[int | None, str] | None:
        """Judge weights such as 1,234 by the others: raise, or return what was assumed."""
        for mark, (place, text) in self.grouped.items():
            if mark in self.decimal_marks:
                continue
            if self.decimal_marks:
                cause = f"other weights have another decimal mark than {text!r}"
                raise self.fault(place, f"{cause}: if it sets thousands apart, remove it")
            if mark == ",":
                return self.locate(place), f"assumed that {text!r} has a decimal comma"
        return None

    def fault(self, place: int, cause: str) -> RowError:
        return RowError(self.locate(place), cause)


def numbers_among(fields: Mapping[str, str], unless: int | None = None) -> list[str]:
    """Name the fields of an edge that hold a number, other than the number `unless`."""
    names = []
    for name, text in fields.items():
        number = text.strip().replace(",", ".")
        value = _plain_number(number, 0, len(number))
        if value is not None and value != unless and could_be_weight(name):
            names.append(name)
    return names


def _plain_number(text: str, start: int, stop: int) -> Number:
    """Return a short int or a finite float as programs write them, and else None."""
    first = start + 1 if start < stop and text[start] == "-" else start
    whole = digits = decimals = 0
    has_point = is_scientific = False
    for at in range(first, stop):
        code = ord(text[at])
        if ord("0") <= code <= ord("9"):
            digits += 1
            decimals += has_point
            if digits <= _MOST_DIGITS:
                whole = 10 * whole + code - ord("0")
        elif code == ord(".") and not has_point:
            has_point = True
        elif code == ord("e") or code == ord("E"):
            is_scientific = True
        elif code == ord("+") or code == ord("-"):
            digits += _MOST_DIGITS + 1  # Leave it to `float`.
        else:
            return None
    if 0 < digits <= _MOST_DIGITS and not is_scientific:
        if not has_point:
            return -whole if first > start else whole
        if _ROUNDS_ONCE:
            real = _scaled(whole, decimals)
            return -real if first > start else real
    if not (has_point or is_scientific):
        return None
    try:
        real = float(text[start:stop])
    except ValueError:
        return None
    return real if real - real == 0 else None  # Else it has overflowed.


def _scaled(whole: int, decimals: int) -> float:
    """Return `whole / 10**decimals`, rounded once as `float` rounds its text, but far sooner."""
    fives = 1
    for _ in range(decimals):
        fives *= 5
    twos = float(1 << decimals)
    if not whole >> 53:
        return float(whole) / float(fives) / twos
    # Long division, to more bits than a double has. The last says whether anything remained.
    quotient, rest = whole // fives, whole % fives
    while not quotient >> 55:
        bits = 7 if quotient >> 41 else 21
        quotient = quotient << bits | (rest << bits) // fives
        rest = (rest << bits) % fives
        twos *= 1 << bits
    return float(quotient | (rest > 0)) / twos
