"""Recognition, and its result."""

from __future__ import annotations

from functools import cached_property

import attrs

from framework import Graph, Verdict
from searches._classes import result
from searches._common.aliases import Vertex
from searches.comparability._checks import check_odd_walk, check_order
from searches.comparability._orientation import Orientation


@attrs.frozen(slots=False)
class Recognition(result.Recognition):
    """The result of `comparability.recognize`.

    If the result is truthy, directing each edge along `order` is transitive, and `obstruction` is
    None. If it is falsy, `order` is None, and `obstruction` is a closed walk of odd length in which
    no two vertices two steps apart are adjacent.
    """

    _proof = "order"
    order: list[Vertex] | None
    _graph: Graph = attrs.field(repr=False)

    @cached_property
    def obstruction(self) -> list[Vertex] | None:
        """The walk, its first vertex not repeated last. It is found on first use."""
        return None if self else Orientation(self._graph, complement=False).odd_walk()

    @property
    def kind(self) -> str | None:
        """What the obstruction is: always "odd walk"."""
        return None if self else "odd walk"

    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
        return (check_order if self else check_odd_walk)(graph, self.certificate)


def recognize(graph: object) -> Recognition:
    """Decide whether the edges can be directed transitively: a → b → c implies a → c.

    The result is truthy if so, and then has an `order`: direct each edge from its earlier end to
    its later one. Otherwise its `obstruction` is an odd walk. `graph` is a NetworkX graph, a dict
    of neighbours, or anything else that `Graph.of` takes.

    Finding the order takes O(n + m log n), and testing it O(n + m √m).

    >>> recognize({"a": ["b"], "b": ["c"]}).order
    ['a', 'c', 'b']
    >>> recognize({0: [1, 4], 2: [1, 3], 3: [4]}).obstruction
    [0, 1, 2, 3, 4]
    """
    prepared = Graph.of(graph)
    found = Orientation(prepared, complement=False)
    return Recognition(found.order.named(prepared) if found else None, prepared)
