"""Threads share graphs, searches and results. Without the GIL, they truly meet in the caches."""

import pickle
import random
import sys
import sysconfig
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from framework import Digraph, Graph, Successors
from searches import CLASSES, SEARCHES, bfs, dag, dijkstra, lex_bfs, modular, paths, triangulation

THREADS = 4
IS_FREE_THREADED = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))
# With the GIL a few rounds must do, since threads seldom meet however many there are.
ROUNDS = 10 if IS_FREE_THREADED else 1


def agree(make, use):
    """Let all threads `use` a new thing at once. Each must get what one thread gets alone."""
    expected, barrier = use(make()), threading.Barrier(THREADS)

    def work(shared):
        barrier.wait()
        return use(shared)

    with ThreadPoolExecutor(THREADS) as pool:
        for _ in range(ROUNDS):
            assert list(pool.map(work, [make()] * THREADS)) == [expected] * THREADS


def new_graph(kind=Graph, size=60):
    """Its vertices are strings, so it builds an index. Its arcs make no cycle."""
    chance, names = random.Random(size), [f"v{at}" for at in range(size)]
    pairs = [[names[at] for at in sorted(chance.sample(range(size), 2))] for _ in range(3 * size)]
    graph = (Digraph.from_arcs if kind is Digraph else Graph.from_edges)(pairs, names)
    return graph.with_weights(lambda u, v: len(u + v) / 4).with_data(cost=len)


@pytest.mark.skipif(not IS_FREE_THREADED, reason="needs free-threaded Python")
def test_the_import_leaves_the_gil_off():
    assert not sys._is_gil_enabled()


def test_rows_and_numbers_are_sliced():
    def use(graph):
        rows = [graph.rows[1][:2].tolist() for _ in range(500)]
        ends = [(graph.successors(v), graph.predecessors(v), graph.data["cost"][:2]) for v in graph]
        return rows, ends, hash(graph), pickle.loads(pickle.dumps(graph))

    agree(lambda: new_graph(Digraph), use)


def test_the_index_and_the_columns_are_built():
    def use(graph):
        found = [(graph.index(v), graph.in_degree(v), graph.predecessors(v)) for v in graph]
        return found, graph.subgraph(graph.vertices[::2])

    agree(lambda: new_graph(Digraph, 1500), use)  # So large that look-ups scan at first.


@pytest.mark.parametrize("name", SEARCHES)
def test_a_new_search_makes_its_plans(name):
    search = SEARCHES[name]

    def use(shared):
        fresh, graph = shared
        order, found = fresh(graph), fresh.traverse(graph, "v0", component=True)
        assert fresh.verify(graph, order)
        return order, fresh(graph, priority=order), found, list(fresh.steps(graph))

    kind = Digraph if search.reach.follows_arcs else Graph
    agree(lambda: (pickle.loads(pickle.dumps(search)), new_graph(kind, 20)), use)


@pytest.mark.parametrize("search", [bfs, dijkstra, lex_bfs, lex_bfs.with_reach(Successors())])
def test_a_traversal_and_its_steps_build_their_lists(search):
    def make():
        graph = new_graph(Digraph if search.reach.follows_arcs else Graph)
        return search.traverse(graph, "v0", component=True), list(search.steps(graph, "v0"))

    def use(shared):
        found, steps = shared
        lists = found.order, found.parents, found.depths, found.labels, found.postorder
        return lists, [(found[v].label, found.path_to(v)) for v in found], [s.label for s in steps]

    agree(make, use)


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_is_recognised_and_its_certificate_read(name):
    recognize = CLASSES[name]

    def use(shared):
        graph, answer = shared
        assert answer.verify(graph)
        return answer.obstruction, recognize(graph).obstruction

    for graph in new_graph(size=20), Graph.from_edges([(0, 1), (1, 2), (2, 0), (2, 3)]):
        agree(lambda graph=graph: (graph, recognize(graph)), use)


def test_the_other_algorithms():
    def use(shared):
        graph, digraph, small = shared
        return [
            dag.order(digraph),
            dag.layers(digraph),
            paths.shortest(digraph, "v0"),
            modular.decompose(graph),
            triangulation.minimal(graph).fill,
            lex_bfs.count_orderings(small),
        ]

    agree(lambda: (new_graph(), new_graph(Digraph), new_graph(size=7)), use)
