"""Values as the oracle works them out: an edge at a time, noting which numbers are ints."""

from __future__ import annotations

from typing import Any

from framework._native import memory
from framework._native.arena import Arena
from framework._rules import values

_ROUNDS = 2.0**53
_NUMBER, _STEP, _WEIGHT, _LABEL, _DEGREE, _IN_DEGREE, _DATUM, _PLUS, _MINUS, _TIMES = range(10)


class NotMachineNumbers(ArithmeticError):
    """The replay must ask the rule itself."""


class CurrentStep(Arena):
    """The `vertex` of this `step` reaches `reached[:count]`, by `arcs` that are -1 for no edge."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.size = len(graph)
        self.reached = memory.ints(self, self.size + 1)
        self.arcs = memory.ints(self, self.size + 1)
        self.vertex = self.step = self.count = 0


class OracleExpression:
    """After `at`, `is_int` says whether Python's result is an int."""

    def __init__(self, value: Any, graph: Any) -> None:
        self.is_int = True
        self.number = 1.0
        if isinstance(value, values.Arithmetic):
            self.kind = _PLUS + "+-*".index(value.sign)
            self.left = OracleExpression(value.left, graph)
            self.right = OracleExpression(value.right, graph)
        elif isinstance(value, values.Data):
            self._read(_DATUM, value._in(graph))
        elif value is values.WEIGHT and graph.is_weighted:
            self._read(_WEIGHT, graph._weights)
        elif value is values.DEGREE or value is values.IN_DEGREE:
            self.kind = _DEGREE if value is values.DEGREE else _IN_DEGREE
            self.buffer = graph.rows[0] if value is values.DEGREE else graph._in_degrees()
            self.counts = memory.ints_of(self.buffer)
        elif value is values.LABEL:
            self.kind = _LABEL
        elif value is values.I or value is values.N_MINUS_I:
            self.kind = _STEP
            self.number = 0 if value is values.I else len(graph)
        elif isinstance(value, values.Value):
            self.kind = _NUMBER
        elif type(value) is float or (type(value) is int and abs(value) < _ROUNDS):
            self.kind, self.number, self.is_int = _NUMBER, value, type(value) is int
        else:
            raise NotMachineNumbers

    def _read(self, kind: int, numbers: Any) -> None:
        if numbers.reals is None:
            raise NotMachineNumbers
        self.kind = kind
        self.buffer = numbers.reals
        self.reals = memory.floats_of(self.buffer)
        self.is_int = self.are_ints = numbers.is_whole

    def at(self, vertex: int, step: int, arc: int, label: float, is_int: bool) -> float:
        """Return the value for a vertex with this label, along one of its arcs."""
        if self.kind >= _PLUS:
            one = self.left.at(vertex, step, arc, label, is_int)
            other = self.right.at(vertex, step, arc, label, is_int)
            self.is_int = self.left.is_int and self.right.is_int
            if self.kind == _TIMES:
                return exact(one * other, self.is_int)
            return exact(one + other if self.kind == _PLUS else one - other, self.is_int)
        if self.kind == _WEIGHT:
            self.is_int = self.are_ints or arc < 0
            return 1.0 if arc < 0 else self.reals[arc]
        if self.kind == _LABEL:
            self.is_int = is_int
            return label
        if self.kind == _STEP:
            return abs(self.number - step)
        if self.kind == _DEGREE:
            return self.counts[vertex + 1] - self.counts[vertex]
        if self.kind == _IN_DEGREE:
            return self.counts[vertex]
        return self.reals[vertex] if self.kind == _DATUM else self.number


def exact(result: float, is_int: bool) -> float:
    if result != result or (is_int and abs(result) >= _ROUNDS):
        raise NotMachineNumbers
    return result
