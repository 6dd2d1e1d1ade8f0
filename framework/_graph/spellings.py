"""Unifies the names in a table where `pandas.read_csv` made some numbers and left some text."""

from __future__ import annotations

import contextlib
import warnings
from collections.abc import Sequence
from numbers import Real

from framework._graph.numbering import Vertex

_TRUTHS = {
    spell(str(truth)): truth for truth in (True, False) for spell in (str, str.lower, str.upper)
}


def renamings(names: Sequence[Vertex], vertices: Sequence[Vertex]) -> dict[Vertex, Vertex]:
    """Return what to call names so that 2 and "2" are one vertex: nothing, unless both are there.

    Numbers become text, as in a file. But a name among the user's `vertices` stays as it is.
    """
    kinds = set(map(type, names))
    if str not in kinds or not any(issubclass(kind, Real) for kind in kinds):
        return {}
    listed = set(vertices)
    numbers: dict[object, object] = {name: name for name in names if isinstance(name, Real)}
    renamed, doubts = {}, []
    for text in names:
        value = _value_of(text) if isinstance(text, str) else None
        if value not in numbers or isinstance(value, bool) != isinstance(numbers[value], bool):
            continue
        number = numbers[value]
        if number in listed and text in listed:
            continue
        if text not in (str(number), _text_of(number), *_TRUTHS):
            doubts.append(f"{number!r} and {text!r}")
        elif number in listed:
            renamed[text] = number
        else:
            renamed.setdefault(number, text)
    if doubts:
        warnings.warn(
            f"the DataFrame names both {doubts[0]}, which are taken for two vertices: "
            "read_csv(..., dtype=str) keeps names as they were written",
            stacklevel=2,
        )
    others = {number: _text_of(number) for number in numbers if number not in listed}
    return others | renamed if renamed else {}


def _value_of(text: str) -> float | None:
    if "_" not in text:  # Which Python takes in a number, and pandas does not.
        for kind in (int, float):
            with contextlib.suppress(ValueError):
                return kind(text)
    return _TRUTHS.get(text)


def _text_of(number: object) -> str:
    return str(number).removesuffix(".0")
