"""`Graph`, from plain data and from each library."""

import copy
import os
import pickle
import subprocess
import sys
import tracemalloc
from decimal import Decimal
from fractions import Fraction
from itertools import count, pairwise

import igraph
import networkx as nx
import numpy as np
import pytest
import rustworkx
import scipy.sparse as sp
from hypothesis import given
from hypothesis import strategies as st
from support import GRID, random_graph

from framework import Graph
from searches import lex_bfs, lex_dfs

pairs = st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), max_size=30)


def simple(edges):
    return sorted({(min(u, v), max(u, v)) for u, v in edges if u != v})


@given(pairs)
def test_every_input_gives_the_same_simple_graph(arcs):
    matrix = np.zeros((10, 10))
    rows = {vertex: [] for vertex in range(10)}
    for u, v in arcs:
        matrix[u, v] = -1.5
        rows[u].append(v)
    inputs = [rows, matrix, matrix != 0, np.asfortranarray(matrix), sp.csr_matrix(matrix)]
    inputs += [sp.coo_array(matrix).asformat(f) for f in ("csr", "csc", "coo", "lil", "dok", "dia")]
    inputs += [sp.bsr_array(matrix, blocksize=(2, 2)), sp.csr_array(matrix + matrix.T)]
    inputs += [igraph.Graph(10, arcs), igraph.Graph(10, arcs, directed=True)]
    for kind in (nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph):
        inputs.append(nx.empty_graph(10, kind))
        inputs[-1].add_edges_from(arcs)
    inputs += [Graph.from_edges(arcs, range(10)), Graph.from_edges(np.array(arcs), np.arange(10))]
    for data in inputs:
        graph = Graph.of(data)
        assert (graph.vertices, list(graph.edges())) == (range(10), simple(arcs))
        assert graph.edge_count == len(simple(arcs))


@given(
    pairs,
    st.sampled_from([(1, 0, "u1"), (25, -120, "i1"), (10**15, -7, "i8"), (1, 2**63, "u8")]),
    st.sampled_from([(), range(3), range(1, 12), ["x", 2]]),
)
def test_an_edge_array_equals_its_pairs(edges, spread, vertices):
    scale, shift, dtype = spread
    edges = [(u * scale + shift, v * scale + shift) for u, v in edges]
    array = np.array(edges, dtype=dtype).reshape(-1, 2)
    graph = Graph.from_edges(array, vertices)
    assert graph == Graph.from_edges(edges, vertices)
    assert all(type(vertex) in (int, str) for vertex in graph)
    assert Graph.from_edges(array[::-1, ::-1]) == Graph.from_edges(e[::-1] for e in edges[::-1])
    assert array.tolist() == [list(edge) for edge in edges]


def test_vertices_are_any_hashables():
    odd = [None, "a", (1, 2), 2.5, frozenset(), 2**70, True, object()]
    graph = Graph.from_edges(pairwise(odd))
    assert all(a is b for a, b in zip(lex_dfs(graph), odd, strict=True))
    assert lex_dfs.verify(graph, odd[::-1])
    assert lex_dfs({False: [True]})[0] is False


def test_equal_numbers_name_the_same_vertex():
    assert lex_bfs(GRID, np.int64(4)) == lex_bfs(GRID, 4.0) == lex_bfs(GRID, 4)
    assert lex_bfs(GRID, priority=np.arange(9)[::-1]) == lex_bfs(GRID, priority=range(8, -1, -1))


@pytest.mark.parametrize("vertices", [range(-3, 4), range(-1, 2), range(-5, -1), range(1, 3)])
def test_a_range_finds_what_a_dictionary_would(vertices):
    graph = Graph.from_edges([], vertices)
    numbers = {vertex: at for at, vertex in enumerate(vertices)}
    kinds = (int, float, np.int64, np.float32, complex, Fraction, Decimal, str, bool)
    asked = [kind(value) for kind in kinds for value in range(-6, 6)]
    for vertex in (*asked, 0.5, np.nan, None, (1,), 2**61, 2**61 - 1, -(2**61), 2**200):
        assert (graph.index(vertex) if vertex in graph else None) == numbers.get(vertex)
    grown = Graph.from_edges([(float(vertices[0]), 9.0), (9, "x")], vertices)
    assert list(grown.edges()) == [(vertices[0], 9), (9, "x")]


def test_look_ups_in_a_range_take_no_memory():
    graph = Graph.from_edges([], range(10**6))
    seven, nine = np.int64(7), np.int64(9)
    tracemalloc.start()
    found = [vertex in graph for vertex in (-1, "a", seven, 2.0)]
    chosen = graph._numbering.find_distinct([nine, 3])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (found, list(chosen)) == ([False, False, True, True], [9, 3])
    assert peak < 10**4


@pytest.mark.parametrize("n", [9, 9000])
def test_strangers_and_repeats_are_found_among_few_and_many(n):
    graph = Graph.from_edges([], range(n))
    for vertices, message in (([1, 2, 1.0], "twice"), ([1, []], "not a"), (count(), "not a")):
        with pytest.raises(ValueError, match=message):
            graph.subgraph(vertices)


def test_mappings():
    data = {"b": ["c", "a", "b"], "a": iter(["z"]), "lone": ()}
    graph = Graph.of(data)
    assert graph.vertices == ("b", "a", "lone", "c", "z")
    assert list(graph.edges()) == [("b", "a"), ("b", "c"), ("a", "z")]
    assert data["b"] == ["c", "a", "b"]
    assert Graph.of({"a": "bc", "b": "", "c": "a"}).edge_count == 2
    assert Graph.of({1: [2], 2: [3]}).vertices == range(1, 4)


def test_sets_do_not_leak_the_hash_seed():
    code = (
        "from framework import Graph;"
        "print(Graph.of({'a': set('bcdefg')}),"
        "Graph.from_edges({frozenset('xy'), ('p', 'q')}, set('klm')))"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": s}
        )
        for s in "123"
    }
    assert len(outputs) == 1


def test_networkx_views_and_round_trip():
    source = nx.relabel_nodes(random_graph(5), lambda v: (v % 3, str(v)))
    graph = Graph.of(source)
    back = graph.to_networkx()
    assert list(back) == list(source)
    assert nx.utils.edges_equal(back.edges, source.edges)
    view = source.subgraph(list(source)[::4])
    assert nx.utils.edges_equal(Graph.of(view).edges(), view.edges)
    assert Graph.of(source.to_directed().reverse(copy=False)) == graph


@pytest.mark.parametrize("kind", [rustworkx.PyGraph, rustworkx.PyDiGraph])
def test_rustworkx_keeps_its_gaps(kind):
    data = kind()
    data.add_nodes_from(list("abcde"))
    data.add_edges_from_no_data([(3, 0), (0, 1), (0, 3), (2, 2), (3, 2)])
    data.remove_node(1)
    assert Graph.of(data) == Graph.from_edges([(0, 3), (2, 3)], [0, 2, 3, 4])


@pytest.mark.parametrize("immutable", [False, True])
@pytest.mark.parametrize("kind", ["Graph", "DiGraph"])
def test_sagemath(kind, immutable):
    sage = pytest.importorskip("sage.all__sagemath_graphs")
    rows = {"a": ["b", "b", "a"], 3: ["a"], (1, 2): []}
    data = getattr(sage, kind)(rows, loops=True, multiedges=True, immutable=immutable)
    assert Graph.of(data) == Graph.from_edges([("a", "b"), (3, "a")], list(data))


def test_a_matrix_is_neither_changed_nor_shared():
    matrix = sp.csr_array(([1, 0, 1, 1], [2, 1, 0, 0], [0, 3, 4, 4]), shape=(3, 3))
    graph = Graph.of(matrix)
    assert matrix.indices.tolist() == [2, 1, 0, 0]
    symmetric = sp.csr_array(np.ones((3, 3)) - np.eye(3))
    triangle = Graph.of(symmetric)
    matrix.indices[:] = symmetric.indices[:] = 10**6
    assert list(graph.edges()) == [(0, 1), (0, 2)]  # The stored zero is an edge.
    assert lex_bfs(triangle) == [0, 1, 2]


@given(
    st.lists(st.integers(-2, 7), min_size=4, max_size=6), st.lists(st.integers(-2, 5), max_size=7)
)
def test_arbitrary_csr_buffers_are_read_right_or_refused(indptr, indices):
    matrix = sp.csr_array((4, 4))
    matrix.indptr, matrix.indices = np.array(indptr, "i4"), np.array(indices, "i4")
    rising = len(indptr) == 5 and indptr == sorted(indptr) and indptr[0] == 0
    if rising and indptr[4] <= len(indices) and all(0 <= v < 4 for v in indices[: indptr[4]]):
        arcs = [(u, v) for u in range(4) for v in indices[indptr[u] : indptr[u + 1]]]
        assert list(Graph.of(matrix).edges()) == simple(arcs)
    else:
        with pytest.raises(ValueError, match="malformed"):
            Graph.of(matrix)


def damaged(form, attribute, value, dtype="i4"):
    matrix = sp.coo_array(np.ones((3, 3)) - np.eye(3)).asformat(form)
    values = getattr(matrix, attribute).astype(dtype)
    values[-1] = value
    setattr(matrix, attribute, values)
    return matrix


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        (None, TypeError, "NoneType is not a graph"),
        ("roads.csv", TypeError, r"use read\(path\)"),
        ([(0, 1)], TypeError, "Graph.from_edges"),
        ({0: 1}, TypeError, "neighbours of 0"),
        ({"ann": "bob"}, TypeError, "neighbours of 'ann'"),
        ({0: [[1]]}, TypeError, "must be hashable"),
        (np.zeros((3, 2)), ValueError, "must be square"),
        (np.zeros(4), ValueError, "must be square"),
        (np.full((2, 2), np.nan), ValueError, "NaN"),
        (np.array([[0, np.inf], [np.inf, 0]]), ValueError, "infinite"),
        (np.full((2, 2), "0"), TypeError, "holds numbers"),
        (sp.csr_array((2, 3)), ValueError, "must be square"),
        (damaged("csr", "indices", 3), ValueError, "index 3 is out of range"),
        (damaged("csr", "indices", 2**32 + 1, "i8"), ValueError, "out of range"),
        (damaged("csc", "indptr", 99), ValueError, "offsets"),
        (damaged("coo", "row", -1), ValueError, "index -1 is out of range"),
        (sp.coo_array((2**32 + 2, 2**32 + 2)), ValueError, "too many vertices"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_graph_is_refused(data, error, message):
    with pytest.raises(error, match=message):
        lex_bfs(data)


@pytest.mark.parametrize(
    ("edges", "vertices", "message"),
    [
        ([(1, 2, 3)], (), "a pair"),
        (["ab"], (), "a pair"),
        ([1], (), "a pair"),
        (np.zeros((2, 3), int), (), r"shape \(m, 2\)"),
        (np.array([[1, np.nan]]), (), "NaN"),
        (np.array([["a", np.nan]], object), (), "NaN"),
        (np.array([(1, np.nan)], "i4,f8"), (), "NaN"),
        (np.array([["2020", "NaT"]], "M8[Y]"), (), "NaT"),
        ([{"source": "a", "target": "b"}], (), "pass its two ends"),
        ([], range(2**31), "too many vertices"),
        ([], range(0, 2**70, 2), "too many vertices"),
        (np.broadcast_to(np.int8(0), (2**30, 2)), (), "too many edges"),
    ],
)
def test_bad_edges_are_refused(edges, vertices, message):
    with pytest.raises(ValueError, match=message):
        Graph.from_edges(edges, vertices)


def test_registering_a_type():
    class Ring:
        size = 4

    class BigRing(Ring):
        size = 9

    Graph.register(Ring, lambda ring: nx.cycle_graph(ring.size))
    assert lex_bfs(Ring()) == [0, 1, 3, 2]
    assert Graph.of(BigRing()).edge_count == 9


def test_queries():
    graph = Graph.from_edges([("b", "a"), ("b", "c")], ["z"])
    assert Graph.of(graph) is graph
    assert (len(graph), list(graph), graph.index("a")) == (4, ["z", "b", "a", "c"], 2)
    assert [graph.has_edge("c", other) for other in graph] == [False, True, False, False]
    assert ["a" in graph, "q" in graph, [] in graph] == [True, False, False]
    assert graph.subgraph("cza") == Graph.from_edges([], "cza")
    assert graph.subgraph("cb") == Graph.from_edges([("c", "b")])
    assert graph.indexed() == Graph.from_edges([(1, 2), (1, 3)], range(4))
    assert [part.tolist() for part in graph.rows] == [[0, 0, 2, 3, 4], [2, 3, 1, 1]]
    assert eval(repr(graph)) == graph
    assert repr(Graph.of(nx.path_graph(1001))) == "<Graph with 1,001 vertices and 1,000 edges>"
    with pytest.raises(ValueError, match="'q' is not a vertex"):
        graph.neighbours("q")


def test_graphs_are_immutable():
    with pytest.raises(AttributeError):
        GRID.vertices = ()
    with pytest.raises(TypeError, match="read-only"):
        GRID.rows[1][0] = 99
    with pytest.raises(TypeError, match=r"Graph\.of"):
        Graph({0: [1]})


@pytest.mark.parametrize("n", [0, 5, 600_000])
def test_graphs_pickle(n):
    graph = Graph.from_edges([(0, n - 1), (1, 2)] if n else [], range(n))
    for twin in (pickle.loads(pickle.dumps(graph)), copy.copy(graph)):
        assert twin == graph
        assert hash(twin) == hash(graph)


@pytest.mark.parametrize("dtype", ["M8[ns]", "m8[ns]", "m8[Y]", "M8[ps]"])
def test_times_that_python_cannot_hold_stay_times(dtype):
    times = np.array([5, 3, 9]).astype(dtype)
    edges = times[[[0, 1], [1, 2]]]
    records = np.array(list(map(tuple, edges)), [("u", dtype), ("v", dtype)])
    for graph in (*map(Graph.from_edges, (edges, records)), Graph.from_edges(edges[::-1], times)):
        assert [repr(vertex) for vertex in graph] == [repr(time) for time in times]
        assert lex_bfs(graph, priority=times[::-1]) == list(times[::-1])
        assert graph.subgraph(times[1:]).edge_count == 1


def test_times_that_python_can_hold_are_its_own():
    days = np.array([["2020-01-01", "2020-01-02"]], "M8[D]")
    assert Graph.from_edges(days).subgraph(days[0]).vertices == tuple(days[0].tolist())
