import pickle
import random
from itertools import permutations, product

import networkx as nx
import numpy as np
import pytest
from chains import READY, literal_steps, random_chain, random_digraph
from support import ALL, GRID, Heaviest, name_of

from framework import (
    COMPILED,
    LABEL,
    WEIGHT,
    Definition,
    Digraph,
    ExplicitLabels,
    Fixed,
    Greatest,
    I,
    Least,
    Reach,
    Ready,
    Search,
    Successors,
)
from framework._stepper import Stepper
from searches import (
    bfs,
    classify,
    cuthill_mckee,
    degeneracy,
    dfs,
    dijkstra,
    dsatur,
    lex_bfs,
    sweep,
    sweeps,
)

ARCS = Successors()
SEEDS = range(30 if COMPILED else 10)


@pytest.mark.parametrize("block", SEEDS)
def test_random_chains_along_arcs(block):
    for seed in range(10 * block, 10 * block + 10):
        (rule, twins), digraph, chance = (
            random_chain(seed),
            random_digraph(seed),
            random.Random(seed),
        )
        if seed % 3:
            rule, twins = (Ready().then(rule), (READY, *twins)) if seed % 7 else (Ready(), [READY])
        search, sources = Search(rule, reach=ARCS), chance.sample(digraph.vertices, seed % 5 % 3)
        priority = chance.choice([None, chance.sample(digraph.vertices, len(digraph))])
        right = literal_steps(twins, digraph, ARCS, sources, priority)
        found = search.traverse(digraph, *sources, priority=priority)
        assert list(zip(found.order, found.labels, found.parents, strict=True)) == right, search
        assert found.verify(digraph), search
        if len(sources) < 2:
            steps = search.steps(digraph, *sources, priority=priority)
            assert [(step.vertex, step.label, step.parent) for step in steps] == right, search


@pytest.mark.parametrize(
    "search", [*ALL, Heaviest(), degeneracy, dsatur, cuthill_mckee], ids=name_of
)
def test_every_search_along_arcs(search):
    along, rejected = search.with_reach(ARCS), 0
    for seed in range(8):
        digraph, chance = random_digraph(seed, sizes=(6, 20, 70)), random.Random(seed)
        stepper, order = Stepper(digraph, search.rule, ARCS), []
        while stepper.labels:
            order.append(stepper.tied()[0])
            stepper.number(order[-1])
        assert along(digraph) == along.with_container(ExplicitLabels())(digraph) == order
        assert along.verify(digraph, along(digraph, choose=chance.choice))
        order.insert(chance.randrange(len(order)), order.pop())
        ours, right = (
            along.verify(digraph, order),
            Definition(search.rule, ARCS).verify(digraph, order),
        )
        assert (ours.step, ours.label) == (right.step, right.label)
        rejected += not right
    assert rejected
    assert along(GRID) == search(GRID)
    assert pickle.loads(pickle.dumps(along)) == along


def test_the_orderings_of_ready_are_the_topological_orders():
    search = Search(Ready(), reach=ARCS)
    for present in product([0, 1], repeat=6):
        arcs = [arc for arc, bit in zip(nx.complete_graph(4).edges, present, strict=True) if bit]
        peer = nx.DiGraph(arcs)
        peer.add_nodes_from(range(4))
        right = sorted(nx.all_topological_sorts(peer))
        assert sorted(search.orderings(peer)) == right
        assert [list(p) for p in permutations(range(4)) if search.verify(peer, p)] == right
        assert search.end_vertices(peer) == {order[-1] for order in right}


@pytest.mark.parametrize("seed", range(1, 20, 2))
def test_beside_networkx(seed):
    digraph = random_digraph(seed, sizes=(30, 200)).indexed()
    digraph = digraph.with_weights(lambda u, v: (u + v) % 4)
    peer = digraph.to_networkx()

    def after_ready(rule):
        return Search(Ready().then(rule), reach=ARCS).traverse(digraph)

    assert after_ready(Fixed(0)).order == list(nx.lexicographical_topological_sort(peer))
    assert after_ready(Least(Greatest(I))).order == list(nx.topological_sort(peer))
    longest = max(after_ready(Greatest(LABEL + WEIGHT)).labels)
    assert longest == (0, nx.dag_longest_path_length(peer))
    assert dfs.with_reach(ARCS).traverse(digraph).postorder == list(nx.dfs_postorder_nodes(peer))
    found = dijkstra.with_reach(ARCS).traverse(digraph, 0, component=True)
    distances = {v: label or 0 for v, label in zip(found.order, found.labels, strict=True)}
    assert distances == nx.single_source_dijkstra_path_length(peer, 0)


def test_directed_inputs_are_taken_as_they_are():
    along = bfs.with_reach(ARCS)
    inputs = (
        {1: [0], 0: [2]},
        nx.DiGraph([(1, 0), (0, 2)]),
        np.array([[0, 0, 1], [1, 0, 0], [0, 0, 0]]),
    )
    for given in inputs:
        assert along(given, 0) == [0, 2, 1]
        assert bfs(given, 0) == [0, 1, 2]
        assert classify(given, [0, 2, 1], [lex_bfs, along]) == [lex_bfs, along]
        assert not along.verify(given, [0, 1, 2])
        assert sweeps(along, given, 2, 0) == [[0, 2, 1], sweep(along, given, [0, 2, 1])]


def test_other_searches_refuse_a_digraph():
    digraph = Digraph.of({0: [1]})
    checks = (
        lambda g, judge=judge: judge.verify(g, [0, 1])
        for judge in (bfs, bfs.oracle, bfs.four_point)
    )
    for call in (bfs, bfs.indices, bfs.steps, bfs.traverse, bfs.orderings, *checks):
        with pytest.raises(TypeError, match=r"digraph.undirected\(\).*Successors\(\)"):
            call(digraph)


def test_a_users_reach_sees_the_arcs():
    class Predecessors(Reach):
        follows_arcs = True

        def targets(self, vertex, snapshot):
            return snapshot.graph.predecessors(vertex)

    search = lex_bfs.with_reach(Predecessors())
    for digraph in map(random_digraph, range(6)):
        assert search(digraph) == lex_bfs.with_reach(ARCS)(digraph.reverse())
        assert search.traverse(digraph).verify(digraph)
