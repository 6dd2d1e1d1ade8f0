"""What users stored opens in every later version. Add samples to `stored/`; never change one."""

import pickle
import struct

import pytest
from support import ALL, GRID, ROOT

from framework import Append, ExplicitLabels, Graph, I, Search
from framework._graph.graph import _restore
from searches import chordal, lex_bfs, lex_dfs, lex_up, proper_interval, survey, sweep_cycle

NAMED = Graph.from_edges([("a", (1, 2)), ((1, 2), 3)], ["lone"])


def samples():
    return {
        "graphs": [GRID, NAMED, Graph.of({})],
        "searches": [
            *ALL,
            Search(Append(I), name="Mine"),
            lex_dfs.with_container(ExplicitLabels()),
        ],
        "steps": list(lex_up.steps(NAMED)),
        "verdict": lex_bfs.verify(GRID, range(9)),
        "chordal": [chordal.recognize(GRID), chordal.clique_tree(NAMED)],
        "proper interval": proper_interval.recognize(NAMED),
        "cycle": sweep_cycle(lex_bfs, NAMED),
        "survey": survey([GRID, NAMED], chordal.recognize),
    }


def test_format_1():
    stored = pickle.loads((ROOT / "tests" / "stored" / "format-1.pickle").read_bytes())
    assert stored == samples()
    for old, new in zip(stored["searches"], samples()["searches"], strict=True):
        assert old(stored["graphs"][0]) == new(GRID)


@pytest.mark.parametrize(("byteorder", "code"), [("little", "<"), ("big", ">")])
def test_either_byte_order(byteorder, code):
    buffers = struct.pack(f"{code}3i", 0, 1, 2), struct.pack(f"{code}2i", 1, 0)
    assert _restore(1, ("a", "b"), byteorder, *buffers) == Graph.of({"a": ["b"]})


def test_a_later_format_is_refused():
    with pytest.raises(ValueError, match="format 2: upgrade"):
        _restore(2, (), "little", b"", b"")
