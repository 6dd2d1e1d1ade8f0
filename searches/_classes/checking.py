"""What the checkers of several classes share. No recogniser uses any of it."""

from __future__ import annotations

import math
import sys
from array import array
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import pairwise, repeat
from typing import Any

from framework import Graph
from searches._classes.check_loops import RowScanner
from searches._common.aliases import Vertex
from searches._common.faults import why_not_all_vertices
from searches._common.orderings import listed


def odd_walk_fault(graph: Graph, walk: Iterable[Vertex], *, in_complement: bool) -> str | None:
    """Say why this is no odd closed walk without an edge between vertices two steps apart.

    Along such a walk a transitive orientation would have to alternate, which an odd length forbids.
    """
    steps = listed(graph, walk)
    try:
        indices = array("i", map(graph.index, steps))
    except (TypeError, ValueError):
        return f"{next(v for v in steps if v not in graph)!r} is not a vertex of the graph"
    if len(steps) % 2 == 0:
        return f"the walk has an even length, {len(steps)}"
    adjacent = "adjacent in the complement" if in_complement else "adjacent"
    scan = RowScanner(*graph.rows)
    if (at := scan.first_bad_step(indices, 1, not in_complement, True)) is not None:
        return f"{steps[at - 1]!r} and {steps[at]!r} are consecutive but not {adjacent}"
    if (at := scan.first_bad_step(indices, 2, not in_complement, False)) is not None:
        return f"{steps[at - 2]!r} and {steps[at]!r} are two steps apart but {adjacent}"
    return None


def components_without(graph: Graph, removed: Iterable[Vertex]) -> array[int]:
    """Return, by index, a name for the component of each vertex: -1 if it was removed."""
    return RowScanner(*graph.rows).components(array("i", map(graph.index, removed)))


def interval_model_fault(
    graph: Graph, intervals: Mapping[Vertex, Any], *, proper: bool
) -> str | None:
    """Say why these intervals do not meet exactly where the graph has edges.

    Each end is first replaced by its rank, so that an odd way of comparing cannot hide a fault.
    """
    if fault := why_not_all_vertices(graph, intervals.keys()):
        return fault
    given = [end for left, right in map(intervals.__getitem__, graph) for end in (left, right)]
    ends = given if set(map(type, given)) <= {int, float} else list(map(_exact, given))
    if not all(left <= right for left, right in zip(ends[::2], ends[1::2], strict=True)):
        return "an interval ends before it starts"
    ranks = array("i", [0]) * len(ends)
    for one, other in pairwise(sorted(range(len(ends)), key=ends.__getitem__)):
        if not ends[one] <= ends[other]:
            return f"the ends are not totally ordered: see {given[one]!r} and {given[other]!r}"
        ranks[other] = ranks[one] if ends[other] <= ends[one] else ranks[one] + 1
    lefts, rights = ranks[::2], ranks[1::2]
    if edge := RowScanner(*graph.rows).edge_without_overlap(lefts, rights):
        u, v = (graph.vertices[end] for end in edge)
        return f"{u!r} and {v!r} are adjacent but their intervals do not meet"
    # An interval meets those that start after it does and before it ends.
    started = sum(map(bisect_right, repeat(sorted(lefts)), sorted(rights)))
    if started - len(graph) * (len(graph) + 1) // 2 != graph.edge_count:
        return "two intervals meet without an edge"
    if proper:
        for u, v in pairwise(sorted(range(len(graph)), key=lefts.__getitem__)):
            if lefts[u] == lefts[v] or rights[u] >= rights[v]:
                first, second = sorted((u, v), key=lambda at: (lefts[at], rights[at]))
                spans = (tuple(given[2 * at : 2 * at + 2]) for at in (first, second))
                return "one of {} and {} lies inside the other".format(*spans)
    return None


def _exact(end: Any) -> Any:
    """Return NumPy's numbers as Python's own, since NumPy rounds them to compare."""
    for sequence in tuple, list:
        if isinstance(end, sequence) and type(end).__lt__ is sequence.__lt__:
            return sequence(map(_exact, end))
    numpy = sys.modules.get("numpy")
    is_scalar = numpy and isinstance(end, (numpy.generic, numpy.ndarray)) and end.size == 1
    if not is_scalar or end.dtype.kind not in "biuf":
        return end
    value = end.item()
    if isinstance(value, (int, float)):
        return value
    # A long double has no type of Python's own.
    return Fraction(*value.as_integer_ratio()) if abs(value) < math.inf else float(value)
