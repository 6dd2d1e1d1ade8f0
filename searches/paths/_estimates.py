# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The estimates of one A* search, and the check that they were consistent."""

from __future__ import annotations

import math
import numbers
import reprlib
from array import array
from collections.abc import Callable
from contextvars import ContextVar
from decimal import Decimal
from typing import Any

from framework import Digraph, Graph
from framework.extending import loops, weight_array

CURRENT: ContextVar[Estimates] = ContextVar("estimates")
"""Those of the search that is running in this thread."""

_ROUNDING_SHARE = 10**9  # An excess of one part in so many is put down to rounding.
_INFINITY = math.inf


def current_estimate(vertex: Any) -> Any:
    estimates = CURRENT.get()
    return estimates.of(vertex)


class Estimates:
    def __init__(self, function: Callable[[Any], Any]) -> None:
        if not callable(function):
            raise TypeError(
                f"estimate is a function of the vertex, not {type(function).__name__}: "
                "for a mapping, write estimate=mapping.get"
            )
        self.function = function
        self.known: dict[Any, Any] = {}

    def of(self, vertex: Any) -> Any:
        estimate = self.known.get(vertex)
        if estimate is None:
            estimate = self.function(vertex)
            if type(estimate) is not int and type(estimate) is not float:
                estimate = estimate.item() if hasattr(estimate, "item") else estimate  # NumPy's.
                if not isinstance(estimate, (numbers.Real, Decimal)):
                    raise TypeError(f"the estimate of {vertex!r} is {reprlib.repr(estimate)}")
            if estimate != estimate or estimate == -_INFINITY:
                raise ValueError(f"the estimate of {vertex!r} is {estimate}")
            self.known[vertex] = estimate
        return estimate

    def checked_distances(
        self, graph: Graph | Digraph, vertices: array[int], parents: array[int]
    ) -> list[Any]:
        """Check each edge that the search met. Return the length of each vertex's path."""
        offsets, targets = graph.rows
        weights, least = weight_array(graph)
        names, are_ints = graph.vertices, type(least) is int and not isinstance(weights, tuple)
        distances: list[Any] = [0] * len(vertices)
        for at in range(len(vertices)):
            vertex, parent = vertices[at], parents[at] - 1
            if parent >= 0:
                tail = vertices[parent]
                arc = loops.bisect_left(targets, vertex, offsets[tail], offsets[tail + 1])
                weight = 1 if weights is None else weights[arc]
                distances[at] = distances[parent] + (int(weight) if are_ints else weight)
            here = self.known.get(names[vertex], 0)
            for arc in range(offsets[vertex], offsets[vertex + 1]):
                there = self.known.get(names[targets[arc]])
                if there is not None:
                    weight = 1 if weights is None else weights[arc]
                    if (
                        here > there
                        and weight < here - there
                        and _is_no_rounding(here, weight, there)
                    ):
                        raise self._inconsistent(graph, names[vertex], names[targets[arc]])
            loops.spend(16 * (1 + offsets[vertex + 1] - offsets[vertex]))
        return distances

    def _inconsistent(self, graph: Graph | Digraph, tail: Any, head: Any) -> ValueError:
        return ValueError(
            f"the estimate is not consistent along {(tail, head)!r}: it falls from "
            f"{self.known[tail]} to {self.known[head]}, but the edge is only "
            f"{graph.weight(tail, head)} long. Is it in the same unit as the weights?"
        )


def _is_no_rounding(here: Any, weight: Any, there: Any) -> bool:
    return bool((here - there - weight) * _ROUNDING_SHARE > abs(here) + abs(there))
