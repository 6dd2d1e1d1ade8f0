import json
import math
from decimal import Decimal
from pathlib import Path

import pytest
from support import GRID
from test_cli import GRID_FILE, run  # noqa: F401

from searches import mcs


@pytest.fixture
def cli(run):  # noqa: F811
    return lambda words, stdin="": run(
        "orderings", "-" if stdin else GRID_FILE, *words.split(), stdin=stdin
    )


@pytest.mark.parametrize(
    ("flags", "constraints"),
    [
        ("--source 4 --last 0", {"source": 4, "last": 0}),
        ("--prefix 0 1 --prefix 4", {"prefix": [0, 1, 4]}),
        ("--before 8 0 --before 0 2", {"before": [(8, 0), (0, 2)]}),
        ("--root 0 --parent 4 1 --by first", {"tree": {0: None, 4: 1}, "by": "first"}),
        ("--parent 4 1 --by last", {"tree": {4: 1}, "by": "last"}),
    ],
)
def test_it_answers_as_the_library_does(cli, flags, constraints):
    right, words = list(mcs.orderings(GRID, **constraints)), f"-s mcs {flags}"
    lines = [" ".join(map(str, order)) + "\n" for order in right]
    assert cli(words) == (0, "".join(lines), "")
    assert cli(f"{words} --one") == (0, lines[0], "")
    assert cli(f"{words} --count") == (0, f"{len(right)}\n", "")
    for flag, fields in {
        "": {"orderings": right},
        "--one": {"order": right[0]},
        "--count": {"count": len(right)},
    }.items():
        assert cli(f"{words} {flag} -o out.json") == (0, "", "")
        assert json.loads(Path("out.json").read_text()) == {"search": "MCS", **fields}


@pytest.mark.parametrize(("flag", "out"), [("", ""), ("--one", ""), ("--count", "0\n")])
def test_none_is_status_1(cli, flag, out):
    assert cli(f"--last 4 {flag}") == (1, out, "No ordering meets the constraints.\n")
    status, text, _ = cli(f"--last 4 {flag} --output-format json")
    assert (status, [*map(bool, json.loads(text).values())]) == (1, [True, False])


@pytest.mark.parametrize("flags", ["-s lexdfs --last 2", "--topological -s Greatest(I)"])
def test_verify_reads_the_one(run, cli, flags):  # noqa: F811
    assert cli(f"{flags} --one -o one.json")[0] == 0
    assert run("verify", GRID_FILE, "one.json")[0] == 0


def test_topological_orders(cli):
    arcs = "a b\na c\nc d\n"
    assert cli("--topological --before c b", arcs) == (0, "a c b d\na c d b\n", "")
    status, out, err = cli("--topological --count", f"{arcs}d a\n")
    assert (status, out, "has a cycle: 'a' -> 'c'" in err) == (1, "", True)


def test_a_count_too_long_for_python_to_print(cli):
    star = "".join(f"0 {leaf}\n" for leaf in range(1, 1601))
    assert Decimal(cli("-s mcs --source 0 --count", star)[1]) == math.factorial(1600)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--last q", "'q' in --last is not a vertex"),
        ("--before 0 q", "'q' in --before is not"),
        ("--parent 0 q", "'q' in --parent or --root is not"),
        ("--parent 0 1 --root 0", "only one --parent"),
        ("--by last", "needs a --parent"),
        ("--source 0 --prefix 0", "give --source or --prefix"),
        ("-s prim --parent 0 1", "give --by first or --by last"),
        ("--count --one", "not allowed with"),
    ],
)
def test_bad_input_is_one_line(cli, flags, message):
    status, out, err = cli(flags)
    assert (status, out, err.count("\n"), message in err) == (2, "", 1, True)
