"""What a conversion keeps, combines and remembers."""

import pickle
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import rustworkx as rx
from scipy import sparse

from framework import Digraph, Graph, SearchWarning
from framework.extending import as_declared
from framework.extending import as_declared as prepare

COLUMNS = {"source": ["a", "b"], "target": ["b", "c"], "km": [5, 2], "road": ["A1", "B2"]}
TABLES = [pd.DataFrame, pl.DataFrame, pa.table, pa.record_batch]
CYCLE = np.array([[0, 1, 0], [0, 0, 1], [1, 0, 0]])


def weights(graph):
    pairs = graph.arcs() if graph.is_directed else graph.edges()
    return {pair: graph.weight(*pair) for pair in pairs}


def dropped(graph):
    return graph._dropped_weights, graph._dropped_directions


def in_rustworkx(kind, *payloads):
    graph = kind()
    graph.extend_from_weighted_edge_list([(0, 1, payload) for payload in payloads])
    return graph


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ({0: [1]}, ((), False)),
        ({0: {1: 5}}, (("weight",), False)),
        ({0: {1: {"km": 5, "open": True, "name": "A1"}}}, (("km",), False)),
        (nx.Graph([(0, 1), (1, 2, {"weight": 3})]), (("weight",), False)),
        (nx.Graph([*nx.path_graph(999).edges, (998, 999, {"km": 3})]), (("km",), False)),
        (nx.Graph([(0, 1, {"length": "12.5", "ref": "66"})]), (("length",), False)),
        ({0: {1: {0: {"km": 5}}}}, (("km",), False)),
        (nx.Graph([(0, 1, {"weight": 1})]), ((), False)),
        (
            nx.MultiDiGraph([(0, 1, {"osmid": 7, "length": 3.5, "speed": 30})]),
            (("length", "speed"), True),
        ),
        (nx.MultiGraph([(0, 1), (0, 1)]), ((), False)),
        (nx.DiGraph([(0, 1, {"km": 2})]).subgraph([0, 1]), (("km",), True)),
        (igraph.Graph([(0, 1)], directed=True, edge_attrs={"km": [2]}), (("km",), True)),
        (in_rustworkx(rx.PyDiGraph, 2.5), (("weight",), True)),
        (in_rustworkx(rx.PyGraph, None, "A1"), ((), False)),
        (CYCLE + CYCLE.T, ((), False)),
        (np.triu(np.full((3, 3), 2)), (("weight",), False)),
        (CYCLE, ((), True)),
        *(
            (sparse.coo_array(2 * CYCLE).asformat(form), (("weight",), True))
            for form in ("csr", "csc", "coo", "lil", "dok")
        ),
        *((table(COLUMNS), (("km",), False)) for table in TABLES),
    ],
)
def test_a_graph_remembers_what_was_dropped(data, expected):
    assert dropped(Graph.of(data)) == expected
    assert dropped(Graph.of(data, weight=False)) == ((), expected[1])
    assert dropped(Digraph.of(data)) == (expected[0], False)


def test_derived_graphs_remember_too():
    graph = Graph.of(nx.DiGraph([(0, 1, {"km": 2})]))
    digraph = Digraph.of(graph)
    for each in (
        graph.subgraph([0]),
        graph.with_data(x=[1, 2]),
        graph.indexed(),
        digraph.reverse(),
    ):
        assert dropped(each) == (("km",), True)
    assert dropped(digraph.undirected()) == (("km",), False)
    assert dropped(graph.with_weights(max)) == dropped(Graph.of(graph, weight=False)) == ((), True)
    assert dropped(graph) == (("km",), True)
    assert graph == pickle.loads(pickle.dumps(graph)) == Graph.of({0: [1]})
    assert Graph.of(graph.with_weights(max), weight=False) == graph


@pytest.mark.parametrize("parallel", [min, max, sum])
def test_parallel_edges_are_combined(parallel):
    rng = random.Random(3)
    for _ in range(60):
        number = rng.choice([int, float, Fraction, lambda k: 2**60 + k])
        triples = [(*rng.choices(range(4), k=2), number(rng.randint(-3, 3))) for _ in range(12)]
        by_arc, by_edge = {}, {}
        for u, v, weight in triples:
            by_arc.setdefault((u, v), []).append(weight)
            by_edge.setdefault((min(u, v), max(u, v)), []).append(weight)
        arcs = {pair: parallel(listed) for pair, listed in by_arc.items()}
        both = {pair: parallel(listed) for pair, listed in by_edge.items()}
        edges = {(u, v): weight for (u, v), weight in both.items() if u != v}
        both |= {(v, u): weight for (u, v), weight in both.items()}
        options = {"weight": True, "parallel": parallel.__name__}
        digraph = Digraph.from_arcs(triples, range(4), **options)
        assert weights(digraph) == arcs
        assert weights(digraph.undirected(parallel=parallel.__name__)) == edges
        multigraph = nx.empty_graph(4, nx.MultiGraph)
        multigraph.add_weighted_edges_from(triples)
        assert weights(Graph.of(multigraph, **options)) == edges
        assert weights(Digraph.of(multigraph, **options)) == both


@pytest.mark.parametrize(
    ("data", "total"),
    [
        (nx.Graph([(0, 1, {"weight": 3}), (1, 1, {"weight": 8})]), 3),
        ({0: {1: 3}, 1: {0: 3, 2: 1}}, 3),
        (np.array([[9, 3], [3, 0]]), 3),
        (sparse.csr_array([[0, 0.1 + 0.2], [0.3, 0]]), 0.3),
        (np.array([[0, 3], [4, 0]]), 7),
        (nx.DiGraph([(0, 1, {"weight": 3}), (1, 0, {"weight": 3})]), 6),
        (nx.MultiDiGraph([(0, 1, {"weight": 3}), (1, 0, {"weight": 3})]), 6),
    ],
)
def test_a_mirror_entry_is_no_repeat(data, total):
    assert Graph.of(data, weight=True, parallel="sum").weight(0, 1) == total


def test_errors_name_the_options():
    with pytest.raises(ValueError, match="5 and 7; set parallel='min', 'max' or 'sum'"):
        Graph.from_edges([(0, 1, 5), (1, 0, 7)], weight=True)
    with pytest.raises(ValueError, match=r"missing; it has 'km', 'lanes', .* default_weight="):
        Graph.of(nx.Graph([(0, 1, {"km": 2, "lanes": 1, "name": "A1"})]), weight=True)
    for options in ({"parallel": "min"}, {"default_weight": 1}, {"weight": True, "parallel": min}):
        with pytest.raises(ValueError, match=r"set weight too|parallel is 'min'"):
            Graph.of(Graph.of({0: [1]}), **options)


def test_a_missing_weight_takes_the_default():
    columns = {"source": [0, 1], "target": [1, 2], "weight": [5.0, None]}
    for data in (
        nx.Graph([(0, 1, {"weight": 5}), (1, 2)]),
        igraph.Graph([(0, 1), (1, 2)], edge_attrs={"weight": [5, None]}),
        *(table(columns) for table in TABLES),
    ):
        assert weights(Graph.of(data, weight=True, default_weight=7)) == {(0, 1): 5, (1, 2): 7}
    with pytest.warns(SearchWarning, match="every edge took default_weight=7: .* 'km'"):
        Graph.of(nx.Graph([(0, 1, {"km": 5})]), weight=True, default_weight=7)


def test_keys_are_no_weights():
    roads = nx.MultiDiGraph([("a", "b", {"weight": 5})])
    for edges in (roads.edges, roads.in_edges, roads.edges(keys=True), roads.edges(data="weight")):
        assert Digraph.from_arcs(edges, weight=True).weight("a", "b") == 5
    for edges in (roads.edges(["a"], keys=True), roads.in_edges(["b"], keys=True)):
        with pytest.raises(ValueError, match="keys, which are no weights"):
            Digraph.from_arcs(edges, weight=True)


@pytest.mark.parametrize("table", TABLES[1:])
def test_tables_are_taken_as_those_of_pandas(table):
    for columns in (COLUMNS, {"dst": [1, 2], "km": [0.5, 3], "src": [2, 0]}):
        ours, theirs = table(columns), pd.DataFrame(columns)
        assert Graph.of(ours) == Graph.from_edges(ours) == Graph.of(theirs)
        expected = Digraph.of(theirs, weight="km")
        assert Digraph.of(ours, weight="km") == expected
        assert Digraph.from_arcs(ours, weight=ours["km"]) == expected
    ours = table(COLUMNS)
    graph = Graph.from_edges(ours, ours["target"], columns=("target", "road"))
    assert graph.vertices == ("b", "c", "A1", "B2")
    assert graph.subgraph(ours["target"]).with_data(km=ours["km"]).data["km"] == [5, 2]
    with pytest.raises(ValueError, match=r"column 'target' has a missing value.* row 1"):
        Graph.of(table({"source": [1, 2], "target": [2, None]}))


def test_a_lazy_frame_is_refused():
    with pytest.raises(TypeError, match="collect"):
        Graph.of(pl.LazyFrame(COLUMNS))


def test_a_series_in_another_order_warns():
    frame = pd.DataFrame(COLUMNS)
    for make in (Digraph.of, Digraph.from_arcs):
        assert make(frame, weight=2 * frame.km).weight("a", "b") == 10
        with pytest.warns(SearchWarning, match="reindex") as caught:
            assert make(frame[::-1], weight=frame.km).weight("a", "b") == 2
        assert caught[0].filename == __file__


@pytest.mark.parametrize("kind", [np.int16, np.int32, np.int64])
def test_a_large_matrix_is_copied_and_checked_throughout(kind):
    matrix = sparse.csr_array(np.arange(1.0, 90_001).reshape(300, 300))
    matrix.indices = matrix.indices.astype(kind)
    digraph = as_declared(matrix)
    assert (digraph._weights.least, digraph._weights.greatest) == (1, 90_000)
    assert digraph == pickle.loads(pickle.dumps(digraph))
    matrix.data[-1] = np.nan
    with pytest.raises(ValueError, match=r"\(299, 299\) is NaN"):
        as_declared(matrix)
    matrix.indices[-1] = -1
    with pytest.raises(ValueError, match=r"ind(ex|ices)"):
        as_declared(matrix)
    assert digraph.weight(299, 299) == 90_000


def test_threads_share_one_cache():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            for _ in range(10):
                digraph = Digraph.from_arcs((v, v + 1) for v in range(3000))
                found = list(pool.map(lambda each: each._in_degrees(), [digraph] * 4))
                assert all(each is digraph._in_degrees() for each in found)
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize(
    ("data", "options", "expected"),
    [
        ({0: [1], 1: []}, {}, Digraph.of({0: [1]})),
        ({0: {1: 0}, 1: []}, {}, Digraph.from_arcs([(0, 1, 0)], weight=True)),
        (nx.path_graph(2), {}, Graph.of({0: [1]})),
        (nx.path_graph(2), {"directed": True}, Digraph.of({0: [1], 1: [0]})),
        (in_rustworkx(rx.PyGraph, 4, 3), {}, Graph.of({0: {1: 3}}, weight=True)),
        (in_rustworkx(rx.PyDiGraph, "A1"), {}, Digraph.of({0: [1]})),
        (igraph.Graph([(0, 1)], directed=True), {}, Digraph.of({0: [1]})),
        (
            sparse.csr_array(2 * CYCLE),
            {},
            Digraph.of({0: {1: 2}, 1: {2: 2}, 2: {0: 2}}, weight=True),
        ),
        (
            pd.DataFrame(2 * CYCLE, [*"abc"], [*"abc"]),
            {"weight": False},
            Digraph.from_arcs(zip("abc", "bca", strict=True)),
        ),
        ({0: {1: 4}, 1: {0: 3}}, {"directed": False}, Graph.of({0: {1: 3}}, weight=True)),
        (
            Digraph.of({0: {1: 4}, 1: {0: 3}}, weight=True),
            {"directed": False},
            Graph.of({0: {1: 3}}, weight=True),
        ),
        (Graph.of({0: {1: 4}}, weight=True), {"weight": False}, Graph.of({0: [1]})),
        (
            pl.DataFrame(COLUMNS),
            {"directed": True, "weight": "km"},
            Digraph.of({"a": {"b": 5}, "b": {"c": 2}}, weight=True),
        ),
    ],
)
def test_paths_take_the_graph_as_it_is(data, options, expected):
    graph = prepare(data, **{"weight": None, "directed": None, "parallel": "min"} | options)
    assert graph == expected
    assert dropped(graph) == ((), False)
    assert as_declared(graph) is graph


def test_what_is_in_doubt_is_said():
    roads = nx.DiGraph([(0, 1, {"length": 5})])
    for data in (roads, nx.MultiGraph(roads), Digraph.of(roads)):
        with pytest.warns(SearchWarning, match="weight='length'"):
            assert dropped(as_declared(data)) == ((), False)
        assert not as_declared(data, weight=False).is_weighted
    with pytest.warns(SearchWarning, match="lost the directions"):
        as_declared(Graph.of(roads, weight=False))
    assert as_declared(Graph.of(roads, weight=False), directed=False) == Graph.of(roads)
    for table in TABLES:
        with pytest.raises(ValueError, match="pass directed="):
            as_declared(table(COLUMNS))
        with pytest.warns(SearchWarning, match="'km'"):
            as_declared(table(COLUMNS), directed=False)
    with pytest.raises(ValueError, match="is missing"):
        as_declared(nx.Graph([(0, 1), (1, 2, {"weight": 3})]))
