"""The formats. Detection, `format=`, the messages and the table in the docs follow from here."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import attrs

from framework._files.fit import Fit
from framework._files.formats import (
    adjacency_lists,
    adjacency_matrix,
    dimacs,
    dot,
    edge_list,
    gml,
    graph6,
    graphml_gexf,
    konect,
    matrix_market,
    metis,
    node_link_json,
    pajek,
    steinlib,
)
from framework._files.options import Options
from framework._files.text.source import Source
from framework._graph.prepared import Prepared


@attrs.frozen
class Format:
    """How to know a format and how to read it.

    `claims` looks at the first lines for a signature. For a format that can lack one, `fits` reads
    the whole file, and gives a `Fit` if the format's own counts and symmetry hold. A file that
    no format claims is taken at its suffix, unless other formats use that too, as with `hints`.
    """

    names: tuple[str, ...]
    title: str
    vertices: str
    read: Callable[[Source, Options], Iterator[Prepared | str]]
    claims: Callable[[Source], bool] = lambda source: False
    fits: Callable[[Source, Options], Fit | None] = lambda source, options: None
    suffixes: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    has_attributes: bool = False  # On its vertices, so that `names` can choose one.


_LABELS = "the labels if all differ, else"

KONECT = Format(
    ("konect",),
    "KONECT",
    "as they appear; [two sides](#bipartite-graphs) under `% bip`",
    konect.read_konect,
    konect.is_konect,
)
METIS = Format(
    ("metis",),
    "METIS",
    "1..n",
    metis.read_metis,
    fits=metis.try_metis,
    suffixes=(".metis",),
    hints=metis.SUFFIXES,
)
GRAPH6 = Format(
    ("graph6", "sparse6", "digraph6"),
    "graph6, sparse6 and digraph6",
    "0..n−1",  # noqa: RUF001
    graph6.read_graph6,
    graph6.is_graph6,
    suffixes=(".g6", ".s6", ".graph6", ".sparse6"),
    hints=(".d6",),
)
EDGE_LIST = Format(
    ("edgelist", "csv", "tsv"),
    "edge list",
    "as they appear",
    edge_list.read_edge_list,
    hints=(".csv", ".tsv", ".tab", ".edges", ".edgelist", ".el"),
)
# In the order in which they are tried.
TABLE = (
    Format(
        ("matrixmarket",),
        "Matrix Market",
        "1..n",
        matrix_market.read_matrix_market,
        matrix_market.has_banner,
        matrix_market.try_matrix_market,
        suffixes=(".mtx",),
    ),
    Format(
        ("graphml",),
        "GraphML",
        "the ids, as strings",
        graphml_gexf.read_markup,
        graphml_gexf.is_graphml,
        suffixes=(".graphml",),
        has_attributes=True,
    ),
    Format(
        ("gexf",),
        "GEXF",
        "the ids, as strings",
        graphml_gexf.read_markup,
        graphml_gexf.is_gexf,
        suffixes=(".gexf",),
        has_attributes=True,
    ),
    Format(
        ("json",),
        "node-link JSON",
        "the ids; without them, the names if all differ, else 0..n−1",  # noqa: RUF001
        node_link_json.read_node_link,
        node_link_json.is_json,
        suffixes=(".json",),
        has_attributes=True,
    ),
    Format(
        ("dot",),
        "DOT",
        "as they appear",
        dot.read_dot,
        dot.is_dot,
        suffixes=(".dot", ".gv"),
        has_attributes=True,
    ),
    Format(
        ("pajek",),
        "Pajek",
        f"{_LABELS} 1..n",
        pajek.read_pajek,
        pajek.is_pajek,
        suffixes=(".paj",),
        hints=(".net",),
        has_attributes=True,
    ),
    Format(
        ("gml",),
        "GML",
        f"{_LABELS} the ids",
        gml.read_gml,
        gml.is_gml,
        suffixes=(".gml",),
        has_attributes=True,
    ),
    Format(
        ("stp",), "SteinLib", "1..n", steinlib.read_steiner, steinlib.is_steiner, suffixes=(".stp",)
    ),
    Format(
        ("dimacs", "pace"),
        "DIMACS and PACE",
        "1..n",
        dimacs.read_dimacs,
        dimacs.is_dimacs,
        suffixes=(".col", ".clq", ".dimacs", ".gr"),
    ),
    KONECT,
    METIS,
    Format(
        ("matrix",),
        "adjacency matrix",
        "the names, else 0..n−1",  # noqa: RUF001
        adjacency_matrix.read_matrix,
        fits=adjacency_matrix.try_matrix,
    ),
    Format(
        ("adjlist",),
        "adjacency lists",
        "those with a row, then the rest as they appear",
        adjacency_lists.read_adjacency_lists,
        adjacency_lists.is_adjacency_lists,
        adjacency_lists.try_adjacency_lists,
        suffixes=(".adjlist",),
    ),
    GRAPH6,
    EDGE_LIST,
)
BY_NAME = {name: format for format in TABLE for name in format.names}

FORMATS = tuple(sorted(BY_NAME))
"""The names that `read` takes as its `format`."""
