"""What a caller can ask of a conversion."""

from __future__ import annotations

import numbers
from decimal import Decimal
from typing import Literal, TypeAlias, get_args

import attrs

from framework._graph.numbers import Number

Parallel: TypeAlias = Literal["min", "max", "sum"]

_PARALLEL = get_args(Parallel)


@attrs.define
class ConversionOptions:
    """The arguments of `Graph.of` and its like, in which a `weight` of None wants no weights.

    With `if_any`, an input that has no weights at all is converted without them.
    """

    is_directed: bool
    weight: object = None
    parallel: Parallel | None = None
    default_weight: Number | None = None
    if_any: bool = False


UNWEIGHTED = ConversionOptions(False), ConversionOptions(True)  # By `is_directed`.


def conversion_options(
    is_directed: bool, weight: object, parallel: Parallel | None, default_weight: Number | None
) -> ConversionOptions:
    """Check the arguments that a user gave."""
    is_weighted = weight is not None and weight is not False
    if parallel is not None or default_weight is not None:
        check_weight_options(is_weighted, parallel, default_weight)
    if not is_weighted:
        return UNWEIGHTED[is_directed]
    return ConversionOptions(is_directed, weight, parallel, default_weight)


def check_weight_options(is_weighted: bool, parallel: object, default_weight: object) -> None:
    if parallel is not None and parallel not in _PARALLEL:
        raise ValueError(f"parallel is 'min', 'max' or 'sum', not {parallel!r}")
    if default_weight is not None:
        if not isinstance(default_weight, (numbers.Real, Decimal)):
            raise TypeError(f"default_weight is a real number, not {default_weight!r}")
        if default_weight != default_weight:
            raise ValueError("default_weight is NaN")
    if not is_weighted and (parallel is not None or default_weight is not None):
        name = "default_weight" if parallel is None else "parallel"
        raise ValueError(f"{name} is about weights, but none were asked for: set weight too")
