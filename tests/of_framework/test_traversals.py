import pickle
import random
import threading
import tracemalloc

import attrs
import networkx as nx
import numpy as np
import pytest
from chains import Written, literal_steps, random_case, random_chain
from support import ALL, GRID, Heaviest, Size, SumOfSteps, name_of, random_graph
from wider import WIDER, shuffled_graph, title_of, weighted

from framework import (
    COMPILED,
    Append,
    Graph,
    I,
    IntegerHeap,
    LabelRule,
    LesserPaths,
    Neighbours,
    NonNeighbours,
    Prepend,
    Ready,
    Search,
    Successors,
    Sum,
)
from framework._stepper import Stepper
from searches import (
    bfs,
    cuthill_mckee,
    degeneracy,
    dfs,
    dijkstra,
    dsatur,
    lex_bfs,
    lex_dfs,
    mcs,
    mns,
    prim,
)

# Random bounds and sources often make calls that would mislead a user.
may_mislead = pytest.mark.filterwarnings("ignore::framework.SearchWarning")
SEEDS = range(30 if COMPILED else 10)


def listed(found):
    return list(zip(found.order, found.labels, found.parents, strict=True))


def cut(steps, sources, target=None, max_depth=None, component=False):
    depths = {}
    for at, (vertex, _, parent) in enumerate(steps):
        depths[vertex] = 0 if parent is None else depths[parent] + 1
        is_new_root = parent is None and at and vertex not in sources
        if (is_new_root and (component or max_depth is not None)) or (
            max_depth is not None and depths[vertex] > max_depth
        ):
            return steps[:at]
        if vertex == target:
            return steps[: at + 1]
    return steps


def random_bounds(graph, chance):
    return {
        "target": chance.choice([None, chance.choice(graph.vertices)]),
        "max_depth": chance.choice([None, None, 0, 1, 2, 3]),
        "component": chance.random() < 0.4,
    }


@may_mislead
@pytest.mark.parametrize("block", SEEDS)
def test_random_chains_from_several_sources(block):
    for seed in range(8 * block, 8 * block + 8):
        (rule, twins), graph, chance = random_chain(seed), random_case(seed), random.Random(seed)
        reach = [Neighbours(), Neighbours(), NonNeighbours(), LesserPaths()][seed % 4]
        search, sources = Search(rule, reach=reach), chance.sample(graph.vertices, seed % 5 % 4)
        priority = chance.choice([None, chance.sample(graph.vertices, len(graph))])
        right = literal_steps(twins, graph, reach, sources, priority)
        for bounds in ({}, random_bounds(graph, chance)):
            found = search.traverse(graph, *sources, priority=priority, **bounds)
            assert listed(found) == cut(right, sources, **bounds), search
            assert found.verify(graph), search


def by_stepper(search, graph, sources):
    stepper, steps = Stepper(graph, search.rule, search.reach, sources), []
    while stepper.labels:
        vertex = sources[stepper.step] if stepper.step < len(sources) else stepper.tied()[0]
        steps.append((vertex, stepper.labels[vertex], stepper.parents.get(vertex)))
        stepper.number(vertex)
    return steps


class Wrapped(IntegerHeap):
    def start(self, rule, n):
        return super().start(rule, n)


@may_mislead
@pytest.mark.parametrize(
    "search",
    [*ALL, *WIDER, prim, dijkstra, cuthill_mckee, mcs.with_container(Wrapped())],
    ids=title_of,
)
def test_every_search(search):
    for seed in range(4):
        graph, chance = shuffled_graph(seed, sizes=(9, 16)), random.Random(seed)
        sources = chance.sample(graph.vertices, seed)
        right, bounds = by_stepper(search, graph, sources), random_bounds(graph, chance)
        assert listed(search.traverse(graph, *sources)) == right
        found = search.traverse(graph, *sources, choose=lambda tied: tied[0], **bounds)
        assert listed(found) == cut(right, sources, **bounds)
        assert found.verify(graph)


@pytest.mark.parametrize("seed", range(10))
def test_beside_networkx(seed):
    graph = weighted(random_graph(seed), seed)
    peer = graph.to_networkx()
    assert dfs.traverse(graph).postorder == list(nx.dfs_postorder_nodes(peer))
    found = bfs.traverse(graph, 0, max_depth=2)
    near = nx.single_source_shortest_path_length(peer, 0, 2)
    assert dict(zip(found.order, found.depths, strict=True)) == near
    found = dijkstra.traverse(graph, 1, 5, component=True)
    distances = nx.multi_source_dijkstra_path_length(peer, {1, 5})
    assert {v: label or 0 for v, label, _ in listed(found)} == distances
    for vertex, distance in distances.items():
        assert nx.path_weight(peer, found.path_to(vertex), "weight") == distance


def spoilt(search, name, change, **bounds):
    found = search.traverse(GRID, 4, **bounds)
    assert found.verify(GRID)
    found = pickle.loads(pickle.dumps(found))
    setattr(found, name, change(getattr(found, name)))
    return found.verify(GRID)


@pytest.mark.parametrize("search", [lex_bfs, dijkstra, dsatur, mns], ids=name_of)
@pytest.mark.parametrize(
    ("name", "change", "reason"),
    [
        ("order", lambda old: [4, 8, *(v for v in old[1:] if v != 8)], "step 2 takes 8"),
        ("order", lambda old: old[::-1], r"does not begin with [4]"),
        ("order", lambda old: [], "does not begin"),
        ("order", lambda old: [*old[:-1], 4], "4 appears twice"),
        ("parents", lambda old: [*old[:-1], 4 if old[-1] != 4 else 0], "parents[8] is"),
        ("depths", lambda old: [1, *old[1:]], "depths[0] is 1, and should be 0"),
        ("depths", lambda old: old[1:], "8 items for 9 steps"),
        ("labels", lambda old: [old[0], old[0], *old[2:]], "labels[1] is"),
        ("postorder", lambda old: old[::-1], "postorder[0] is 4"),
    ],
)
def test_verify_rejects_a_wrong_list(search, name, change, reason):
    assert reason in spoilt(search, name, change).reason


@pytest.mark.parametrize(
    "search",
    [
        bfs,
        bfs.with_reach(
            type(
                "Own", (Neighbours,), {"targets": lambda self, v, seen: seen.graph.neighbours(v)}
            )()
        ),
    ],
)
@pytest.mark.parametrize(
    ("made", "claimed", "reason"),
    [
        ({"max_depth": 1}, {"max_depth": 2}, "before any bound"),
        ({"max_depth": 2}, {"max_depth": 1}, "past the bounds"),
        ({"target": 3}, {"target": 5}, "before any bound"),
        ({"target": 3}, {"target": 1}, "after the target 1"),
        ({"component": True}, {"component": False}, "before any bound"),
        ({}, {"component": True}, "past the bounds"),
    ],
)
def test_verify_rejects_a_wrong_end(search, made, claimed, reason):
    graph = Graph.from_edges(GRID.edges(), range(10))
    found = search.traverse(graph, 4, **made)
    found._bounds = found._bounds._replace(**claimed)
    assert reason in found.verify(graph).reason


def test_verify_reads_the_graph_that_it_is_given():
    assert not bfs.traverse(GRID).verify(nx.path_graph(9))
    assert "8 is not a vertex" in bfs.traverse(GRID).verify(nx.path_graph(8)).reason


def test_a_pickle_holds_the_lists_and_not_the_graph():
    found = lex_dfs.traverse(nx.path_graph(5000), 7, target=4)
    stored = pickle.dumps(found)
    assert len(stored) < 1000
    assert b"._results" not in stored
    assert pickle.loads(stored) == found != lex_dfs.traverse(GRID)
    assert pickle.loads(stored).path_to(4) == [7, 6, 5, 4]
    assert (len(found), 5 in found, 8 in found) == (4, True, False)


def test_choose_is_not_asked_past_the_target():
    asked = []
    bfs.traverse(nx.path_graph(500), 0, target=100, choose=lambda t: asked.append(t) or t[0])
    assert len(asked) == 100


def test_steps_do_not_swallow_a_stop_iteration():
    with pytest.raises(RuntimeError, match="StopIteration"):
        list(bfs.steps(GRID, choose=lambda tied: next(iter(()))))


def test_labels_come_from_the_run():
    calls = []

    class Counted(SumOfSteps):
        def update(self, label, step, n):
            calls.append(step)
            return label + step

    right = [step.label for step in Heaviest().steps(GRID)]
    assert Search(Counted()).traverse(GRID).labels == right
    assert [step.label for step in Search(Counted()).steps(GRID)] == right
    assert len(calls) == 2 * GRID.edge_count


@pytest.mark.skipif(not COMPILED, reason="only compiled arrays are mapped lazily")
@pytest.mark.parametrize("search", [*ALL, dijkstra, Heaviest()], ids=name_of)
def test_a_brief_run_makes_nothing_for_the_whole_graph(search):
    graph = Graph.from_edges([(0, 1), (1, 2), (2, 3)], range(2_000_000))
    tracemalloc.start()
    try:
        found = search.traverse(graph, 0, max_depth=2)
        assert (found.order, len(found.labels)) == ([0, 1, 2], 3)
        assert next(search.steps(graph, 3)).label == found.labels[0]
        assert tracemalloc.get_traced_memory()[1] < 500_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("search", [lex_bfs, mcs], ids=name_of)
def test_steps_in_the_complement_are_linear(search):
    *_, last = search.with_reach(NonNeighbours()).steps(nx.path_graph(40_000))
    assert last.label == 39_997 or len(last.label) == 39_997


def test_threads_may_share_a_traversal():
    graph = weighted(nx.grid_2d_graph(60, 60))
    right, shared = prim.traverse(graph).parents, prim.traverse(graph)
    seen = []
    threads = [threading.Thread(target=lambda: seen.append(shared.parents)) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert seen == [right] * 4


def test_a_written_rule_keeps_the_best_parent():
    class Best(Written):
        parent = "best"

    graph = shuffled_graph(2)
    assert Search(Best(dijkstra.rule)).traverse(graph).parents == dijkstra.traverse(graph).parents


def test_the_empty_graph():
    found = degeneracy.traverse({}, component=True)
    assert found.order == found.parents == found.labels == found.depths == found.postorder == []
    assert found.verify({})


@pytest.mark.parametrize(
    ("sources", "options", "message"),
    [
        ((9,), {}, "the source 9 is not a vertex"),
        ((1, 1), {}, "the source 1 is given twice"),
        (([1, 2],), {}, r"write traverse\(graph, \*sources\)"),
        ((), {"target": 9}, "the target 9 is not a vertex"),
        ((), {"max_depth": -1}, "at least 0"),
        ((), {"max_depth": 1.5}, "it is an int"),
    ],
)
def test_bad_arguments(sources, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        bfs.traverse(GRID, *sources, **options)
    with pytest.raises(ValueError, match="8 is not among the 3 vertices"):
        bfs.traverse(GRID, max_depth=1).path_to(8)


class Counted(LabelRule):
    """Its labels are arrays."""

    def initial(self):
        return np.zeros(2, int)

    def update(self, label, step, n):
        return label + np.array([1, step])

    def less(self, a, b):
        return tuple(a) < tuple(b)


class CountedInObjects(LabelRule):
    def initial(self):
        return Size(0)

    def update(self, label, step, n):
        return Size(label.size + 1)


@pytest.mark.parametrize("rule", [Counted(), CountedInObjects()])
def test_labels_need_no_plain_equality(rule):
    search = Search(rule)
    assert list(search.steps(GRID)) == list(search.steps(GRID))
    found = search.traverse(GRID)
    assert found == search.traverse(GRID)
    assert found.verify(GRID)
    found.labels[3] = found.labels[0]
    assert "labels[3]" in found.verify(GRID).reason
    assert found != search.traverse(GRID)


def test_an_evolved_step_keeps_its_label():
    step = list(lex_bfs.steps(GRID))[3]
    assert attrs.evolve(step, number=1).label == step.label


def test_paths_outlast_a_change_to_the_order():
    found = bfs.traverse(nx.path_graph(4))
    found.order.reverse()
    for kept in (found, pickle.loads(pickle.dumps(found))):
        assert kept.path_to(2) == [0, 1, 2]


def test_a_wrong_path_is_rejected():
    found = bfs.traverse(nx.path_graph(4))
    found.path_to = lambda vertex: [0, vertex]
    assert "the path to 3" in found.verify(nx.path_graph(4)).reason


@pytest.mark.parametrize("rule", [Ready(), Sum(2), Append(I), Prepend(I)], ids=repr)
def test_a_subclass_may_ask_for_the_best_parents(rule):
    best = type("Best", (type(rule),), {"parent": "best"})(*attrs.astuple(rule)[:1])
    arcs = {0: [1, 2], 1: [2]}
    found = Search(best, reach=Successors()).traverse(arcs)
    assert found.parents == [None, 0, 1]
    assert found.verify(arcs)


def test_a_subclass_may_have_private_methods_of_its_own():
    class Mine(type(bfs)):
        def _prepare(self):
            raise AssertionError

    assert Mine().traverse(GRID).verify(GRID)
    assert list(Mine().indices(GRID)) == list(bfs.indices(GRID))
