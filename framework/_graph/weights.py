"""From the ways in which users weigh a prepared graph to one number for each arc."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from framework._graph.building import Scales, UnlistedError
from framework._graph.foreign import is_array, is_sparse
from framework._graph.numbers import MISSING, Numbers
from framework._native.runtime import Ints, check_signals, zeros

if TYPE_CHECKING:
    from framework._graph import adjacency as adjacencies
    from framework._graph import numbering as numberings


def weights_of(scales: Scales, numbering: numberings.Numbering, given: Any) -> Numbers:
    """Return a weight for each entry of the adjacency's targets."""
    if type(given) is not dict and (is_array(given) or is_sparse(given)):
        from framework._graph.matrices import weights_in

        return weights_in(scales, given)
    if isinstance(given, Mapping):
        return _in_mapping(scales, numbering, given)
    if callable(given):
        return scales.of_arcs(_ask(scales.adjacency, scales.vertices, scales.is_directed, given))
    raise TypeError(
        "weights are a mapping of pairs to numbers, a function of two vertices, or a matrix: "
        f"not {type(given).__name__}"
    )


def _in_mapping(scales: Scales, numbering: numberings.Numbering, given: Any) -> Numbers:
    # Reading a dict through is quicker than looking edges up, unless it is for a far larger graph.
    if type(given) is not dict or len(given) > 4 * scales.adjacency.arcs:
        names = map(scales.vertices.__getitem__, scales.adjacency.ends())
        found = {
            pair: weight
            for pair in zip(names, names, strict=True)
            if (weight := given.get(pair, MISSING)) is not MISSING
        }
        with contextlib.suppress(UnlistedError):  # A multigraph's keys cannot be looked up.
            return scales.of_ends(*_read_through(numbering, found, scales.is_directed))
    return scales.of_ends(*_read_through(numbering, given, scales.is_directed))


def _read_through(
    numbering: numberings.Numbering, given: Mapping[Any, Any], is_directed: bool
) -> tuple[Ints, list[Any]]:
    """Return the ends and weights of each `(u, v)`, and of each `(u, v, key)` that has no such."""
    buffer = zeros(2 * len(given))
    ends = buffer
    weights: list[Any] = []
    for edge, weight in given.items():
        if not isinstance(edge, tuple) or not 2 <= len(edge) <= 3:
            continue
        u, v = edge[0], edge[1]
        if len(edge) == 3 and ((u, v) in given or (not is_directed and (v, u) in given)):
            continue
        one, other = numbering.find(u), numbering.find(v)
        if one >= 0 and other >= 0:
            ends[2 * len(weights)] = one
            ends[2 * len(weights) + 1] = other
            weights.append(weight)
            if len(weights) & 0xFFFF == 0:
                check_signals()
    return memoryview(buffer)[: 2 * len(weights)], weights


def _ask(
    graph: adjacencies.Adjacency,
    vertices: Sequence[Any],
    is_directed: bool,
    weigh: Callable[[Any, Any], Any],
) -> list[Any]:
    """Return a weight for each arc, from one call for each arc or edge."""
    names = tuple(vertices)
    weights: list[Any] = [None] * graph.arcs
    met = zeros(graph.size)  # How many of a row's first arcs have their opposites' weights.
    for one in range(graph.size):
        for at in range(graph.offsets[one] + met[one], graph.offsets[one + 1]):
            other = graph.targets[at]
            weights[at] = weigh(names[one], names[other])
            if not is_directed:
                weights[graph.offsets[other] + met[other]] = weights[at]
                met[other] += 1
        graph._spend(graph.offsets[one + 1] - graph.offsets[one])
    return weights
