"""Gives a test case random weights, vertex data and vertex names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from random import Random

import attrs

from framework._graph.numbers import Numbers
from framework._graph.prepared import Prepared, Vertex
from framework._rules.values import Data
from framework._search import prepared_by
from framework.testing._cases import AnyCase, Case, Number
from framework.testing._trial import Subject

# Each turns a count into a name. Names of different kinds cannot be sorted together, and several
# are falsy, to catch code that sorts vertices, tests their truth or takes them for indices.
_NAME_KINDS: tuple[Callable[[int], Vertex], ...] = (
    lambda count: count,
    lambda count: str(count) if count else "",
    lambda count: (count, "v") if count else (),
    lambda count: frozenset([count] if count else []),
    lambda count: -1 - count,
    lambda count: str(count).encode(),
    lambda count: count + 0.5,
)
# A unit and its greatest multiple; a unit of 0 means no weights. Narrow ranges make many ties.
_WEIGHT_RANGES = ((0, 0), (1, 3), (1, 3), (1, 100), (0.25, 20))
# A unit, and its least and greatest multiples.
_DATA_RANGES = ((1, 0, 1), (1, -2, 2), (1, 1, 100), (0.25, -4, 8))


def checked_weights(weights: Iterable[Number] | None) -> tuple[Number, ...] | None:
    if weights is None:
        return None
    if isinstance(weights, (str, bytes, dict)) or not isinstance(weights, Iterable):
        raise TypeError(
            f"weights lists the numbers to draw from, such as [0, 2.5]: not {weights!r}"
        )
    listed = tuple(weights)
    if not Numbers(listed, "weights[{}]".format):
        raise ValueError("weights lists the numbers to draw from, so it cannot be empty")
    return listed


class RandomAttributes:
    """Draws the attributes of each case in turn, and no weight below `least_weight`."""

    def __init__(
        self, subject: Subject, weights: Sequence[Number] | None, mixed_names: bool, seed: int
    ) -> None:
        self.subject, self.mixed_names, self.rng = subject, mixed_names, Random(seed)
        bounds = [one.least_weight for one in subject.searches if one.least_weight is not None]
        self.least = max(bounds, default=0)
        self.weights = [weight for weight in weights or () if not bounds or weight >= self.least]
        if weights and not self.weights:
            raise ValueError(
                f"none of the weights can be tried: all are below the least_weight, {self.least}"
            )
        self.data = sorted({value.name for value in subject.values if isinstance(value, Data)})

    def with_default_weights(self, case: AnyCase) -> AnyCase:
        """Give most cases positive weights, if the search can read them and the user gave none."""
        if self.weights or not self.subject.sees_the_graph:
            return case
        rng, floor = self.rng, max(self.least, 0)
        step, most = rng.choice(_WEIGHT_RANGES)
        if not step:
            return case
        graph = case.graph.with_weights(lambda *_: floor + step * rng.randint(1, most))
        return attrs.evolve(case, graph=graph)

    def with_requested(self, case: AnyCase) -> AnyCase:
        """Add the weights, the data and the names that were asked for, and keep those it has."""
        if not isinstance(case, Case):
            raise TypeError(f"expected a Case, not {type(case).__name__}: write Case(graph)")
        graph, rng = case.graph, self.rng
        if self.weights and not graph.is_weighted:
            graph = graph.with_weights(lambda *_: rng.choice(self.weights))
        for name in self.data:
            if name not in graph.data:
                graph = graph.with_data(**{name: self._numbers(graph)})
        graph = prepared_by(self.subject.search, graph)
        if graph is not case.graph:
            case = attrs.evolve(case, graph=graph)
        return self._renamed(case) if self.mixed_names else case

    def _numbers(self, graph: Prepared) -> list[float]:
        step, least, most = self.rng.choice(_DATA_RANGES)
        return [step * self.rng.randint(least, most) for _ in graph]

    def _renamed(self, case: AnyCase) -> AnyCase:
        graph, kinds = case.graph, len(_NAME_KINDS)
        drawn = self.rng.sample(range(len(graph) + kinds), len(graph))
        names = {
            v: _NAME_KINDS[at % kinds](at // kinds) for v, at in zip(graph, drawn, strict=True)
        }
        return Case(
            graph._assemble(names.values(), graph._adjacency, graph._weights, graph._data),
            None if case.source is None else names[case.source],
            case.priority and [names[vertex] for vertex in case.priority],
        )
