"""The decomposition by clique minimal separators (Berry, Pogorelcnik and Simonet, 2010)."""

from __future__ import annotations

import attrs

from framework import Graph, Indices, Verdict
from searches._common.aliases import Vertex
from searches.triangulation._checks import check_decomposition
from searches.triangulation._orders import Triangulator

MAX_FILL = 100_000_000


@attrs.frozen(repr=False)
class Decomposition:
    """A graph cut at every clique that is a minimal separator.

    - `atoms`: the maximal connected sets of vertices that no clique separates.
    - `separators`: `separators[i]` is what `atoms[i + 1]` shares with the atoms before it. So one
      may repeat, and an empty one starts another component.
    - `elimination_order`: a minimal one, which is the certificate.
    """

    atoms: list[list[Vertex]]
    separators: list[list[Vertex]]
    elimination_order: list[Vertex]

    def verify(self, graph: object) -> Verdict:
        """Check the atoms and separators against `graph`, independently of how they were found."""
        return check_decomposition(graph, self.atoms, self.separators, self.elimination_order)

    def __repr__(self) -> str:
        largest = max(map(len, self.atoms), default=0)
        return f"<Decomposition: atoms {len(self.atoms):,}, largest {largest:,}>"


def atoms(graph: object, *, max_fill: int = MAX_FILL) -> Decomposition:
    """Cut a graph at each clique that is a minimal separator, and return a `Decomposition`.

    The pieces are the atoms, and they do not depend on the order of the cuts. They are read off a
    minimal triangulation. If that needs more than `max_fill` added edges, `FillLimitError` is
    raised.

    >>> house = {"a": ["b", "d"], "b": ["c"], "c": ["d"], "roof": ["a", "b"]}
    >>> result = atoms(house)
    >>> sorted(result.atoms), result.separators, result.verify(house)
    ([['a', 'b', 'c', 'd'], ['a', 'b', 'roof']], [['a', 'b']], <accepted>)
    """
    prepared = Graph.of(graph)
    junction = Triangulator(prepared, max_fill).quickest()
    found, separators = junction.atoms(list(prepared))
    return Decomposition(found, separators[1:], Indices(junction.order).named(prepared))
