"""Values in machine arithmetic, for as long as that is Python's."""

from __future__ import annotations

import math
from typing import Any

from framework._native import memory
from framework._native.arena import Arena
from framework._rules import values

_EXACT_INTS = 2.0**53
_INFINITY = math.inf


class NeedsFallback(ArithmeticError):
    """A queue cannot go on, as when a machine number would round. A more general one will."""


class CompiledExpression:
    """Works out a value. The offer to the target `at` of a batch is then `out[at & spread]`.

    It `is_whole` if Python would always give an int. Where it might, `limit` is the first
    magnitude that a float could round; elsewhere that is infinity.
    """

    def _open(self, owner: Arena, is_whole: bool) -> None:
        self.out = memory.floats(owner, 1)
        self.spread = 0
        self.is_whole = is_whole
        self.limit = _EXACT_INTS if is_whole else _INFINITY

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        """Fill `out`, for a numbered vertex with this label and a batch of `count`."""


class _Constant(CompiledExpression):
    def __init__(self, owner: Arena, number: Any) -> None:
        if type(number) is not float and (type(number) is not int or abs(number) > _EXACT_INTS):
            raise NeedsFallback
        self._open(owner, type(number) is int)
        self.out[0] = number


class _Step(CompiledExpression):
    def __init__(self, owner: Arena, base: int, slope: int) -> None:
        self._open(owner, True)
        self.base = base
        self.slope = slope

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.out[0] = self.base + self.slope * step


class _Label(CompiledExpression):
    def __init__(self, owner: Arena, starts_whole: bool) -> None:
        self._open(owner, starts_whole)
        self.limit = _EXACT_INTS

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.out[0] = label


class _Degree(CompiledExpression):
    def __init__(self, owner: Arena, offsets: Any) -> None:
        self._open(owner, True)
        self.buffer = offsets
        self.offsets = memory.ints_of(offsets)

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.out[0] = self.offsets[vertex + 1] - self.offsets[vertex]


class _InDegree(CompiledExpression):
    def __init__(self, owner: Arena, counts: Any) -> None:
        self._open(owner, True)
        self.buffer = counts
        self.counts = memory.ints_of(counts)

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.out[0] = self.counts[vertex]


class _Datum(CompiledExpression):
    def __init__(self, owner: Arena, numbers: Any) -> None:
        self._open(owner, numbers.is_whole)
        self.buffer = reals_in(numbers)
        self.data = memory.floats_of(self.buffer)

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.out[0] = self.data[vertex]


class Weight(CompiledExpression):
    """The keys fill its `out`, once a step for all their parts."""

    def __init__(self, owner: Arena, size: int, is_whole: bool, has_ones: bool) -> None:
        self._open(owner, is_whole)
        self.out = memory.floats(owner, size + 1)
        self.spread = -1
        if has_ones:
            self.limit = _EXACT_INTS


class _Arithmetic(CompiledExpression):
    def __init__(
        self,
        owner: Arena,
        size: int,
        sign: str,
        left: CompiledExpression,
        right: CompiledExpression,
    ) -> None:
        self.left = left
        self.right = right
        self._open(owner, self.left.is_whole and self.right.is_whole)
        self.limit = max(self.left.limit, self.right.limit)
        self.spread = self.left.spread | self.right.spread
        if self.spread:
            self.out = memory.floats(owner, size + 1)
        self.multiplies = sign == "*"
        self.factor = -1 if sign == "-" else 1

    def work_out(self, vertex: int, step: int, label: float, count: int) -> None:
        self.left.work_out(vertex, step, label, count)
        self.right.work_out(vertex, step, label, count)
        left, left_spread = self.left.out, self.left.spread
        right, right_spread = self.right.out, self.right.spread
        out, limit, factor = self.out, self.limit, self.factor
        for at in range(count if self.spread else 1):
            one, other = left[at & left_spread], right[at & right_spread]
            out[at] = real = one * other if self.multiplies else one + factor * other
            if not -limit < real < limit:
                check_exact(real)


def check_exact(real: float) -> None:
    """Refuse a result past its limit, unless it is infinite: no product of exact ints is."""
    if real != _INFINITY and real != -_INFINITY:
        _give_up()


def _give_up() -> None:
    raise NeedsFallback


def reals_in(numbers: Any) -> Any:
    if numbers.reals is None:
        raise NeedsFallback
    return numbers.reals


def compile_expression(
    value: Any,
    owner: Arena,
    size: int,
    graph: Any,
    weight: CompiledExpression | None,
    starts_whole: bool,
) -> CompiledExpression:
    """Translate a value. `weight` is None without weights; `starts_whole` describes its LABEL."""
    if isinstance(value, values.Arithmetic):
        left = compile_expression(value.left, owner, size, graph, weight, starts_whole)
        right = compile_expression(value.right, owner, size, graph, weight, starts_whole)
        return _Arithmetic(owner, size, value.sign, left, right)
    if isinstance(value, values.Data):
        return _Datum(owner, value._in(graph))
    if value is values.WEIGHT and weight is not None:
        return weight
    if value is values.LABEL:
        return _Label(owner, starts_whole)
    if value is values.IN_DEGREE and graph.is_directed:
        return _InDegree(owner, graph._in_degrees())
    if value is values.DEGREE or value is values.IN_DEGREE:
        return _Degree(owner, graph._adjacency.offset_buffer)
    if value is values.I or value is values.N_MINUS_I:
        return _Step(owner, 0, 1) if value is values.I else _Step(owner, size, -1)
    return _Constant(owner, 1 if value is values.ONE or value is values.WEIGHT else value)
