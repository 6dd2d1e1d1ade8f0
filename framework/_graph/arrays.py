"""Edges from NumPy's arrays. Imported only when a user's object comes from NumPy."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from framework._graph.adjacency import check_size
from framework._graph.attributes import RawWeights, weights_among
from framework._graph.foreign import Array, is_missing_name, names_in
from framework._graph.numbering import Vertex, renumber
from framework._graph.options import ConversionOptions
from framework._graph.plain import Numbered, number_pairs, numbering_of, split_triples
from framework._native.runtime import Ints, zeros

_CHUNK = 1 << 24  # Between chunks the interpreter sees Ctrl-C.


def split_weights(edges: Array, options: ConversionOptions) -> tuple[Array, RawWeights | None]:
    """Split an (m, 3) array, or one of records, into its pairs and their weights."""
    weight, fields = options.weight, list(edges.dtype.names or ())
    if len(fields) == 3 and (weight is True or weight in fields):
        weights = edges[fields.pop(2 if weight is True else fields.index(str(weight)))]
        return edges[fields], weights
    if edges.ndim == 1 or edges.dtype.kind == "O":
        ends, payloads = split_triples(edges.tolist())
        return np.fromiter(ends, object), weights_among(payloads, options)
    if weight is not True or edges.shape[1:] != (3,):
        raise ValueError(
            f"an edge array of shape {edges.shape} has no weights by that name: weight=True takes "
            "the last of three columns, and weight=array a number for each edge"
        )
    pairs = edges[:, :2]
    # Whole names are floats only for the weights' sake.
    if edges.dtype.kind == "f" and (abs(pairs) < np.float64(2**53)).all() and not (pairs % 1).any():
        pairs = pairs.astype(np.int64)
    return pairs, np.ma.MaskedArray(np.asarray(edges), np.ma.getmask(edges))[:, 2]


def number_array(edges: Array, vertices: Iterable[Vertex], is_directed: bool = False) -> Numbered:
    """Return what the same edges would give as pairs, without a Python loop over integers."""
    if np.ma.is_masked(edges):
        raise ValueError("the edge array has masked entries")
    edges = np.asarray(edges)
    if edges.shape == (0,) or (edges.ndim == 1 and edges.dtype.kind in "OV"):
        return _from_objects(edges, vertices, is_directed)
    if edges.ndim != 2 or edges.shape[1] != 2:
        raise ValueError(f"an edge array has shape (m, 2), not {edges.shape}")
    check_size(0, edges.size)
    if edges.dtype.kind not in "iu" or not edges.size:
        return _from_objects(edges, vertices, is_directed)

    numbering = numbering_of(vertices)
    known = numbering.vertices()
    least, greatest = int(edges.min()), int(edges.max())
    if isinstance(known, range) and least in known and greatest in known:
        return known, narrow(edges, minus=known.start)
    if greatest - least < min(4 * edges.size, 2**31 - 1) and greatest < 2**63:
        ends = narrow(edges, minus=least)
        names = np.asarray(renumber(ends, greatest - least + 1), dtype=np.int64) + least
    else:
        distinct, codes = np.unique(edges.ravel(), return_inverse=True)
        ends = narrow(codes)
        names = distinct[np.asarray(renumber(ends, len(distinct)))]
    if not known:
        return names.tolist(), ends
    numbers = np.fromiter(map(numbering.number, names.tolist()), np.intc, len(names))
    return numbering.vertices(), narrow(numbers[np.asarray(ends)])


def _from_objects(edges: Array, vertices: Iterable[Vertex], is_directed: bool) -> Numbered:
    names, ends = number_pairs(names_in(edges), vertices, is_directed)
    for name in filter(is_missing_name, names):
        shown = "NaN" if isinstance(name, float) else repr(name)
        raise ValueError(f"the edge array holds {shown}, a missing value, which names no vertex")
    return names, ends


def narrow(values: Array, minus: int = 0) -> Ints:
    """Copy `values - minus`, which the caller knows to fit, into a flat 32-bit buffer."""
    buffer = zeros(values.size)
    target = np.asarray(buffer).reshape(values.shape)
    for start in range(0, len(values), _CHUNK):
        chunk = values[start : start + _CHUNK]
        target[start : start + _CHUNK] = chunk.astype(np.int64) - minus if minus else chunk
    return buffer
