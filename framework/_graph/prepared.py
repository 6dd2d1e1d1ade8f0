"""What a prepared graph is, whether or not its edges have directions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, TypeAlias, TypeVar

from typing_extensions import Self

from framework._extras import require
from framework._graph import libraries, pickling, places
from framework._graph.adjacency import Adjacency
from framework._graph.building import Scales, of_ends
from framework._graph.data import NO_DATA, DataByName, data_of, frozen
from framework._graph.foreign import is_array, names_in
from framework._graph.numbering import UNKNOWN, Numbering, compact, in_steady_order
from framework._graph.numbers import Numbers
from framework._graph.weights import weights_of
from framework._native.runtime import SMALL_RANGES, Ints

Vertex: TypeAlias = Any
"""Any hashable."""

_T = TypeVar("_T")
_SMALL_NUMBERINGS = tuple(map(Numbering, SMALL_RANGES))  # A prepared graph only looks up.
_converters: dict[type, Callable[[Any], object]] = {}


class ByIndex:
    """An ordering whose items are indices into a graph's vertices, and not vertices."""

    __slots__ = ()

    def _take(self) -> Ints:
        """Return the indices in a buffer that no user holds."""
        raise NotImplementedError


class Prepared:
    """Ordered vertices, and a sorted row of arcs from each. An edge is two arcs."""

    __slots__ = (
        "__weakref__",
        "_adjacency",
        "_data",
        "_dropped_directions",
        "_dropped_weights",
        "_numbering",
        "_vertices",
        "_weights",
    )
    _adjacency: Adjacency
    _data: DataByName
    _numbering: Numbering
    _vertices: Sequence[Vertex]
    _weights: Numbers | None
    # What the conversion dropped without being asked to, so that a search can warn of it.
    _dropped_weights: tuple[str, ...]  # The names of the numbers that the input's edges carried.
    _dropped_directions: bool  # Whether the input was declared as directed.

    is_directed: ClassVar[bool]
    """Whether this is a `Digraph`."""

    @classmethod
    def _assemble(
        cls,
        vertices: Iterable[Vertex],
        adjacency: Adjacency,
        weights: Numbers | None = None,
        data: DataByName = NO_DATA,
    ) -> Self:
        """Join distinct vertices to their adjacency."""
        graph, names, size = object.__new__(cls), compact(vertices), adjacency.size
        if len(names) != size:
            raise ValueError(f"{len(names)} vertices do not fit {size} rows")
        if size < len(SMALL_RANGES) and names == SMALL_RANGES[size]:
            graph._vertices, graph._numbering = SMALL_RANGES[size], _SMALL_NUMBERINGS[size]
        else:
            graph._vertices, graph._numbering = names, Numbering(names)
        graph._adjacency = adjacency
        graph._weights = weights
        graph._data = data
        graph._dropped_weights = ()
        graph._dropped_directions = False
        return graph

    def _derived_from(self, original: Prepared) -> Self:
        """Let this new graph remember what was dropped on the way to `original`."""
        if self._weights is None:
            self._dropped_weights = original._dropped_weights
        self._dropped_directions = original._dropped_directions
        return self

    @classmethod
    def _of(cls, data: object, weight: object) -> Self:
        wanted = None if weight is False else weight
        graph = _converted(data) if _converters else data
        if not isinstance(graph, Prepared):
            made = cls._assemble(*libraries.convert(graph, cls.is_directed, wanted))
            if weight is None:
                made._dropped_weights = libraries.numbers_carried(graph)
            made._dropped_directions = not cls.is_directed and libraries.is_directed(graph)
            return made
        if wanted is not None and not graph.is_weighted:
            raise ValueError(f"this {type(graph).__name__} has no weights: with_weights adds them")
        if isinstance(graph, cls) and not (weight is False and graph._dropped_weights):
            return graph
        if graph.is_directed == cls.is_directed:
            made = cls._assemble(graph._vertices, graph._adjacency, None, graph._data)
            made._dropped_directions = graph._dropped_directions
        else:
            made = cls._recast(graph, wanted is not None)
        if weight is False:
            made._dropped_weights = ()
        return made

    @classmethod
    def _recast(cls, graph: Prepared, must_weigh: bool) -> Self:
        """Make two arcs of each edge, or an edge of each arc, whose weights may not agree."""
        vertices, adjacency, weights = graph._vertices, graph._adjacency, graph._weights
        if graph.is_directed:
            _, adjacency, weights = of_ends(
                vertices, adjacency.ends(), weights if must_weigh else None
            )
        return cls._assemble(vertices, adjacency, weights, graph._data)._derived_from(graph)

    @staticmethod
    def register(kind: type[_T], convert: Callable[[_T], object]) -> None:
        """Accept `kind` and its subclasses wherever a graph is taken.

        `convert` returns a prepared graph, a mapping, a matrix or a supported library's graph.
        """
        if not isinstance(kind, type) or not callable(convert):
            raise TypeError("Graph.register takes a class and a function that converts it")
        _converters[kind] = convert

    @property
    def vertices(self) -> Sequence[Vertex]:
        """The vertices, in the order that breaks ties: a range if they form one, else a tuple."""
        return self._vertices

    @property
    def rows(self) -> tuple[memoryview, memoryview]:
        """Read-only `(offsets, targets)`, in compressed sparse row form.

        `targets[offsets[i]:offsets[i + 1]]` are the indices of the i-th vertex's neighbours, or of
        its successors.
        """
        buffers = self._adjacency.offset_buffer, self._adjacency.target_buffer
        return memoryview(buffers[0]).toreadonly(), memoryview(buffers[1]).toreadonly()

    @property
    def is_weighted(self) -> bool:
        """Whether the graph was given weights."""
        return self._weights is not None

    def with_weights(self, weights: object) -> Self:
        """Return this graph with a number on each edge, for rules to read.

        `weights` maps `(u, v)` to a number, in either direction unless it is an arc; or is a
        function of `(u, v)`, called once an edge; or is a SciPy or NumPy matrix in the order of
        `vertices`. What it says of other pairs is ignored. A missing, NaN or contradictory weight
        raises ValueError.

        >>> from framework import Graph
        >>> Graph.of({"a": ["b"]}).with_weights({("b", "a"): 2.5}).weight("a", "b")
        2.5
        """
        scales = Scales(self._vertices, self._adjacency, self.is_directed)
        numbers = weights_of(scales, self._numbering, weights)
        return self._assemble(self._vertices, self._adjacency, numbers, self._data)._derived_from(
            self
        )

    @property
    def data(self) -> Mapping[str, Sequence[Any]]:
        """What `with_data` gave: for each name, a read-only sequence in vertex order."""
        return self._data

    def with_data(self, /, **named: object) -> Self:
        """Return this graph with a number on each vertex under each name, for rules to read.

        Each is a mapping, a function of the vertex, or a sequence or array in vertex order. Data of
        other names are kept. A missing number or NaN raises ValueError.

        >>> from framework import Graph
        >>> Graph.of({"a": ["b"]}).with_data(cost={"b": 2, "a": 5}).data["cost"]
        [5, 2]
        """
        vertices = self._vertices
        added = {name: data_of(vertices, name, given) for name, given in named.items()}
        data = frozen({**self._data, **added})
        return self._assemble(vertices, self._adjacency, self._weights, data)._derived_from(self)

    def weight(self, one: Vertex, other: Vertex) -> Any:
        """Return the weight of an edge or an arc, in O(log n): 1 if the graph has none."""
        arc = self._adjacency.arc(self.index(one), self.index(other))
        if arc < 0:
            raise ValueError(f"{(one, other)!r} is not an {_pair_noun(self)} of the graph")
        return 1 if self._weights is None else self._weights[arc]

    def index(self, vertex: Vertex) -> int:
        """Return the position of `vertex` in `vertices`."""
        index = self._numbering.find(vertex)
        if index == UNKNOWN:
            raise ValueError(f"{vertex!r} is not a vertex of the graph")
        return index

    def subgraph(self, vertices: Iterable[Vertex]) -> Self:
        """Return the subgraph that `vertices` induce, with them in the order given.

        It keeps weights and data, and costs nothing for the rest of a large graph.
        """
        chosen = self._find_distinct(in_steady_order(vertices))
        part, weights = self._adjacency.induced(chosen, self.is_directed), self._weights
        if weights is not None:
            weights = weights.take(places.in_whole(self._adjacency, part, chosen))
        data = self._data
        if data:
            data = frozen({name: numbers.take(chosen) for name, numbers in data.items()})
        own = self._vertices
        is_plain = isinstance(own, range) and not own.start
        names = chosen if is_plain else map(own.__getitem__, chosen)
        return self._assemble(names, part, weights, data)._derived_from(self)

    def indexed(self) -> Self:
        """Return this graph with each vertex replaced by its index, in O(1)."""
        graph = self._assemble(range(len(self)), self._adjacency, self._weights, self._data)
        return graph._derived_from(self)

    def to_networkx(self) -> Any:
        """Return a NetworkX graph with the same vertices in the same order, weights and data."""
        networkx = require("networkx", "io")
        graph = networkx.DiGraph() if self.is_directed else networkx.Graph()
        graph.add_nodes_from(self._vertices)
        for name, numbers in self._data.items():
            networkx.set_node_attributes(graph, dict(zip(self, numbers, strict=True)), name)
        if self._weights is None:
            graph.add_edges_from(self._pairs())
        else:
            graph.add_weighted_edges_from((*pair, self.weight(*pair)) for pair in self._pairs())
        return graph

    def _in_degrees(self) -> Ints:
        """Return how many arcs enter each vertex, in a 32-bit buffer that must not be changed."""
        return self._adjacency.in_degrees(self.is_directed)

    def _pairs(self) -> Iterator[tuple[Vertex, Vertex]]:
        """Yield each arc, or each edge once, in vertex order."""
        vertices = self._vertices
        for index, vertex in enumerate(vertices):
            least = 0 if self.is_directed else index
            for other in row(self, index):
                if other >= least:
                    yield vertex, vertices[other]

    def _find_distinct(self, vertices: Iterable[Vertex]) -> Ints:
        """Return the indices of `vertices`, or raise ValueError for a stranger or a repeat."""
        if not isinstance(vertices, ByIndex):
            is_numpy = type(vertices) is not list and is_array(vertices)
            return self._numbering.find_distinct(names_in(vertices) if is_numpy else vertices)
        indices = vertices._take()
        check_range(self, indices)
        # A few of many cost no pass over the rest.
        if 100 * len(indices) >= len(self) or len(set(indices)) < len(indices):
            repeat = self._adjacency.first_repeat(indices)
            if repeat >= 0:
                raise ValueError(f"index {indices[repeat]} appears twice")
        return memoryview(indices)

    def __len__(self) -> int:
        return self._adjacency.size

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self._vertices)

    def __contains__(self, vertex: object) -> bool:
        try:
            return self._numbering.find(vertex) != UNKNOWN
        except TypeError:
            return False

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return (
            self.rows == other.rows
            and tuple(self._vertices) == tuple(other._vertices)
            and self._weights == other._weights
            and self._data == other._data
        )

    def __hash__(self) -> int:
        return hash((len(self), self._adjacency.target_buffer.tobytes()))

    def __repr__(self) -> str:
        count = self._adjacency.arcs // (1 if self.is_directed else 2)
        if len(self) <= 20 and count <= 40:
            return as_code(self)
        pairs = f"{count:,} {'weighted ' * self.is_weighted}{_pair_noun(self)}s"
        data = f", and the data {', '.join(map(repr, self._data))}" if self._data else ""
        return f"<{type(self).__name__} with {len(self):,} vertices and {pairs}{data}>"

    def _pickled(self, restore: Callable[..., Self]) -> tuple[object, ...]:
        return pickling.reduced(restore, self._vertices, self._adjacency, self._weights, self._data)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._weights, self._data = pickling.numbers_in(state, self._adjacency)


def _converted(graph: object) -> object:
    """Apply the function that is registered for the type of `graph`, if there is one."""
    for kind in () if isinstance(graph, Prepared) else type(graph).__mro__:
        if kind in _converters:
            return _converters[kind](graph)
    return graph


def row(graph: Prepared, index: int) -> Ints:
    """Return the indices of the neighbours, or successors, of the vertex at `index`."""
    offsets = graph._adjacency.offset_buffer
    return graph._adjacency.target_buffer[offsets[index] : offsets[index + 1]]


def check_range(graph: Prepared, indices: Ints) -> None:
    stray = graph._adjacency.first_stray(indices)
    if stray >= 0:
        raise ValueError(f"index {indices[stray]} is out of range for {len(graph)} vertices")


def as_code(graph: Prepared) -> str:
    """Return an expression that makes the graph again."""
    pairs = list(graph._pairs())
    make = f"{type(graph).__name__}.from_{_pair_noun(graph)}s"
    code = f"{make}({pairs!r}, vertices={graph.vertices!r})"
    if graph.is_weighted:
        weights = {pair: graph.weight(*pair) for pair in pairs}
        code += f".with_weights({weights!r})"
    if graph._data:
        code += f".with_data(**{dict(graph._data)!r})"
    return code


def _pair_noun(graph: Prepared) -> str:
    return "arc" if graph.is_directed else "edge"
