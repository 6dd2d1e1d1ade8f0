"""The prepared undirected graph."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, final

from framework._graph import graph6, libraries, pickling
from framework._graph.adjacency import from_rows
from framework._graph.numbers import Number
from framework._graph.options import Parallel, conversion_options
from framework._graph.prepared import Prepared, Vertex, row

DEFAULT_MAX_VERTICES = 100_000_000


@final
class Graph(Prepared):
    """An immutable simple undirected graph with ordered vertices, ready to be searched.

    Make one with `Graph.of`, `Graph.from_edges` or `read`.

    >>> graph = Graph.of({"a": ["b", "c"], "b": ["c"]})
    >>> graph.vertices, graph.edge_count, graph.neighbours("c")
    (('a', 'b', 'c'), 3, ['a', 'b'])
    """

    __slots__ = ()
    is_directed = False

    def __init__(self, *args: object, **kwargs: object) -> None:
        raise TypeError("make a Graph with Graph.of(data), Graph.from_edges(pairs) or read(path)")

    @classmethod
    def of(
        cls,
        graph: object,
        *,
        weight: object = None,
        parallel: Parallel | None = None,
        default_weight: Number | None = None,
    ) -> Graph:
        """Prepare a mapping, a matrix, a library's graph or a registered type, in O(n + m).

        Loops, repeated edges and directions are dropped. So are weights, unless `weight` names an
        attribute or a column, or is True for the input's own. `weight=False` drops them on
        purpose, so that no search warns. `parallel` is "min", "max" or "sum", and combines the
        weights of repeated edges. An edge without a weight takes `default_weight`. A `Graph` is
        returned as it is.
        """
        if type(graph) is Graph and weight is None and parallel is None and default_weight is None:
            return graph
        if isinstance(graph, Prepared) and graph.is_directed:
            raise TypeError(
                "a Digraph has directions, which would be ignored here: write "
                "digraph.undirected(), or follow its arcs with search.with_reach(Successors())"
            )
        return Graph._of(graph, weight, parallel, default_weight)

    @classmethod
    def from_edges(
        cls,
        edges: Iterable[Iterable[Vertex]],
        vertices: Iterable[Vertex] = (),
        *,
        columns: Sequence[Hashable] | None = None,
        weight: object = None,
        parallel: Parallel | None = None,
        default_weight: Number | None = None,
    ) -> Graph:
        """Prepare pairs, an (m, 2) array, or a DataFrame, whose two `columns` may be named.

        `vertices` come first, then the rest as they appear. `weight` names a column, or lists a
        number for each edge, or is True where each has its weight as a third item.
        `parallel` and `default_weight` are as in `Graph.of`.
        """
        options = conversion_options(False, weight, parallel, default_weight)
        return cls._of_converted(libraries.convert_edges(edges, vertices, columns, options), weight)

    @classmethod
    def from_graph6(cls, code: str | bytes, *, max_vertices: int = DEFAULT_MAX_VERTICES) -> Graph:
        """Decode one graph6 or sparse6 string. Vertices are 0..n-1."""
        code = graph6.as_text(code)
        if "&" in code and graph6.split(code, max_vertices)[1] == graph6.DIGRAPH6:
            raise ValueError("this code is digraph6, which Digraph.from_digraph6 decodes")
        adjacency = graph6.decode(code, max_vertices, False)
        return assemble(range(adjacency.size), adjacency)

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return self._adjacency.arcs // 2

    def degree(self, vertex: Vertex) -> int:
        """Return the number of neighbours of `vertex`, in O(1)."""
        offsets, index = self._adjacency.offset_buffer, self.index(vertex)
        return offsets[index + 1] - offsets[index]

    def neighbours(self, vertex: Vertex) -> list[Vertex]:
        """Return the neighbours of `vertex`, in vertex order."""
        vertices = self._vertices
        return [vertices[index] for index in row(self, self.index(vertex))]

    def has_edge(self, one: Vertex, other: Vertex) -> bool:
        """Say whether two vertices are adjacent, in O(log n)."""
        return self._adjacency.arc(self.index(one), self.index(other)) >= 0

    def edges(self) -> Iterator[tuple[Vertex, Vertex]]:
        """Yield each edge once, in vertex order."""
        return self._pairs()

    def to_graph6(self, *, sparse: bool = False) -> str:
        """Encode as graph6, which takes n * n / 12 characters, or as sparse6."""
        return graph6.encode(self._adjacency, sparse)

    def __reduce__(self) -> tuple[object, ...]:
        return self._pickled(_restore)


assemble = Graph._assemble


def as_prepared(graph: object) -> Any:
    """Return a `Graph` or a `Digraph` as it is, and make a `Graph` of anything else."""
    return graph if isinstance(graph, Prepared) else Graph.of(graph)


def _restore(version: object, vertices: Sequence[Vertex], byteorder: str, *buffers: bytes) -> Graph:
    # Stored pickles name this function: it keeps its name, module and arguments.
    rows = pickling.rows_in(version, byteorder, buffers)
    return assemble(vertices, from_rows(len(vertices), *rows))
