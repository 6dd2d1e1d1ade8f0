"""Recognition, and its answer as a value and as an error."""

from __future__ import annotations

from functools import cached_property

import attrs

from framework import Graph, Verdict
from searches._classes import result
from searches._common.aliases import Vertex
from searches._common.orderings import abridged
from searches.cocomparability._checks import check_odd_walk, check_order
from searches.comparability._orientation import Orientation


@attrs.frozen(slots=False)
class Recognition(result.Recognition):
    """The result of `cocomparability.recognize`.

    If the result is truthy, each vertex that lies between the ends of an edge in `order` is
    adjacent to one of them, and `obstruction` is None. If it is falsy, `order` is None, and
    `obstruction` is an odd walk in the complement: see `check_odd_walk`.
    """

    _proof = "order"
    order: list[Vertex] | None
    _graph: Graph = attrs.field(repr=False)

    @cached_property
    def obstruction(self) -> list[Vertex] | None:
        """The walk, its first vertex not repeated last. It is found on first use."""
        return None if self else Orientation(self._graph, complement=True).odd_walk()

    @property
    def kind(self) -> str | None:
        """What the obstruction is: always "odd walk in the complement"."""
        return None if self else "odd walk in the complement"

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        return (check_order if self else check_odd_walk)(graph, self.certificate)


class NotCocomparabilityError(ValueError):
    """The graph is outside the class: its `obstruction` is an odd walk in the complement."""

    _failed: Orientation

    def __init__(self, obstruction: list[Vertex]) -> None:
        super().__init__(obstruction)
        self.obstruction = obstruction

    @cached_property
    def obstruction(self) -> list[Vertex]:
        """The walk. It is found on first use, so a caller that only catches pays nothing for it."""
        return self._failed.odd_walk()

    @cached_property
    def args(self) -> tuple[object, ...]:  # type: ignore[override]
        """The `obstruction` alone."""
        return (self.obstruction,)

    def __reduce__(self) -> tuple[object, ...]:
        state = {name: value for name, value in vars(self).items() if name != "_failed"}
        return type(self), (self.obstruction,), state

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.obstruction!r})"

    def __str__(self) -> str:
        walk = self.obstruction
        return (
            f"the graph is not a cocomparability graph: {abridged(walk)} is an odd walk "
            f"of {len(walk)} steps in its complement"
        )


def refusal(failed: Orientation) -> NotCocomparabilityError:
    """Return the error for a falsy orientation, with its walk still to be found."""
    error = NotCocomparabilityError.__new__(NotCocomparabilityError)
    error._failed = failed
    return error


def recognize(graph: object) -> Recognition:
    """Decide whether the graph's complement is a comparability graph, without building it.

    The result is truthy if it is, and then has a cocomparability `order`. Otherwise its
    `obstruction` is an odd walk in the complement. `graph` is a NetworkX graph, a dict of
    neighbours, or anything else that `Graph.of` takes.

    Finding the order takes O(n + m log n), and testing it O(n + m √m).

    >>> recognize({0: [1, 3], 2: [1, 3]}).order
    [0, 1, 3, 2]
    >>> recognize({0: [1, 4], 2: [1, 3], 3: [4]}).obstruction
    [0, 2, 4, 1, 3]
    """
    prepared = Graph.of(graph)
    found = Orientation(prepared, complement=True)
    return Recognition(found.order.named(prepared) if found else None, prepared)
