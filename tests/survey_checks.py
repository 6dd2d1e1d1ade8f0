"""Checks that worker processes import."""

import os
import signal
import time
from pathlib import Path

from searches import chordal


def is_chordal(graph):
    return chordal.recognize(graph)


def has_edges_and_chords(graph):
    return graph.edge_count and bool(chordal.recognize(graph))


def has_no_loop(digraph):
    return all(tail != head for tail, head in digraph.arcs())


def edge_count(graph):
    return graph.edge_count


def fails_on_triangle(graph):
    return 1 / (graph.to_graph6() != "Bw")


def fails_slowly(graph):
    time.sleep(0.2)
    raise KeyError(graph)


def prints(graph):
    print("checked")
    return True


def dies(graph):
    # On Windows, which has no SIGKILL, any signal kills at once.
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))


def dies_once(marker, graph):
    if graph.edge_count == 9:
        try:
            Path(marker).touch(exist_ok=False)
        except FileExistsError:
            pass
        else:
            dies(graph)
    return is_chordal(graph)


def hangs(graph):
    Path("started").touch()
    time.sleep(600)
