"""Graphs from other libraries, recognised without importing any of them."""

from __future__ import annotations

import os
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

from framework._graph.attributes import attribute_for, listed_weights, weights_among
from framework._graph.building import Parts, of_ends
from framework._graph.foreign import comes_from, is_array, is_sparse, names_in
from framework._graph.numbers import MISSING
from framework._graph.plain import (
    FROM_PAIRS,
    from_mapping,
    from_neighbours,
    number_pairs,
    split_triples,
)


def _from_edges(
    vertices: Iterable[Any], pairs: Any, weights: Any, is_directed: bool, has_directions: bool
) -> Parts:
    names, ends = number_pairs(pairs, vertices)
    if is_directed and not has_directions:
        ends = array("i", ends) + array("i", ends[::-1])
        weights = weights and weights + weights[::-1]
    return of_ends(names, ends, weights, is_directed)


def _from_networkx(graph: Any, is_directed: bool, weight: object) -> Parts:
    vertices = list(graph)
    if weight is not None and graph.is_multigraph():
        edges = split_triples(graph.edges(data=True), weight)
        return _from_edges(vertices, *edges, is_directed, graph.is_directed())
    if [vertex for vertex, _ in graph.adjacency()] == vertices:
        return from_neighbours(vertices, (row for _, row in graph.adjacency()), is_directed, weight)
    # A view or a subclass may list its adjacency in another order than its nodes.
    rows = map(graph.neighbors if weight is None else graph.adj.__getitem__, vertices)
    return from_neighbours(vertices, rows, is_directed, weight)


def _from_igraph(graph: Any, is_directed: bool, weight: object) -> Parts:
    vertices = range(graph.vcount())
    if weight is None:
        rows = graph.get_adjlist(mode="out" if is_directed else "all")
        return from_neighbours(vertices, rows, is_directed)
    name = attribute_for(weight)
    weights = graph.es[name] if name in graph.edge_attributes() else [MISSING] * graph.ecount()
    return _from_edges(vertices, graph.get_edgelist(), weights, is_directed, graph.is_directed())


def _from_rustworkx(graph: Any, is_directed: bool, weight: object) -> Parts:
    weights = None if weight is None else weights_among(graph.edges(), weight)
    has_directions = comes_from(graph, "rustworkx", "PyDiGraph")
    return _from_edges(
        graph.node_indices(), graph.edge_list(), weights, is_directed, has_directions
    )


def _from_sage(graph: Any, is_directed: bool, weight: object) -> Parts:
    vertices = list(graph)
    if weight is not None:
        edges = split_triples(graph.edges(sort=False, sort_vertices=False), weight)
        return _from_edges(vertices, *edges, is_directed, graph.is_directed())
    follows_arcs = is_directed and graph.is_directed()
    row_of = graph.neighbor_out_iterator if follows_arcs else graph.neighbor_iterator
    return from_neighbours(vertices, map(row_of, vertices), is_directed)


def _from_numpy(matrix: Any, is_directed: bool, weight: object) -> Parts:
    from framework._graph.matrices import from_dense

    return from_dense(matrix, is_directed, weight)


def _from_scipy(matrix: Any, is_directed: bool, weight: object) -> Parts:
    from framework._graph.matrices import from_sparse

    return from_sparse(matrix, is_directed, weight)


def _from_pandas(frame: Any, is_directed: bool, weight: object) -> Parts:
    from framework._graph.frames import from_frame

    return from_frame(frame, is_directed, weight)


_LIBRARIES: tuple[tuple[str, str, Callable[[Any, bool, object], Parts]], ...] = (
    ("networkx", "Graph", _from_networkx),
    ("scipy.sparse", "sparray", _from_scipy),
    ("scipy.sparse", "spmatrix", _from_scipy),
    ("numpy", "ndarray", _from_numpy),
    ("pandas", "DataFrame", _from_pandas),
    ("igraph", "Graph", _from_igraph),
    ("rustworkx", "PyGraph", _from_rustworkx),
    ("rustworkx", "PyDiGraph", _from_rustworkx),
    ("sage.graphs.generic_graph", "GenericGraph", _from_sage),
)


def convert(data: object, is_directed: bool, weight: object) -> Parts:
    for module, name, converter in () if type(data) is dict else _LIBRARIES:
        if comes_from(data, module, name):
            return converter(data, is_directed, weight)
    if isinstance(data, Mapping):  # Last, since SciPy's DOK matrices are mappings too.
        return from_mapping(data, is_directed, weight)
    if isinstance(data, (str, os.PathLike)):
        hint = "to load a file use read(path)"
    elif isinstance(data, Iterable):
        hint = f"for a list of edges use {FROM_PAIRS[is_directed]}(edges)"
    else:
        hint = "Graph.register adds a type"
    raise TypeError(
        f"{type(data).__name__} is not a graph: expected a mapping of vertex to neighbours, "
        "an adjacency matrix, a DataFrame, or a NetworkX, igraph, rustworkx or SageMath graph; "
        + hint
    )


def numbers_carried(data: Any) -> tuple[str, ...]:
    """Name the numbers on the first edges of a NetworkX graph, a mapping or a matrix."""
    if is_sparse(data) or is_array(data):
        entries = data.tocoo().data if is_sparse(data) else data
        return ("weight",) if ((entries != 0) & (entries != 1)).any() else ()
    payloads: Iterable[Any] = ()
    if isinstance(data, Mapping):
        payloads = (each for row in data.values() if type(row) is dict for each in row.values())
    elif comes_from(data, "networkx", "Graph"):
        payloads = (edge[2] for edge in data.edges(data=True))
    names = {}
    for payload in islice(payloads, 100):
        for name, value in (payload if type(payload) is dict else {"weight": payload}).items():
            if type(value) in (int, float):
                names[name] = value
    return tuple(names)


def is_directed(data: Any) -> bool:
    if comes_from(data, "networkx", "Graph") or comes_from(data, "igraph", "Graph"):
        return bool(data.is_directed())
    return comes_from(data, "rustworkx", "PyDiGraph")


def convert_edges(
    edges: Any, vertices: Any, columns: Sequence[Any] | None, is_directed: bool, weight: object
) -> Parts:
    if weight is False:
        weight = None
    if is_array(vertices):
        vertices = names_in(vertices)
    if type(edges) is not list and comes_from(edges, "pandas", "DataFrame"):
        from framework._graph.frames import from_edge_frame

        return from_edge_frame(edges, vertices, columns, is_directed, weight)
    if columns is not None:
        raise TypeError(f"columns are chosen from a DataFrame, not from {type(edges).__name__}")
    weights = None
    if weight is not None:
        edges, weights = _split(edges, weight)
    if type(edges) is not list and is_array(edges):
        from framework._graph.arrays import number_array

        names, ends = number_array(edges, vertices, is_directed)
    else:
        names, ends = number_pairs(edges, vertices, is_directed)
    return of_ends(names, ends, weights, is_directed)


def _split(edges: Any, weight: object) -> tuple[Any, Any]:
    """Return the pairs among `edges`, and a weight for each."""
    weights = list(weight) if isinstance(weight, tuple) else listed_weights(weight)
    if weights is not None:
        if isinstance(edges, (set, frozenset)):
            raise TypeError("a set of edges has no order for a list of weights to follow")
        return edges, weights
    if not is_array(edges):
        return split_triples(edges, weight)
    from framework._graph.arrays import split_weights

    return split_weights(edges, weight)
