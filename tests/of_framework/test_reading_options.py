"""Road and dependency files: `parallel`, `default_weight`, `names` and `as_declared`."""

import ast
import csv
import json
import warnings
from pathlib import Path

import networkx as nx
import pytest
from reading_support import Pipe, parse

from framework import Digraph, ReadError, ReadWarning, read
from searches._cli.main import main

ROOT = Path(__file__).resolve().parents[2]
WEIGHTED = ROOT / "tests" / "inputs" / "weighted"
BANNER = "%%MatrixMarket matrix coordinate "
# Where the outcome is a warning or a refusal: what it must say, and the options that it means.
ADVICE = {
    "id-first.txt": ("columns=(1, 2)", {"columns": (1, 2)}),
    "routes.dat": ("columns=(2, 4)", {"columns": (2, 4), "header": False}),
    "label-weights.dot": ("weight='label'", {"weight": "label"}),
    "net.tntp": (
        "comments='<', columns=(1, 2), header=True",
        {"comments": "<", "columns": (1, 2), "header": True},
    ),
    "matrix-one-na.csv": ("'NA'", None),
}


def weighted_pairs(graph):
    pairs = graph.arcs() if graph.is_directed else graph.edges()
    return {pair: graph.weight(*pair) for pair in pairs}


def remarks(file, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            return read(file, **options), " ".join(str(each.message) for each in caught)
        except ReadError as error:
            return None, str(error)


@pytest.mark.parametrize("folder", [WEIGHTED, ROOT.parent / "shared" / "roads"])
def test_every_file_gives_its_outcome(folder):
    if not folder.exists():
        pytest.skip("the folder of real roads, ../shared/roads, is absent")
    with (folder / "index.tsv").open(encoding="utf-8") as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    assert len(rows) >= 3
    for row in rows:
        path, options = folder / row["file"], ast.literal_eval(row["options"])
        if row["file"] in ADVICE:
            words, more = ADVICE[row["file"]]
            assert words in remarks(path, **options)[1]
            if more is None:
                continue
            options |= more
        graph = read(path, **options)
        weights = weighted_pairs(graph)
        assert (len(graph), len(weights)) == (int(row["vertices"]), int(row["edges"])), path
        assert sum(weights.values()) == pytest.approx(float(row["weight_sum"])), path


@pytest.mark.parametrize(
    ("content", "directed", "expected"),
    [
        ("1 2 3\n1 2 3\n2 1 4", False, {(1, 2): 10}),
        ("1 2 3\n1 2 3\n2 1 4", True, {(1, 2): 6, (2, 1): 4}),
        ("2 1 1\n2 5\n1 5\n", False, {(1, 2): 5}),
        (BANNER + "real general\n2 2 3\n1 2 2\n1 2 3\n2 1 5", False, {(1, 2): 5}),
        (BANNER + "real general\n2 2 2\n1 2 2\n2 1 5", False, {(1, 2): 7}),
        (BANNER + "real symmetric\n2 2 2\n1 1 2\n2 1 5", True, {(1, 1): 2, (1, 2): 5, (2, 1): 5}),
        (",a,b\na,0,4\nb,4,0", False, {("a", "b"): 4}),
        ("*Vertices 2\n*Matrix\n0 4\n4 0", False, {(1, 2): 4}),
        ("graph { 1 -- 1 [weight=2]; 1 -- 2 [weight=3] }", True, {(1, 1): 2, (1, 2): 3, (2, 1): 3}),
        ("strict digraph { 1 -> 2 [weight=2]; 1 -> 2 [weight=3] }", True, {(1, 2): 3}),
        ("1 -- 1 2\n1 -- 2 3", True, {(1, 1): 2, (1, 2): 3, (2, 1): 3}),
        *(
            (json.dumps(nx.adjacency_data(nx.Graph([(1, 2, {"weight": 4})]))), directed, expected)
            for directed, expected in ((False, {(1, 2): 4}), (True, {(1, 2): 4, (2, 1): 4}))
        ),
    ],
)
def test_a_sum_counts_repeats_but_no_mirror_entry(content, directed, expected):
    graph = parse(content, weight=True, parallel="sum", directed=directed)
    assert weighted_pairs(graph) == expected


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("parallel", ["min", "max", "sum"])
def test_repeats_are_combined_on_the_way(monkeypatch, parallel, directed):
    rows = [(at % 3, at * at % 4, at % 17) for at in range(300)]
    text = "p sp 4 300\n" + "".join(f"a {u + 1} {v + 1} {w}\n" for u, v, w in rows)
    monkeypatch.setattr("framework._files.edges._FIRST_LIMIT", 8)
    monkeypatch.setattr("framework._files.text.streams.CHUNK", 64)
    expected = Digraph.from_arcs(rows, range(4), weight=True, parallel=parallel)
    graph = parse(text, weight=True, parallel=parallel, directed=directed)
    assert graph.indexed() == (expected if directed else expected.undirected(parallel=parallel))


GRAPHML = (
    '<graphml><key id="w" for="edge" attr.name="weight" attr.type="double"/>'
    '<key id="k" for="edge" attr.name="km" attr.type="double"/>'
    '<key id="n" for="node" attr.name="label"/><graph edgedefault="directed">{}</graph></graphml>'
)
# The edge from 2 to 3 has no weight, but has km.
PARTLY_WEIGHTED = [
    "from,to,weight,km\n1,2,5,1\n2,3,,9",
    "1 2 {'weight': 5}\n2 3 {'km': 9}",
    "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 5 ] "
    "edge [ source 2 target 3 km 9 ] ]",
    '{"links": [{"source": 1, "target": 2, "weight": 5}, {"source": 2, "target": 3, "km": 9}]}',
    GRAPHML.format(
        '<edge source="1" target="2"><data key="w">5</data></edge>'
        '<edge source="2" target="3"><data key="k">9</data></edge>'
    ),
]


@pytest.mark.parametrize("content", PARTLY_WEIGHTED)
def test_a_missing_weight_takes_the_default_or_names_the_others(content):
    assert list(weighted_pairs(parse(content, weight=True, default_weight=7)).values()) == [5, 7]
    with pytest.raises(ReadError, match=r"it has 'km', .*default_weight \(--default-weight\)"):
        parse(content, weight=True)


def test_the_default_outranks_the_formats_own_and_stands_in_for_na():
    dot = parse("graph { 1 -- 2 [weight=5]; 2 -- 3 }", weight=True, default_weight=7)
    assert dot == parse("1 2 5\n2 3 NA", weight=True, default_weight=7)
    assert dot.weight(2, 3) == 7
    with pytest.warns(ReadWarning, match="each took the default, 7"):
        parse("1 2\n2 3", weight=True, default_weight=7)
    with pytest.raises(ValueError, match="set weight too"):
        parse("1 2", default_weight=7)


@pytest.mark.parametrize(
    "content",
    [
        "digraph { 1 [label=cc]; 2 [label=cc]; 3 [label=app]; 1 -> 3; 2 -> 3 [label=x]; 4 }",
        '*Vertices 4\n1 "cc"\n2 "cc"\n3 "app"\n*Arcs\n1 3\n2 3',
        'graph [ node [ id 1 label "cc" ] node [ id 2 label "cc" ] node [ id 3 label "app" ] '
        "node [ id 4 ] edge [ source 1 target 3 ] edge [ source 2 target 3 ] ]",
        '{"nodes": [{"id": 1, "label": "cc"}, {"id": 2, "label": "cc"}, {"id": 3, "label": "app"},'
        '{"id": 4}], "links": [[1, 3], [2, 3]]}',
        '{"graph": {"nodes": {"1": {"label": "cc"}, "2": {"label": "cc"}, "3": {"label": "app"},'
        '"4": {}}, "edges": [["1", "3"], ["2", "3"]]}}',
        '<gexf><graph><nodes><node id="1" label="cc"/><node id="2" label="cc"/><node id="3" '
        'label="app"/><node id="4"/></nodes><edges><edge source="1" target="3"/>'
        '<edge source="2" target="3"/></edges></graph></gexf>',
        GRAPHML.format(
            '<node id="1"><data key="n">cc</data></node><node id="2"><data key="n">cc</data></node>'
            '<node id="3"><data key="n">app</data></node><node id="4"/>'
            '<edge source="1" target="3"/><edge source="2" target="3"/>'
        ),
    ],
)
def test_names_that_repeat_stay_apart(content):
    graph = parse(content, names="label")
    assert graph.vertices == ("cc (1)", "cc (2)", "app", "4")
    assert list(graph.edges()) == [("cc (1)", "app"), ("cc (2)", "app")]
    with pytest.raises(ReadError, match="no vertex has the attribute 'title'"):
        parse(content, names="title")


def test_names_need_attributes_and_never_collide():
    with pytest.raises(ReadError, match="needs vertices with attributes"):
        parse("1 2", names="label")
    assert len(set(parse('graph { 1 [label=a]; 2 [label=a]; "a (1)" }', names="label"))) == 3


@pytest.mark.parametrize(
    ("content", "weights", "directions"),
    [
        ("1 2\n2 3", (), False),
        ("1 2 1\n2 3 1", (), False),
        ("1 2 5\n2 3 1", ("weight",), False),
        ("from,to,km,road\na,b,5,A1", ("km",), False),
        ("a -> b\nb -> c", (), True),
        ("from,to,oneway\na,b,yes\nb,c,no", (), True),
        ("1 2 {'km': 4, 'open': True}", ("km",), False),
        ("p sp 2 1\na 1 2 9", ("weight",), True),
        ("p edge 2 1\ne 1 2", (), False),
        ("2 1 1\n2 5\n1 5\n", ("weight",), False),
        ("% asym posweighted\n1 2 4", ("weight",), True),
        ("% sym unweighted\n1 2 1 99", (), False),
        (BANNER + "real symmetric\n2 2 1\n2 1 5", ("weight",), False),
        (BANNER + "pattern general\n3 3 2\n1 2\n3 2", (), True),
        (",a,b,c\na,0,4,0\nb,0,0,1\nc,0,0,0", ("weight",), False),
        (",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0", (), True),
        ("*Vertices 2\n*Arcs\n*Edges\n1 2 3", ("weight",), False),
        ("SECTION Graph\nNodes 2\nA 1 2 4\nEND", ("weight",), True),
        ("digraph { 1 -> 2 [penwidth=3, km=2] }", ("km",), True),
        (
            "graph [ directed 1 node [ id 1 ] edge [ source 1 target 1 value 3 ] ]",
            ("weight",),
            True,
        ),
        ('{"directed": true, "links": [[1, 2, 5]]}', ("weight",), True),
        (GRAPHML.format('<edge source="1" target="2"/>'), ("weight", "km"), True),
        (
            '<gexf><graph><edge source="1" target="2" weight="3"/></graph></gexf>',
            ("weight",),
            False,
        ),
        ("&DI?AO?", (), True),
    ],
)
def test_a_graph_remembers_what_its_file_had(content, weights, directions):
    graph = parse(content)
    assert (graph._dropped_weights, graph._dropped_directions) == (weights, directions)
    on_purpose = parse(content, weight=False, directed=False)
    assert (on_purpose._dropped_weights, on_purpose._dropped_directions) == ((), False)
    assert not parse(content, directed=True)._dropped_directions


@pytest.mark.parametrize(
    ("content", "options", "expected", "doubt"),
    [
        ("p sp 2 3\na 1 2 9\na 1 2 4\na 2 1 5", {}, {(1, 2): 4, (2, 1): 5}, ""),
        ("p sp 2 2\na 1 2 9\na 2 1 5", {"directed": False}, {(1, 2): 5}, ""),
        ("p sp 2 1\na 1 2 9", {"weight": False}, {(1, 2): 1}, ""),
        ("graph { 1 -- 2 }", {}, {(1, 2): 1}, ""),
        ("digraph { 1 -> 2 [km=3] }", {}, {(1, 2): 1}, "though they have 'km'"),
        ("digraph { 2 -> 1 [km=3]; 1 -> 2 [km=4] }", {"weight": "km"}, {(2, 1): 3, (1, 2): 4}, ""),
        ("1 2 5\n2 1 3", {}, {(1, 2): 3}, "whether its edges have directions"),
        ("1 2 5\n2 1 3", {"directed": True}, {(1, 2): 5, (2, 1): 3}, ""),
        ("from,to,km\n1,2,5", {"directed": True}, {(1, 2): 5}, "'km' holds weights"),
        ("from,to,road\n1,2,A1", {"directed": True}, {(1, 2): 1}, ""),
        (",a,b\na,0,4\nb,6,0", {}, {("a", "b"): 4, ("b", "a"): 6}, ""),
        (",a,b\na,0,4\nb,0,0", {}, {("a", "b"): 4}, "triangular"),
        ("1: 2\n2: 1", {}, {(1, 2): 1}, ""),
        (PARTLY_WEIGHTED[-1], {"default_weight": 2}, {("1", "2"): 5, ("2", "3"): 2}, ""),
        (GRAPHML.format('<edge source="1" target="2"/>'), {}, {("1", "2"): 1}, ""),
    ],
)
def test_a_pipe_is_read_as_it_declares_itself(content, options, expected, doubt):
    graph, said = remarks(Pipe(content.encode()), as_declared=True, parallel="min", **options)
    assert weighted_pairs(graph) == expected
    assert doubt in said
    assert bool(said) == bool(doubt), said
    assert (graph._dropped_weights, graph._dropped_directions) == ((), False)


def test_a_flag_adds_no_arcs_that_are_listed_already():
    table = "u,v,oneway,length\n1,2,False,0.3\n2,1,False,0.31\n2,3,True,1"
    assert parse(table, weight=True, directed=True).arc_count == 3


def test_a_flag_that_cannot_be_read_warns():
    with pytest.warns(ReadWarning, match="'oneway' is not always 0 or 1"):
        digraph = parse("from,to,oneway\n1,2,0.0\n2,3,\n3,4,-1", directed=True)
    assert list(digraph.arcs()) == [(1, 2), (2, 1), (2, 3), (4, 3)]


@pytest.mark.parametrize(
    "content", ["from,to,weight\na,b,5 km", 'graph { a -- b [weight="5 km"] }']
)
def test_declared_weights_that_are_no_numbers_are_not_passed_over(content):
    with pytest.raises(ReadError, match="'5 km' cannot be read"):
        parse(content, as_declared=True, directed=False)


def test_a_header_of_opposite_words_may_follow_a_title():
    assert parse("Staff\nfrom_uid,to_uid\nann,bob\nbob,cy").vertices == ("ann", "bob", "cy")


def test_head_and_tail_leave_the_direction_open():
    with pytest.warns(ReadWarning, match="arcs may lead back"):
        read(WEIGHTED / "head-tail.csv", directed=True)


def test_keys_are_no_weights():
    with pytest.raises(ReadError, match="no header names a column 'weight'"):
        parse("source,target,key\n1,2,0", weight=True)


def test_infinity_is_no_edge_unless_a_zero_is():
    bare = "inf 2 inf inf 1\n" + "2 inf inf inf inf\n" * 4
    assert parse(bare, format="matrix", directed=True).arc_count == 6
    with pytest.raises(ReadError, match="holds 'inf'"):
        parse(",a,b,c\na,0,inf,0\nb,1,0,1\nc,1,1,0")


def test_json_with_only_nodes_is_a_graph():
    nodes = '"nodes": [{"id": "a", "size": 2}, {"id": "b"%s}]'
    assert parse('{"graph": {"name": "g"}, ' + nodes % "" + "}").edge_count == 0
    for inside, beside in (
        (', "needs": ["a"]', ""),
        (', "boss": "a"', ""),
        (', "parent": 0', ""),
        ("", ', "needs": {"a": "b"}'),
        ("", ', "ties": [[0, 1]]'),
    ):
        with pytest.raises(ReadError, match="not in node-link form"):
            parse("{" + nodes % inside + beside + "}")


def test_the_flags(tmp_path, capsys):
    path = tmp_path / "roads.dot"
    path.write_text(
        "digraph { 1 [label=a]; 2 [label=b]; 3 [label=c]; 1 -> 2 [km=9]; 1 -> 2 [km=2]; 1 -> 3 }"
    )
    command = ["order", str(path), "-s", "dijkstra", "--names", "label", "--weight-from", "km"]
    command += ["--default-weight", "4.5", "--undirected", "--parallel"]
    for parallel, order in (("min", "abc"), ("max", "acb")):
        assert main([*command, parallel]) == 0
        assert capsys.readouterr().out.split() == list(order)
