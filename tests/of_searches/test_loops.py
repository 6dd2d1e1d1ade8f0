"""The helpers that `framework.extending` lends to compiled loops."""

from array import array
from itertools import combinations

import pytest

from framework import COMPILED, Graph
from framework.extending import loops, queues
from searches._classes.check_loops import common_edges
from searches.chordal._elimination import find_missing_chord
from searches.comparability._forcing import find_umbrella


def test_from_python_they_are_checked():
    first, second = loops.filled(0, 2), loops.filled(0, 1)
    first[0] = second[0] = 5
    assert [loops.filled(0, 1), loops.filled(7, 2)] == [array("i", [0]), array("i", [7, 7])]
    assert loops.bisect_left(array("i", [1, 3, 3, 4]), 3, 0, 4) == 1
    with pytest.raises(IndexError):
        loops.bisect_left(first, 9, 0, 1 << 20)
    for size in (-100, 2**62):
        with pytest.raises(ValueError, match="cannot hold"):
            queues.Tournament(size)


@pytest.mark.skipif(not COMPILED, reason="the interpreter checks for Ctrl-C by itself")
def test_a_compiled_loop_checks_for_signals_about_once_in_a_million_steps(monkeypatch):
    rows, order = Graph.from_edges(combinations(range(300), 2)).rows, array("i", range(300))
    for loop in (
        lambda: find_missing_chord(*rows, order),
        lambda: find_umbrella(*rows),
        lambda: common_edges(*rows, *rows),
    ):
        checks = []
        monkeypatch.setattr("framework._native.runtime.check_signals", lambda: checks.append(1))  # noqa: B023
        for _ in range(50):  # Each takes 90,000 steps.
            loop()
        assert len(checks) in (4, 5)

        def interrupt():
            raise InterruptedError

        monkeypatch.setattr("framework._native.runtime.check_signals", interrupt)
        with pytest.raises(InterruptedError):
            [loop() for _ in range(50)]
