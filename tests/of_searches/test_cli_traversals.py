import json
import re
from itertools import permutations
from pathlib import Path

import networkx as nx
import pytest
from test_cli import GRID_FILE, run  # noqa: F401

from framework import Graph, read
from searches import bfs, degeneracy, dfs, mns
from searches._cli.course import Course

ROADS = [("a", "b", 5), ("a", "c", 2), ("c", "b", 1), ("b", "d", 4), ("e", "a", 1), ("x", "y", 1)]
OWN = """
from framework import *
rule = Count().then(Append(I))
class Backwards(Reach):
    follows_arcs = True
    def targets(self, vertex, snapshot):
        return snapshot.graph.predecessors(vertex)
upstream = Search(Count(), reach=Backwards())
"""


@pytest.fixture
def cli(run):  # noqa: F811
    Path("g.txt").write_text("".join(f"{u} {v} {weight}\n" for u, v, weight in ROADS))
    Path("own_parts.py").write_text(OWN)
    return lambda words, *more, **options: run(*words.split(), *more, **options)


def test_several_sources(cli):
    words = ("order -s bfs --source 0 --source 8", GRID_FILE)
    order = bfs.traverse(read(GRID_FILE), 0, 8).order
    assert cli(*words) == (0, "".join(f"{v}\n" for v in order), "")
    assert cli(*words, "--max-depth", 0) == (0, "0\n8\n", "")


@pytest.mark.parametrize(("flag", "kind"), [("", nx.Graph), ("--directed", nx.DiGraph)])
def test_distances_are_those_of_networkx(cli, flag, kind):
    words = "trace g.txt --weight -s dijkstra --source a --source d --component"
    status, out, err = cli(f"{words} {flag} --output-format json")
    (graph := kind()).add_weighted_edges_from(ROADS)
    distances = {step["vertex"]: step["label"] or 0 for step in json.loads(out)["steps"]}
    assert (status, err) == (0, "")
    assert distances == nx.multi_source_dijkstra_path_length(graph, {"a", "d"})


def test_the_path_in_each_format(cli):
    words = "g.txt --weight -s dijkstra --source a --target b --path"
    assert cli(f"order {words}") == (0, "a\nc\nb\n", "")
    assert (
        cli(f"order {words} --reverse --output-format csv")[1]
        == 'step,vertex\n4,"b"\n3,"c"\n1,"a"\n'
    )
    assert json.loads(cli(f"order {words} --output-format json")[1])["path"] == ["a", "c", "b"]
    table = cli(f"trace {words} --depths --output-format csv")[1].splitlines()
    assert (table[0], table[-1]) == ("step,vertex,parent,depth,label", '4,"b","c",2,3')


@pytest.mark.parametrize("words", ["order", "trace", "order --component"])
def test_no_path_is_status_1(cli, words):
    status, out, err = cli(f"{words} g.txt --source a --target y --path")
    assert (status, out, err.startswith("No path")) == (1, "", True)


@pytest.mark.parametrize("format", ["plain", "csv", "json"])
@pytest.mark.parametrize(
    "flags",
    [
        "--max-depth 1",
        "--directed --source b --source e --component",
        "--target d --reverse",
        "--targets d c",
    ],
)
def test_verify_reads_a_traversal(cli, format, flags):
    status, _, err = cli(f"order g.txt -s dfs {flags} --verify --output-format {format} -o out")
    assert (status, "accepted the traversal" in err) == (0, True)
    assert cli(f"verify g.txt out -s dfs {flags}") == (0, "", err.splitlines(True)[-1])
    unaided = cli("verify g.txt out", *["--reverse"] * ("--reverse" in flags))
    assert unaided[0] == (0 if format == "json" else 1)


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("a b c", "ends after 3 steps, before any bound"),
        ("a b c e d", "step 5 takes 'd', past the bounds"),
        ("a b d", "step 3 takes 'd' with label"),
        ("b a", "does not begin with ['a']"),
        ("a b b", "distinct"),
        ("a q", "distinct"),
    ],
)
def test_a_wrong_traversal_is_rejected(cli, claim, reason):
    status, _, err = cli("verify g.txt - -s bfs --source a --max-depth 1", stdin=claim)
    assert (status, reason in err) == (1, True)


@pytest.mark.parametrize("search", [dfs, mns, degeneracy], ids=lambda search: search.name)
@pytest.mark.parametrize("sources", [[], [3, 0]])
@pytest.mark.parametrize(
    "bounds", [{"max_depth": 1}, {"component": True}, {"target": 2}, {"targets": [2, 1]}]
)
@pytest.mark.filterwarnings("ignore::framework.SearchWarning")
def test_just_the_orders_of_some_ties_are_accepted(search, sources, bounds):
    graph = Graph.from_edges([(0, 1), (1, 2), (0, 2), (2, 3)], range(4))
    runs = (search.traverse(graph, *sources, priority=p, **bounds) for p in permutations(graph))
    course = Course(graph, True, sources, bounds, None)
    claims = (claim for size in range(5) for claim in permutations(graph, size))
    accepted = {claim for claim in claims if course.claimed(search, list(claim)).verify(graph)}
    assert accepted == {tuple(found.order) for found in runs}


def test_a_faulty_traversal_prints_nothing(cli):
    words = "order - -s faulty:PaperLexDOWN --verify --component"
    assert cli(words, stdin="1 0\n0 2\n0 3\n1 2\n2 3")[:2] == (1, "")


def test_own_rules_and_reaches(cli):
    written = "Count( ).then(Append(I))"
    assert cli("order g.txt -s", written) == cli("order g.txt -s own_parts.py:rule")
    assert cli("order g.txt --directed -o out.json -s", written) == (0, "", "")
    assert (
        "Count().then(Append(I)) with Successors oracle accepted" in cli("verify g.txt out.json")[2]
    )
    assert cli("order g.txt -s own_parts.py:upstream --source c --component")[1] == "c\na\ne\n"


@pytest.mark.parametrize(
    "table",
    [
        "v,note,k\na,,1.5\nb,x,-2\nc,y,1e1\nq,z,0",
        '\ufeff"v";"k"\r\n\r\na;1,5\r\nb;-2\r\nc;inf\r\n',
        "v   k\n a  1.5 \nb -2\nc 9007199254740993",
        "v\tk\nc\t3\na\t2\nb\t1",
    ],
)
def test_data(cli, table):
    Path("d").write_bytes(table.encode())
    status, out, err = cli("order - --data d -s Fixed(Data('k'))", stdin="a b\nb c")
    assert (status, out, "'q' on line 5" in err) == (0, "c\na\nb\n", "q" in table)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "expected a header"),
        ("a,1\nb,2", "expected a header"),
        ("v,k,k\na,1,1\nb,2,2", "expected a header"),
        ("v,k\na,1", "no row for the vertex 'b'"),
        ("v,k\na,1\nb,2\na,1", "line 4: a second row"),
        ("v,k\na,1\nb,nan", "line 3: the 'k' of 'b' is no number"),
        ("v,k\na,1\nb,2,5", "line 3: expected 2 columns"),
        ("v,j\na,1\nb,2", "reads the data 'k': give --data"),
    ],
)
def test_bad_data(cli, table, message):
    Path("d").write_text(table)
    status, out, err = cli("order - --data d -s Fixed(Data('k'))", stdin="a b")
    assert (status, out, err.count("\n"), message in err) == (2, "", 1, True)


def test_drawing(cli):
    flags = "g.txt --weight --directed --source a --target b -o a.svg"
    assert cli(f"draw {flags} -s dijkstra,Sum(WEIGHT,start=1)") == (0, "", "")
    picture = Path("a.svg").read_text()
    assert all(text in picture for text in ("Dijkstra with", "start=1", "Orange: the target"))
    assert cli(f"draw {flags} -s dijkstra --ordering -", stdin="a b")[0] == 0
    assert "Rejected at step 2" in Path("a.svg").read_text()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("order g.txt --path", "needs a --target"),
        ("order g.txt --targets a b --path", "needs a --target"),
        ("order g.txt --targets a q", "target 'q' is not a vertex"),
        ("order g.txt --target a --targets b", "not allowed with"),
        ("order g.txt --source a --cutoff 2", "write --max-depth 2"),
        ("order g.txt --weight -s dijkstra --cutoff 2", "needs a source: give --source"),
        ("order g.txt --weight -s dijkstra --source a --cutoff nan", "a cutoff is a number"),
        ("order g.txt -s Cheapest(max(LABEL,WEIGHT))", "write maximum(a, b)"),
        ("order g.txt -s Greatest(min(LABEL,WEIGHT))", "write minimum(a, b)"),
        ("order g.txt -s Greatest(minimum(LABEL,WEIGHT))", "root=math.inf"),
        ("order g.txt -s Fixed(Computed(len))", "needs a Python function"),
        ("order g.txt -s Fixed(float('nan'))", "float is not allowed"),
        ("order g.txt -s Cheapest(Target(Data('k')))", "give --data"),
        ("dag g.txt --undirected", "leave out --undirected"),
        ("order g.txt --target q", "target 'q' is not a vertex"),
        ("order g.txt --source a --source a --component", "given twice"),
        ("order g.txt --component --sweeps 2", "leave out --sweeps"),
        ("order g.txt --directed -s lexm", "LexM cannot follow arcs"),
        ("order g.txt --data own_parts.py -o own_parts.py", "would overwrite"),
        ("order g.txt -s print(1)", "print is not allowed"),
        ("order g.txt -s Count().initial()", "is not allowed"),
        ("order g.txt -s Fixed(Data(k))", "goes in quotes"),
        ("order g.txt -s Count())", "cannot read the rule"),
        ("order g.txt -s (WEIGHT)", "cannot read the rule"),
        ("draw g.txt -s bfs,own_parts.py:upstream", "give --directed"),
        ("verify g.txt - --directed", "not along arcs"),
        ("verify g.txt -", '"traversal" of the ordering'),
    ],
)
def test_bad_input_is_one_line(cli, words, message):
    status, out, err = cli(words, stdin='{"search": "BFS", "order": [], "traversal": {"to": 1}}')
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize("infinity", ["inf", "math.inf", 'float("inf")'])
def test_a_widest_path_with_a_cutoff_goes_through_verify(cli, infinity):
    rule = f"Greatest(minimum(LABEL,WEIGHT),root={infinity})"
    assert cli(f"order g.txt --weight --source a --cutoff 4 -o o.json -s {rule}") == (0, "", "")
    stated = json.loads(Path("o.json").read_text())
    assert (stated["traversal"], stated["order"]) == ({"sources": ["a"], "cutoff": 4}, [*"abd"])
    assert cli("verify g.txt o.json --weight")[0] == 0
    for cutoff, reason in ((4.5, "past the bounds"), (2, "before any bound")):
        status, _, err = cli(f"verify g.txt o.json --weight --cutoff {cutoff}")
        assert (status, reason in err) == (1, True)


def test_a_star_as_an_expression(cli):
    Path("h.csv").write_text("v,h\na,7\nb,4\nc,5\nd,0\ne,8\nx,0\ny,0\n")
    rule = "Cheapest(LABEL+WEIGHT+Target(Data('h'))-Data('h'),root=Data('h'))"
    words = f"order g.txt --weight --data h.csv --source a --targets d b --verify -s {rule}"
    assert cli(words)[:2] == (0, "a\nc\nb\nd\n")


def test_a_cutoff_may_leave_nothing(cli):
    assert cli("order g.txt -s degeneracy --cutoff 0 -o o.json") == (0, "", "")
    assert "accepted the traversal of 0 of 7" in cli("verify g.txt o.json")[2]
    assert cli("draw g.txt -s degeneracy --ordering o.json -o o.svg") == (0, "", "")


def test_a_target_flag_replaces_the_targets_of_a_file(cli):
    cli("order g.txt --targets c b -o o.json")
    assert [cli(f"verify g.txt o.json --target {target}")[0] for target in "cb"] == [0, 1]


def test_a_repeated_target_still_takes_the_last(cli):
    status, out, err = cli("order g.txt --target d --target b")
    assert (status, out, "write --targets" in err) == (0, "a\nb\n", True)


@pytest.mark.parametrize(
    ("words", "remedy"),
    [
        ("order g.txt -s dijkstra --verify", "give --weight to use them, or --no-weight"),
        ("draw g.txt -s prim --component -o a.svg", "give --weight to use them, or --no-weight"),
        ("order km.dot -s prim --verify", "give --weight-from km to use them"),
        ("dag g.txt --prefer Greatest(LABEL+WEIGHT)", "give --weight to"),
        ("orderings g.txt -s prim --count", "give --weight to"),
        ("order km.dot -s dijkstra --no-weight --verify", "give --directed to follow them"),
        ("order km.dot --source b --target a --path", "or --undirected to ignore them"),
        ("trace km.dot --depths", "give --directed"),
        ("order km.dot --max-depth 1 --verify", "give --directed"),
        ("order g.txt -s dfs --source a --max-depth 1 --verify", "--max-depth 1 but is left out"),
        ("trace g.txt -s dijkstra --weight --source a", "'x' at step 6"),
        ("trace g.txt -s dijkstra --weight --source a --target y", "give --component"),
        (
            "order g.txt --source a --target d",
            "add --path; for a shortest one use `lexsearch path`",
        ),
    ],
)
def test_a_misleading_command_gets_one_warning_that_names_a_flag(cli, words, remedy):
    Path("km.dot").write_text("digraph { a -> b [km=2]; b -> c [km=3] }")
    status, _, err = cli(words)
    (line,) = (line for line in err.splitlines() if "oracle accepted" not in line)
    assert (status, remedy in line) == (0, True)
    assert not re.search(r"\w\(|\w=", line)


@pytest.mark.parametrize(
    "words",
    [
        "order g.txt",
        "order g.txt -s dijkstra --no-weight",
        "order bare.dot -s dijkstra --directed",
        "order bare.dot",
        "trace bare.dot --depths --undirected",
        "order g.txt -s bfs --source a --max-depth 1",
        "trace g.txt -s dijkstra --weight --source a --component",
        "trace g.txt -s bfs --source a",
        "recognize bare.dot",
    ],
)
def test_an_innocent_command_is_silent(cli, words):
    Path("bare.dot").write_text("digraph { a -> b; b -> c }")
    assert cli(words)[::2] == (0, "")


def test_an_infinite_label_is_valid_json(cli):
    Path("far.txt").write_text("a Infinity inf\nInfinity b 1\n")
    out = cli("trace far.txt --weight --no-header -s dijkstra --output-format json")[1]
    step = json.loads(out, parse_constant=pytest.fail)["steps"][1]
    assert (step["vertex"], step["label"]) == ("Infinity", float("inf"))
