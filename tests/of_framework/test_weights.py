import math
import pickle
from array import array
from decimal import Decimal
from fractions import Fraction
from types import MappingProxyType, SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from wider import shuffled_graph

from framework import Graph
from framework._graph.building import ContradictionError, of_ends
from framework._graph.digraph import Digraph
from framework._graph.options import UNWEIGHTED

PATH = Graph.from_edges([("a", "b"), ("b", "c")])
UPPER = np.array([[0, 2, 9], [0, 0, 0.5], [0, 0, 7]])


@pytest.mark.parametrize(
    "weights",
    [
        {("a", "b"): 2, ("c", "b"): 0.5},
        {("a", "b"): 2, ("b", "a"): 2.0, ("b", "c"): np.float32(0.5), ("a", "a"): math.nan},
        MappingProxyType({("b", "a"): 2, ("b", "c"): 0.5, "ab": 9}),
        MappingProxyType({("b", "a"): 2, ("b", "c", 0): 0.5, "ab": 9}),
        lambda u, v: {"ab": 2, "bc": 0.5}[u + v],
        *(UPPER, UPPER.T, UPPER + UPPER.T),
        *(sparse.csr_array(UPPER), sparse.dok_array(UPPER.T), sparse.coo_matrix(UPPER + UPPER.T)),
        *(sparse.bsr_array(UPPER, blocksize=(3, 3)), sparse.dia_array(UPPER), UPPER.astype(object)),
        *(np.ma.masked_equal(UPPER.T, 0), np.ma.masked_equal(UPPER, 9), UPPER.view(np.matrix)),
        sparse.csr_array(([1, 1, 0.5], [1, 1, 2], [0, 2, 3, 3])),
        {("a", "b", 0): 2, ("b", "a", "x"): 2, ("c", "b", 0): 0.5, ("a", "z", 0): None},
        {("a", "b", 0): 1, ("a", "b", 1): 3, ("b", "a"): 2, ("c", "b", 0): 0.5},
    ],
    ids=lambda weights: type(weights).__name__,
)
def test_each_way_of_giving_weights(weights):
    graph = PATH.with_weights(weights)
    assert [graph.weight(*edge) for edge in ("ab", "ba", "bc", "cb")] == [2, 2, 0.5, 0.5]
    assert (graph.is_weighted, PATH.is_weighted, PATH.weight("a", "b")) == (True, False, 1)


@pytest.mark.parametrize("weight", [0, -3, 2**53 + 1, 10**30, math.inf, Fraction(1, 3), Decimal(2)])
def test_weights_keep_their_value_and_kind(weight):
    graph = pickle.loads(pickle.dumps(PATH.with_weights(lambda u, v: weight)))
    assert repr(graph.subgraph("cb").weight("b", "c")) == repr(weight)


@pytest.mark.parametrize(
    ("weights", "error", "message"),
    [
        ({("a", "b"): 1}, ValueError, r"\('b', 'c'\) is missing"),
        (sparse.csr_array((3, 3)), ValueError, r"\('a', 'b'\) is missing"),
        (np.triu(UPPER.T), ValueError, r"\('a', 'b'\) is missing"),
        (np.ma.masked_equal(UPPER + UPPER.T, 2), ValueError, r"\('a', 'b'\) is missing"),
        (sparse.bsr_array(UPPER // 1, blocksize=(3, 3)), ValueError, r"\('b', 'c'\) is missing"),
        ({("a", "b", 0): 1, ("a", "b", 1): 2, ("b", "c", 0): 1}, ValueError, "'b'. has contra"),
        (lambda u, v: None, ValueError, r"\('a', 'b'\) is missing"),
        (lambda u, v: math.nan, ValueError, r"\('a', 'b'\) is NaN"),
        (lambda u, v: Decimal("sNaN"), ValueError, "is NaN"),
        (np.full((3, 3), np.nan), ValueError, "is NaN"),
        ({("a", "b"): 1, ("b", "a"): 2}, ValueError, r"\('a', 'b'\) has contradictory weights"),
        (sparse.csr_array(UPPER + 2 * UPPER.T), ValueError, "contradictory"),
        (lambda u, v: "1", TypeError, r"\('a', 'b'\) is '1', which is no real number"),
        (sparse.eye(2), ValueError, r"shape \(3, 3\)"),
        ([1, 2], TypeError, "not list"),
    ],
)
def test_bad_weights_name_the_edge(weights, error, message):
    with pytest.raises(error, match=message):
        PATH.with_weights(weights)


def test_weights_travel_with_the_graph():
    graph = shuffled_graph(2)
    peer = graph.to_networkx()
    assert Graph.of(peer).with_weights(nx.get_edge_attributes(peer, "weight")) == graph
    assert not Graph.of(peer).is_weighted
    assert Graph.of(peer) != graph != graph.with_weights(lambda u, v: 1)
    part = graph.subgraph(graph.vertices[:1:-1])
    assert part.edge_count
    for u, v in part.edges():
        assert part.indexed().weight(part.index(u), part.index(v)) == peer[u][v]["weight"]
    small = PATH.with_weights(UPPER)
    assert eval(repr(small)) == small
    with pytest.raises(ValueError, match="not an edge"):
        small.weight("a", "c")


def test_a_few_vertices_of_a_large_graph():
    peer = nx.star_graph(9000)
    peer.add_edges_from([(5, 7), (7, 8999), (7, 12)])
    chosen = [8999, 7, 0, 5, 4]
    part = Graph.of(peer).subgraph(chosen)
    assert part == Graph.from_edges(peer.subgraph(chosen).edges, chosen)


def test_a_masked_or_sparse_matrix_holds_a_weight_of_0():
    entries = np.array([[-1, 0, -1], [-1, -1, 4], [-1, -1, -1]])
    expected = PATH.indexed().with_weights({(0, 1): 0, (1, 2): 4})
    for matrix in (
        np.ma.masked_less(entries, 0),
        sparse.coo_array(([0, 4], ([0, 1], [1, 2])), (3, 3)),
    ):
        assert Graph.of(matrix) == PATH.indexed()
        assert Graph.of(matrix, weight=True) == PATH.indexed().with_weights(matrix) == expected
    adjacency = entries >= 0
    for matrix in (np.ma.array(adjacency * 1), np.ma.array(adjacency, mask=np.eye(3))):
        assert Graph.of(matrix) == PATH.indexed()  # No mask, or no numbers: 0 is no edge.


def listings(triples, n):
    """Yield each kind of input that can list an arc twice, with its `weight`."""
    pairs, weights = [edge[:2] for edge in triples], [edge[2] for edge in triples]
    peer = nx.empty_graph(n, nx.MultiDiGraph)
    peer.add_weighted_edges_from(triples, "km")
    yield peer, "km"
    yield igraph.Graph(n, pairs, directed=True, edge_attrs={"km": weights}), "km"
    for wrap, weight in ((int, True), (lambda km: {"km": km}, "km")):
        peer = rustworkx.PyDiGraph()
        peer.add_nodes_from(range(n))
        peer.add_edges_from([(u, v, wrap(km)) for u, v, km in triples])
        yield peer, weight


def tables(triples, n):
    """Yield each kind of input that lists an arc once."""
    matrix, rows = np.zeros((n, n), int), {u: {} for u in range(n)}
    for u, v, km in triples:
        matrix[u, v] = rows[u][v] = km
    forms = ("csr", "csc", "coo", "lil", "dok", "dia", "bsr")
    yield from (sparse.coo_array(matrix).asformat(form) for form in forms)
    yield from (matrix, np.ma.masked_equal(matrix, 0), pd.DataFrame(matrix).iloc[:, ::-1], rows)
    yield nx.from_numpy_array(matrix, create_using=nx.DiGraph)


@pytest.mark.parametrize("kind", [Graph, Digraph])
@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4), st.integers(1, 2)), max_size=9))
def test_every_input_gives_the_same_weights_or_the_same_refusal(kind, triples):
    def check(triples, make, *args, **options):
        arcs = {edge for edge in triples if kind.is_directed or edge[0] != edge[1]}
        arcs |= set() if kind.is_directed else {(v, u, km) for u, v, km in arcs}
        if len({arc[:2] for arc in arcs}) < len(arcs):
            with pytest.raises(ValueError, match=r"\(\d, \d\) has contradictory weights"):
                make(*args, **options)
        else:
            graph = make(*args, **options)
            rows = graph.to_networkx().to_directed()
            assert (graph.vertices, set(rows.edges(data="weight"))) == (range(5), arcs)
            assert graph.is_weighted
            assert graph._weights.is_whole

    from_pairs = kind.from_arcs if kind.is_directed else kind.from_edges
    table = np.array(triples, int).reshape(-1, 3)
    frame = pd.DataFrame(table[:, [2, 0, 1]], columns=["km", "x", "y"])
    records = np.array(triples, [("x", int), ("y", int), ("km", int)])
    for edges, weight in (
        *((triples, True), (table, True), (table.astype(object), True), (table[:, :2], frame.km)),
        *((frame, "km"), (records, "km"), (frame[["x", "y"]], table[:, 2].tolist())),
    ):
        check(triples, from_pairs, edges, range(5), weight=weight)
    for data, weight in listings(triples, 5):
        check(triples, kind.of, data, weight=weight)
    once = list({edge[:2]: edge for edge in triples}.values())
    for data in tables(once, 5):
        check(once, kind.of, data, weight=True)
        if not isinstance(data, (pd.DataFrame, nx.Graph)) and type(data) is not dict:
            check(once, kind.of(data).with_weights, data)


@pytest.mark.parametrize("weight", [2**53 + 1, 0.1, Fraction(1, 3)])
def test_weights_come_in_exactly(weight):
    frame = pd.DataFrame({"a": [0.0, 0.0], "b": [weight, 0]}, ["a", "b"])
    table = pd.DataFrame({"source": ["a", "b"], "target": ["b", "a"], "Weight": [weight] * 2})
    carried = {"a": {"b": SimpleNamespace(weight=weight)}}
    for data in (frame, table, carried, nx.Graph([("a", "b", {"weight": weight})])):
        assert repr(Graph.of(data, weight=True).weight("b", "a")) == repr(weight)
        assert not Graph.of(data, weight=False).is_weighted


def test_names_beside_float_weights_stay_ints():
    graph = Graph.from_edges(np.array([[7, 3, 0.5]]), weight=True)
    assert (repr(graph.vertices), graph.weight(3, 7)) == ("(7, 3)", 0.5)


@pytest.mark.parametrize("kind", ["Graph", "DiGraph"])
def test_sagemath_labels(kind):
    sage = pytest.importorskip("sage.all__sagemath_graphs")
    for wrap, weight in ((sage.Integer, True), (lambda km: {"km": km}, "km")):
        data = getattr(sage, kind)([("b", "a", wrap(2)), ("b", "b", wrap(3))], loops=True)
        assert repr(Graph.of(data, weight=weight).weight("a", "b")) == "2"
        digraph = Digraph.of(data, weight=weight)
        assert set(digraph.arcs()) == set(Digraph.of(data).arcs())
        assert (digraph.weight("b", "b"), digraph.has_arc("a", "b")) == (3, kind == "Graph")


@pytest.mark.parametrize(
    ("data", "weight", "error", "message"),
    [
        (nx.path_graph("ab"), "km", ValueError, r"edge \('a', 'b'\) is missing"),
        (nx.MultiGraph([(0, 1, {"km": 1}), (0, 1)]), "km", ValueError, r"\(0, 1\) is missing"),
        (igraph.Graph([(0, 1)]), "km", ValueError, r"\(0, 1\) is missing"),
        ({"a": {"b": 1}}, "km", ValueError, "is missing"),
        ({"a": {"b": 10**30}, "b": {"a": 10**30 + 1}}, True, ValueError, "contradictory"),
        ({"a": ["b"]}, True, TypeError, "neighbours of 'a' have no weights"),
        (nx.path_graph(2), len, TypeError, "with_weights takes"),
        (UPPER, "km", ValueError, "weight=True"),
        (sparse.csr_array([[0, 1], [2, 0]]), True, ValueError, r"\(0, 1\) has .*: 1 and 2"),
        (sparse.csr_array([[0, np.nan], [1, 0]]), True, ValueError, r"\(0, 1\) is NaN"),
        (sparse.csr_array([[0, 1j], [0, 0]]), True, TypeError, "no real number"),
        (pd.DataFrame({"from": [1], "to": [2], "id": [3]}), True, ValueError, "named 'weight'"),
        (pd.DataFrame({"from": [1], "to": [2], "km": [None]}), "km", ValueError, r"2\) is missing"),
        (PATH, True, ValueError, "has no weights"),
    ],
)
def test_weights_that_cannot_be_read(data, weight, error, message):
    with pytest.raises(error, match=message):
        Graph.of(data, weight=weight)


@pytest.mark.parametrize(
    ("edges", "weight", "error", "message"),
    [
        ([(1, 2)], True, ValueError, "two vertices and a weight"),
        ([(1, 2)], [3, 4], ValueError, "2 weights do not fit 1 edges"),
        ({(1, 2)}, [3], TypeError, "no order"),
        (np.ones((1, 2)), True, ValueError, "has no weights"),
        (np.ma.masked_equal([[1, 2, 3]], 3), True, ValueError, r"\(1, 2\) is missing"),
    ],
)
def test_weighted_edges_that_cannot_be_read(edges, weight, error, message):
    with pytest.raises(error, match=message):
        Graph.from_edges(edges, weight=weight)


def test_a_dropped_loop_may_weigh_anything():
    graph = Graph.from_edges([(0, 0, None), (0, 1, 2), (1, 1, 0.5)], weight=True)
    assert repr(graph.weight(0, 1)) == "2"


def test_a_contradiction_tells_the_first_edge_at_fault():
    ends = array("i", [2, 2, 0, 1, 1, 2, 2, 1, 1, 0, 0, 1])
    with pytest.raises(ContradictionError, match=r"\('b', 'c'\) has .*: 6 and 7") as caught:
        of_ends("abc", ends, array("q", [9, 5, 6, 7, 8, 8]), UNWEIGHTED[False])
    assert caught.value.position == 3


@pytest.mark.parametrize("form", ["csr", "csc", "coo"])
@pytest.mark.parametrize("index", [-1, 3])
def test_a_damaged_matrix_of_weights_is_refused(form, index):
    matrix = sparse.coo_array(UPPER).asformat(form)
    (matrix.col if form == "coo" else matrix.indices)[-1] = index
    for make in (PATH.with_weights, lambda data: Digraph.of(data, weight=True)):
        with pytest.raises(ValueError, match=r"ind(ex|ices)"):
            make(matrix)
