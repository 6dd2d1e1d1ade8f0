"""`Case`, the input of one search, and the list of all small cases."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, permutations, product
from typing import Any, Generic, TypeAlias

import attrs
from typing_extensions import TypeVar

from framework._graph.digraph import Digraph
from framework._graph.graph import Graph, as_prepared
from framework._graph.indices import Indices, as_indices
from framework._graph.prepared import Prepared, Vertex

_Kind = TypeVar("_Kind", bound=Prepared, default=Graph, covariant=True)
Pair: TypeAlias = tuple[Vertex, Vertex]
Number: TypeAlias = Any
"""An int, a float, a Fraction, a Decimal or a NumPy scalar, which share no type."""

SMALL_GRAPH = 16
"""A graph of up to this many vertices gets every check, and is shrunk one step at a time."""


def _freeze(priority: Iterable[Vertex] | None) -> Sequence[Vertex] | None:
    return None if priority is None else as_indices(priority) or tuple(priority)


@attrs.frozen
class Case(Generic[_Kind]):
    """The arguments of one call: `search(case.graph, case.source, priority=case.priority)`.

    `graph` is any input that a search takes. A `Digraph` keeps its directions, and anything else
    becomes a `Graph`. `source` is the vertex to number first, and `priority` lists all vertices
    in the order that breaks ties; both are optional. Pass cases to `check_search` as `cases=`.
    """

    graph: _Kind = attrs.field(converter=as_prepared)
    source: Vertex = None
    priority: Sequence[Vertex] | None = attrs.field(default=None, converter=_freeze)

    def __attrs_post_init__(self) -> None:
        if isinstance(self.priority, Indices):
            object.__setattr__(self, "priority", tuple(self.priority.named(self.graph)))


AnyCase: TypeAlias = Case[Prepared]


def of_pairs(pairs: Iterable[Pair], vertices: Iterable[Vertex], is_directed: bool) -> Prepared:
    return Digraph.from_arcs(pairs, vertices) if is_directed else Graph.from_edges(pairs, vertices)


def small_cases(size: int, is_directed: bool) -> Iterator[AnyCase]:
    """Yield every labelled graph, smallest first. Relabelling covers all sources and priorities."""
    for n in range(size + 1):
        chosen: Iterable[Sequence[Pair]]
        if not is_directed:
            chosen = _subsets(combinations(range(n), 2))
        # There are about as many digraphs on 3 vertices, or acyclic ones on 4, as graphs on 5.
        elif n <= max(3, size - 2):
            chosen = _subsets(product(range(n), range(n)))
        elif n <= max(4, size - 1):
            forward = (sorted(combinations(order, 2)) for order in permutations(range(n)))
            acyclic = {arcs for pairs in forward for arcs in _subsets(pairs)}
            chosen = sorted(acyclic, key=lambda arcs: (len(arcs), arcs))
        else:
            return
        for pairs in chosen:
            yield Case(of_pairs(pairs, range(n), is_directed))


def _subsets(pairs: Iterable[Pair]) -> Iterator[tuple[Pair, ...]]:
    listed = list(pairs)
    for count in range(len(listed) + 1):
        yield from combinations(listed, count)


def sources_of(case: AnyCase) -> list[Vertex]:
    return [] if case.source is None else [case.source]


def tie_order(case: AnyCase) -> list[Vertex]:
    """Return the source, and then the other vertices in the order that breaks ties."""
    priority = case.graph.vertices if case.priority is None else case.priority
    return sorted(priority, key=lambda vertex: case.source is None or vertex != case.source)
