"""The prepared directed graph."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import final

from framework._graph import graph6, libraries, pickling
from framework._graph import weights as arc_loops
from framework._graph.adjacency import from_rows
from framework._graph.graph import DEFAULT_MAX_VERTICES, Graph
from framework._graph.numbers import Number
from framework._graph.options import Parallel, check_weight_options, conversion_options
from framework._graph.prepared import Prepared, Vertex, row


@final
class Digraph(Prepared):
    """An immutable directed graph with ordered vertices. It keeps loops, but no repeated arcs.

    Make one with `Digraph.of`, `Digraph.from_arcs` or `read(path, directed=True)`.

    >>> digraph = Digraph.of({"a": ["b", "c"], "b": ["c"]})
    >>> digraph.arc_count, digraph.successors("b"), digraph.predecessors("b")
    (3, ['c'], ['a'])
    """

    __slots__ = ()
    is_directed = True

    def __init__(self, *args: object, **kwargs: object) -> None:
        raise TypeError("make a Digraph with Digraph.of(data) or Digraph.from_arcs(pairs)")

    @classmethod
    def of(
        cls,
        graph: object,
        *,
        weight: object = None,
        parallel: Parallel | None = None,
        default_weight: Number | None = None,
    ) -> Digraph:
        """Prepare whatever `Graph.of` takes, with the same options, in O(n + m).

        A mapping leads from a vertex to its successors, and a matrix from row to column. An
        undirected edge is two arcs. A `Digraph` is returned as it is.
        """
        if (
            type(graph) is Digraph
            and weight is None
            and parallel is None
            and default_weight is None
        ):
            return graph
        return cls._of(graph, weight, parallel, default_weight)

    @classmethod
    def from_arcs(
        cls,
        pairs: Iterable[Iterable[Vertex]],
        vertices: Iterable[Vertex] = (),
        *,
        columns: Sequence[Hashable] | None = None,
        weight: object = None,
        parallel: Parallel | None = None,
        default_weight: Number | None = None,
    ) -> Digraph:
        """Prepare pairs of a tail and a head, in any form that `Graph.from_edges` takes."""
        options = conversion_options(True, weight, parallel, default_weight)
        return cls._of_converted(libraries.convert_edges(pairs, vertices, columns, options), weight)

    @classmethod
    def from_digraph6(
        cls, code: str | bytes, *, max_vertices: int = DEFAULT_MAX_VERTICES
    ) -> Digraph:
        """Decode one digraph6 string, or graph6 or sparse6 with two arcs an edge.

        >>> list(Digraph.from_digraph6("&DI?AO?").arcs())
        [(0, 2), (0, 4), (3, 1), (3, 4)]
        """
        adjacency = graph6.decode(graph6.as_text(code), max_vertices, True)
        return cls._assemble(range(adjacency.size), adjacency)

    @property
    def arc_count(self) -> int:
        """The number of arcs, loops included."""
        return self._adjacency.arcs

    def arcs(self) -> Iterator[tuple[Vertex, Vertex]]:
        """Yield each arc as its tail and its head, in vertex order."""
        return self._pairs()

    def has_arc(self, tail: Vertex, head: Vertex) -> bool:
        """Say whether an arc leads from `tail` to `head`, in O(log n)."""
        return self._adjacency.arc(self.index(tail), self.index(head)) >= 0

    def successors(self, vertex: Vertex) -> list[Vertex]:
        """Return the heads of the arcs from `vertex`, in vertex order."""
        vertices = self._vertices
        return [vertices[index] for index in row(self, self.index(vertex))]

    def predecessors(self, vertex: Vertex) -> list[Vertex]:
        """Return the tails of the arcs to `vertex`, in vertex order. The first call is O(n + m)."""
        vertices, index = self._vertices, self.index(vertex)
        offsets, tails = self._adjacency.columns()
        return [vertices[tail] for tail in tails[offsets[index] : offsets[index + 1]]]

    def out_degree(self, vertex: Vertex) -> int:
        """Return the number of successors of `vertex`, in O(1)."""
        offsets, index = self._adjacency.offset_buffer, self.index(vertex)
        return offsets[index + 1] - offsets[index]

    def in_degree(self, vertex: Vertex) -> int:
        """Return the number of predecessors of `vertex`. The first call is O(n + m)."""
        return self._in_degrees()[self.index(vertex)]

    def reverse(self) -> Digraph:
        """Return this digraph with each arc turned round. It keeps weights and data."""
        transpose, weights = self._adjacency.transposed(), self._weights
        if weights is not None:
            weights = weights.take(arc_loops.opposite_arcs(transpose, self._adjacency))
        return self._assemble(self._vertices, transpose, weights, self._data)._derived_from(self)

    def undirected(self, *, parallel: Parallel | None = None) -> Graph:
        """Return the `Graph` of these arcs, without loops. It keeps weights and data.

        Opposite arcs of different weights raise ValueError, unless `parallel` is "min", "max" or
        "sum" to combine them.
        """
        check_weight_options(True, parallel, None)
        graph = Graph._recast(self, self.is_weighted, parallel)
        graph._dropped_directions = False  # They are dropped on purpose.
        return graph

    def to_digraph6(self) -> str:
        """Encode as digraph6, which takes n * n / 6 characters."""
        return graph6.encode_arcs(self._adjacency)

    def __reduce__(self) -> tuple[object, ...]:
        return self._pickled(Digraph._restore)

    @classmethod
    def _restore(
        cls, version: object, vertices: Sequence[Vertex], byteorder: str, *buffers: bytes
    ) -> Digraph:
        # Stored pickles name this method: it keeps its name and arguments.
        rows = pickling.rows_in(version, byteorder, buffers)
        return cls._assemble(vertices, from_rows(len(vertices), *rows, True))
