"""Weights and directions from files."""

import gc
import gzip
import io
import json
import math
import random
import re
import tracemalloc

import igraph
import networkx as nx
import pandas as pd
import pytest
import scipy.io
import scipy.sparse
from reading_support import Pipe, outcome, parse
from support import ROOT

from framework import Digraph, Graph, ReadError, ReadWarning, read, read_all
from searches._cli.main import main

BANNER = "%%MatrixMarket matrix "
GRAPHML = '<graphml>\n{}\n<graph edgedefault="{}">\n{}\n</graph></graphml>'.format
GEXF = "<gexf><graph{}>\n{}\n<edges>\n{}\n</edges></graph></gexf>".format
KEY = '<key id="k" for="edge" attr.name="weight">{}</key>'.format
EDGE = '<edge source="1" target="2"{}>{}</edge>\n'.format
BACK = '<edge source="3" target="2"{}>{}</edge>'.format
GML = "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n{}\n]".format


def shown(graph):
    """Write each arc or edge as its two ends, and after a colon its weight."""
    pairs = graph.arcs() if graph.is_directed else (sorted(edge) for edge in graph.edges())
    words = (f"{u}{v}" + f":{graph.weight(u, v)!r}" * graph.is_weighted for u, v in pairs)
    return " ".join(sorted(words))


@pytest.mark.parametrize(
    ("content", "weight", "expected"),
    [
        ("1 2 5\n2 3 -7\n2 1 5\n3 3 junk", True, "12:5 23:-7"),
        ("1 2 5\n2 3 .5\n3 4 1e2\n4 5 -inf", True, "12:5.0 23:0.5 34:100.0 45:-inf"),
        (f"1 2 {2**70 + 1}\n2 3 +0.5", True, f"12:{2**70 + 1} 23:0.5"),
        ("1  2   5 # note\n2 3\t6\n3 4 7 \n4 5 8", True, "12:5 23:6 34:7 45:8"),
        ("1 2 5 77\n2 3 6 88", 3, "12:77 23:88"),
        ("1 2 0,5\n2 3 1,250", True, "12:0.5 23:1.25"),
        ("from;to;km\n1;2;0,5\n2;3; \u22122", True, "12:0.5 23:-2.0"),
        ('from,to,km\n1,2,"0,5"', "KM", "12:0.5"),
        ("Weight,Source,Target,Year\n4,1,2,1999", True, "12:4"),
        ("# u v year weight\n1 2 1999 4", True, "12:4"),
        ("weight x 3\nx y 4\ny weight 5", True, "weightx:3 weighty:5 xy:4"),
        ("1 -> 2 4\n2 -> 3 5", True, "12:4 23:5"),
        ("1 2 {'a': {'km': 1}, 'b': \"it's, 'km': 2\", 'km': np.float64(3.5)}", "km", "12:3.5"),
        ("a 2\nb {'weight': 4}\nc {'x': 0, 'weight': 5}\nb 0\nc 0", True, "ab:4 ac:5"),
        (",a,b,c\na,NA,2,0\nb,2,NA,TRUE\nc,0,0,NA", True, "ab:2 bc:1"),
        (";b;a\na;0,5;0\nb;0;0,5", True, "ab:0.5"),
        ("0 .5 0\n.5 0 2\n0 2 0", "weight", "01:0.5 12:2.0"),
        ("% sym posweighted\n1 2 4 99\n2 3 5 98", True, "12:4 23:5"),
        ("% sym positive\n1 2\n2 1 3\n2 3 1", True, "12:4 23:1"),
        ("% sym unweighted\n1 2 1 99", 3, "12:99"),
        ("% bip weighted\n% 1 2 2\n1 1 4", True, "left:1right:1:4"),
        ("3 2 1\n2 4\n1 4 3 5\n2 5", True, "12:4 23:5"),
        ("3 2 111 2\n9 8 7 2 4\n9 8 7 1 4 3 5\n9 8 7 2 5", True, "12:4 23:5"),
        ("p edge 3 2\ne 1 2 9\ne 3 3\ne 2 3 1.5", True, "12:9.0 23:1.5"),
        ("p sp 3 3\na 1 2 4\nc\nA 2 1 4\na 2 3 5", True, "12:4 23:5"),
        ("p min 2 1\nn 1 3\na 1 2 0 8 6", True, "12:6"),
        ("p min 2 1\na 1 2 0 8 6", "capacity", "12:8"),
        ("SECTION Graph\nNodes 3\nE 1 2 4\nA 2 3 5\nEND", True, "12:4 23:5"),
        (BANNER + "coordinate integer symmetric\n3 3 3\n2 1 4\n3 3 1\n3 2 0", True, "12:4 23:0"),
        (BANNER + "coordinate real general\n3 3 2\n1 2 1.5D1\n2 3 2e0", True, "12:15.0 23:2.0"),
        (BANNER + "array real symmetric\n2 2\n0\n2.5\n0", True, "12:2.5"),
        ("3 3 2\n1 2 4\n2 3 5", True, "12:4 23:5"),
        ("*Vertices 4\n*Edges\n1 2 4 c Red\n2 3 c Red\n3 4", True, "12:4 23:1 34:1"),
        ('*Vertices 2\n*Edges\n1 2 4 c Red w "7"', "w", "12:7"),
        ("*Vertices 3\n*Edgeslist\n1 2 -3", True, "12:1 13:-1"),
        ("*Vertices 2\n*Matrix\n0 4\n4 0", True, "12:4"),
        (GML("edge [ source 1 target 2 value 4 ]"), True, "12:4"),
        (GML("edge [ source 1 target 2 value 4 weight +INF ]"), True, "12:inf"),
        (GML('edge [ source 1 target 2 km "4" graphics [ km 5 ] ]'), "km", "12:4"),
        ("graph { 1 -- 2 -- 3 [color=red, weight=4]; 3 -- 4 }", True, "12:4 23:4 34:1"),
        (
            "graph { edge [km=2]; { 1 -- 2; edge [km=3]; 2 -- 3 } node [km=9]; 3 -- {4 5} }",
            "km",
            "12:2 23:3 34:2 35:2",
        ),
        ('strict graph { 1 -- 2 [weight=2]; 2 -- 1 [weight="3"]; 1 -- 2 }', True, "12:3"),
        (
            GRAPHML(
                KEY("<default>7</default>") + '<key id="n" for="node" attr.name="weight"/>',
                "undirected",
                EDGE("", '<data key="k">\n 4 </data>') + BACK("", '<data key="n">5</data>'),
            ),
            True,
            "12:4 23:7",
        ),
        (GRAPHML(KEY(""), "directed", EDGE("", '<data key="k">4</data>')), "k", "12:4"),
        (GEXF("", "", EDGE(' weight="2.5"', "") + BACK("", "")), True, "12:2.5 23:1.0"),
        (
            GEXF(
                "",
                '<attributes class="edge"><attribute id="0" title="km"><default>7</default>'
                "</attribute></attributes>",
                EDGE("", '<attvalues><attvalue for="0" value="4"/></attvalues>') + BACK("", ""),
            ),
            "km",
            "12:4 23:7",
        ),
        ('{"links": [{"source": 1, "target": 2, "value": 4}]}', True, "12:4"),
        ('{"edges": [{"data": {"source": 1, "target": 2, "km": "4"}}]}', "km", "12:4"),
        ('{"edges": [{"source": 1, "target": 2, "attributes": {"weight": 4}}]}', True, "12:4"),
        ('{"edges": [{"source": 1, "target": 2, "metadata": {"km": 4}}]}', "km", "12:4"),
        ('{"edges": [[1, 2, 4], [2, 3, {"weight": 5}]]}', True, "12:4 23:5"),
    ],
)
def test_weights(content, weight, expected):
    graph, bare = parse(content, weight=weight), parse(content, weight=False)
    assert shown(graph) == expected
    assert (graph.vertices, graph.rows, bare.is_weighted) == (bare.vertices, bare.rows, False)


@pytest.mark.parametrize(
    ("content", "weight", "line", "cause"),
    [
        ("1 2 5\n2 3", True, 2, "no weight"),
        ("1,2,5\n2,3,\n", True, 2, "no weight"),
        ("1 2 5\n\n2 3 nan", True, 3, "is NaN"),
        *(
            (f"1 2 5\n2 3 {bad}\n3 4 5\n4 5 6\n5 6 7", True, 2, "cannot be read")
            for bad in ("x", "1_0", "1e999", "1.2.3", "1,234.5", "-", ".", "1-2", "٣", "9" * 5000)
        ),
        (
            "1 2 5\n2 3 1\n1 2 7",
            True,
            3,
            "7 contradicts the 5 that the same edge has in line 1; to",
        ),
        ("1 2 5\n2 1 7", True, 2, "set directed"),
        ("1 2 1,234\n2 3 0.5", True, 1, "thousands"),
        ("1 2 0,5\n2 3 1.234", True, 2, "thousands"),
        ("from,to,km\n1,2,0,5", True, 2, "decimal comma needs quotes"),
        ("from,to,km,year\n1,2,3,4", True, 1, "no header names a column 'weight', among 'km, y"),
        ("1 2 3", "km", 1, "no header names a column 'km'"),
        ("1 2 3", 0, 1, "column 1 holds an end"),
        ("1 2 {'weight': 1}\n2 3 {}", True, 2, "no weight"),
        ("1: 2 3\n2: 1\n3: 1", True, None, "adjacency lists hold none"),
        ("Bw", True, None, "hold none"),
        (",a,b\na,0,2\nb,3,0", True, 3, "contradicts"),
        (",a,b\na,0,2\nb,2,0", "km", None, "set weight=True"),
        ("% sym unweighted\n1 2 1 99", True, 1, "'unweighted' have none"),
        ("% sym dynamic\n1 2 +1 99", True, 1, "'dynamic' have none"),
        ("3 2\n2\n1 3\n2", True, 1, "announce none"),
        ("3 2 1\n2 4\n% note\n1 4 3 5\n2 6", True, 5, "6 contradicts the 5 .* line 4"),
        ("p edge 3 2\ne 1 2 9\ne 2 3", True, 3, "no weight"),
        ("p sp 3 2\na 1 2 9\na 2 3 1e", True, 3, "cannot be read"),
        ("p sp 3 2\na 1 2 9", "km", 1, "only 'length'"),
        ("SECTION Graph\nNodes 3\nE 1 2\nEND", True, 3, "^the edge has no weight"),
        (BANNER + "coordinate pattern general\n2 2 1\n1 2", True, 1, "no values"),
        (BANNER + "coordinate complex hermitian\n2 2 1\n2 1 1 1", True, 1, "real number"),
        (BANNER + "coordinate real skew-symmetric\n2 2 1\n2 1 1", True, 1, "set directed"),
        (BANNER + "coordinate real general\n2 2 2\n2 1 1\n1 2 NaN", True, 4, "is NaN"),
        ("*Vertices 2\n*Edges\n1 2 heavy", True, 3, "^the weight 'heavy'"),
        (GML("edge [ source 1 target 2 weight 4 ]\nedge [ source 2 target 3 ]"), True, 3, "no w"),
        (GML("edge [ source 1 target 2\nweight NAN\n]"), True, 3, "is NaN"),
        (GML("edge [ source 1 target 2 weight 4 weight 5 ]"), True, 2, "contradicts"),
        ("graph {\n1 -- 2 [km=1]\n2 -- 3\n}", "km", 3, "no weight"),
        ("graph {\n1 -- 2 [weight=2]\n1 -- 2\n}", True, 3, "1 contradicts the 2"),
        ("graph {\n1 -- 2 [weight=2,5] }", True, 2, "needs quotes"),
        ("graph { 1 -- 2 }", 2, None, "has no columns"),
        (GRAPHML(KEY(""), "directed", EDGE("", "")), True, 4, "no weight"),
        (GEXF("", "", EDGE("", "") + BACK(' weight="NaN"', "")), True, 5, "is NaN"),
        ('{"x": "[{", "edges": [\n[1, 2, 4],\n[2, 3, null]]}', True, 3, "no weight"),
        ('{"edges": [\n{"data": {"source": 1, "target": 2, "km": true}}]}', "km", 2, "'true'"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_weights_name_their_line(content, weight, line, cause):
    with pytest.raises(ReadError) as caught:
        parse(content, weight=weight)
    assert caught.value.line == line
    assert re.search(cause, caught.value.cause), caught.value.cause


def test_a_named_weight_settles_the_header():
    assert shown(parse("p,q,km\na,b,4\nb,c,5", weight="km")) == "ab:4 bc:5"


def test_a_comma_that_may_group_thousands_is_doubted():
    with pytest.warns(ReadWarning, match="line 2: assumed that '1,234' has a decimal comma"):
        assert shown(parse("1 2 5\n2 3 1,234", weight=True)) == "12:5.0 23:1.234"


@pytest.mark.parametrize("options", [{"weight": 1.5}, {"weight": -1}, {"directed": "yes"}])
def test_bad_options(options):
    with pytest.raises((TypeError, ValueError), match=next(iter(options))):
        parse("1 2 3", **options)


def test_floats_are_read_as_python_reads_them():
    draw = random.Random(1)
    texts = [f"{draw.uniform(-1, 1) * 10 ** draw.randrange(9):.{at % 19}f}" for at in range(3000)]
    ties = [f"{2**52 + at}.{part}" for at in (0, 1) for part in (49, 5, 51)]
    texts += [
        "-0.0",
        *ties,
        "9007199254740993.",
        ".123456789012345678",
        "5.",
        "1E-3",
        "1.7976931348623157e+308",
        "5e-324",
    ]
    graph = parse("".join(f"{at} {at + 1} {text}\n" for at, text in enumerate(texts)), weight=True)
    assert [graph.weight(at, at + 1) for at in range(len(texts))] == list(map(float, texts))
    assert math.copysign(1, graph.weight(3000, 3001)) == -1


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("1 2\n3 2\n3 3\n1 2", "12 32 33"),
        ("Target,Source\n1,2", "21"),
        ("1 -> 2\n2 <- 3\n3 -- 4", "12 32 34 43"),
        ("Source,Target,Type\n1,2,Directed\n2,3,Undirected", "12 23 32"),
        ("1: 2 3\n2: 2\n3:", "12 13 22"),
        ("1 2 3 4\n2\n3 2\n4", "12 13 14 32"),
        (",b,a\na,1,1\nb,NA,0", "aa ab"),
        ("% sym unweighted\n1 2\n2 2", "12 21 22"),
        ("% asym unweighted\n1 2", "12"),
        ("% bip unweighted\n% 1 2 1\n1 1", "left:1right:1 right:1left:1"),
        ("% asym dynamic\n1 2 +1 1\n2 1 +1 2\n1 2 -1 3", "21"),
        ("% sym dynamic\n1 2 +1 1\n3 3 +1 2", "12 21 33"),
        ("3 2\n2\n1 3\n2", "12 21 23 32"),
        ("3 3 0\n2 3\n\n2\n", "12 13 32"),
        ("p edge 3 3\ne 1 2\na 2 3\ne 3 3", "12 21 23 33"),
        ("p sp 3 2\na 1 2 5\ne 2 3 5", "12 23 32"),
        ("p tw 2 1\n1 2", "12 21"),
        ("p max 2 1\na 2 1 5", "21"),
        ("SECTION Graph\nNodes 3\nE 1 2 4\nA 2 3 5\nEND", "12 21 23"),
        (BANNER + "coordinate pattern general\n2 2 2\n2 1\n2 2", "21 22"),
        (BANNER + "coordinate complex hermitian\n2 2 1\n2 1 1 1", "12 21"),
        (BANNER + "array real general\n2 2\n0\n5\n0\n0", "21"),
        ("*Vertices 4\n*Arcs\n1 2\n*Edges\n2 3\n*Arcslist\n4 1 4", "12 23 32 41 44"),
        ("*Vertices 2\n*Matrix\n0 1\n0 0", "12"),
        ("*Vertices 2 1\n*Matrix\n1", "12 21"),
        (GML("edge [ source 1 target 2 ]"), "12 21"),
        (GML("edge [ source 1 target 2 ] directed 1"), "12"),
        ("digraph { 1 -> {2 3} -> 4 -> 4 [dir=back] }", "12 13 24 34 44"),
        ("graph { 1 -- {2 3} }", "12 13 21 31"),
        (GRAPHML("", "directed", EDGE("", "") + BACK(' directed="false"', "")), "12 23 32"),
        (GRAPHML("", "undirected", EDGE("", "") + BACK(' directed="true"', "")), "12 21 32"),
        (
            GRAPHML(
                "",
                "directed",
                f'<node id="1"><graph edgedefault="undirected">{EDGE("", "")}</graph></node>'
                f'<node id="2"/><node id="3"/>{BACK("", "")}',
            ),
            "12 21 32",
        ),
        (GEXF("", "", EDGE("", "") + BACK(' type="directed"', "")), "12 21 32"),
        (
            GEXF(' defaultedgetype="directed"', "", EDGE("", "") + BACK(' type="mutual"', "")),
            "12 23 32",
        ),
        ('{"links": [[1, 2], [2, 2]]}', "12 22"),
        (
            '{"graph": {"directed": false, "edges": [[1, 2], [3, 2, {"directed": true}]]}}',
            "12 21 32",
        ),
        ('{"options": {"type": "undirected"}, "edges": [[1, 2]]}', "12 21"),
        ('{"edges": [{"source": 1, "target": 2, "undirected": true}]}', "12 21"),
        ("A_", "01 10"),
        (":@^", "00"),
        (":@N", "00"),
        (":@", ""),
        (">>digraph6<<&DI?AO?", "02 04 31 34"),
    ],
)
def test_directions(content, expected):
    digraph = parse(content, directed=True)
    assert shown(digraph) == expected
    assert digraph.undirected() == parse(content)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("1 2 5\n2 1 7\n2 2 1", "12:5 21:7 22:1"),
        ("1 -- 2 5\n2 <- 3 7", "12:5 21:5 32:7"),
        ("p sp 3 3\na 1 2 5\ne 2 3 7\na 3 1 9", "12:5 23:7 31:9 32:7"),
        ("digraph { {1 2} -> {3 4} [weight=2] }", "13:2 14:2 23:2 24:2"),
        (
            BANNER + "coordinate integer skew-symmetric\n3 3 2\n2 1 4\n3 1 -5",
            "12:-4 13:5 21:4 31:-5",
        ),
        (BANNER + "array integer skew-symmetric\n2 2\n4", "12:-4 21:4"),
    ],
)
def test_weighted_arcs(content, expected):
    assert shown(parse(content, directed=True, weight=True)) == expected


def write_json(form):
    return lambda graph, path: path.write_text(json.dumps(form(graph)))


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize(
    ("write", "says_direction"),
    [
        (nx.write_weighted_edgelist, False),
        (nx.write_edgelist, False),
        (nx.write_multiline_adjlist, False),
        (nx.write_gml, True),
        (nx.write_graphml, True),
        (nx.write_gexf, True),
        (nx.write_pajek, True),
        (nx.nx_pydot.write_dot, True),
        (write_json(nx.node_link_data), True),
        (write_json(nx.adjacency_data), True),
        (write_json(nx.cytoscape_data), True),
    ],
)
def test_what_networkx_writes(kind, write, says_direction, tmp_path):
    draw, theirs = random.Random(2), kind()
    for _ in range(40):
        weight = draw.choice([draw.randrange(-9, 9), draw.random()])
        theirs.add_edge(*draw.choices("abcdefghijkl", k=2), weight=weight)
    write(theirs, path := tmp_path / "graph")
    if says_direction or theirs.is_directed():
        digraph = read(path, weight=True, directed=True)
        assert shown(digraph) == shown(Digraph.of(theirs, weight=True))
    if not theirs.is_directed():
        assert shown(read(path, weight=True)) == shown(Graph.of(theirs, weight=True))


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("weight", [None, True])
@pytest.mark.parametrize("start", ["", "p sp 9 400\n"])
def test_dropping_repeats_changes_nothing(directed, weight, start, monkeypatch):
    pairs = [(1 + at * at % 7, 1 + at % 5) for at in range(400)]
    text = start + "".join(f"{u} {v} {u * v}\n" for u, v in pairs)
    whole = parse(text, weight=weight, directed=directed)
    monkeypatch.setattr("framework._files.edges._FIRST_LIMIT", 8)
    monkeypatch.setattr("framework._files.text.streams.CHUNK", 64)
    assert parse(text, weight=weight, directed=directed) == whole
    if weight:
        first = 2 + bool(start) + pairs[1:].index((2, 4))
        with pytest.raises(ReadError, match=f"9 contradicts the 8 .* in line {first}; to combine"):
            parse(f"{text}2 4 9\n", weight=True, directed=directed)


def test_memory_follows_the_weighted_graph(monkeypatch):
    monkeypatch.setattr("framework._files.edges._FIRST_LIMIT", 1 << 10)
    monkeypatch.setattr("framework._files.text.streams.CHUNK", 1 << 10)
    monkeypatch.setattr("framework._files.text.source.CHUNK", 1 << 10)
    peaks = []
    for rows in (3_000, 3_000, 12_000):
        stream = Pipe(gzip.compress(b"1 2 0.5\n" * rows))
        gc.collect()  # It empties the free lists, so one at a chance moment would move a peak.
        tracemalloc.start()
        assert shown(read(stream, weight=True, directed=True)) == "12:0.5"
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < peaks[1] + 50_000


def test_directions_change_no_verdict_on_a_file():
    for path in (ROOT / "tests" / "inputs").rglob("*.*"):
        if path.name == "head-tail.csv":
            continue  # Only the direction of its arcs is in doubt.
        graph, remark = outcome(path)
        digraph, same = outcome(path, directed=True)
        assert (None if digraph is None else digraph.undirected(), same) == (graph, remark), path


def test_digraph6():
    draw = random.Random(3)
    for n in (0, 1, 2, 5, 63):
        arcs = [(u, v) for u in range(n) for v in range(n) if draw.random() < 0.4]
        digraph = Digraph.from_arcs(arcs, range(n))
        assert Digraph.from_digraph6(digraph.to_digraph6().encode()) == digraph
    assert Digraph.from_arcs([(0, 2), (0, 4), (3, 1), (3, 4)], range(5)).to_digraph6() == "&DI?AO?"
    with pytest.raises(ValueError, match=r"Digraph\.from_digraph6"):
        Graph.from_graph6("&DI?AO?")
    both = b"&AO\nA_\n"
    assert list(read_all(io.BytesIO(both), decode=False)) == [Graph.from_graph6("A_"), "A_"]
    assert list(read_all(io.BytesIO(both), decode=False, directed=True)) == [
        "&AO",
        Digraph.from_arcs([(0, 1), (1, 0)]),
    ]


def test_real_files_beside_other_readers(shared_graphs):
    for name in ("zenios.mtx", "jagmesh7.mtx"):
        weight = name == "zenios.mtx"
        theirs = Digraph.of(scipy.io.mmread(shared_graphs / name), weight=weight)
        assert read(shared_graphs / name, weight=weight, directed=True).indexed() == theirs
    theirs = Graph.of(nx.read_gml(shared_graphs / "netscience.gml"), weight="value")
    assert read(shared_graphs / "netscience.gml", weight=True) == theirs
    for name in ("TinaList.net", "divorce.net"):
        digraph = read(shared_graphs / name, directed=True).indexed()
        pajek = igraph.Graph.Read_Pajek(str(shared_graphs / name))
        assert digraph.undirected() == Graph.of(pajek)
    assert digraph == Digraph.of(pajek)  # igraph gives a mixed network, as the first, one kind.
    metis, d3 = (
        read(shared_graphs / name, weight=True) for name in ("lesmis.graph", "miserables.json")
    )
    assert sum(metis.weight(*edge) for edge in metis.edges()) == 820
    assert sum(d3.weight(*edge) for edge in d3.edges()) == 820


def test_flags(tmp_path, capsys):
    (path := tmp_path / "roads.csv").write_text("from,to,weight,km\na,b,1,x\n")
    assert main(["order", "--weight", str(path)]) == 0
    for flags, cause in (
        (["--weight-from", "km"], "line 2: the weight 'x'"),
        (["--weight-from", "4"], "line 2: the weight 'x'"),
        (["--weight-from", "0"], "a number from 1"),
        (["--directed"], "leave out --directed"),
    ):
        assert main(["triangulate", *flags, str(path)]) == 2
        assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    "header",
    [
        *("dst_ip src_ip", "to_bus from_bus", "target_gene source_gene", "sink source"),
        *("end_station start_station", "receiver sender", "successor predecessor"),
        *("# target source", "#ToNodeId FromNodeId", "# TONODE FROMNODE"),
    ],
)
def test_headings_may_turn_the_arcs_round(header):
    assert shown(parse(f"{header}\n1 2\n2 3\n", directed=True)) == "21 32"
    assert shown(parse(f"{header}\n1 2\n2 3\n", directed=True, columns=(0, 1))) == "12 23"
    frame = pd.DataFrame([(1, 2), (2, 3)], columns=header.lstrip("# ").split())
    assert shown(Digraph.of(frame)) == "21 32"


def test_one_heading_that_points_back_is_doubted():
    with pytest.warns(ReadWarning, match="arcs may lead back"):
        parse("target regulator\n1 2\n2 3\n", directed=True)
    with pytest.raises(ValueError, match="or back"):
        Digraph.of(pd.DataFrame({"target": [1], "regulator": [2]}))


@pytest.mark.parametrize("arrows", ["--> <-- <-->", "→ ← ↔", "=> <= <=>", "> < -"])
def test_any_arrow_is_followed(arrows):
    content = "a {} b\nb {} c\nc {} d\n".format(*arrows.split())
    assert shown(parse(content, directed=True, columns=(0, 2))) == "ab cb cd dc"


def test_a_dash_among_other_words_is_no_direction():
    assert shown(parse("source,how,target\na,-,b\nb,x,c\n", directed=True)) == "ab bc"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("source target weight\na b 1 000\nb c 2 500\n", "more fields than the header"),
        ("source;target;weight\na;b;1;5\nb;c;2;5\n", "more fields than the header"),
        ("source,target,weight,weight\na,b,1,2\n", "two columns are named 'weight'"),
    ],
)
def test_a_weight_is_not_picked_from_among_several(content, cause):
    with pytest.raises(ReadError, match=cause):
        parse(content, weight=True)
    assert shown(parse("source target weight\na b 1 # far\n", weight=True)) == "ab:1"


def test_a_direction_in_json_is_true_or_false():
    content = '{{"directed": {}, "nodes": [1, 2], "links": [{{"source": 1, "target": 2}}]}}'.format
    assert shown(parse(content('"false"'), directed=True)) == "12 21"
    assert shown(parse(content('"maybe"'))) == "12"
    with pytest.raises(ReadError, match="true or false, not 'maybe'"):
        parse(content('"maybe"'), directed=True)
