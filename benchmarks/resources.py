"""Memory, the largest graph, and Ctrl-C. These need Linux."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks import families
from benchmarks.report import at_most, figure, table
from benchmarks.subjects import FAMILIES, FOUR, MAIN, NAMES, prepared
from benchmarks.timing import apart, once

_GIB = 2**30


def _resident(field: str = "VmRSS") -> int:
    status = Path("/proc/self/status").read_text()
    return int(status.partition(f"{field}:")[2].split()[0]) * 1024


def _peak_of(work: Callable[[], object]) -> tuple[float, int]:
    """Return the seconds that `work` takes, and the most bytes resident during it."""
    Path("/proc/self/clear_refs").write_text("5")  # Resets the high-water mark.
    return once(work), _resident("VmHWM")


def _run_bytes(family: str, at: int) -> float:
    import ctypes

    graph = prepared(FAMILIES[family]())
    FOUR[at](prepared(families.dense(5000)))  # Loads the code, which is no part of a run.
    ctypes.CDLL(None).malloc_trim(0)  # Else the run could hide in memory that was freed.
    before = _resident()
    return (_peak_of(partial(FOUR[at], graph))[1] - before) / len(graph)


def memory() -> None:
    """Memory"""
    rows = []
    for name in MAIN:
        graph = prepared(FAMILIES[name]())
        held = sum(buffer.nbytes for buffer in graph.rows) / graph.edge_count
        runs = (at_most(150, apart(partial(_run_bytes, name, at))) for at in range(len(FOUR)))
        rows.append((name, figure(held), *runs))
    table(
        "The graph's bytes an edge (8, and 4 a vertex). Then the peak resident bytes a vertex "
        "that a run adds, its result included (target: 150).",
        ("graph", "prepared", *NAMES),
        rows,
    )


def _interruption(work: Callable[[], object], after: float) -> str:
    """Have another process send Ctrl-C, and return the milliseconds until it is obeyed."""
    due = time.time() + after
    code = f"import os, time; time.sleep({due} - time.time()); os.kill({os.getpid()}, 2)"
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen([sys.executable, "-c", code]) as sender:
        try:
            work()
        except KeyboardInterrupt:
            return at_most(1000, (time.time() - due) * 1000)
        sender.kill()
    return "finished first"


def _huge_rows() -> list[tuple[str, ...]]:
    edges = families.random_sparse(10**8)
    kept = []
    building = partial(prepared, edges)
    seconds, peak = _peak_of(lambda: kept.append(building()))
    rows: list[tuple[str, ...]] = [
        ("building", figure(seconds), figure(peak / _GIB), _interruption(building, seconds / 2))
    ]
    edges[1].resize(0, refcheck=False)
    for search in FOUR:
        run = partial(search, kept[0])
        seconds, peak = _peak_of(run)
        latency = _interruption(run, seconds / 2)
        rows.append((search.name, figure(seconds), figure(peak / _GIB), latency))
    return rows


def huge() -> None:
    """10⁸ edges"""
    table(
        "One run on a random graph of 2·10⁷ vertices. The peak is the whole process's: while "
        "building it holds the 0.75 GiB input array, and after that the graph. "
        "Ctrl-C comes halfway through a second run (target: 1,000 ms).",
        ("work", "seconds", "peak GiB", "ms to obey Ctrl-C"),
        _huge_rows(),
    )
