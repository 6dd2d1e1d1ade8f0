"""Roots, minima, targets and computed values, and the bounds that best paths need."""

import math
import pickle
import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from chains import Written, random_case, random_chain
from support import GRID

from framework import (
    COMPILED,
    DEGREE,
    LABEL,
    WEIGHT,
    Cheapest,
    Computed,
    Count,
    Data,
    Digraph,
    ExplicitLabels,
    Fixed,
    Graph,
    Greatest,
    I,
    Least,
    LesserPaths,
    Ready,
    Search,
    StrategyError,
    Successors,
    Sum,
    Target,
    maximum,
    minimum,
)
from searches import bfs, degeneracy, dijkstra, generic, lex_bfs

WEIGHED_GRID = GRID.with_weights(lambda u, v: u * v % 5 + 1)
WIDEST = Greatest(minimum(LABEL, WEIGHT), root=math.inf)


def to_the_corner(vertex):
    return 4 - vertex % 3 - vertex // 3


def a_star(estimate):
    return Cheapest(LABEL + WEIGHT + Target(estimate) - estimate, root=estimate)


@pytest.mark.parametrize(
    ("rule", "order", "labels"),
    [
        (Cheapest(maximum(LABEL, WEIGHT)), "013245876", "[None, 1, 1, 3, 3, 3, 3, 3, 3]"),
        (a_star(Computed(to_the_corner)), "013245867", "[None, 4, 4, 6, 6, 6, 6, 7, 9]"),
        (a_star(Data("h")), "013245867", "[None, 4, 4, 6, 6, 6, 6, 7, 9]"),
        (WIDEST, "012345678", "[None, 1, 1, 1, 1, 1, 1, 1, 1]"),
    ],
)
def test_known_answers(rule, order, labels):
    graph = WEIGHED_GRID.with_data(h=to_the_corner)
    found = Search(rule).traverse(graph, 0)
    assert (found.order, repr(found.labels)) == (list(map(int, order)), labels)
    assert found.verify(graph)


WEIGHTS = {
    "few ints": lambda chance: chance.randint(0, 4),
    "floats": lambda chance: chance.uniform(1, 100),
    "all sizes": lambda chance: 10 ** chance.uniform(-20, 20),
    "some far": lambda chance: chance.choice([1, 2, 3] * 9 + [50, 10**6]),
    "infinite": lambda chance: chance.choice([0.5, 1.0, math.inf]),
    "negative": lambda chance: chance.randint(-9, 30),
    "nearly inexact": lambda chance: 2**50 + chance.randint(0, 3),
}


@pytest.mark.parametrize("weights", WEIGHTS)
@pytest.mark.parametrize(
    "rule",
    [
        Cheapest(LABEL + WEIGHT),
        WIDEST,
        Cheapest(maximum(LABEL, WEIGHT)),
        Greatest(LABEL + WEIGHT, root=DEGREE),
        Cheapest(LABEL + WEIGHT + Target(DEGREE)),
    ],
    ids=repr,
)
def test_buckets_keep_the_order_and_the_ties(rule, weights):
    for seed in range(6 if COMPILED else 2):
        chance, n = random.Random(seed), 300 if seed % 3 else 90
        arcs = [chance.choices(range(n), k=2) for _ in range(chance.choice([n, 4 * n]))]
        graph = (Digraph.from_arcs if seed % 2 else Graph.from_edges)(arcs, range(n))
        graph = graph.with_weights(lambda u, v, chance=chance: WEIGHTS[weights](chance))
        search = Search(rule, reach=Successors() if seed % 2 else None)
        sources, priority = chance.sample(range(n), seed % 3), chance.sample(range(n), n)
        found, right = (
            one.traverse(graph, *sources, priority=priority if seed > 2 else None)
            for one in (search, search.with_container(ExplicitLabels()))
        )
        assert (found.order, found.labels, found.parents) == (
            right.order,
            right.labels,
            right.parents,
        )


@pytest.mark.skipif(not COMPILED, reason="it is too slow interpreted")
def test_offers_that_always_improve_do_not_fill_the_memory():
    ends = np.column_stack(np.triu_indices(1200, 1))
    graph = Graph.from_edges(ends, weight=(ends[:, 1] - ends[:, 0]) ** 2)
    assert dijkstra.traverse(graph, 0).labels == [None, *range(1, 1200)]


@pytest.mark.parametrize(
    "declare",
    [
        lambda h: Search(a_star(h)),
        lambda h: Search(a_star(h), ExplicitLabels()),
        lambda h: Search(a_star(h).then(Fixed(h))),
        lambda h: Search(a_star(h), reach=LesserPaths()),
        lambda h: Search(Count().then(Fixed(h))),
        lambda h: Search(Sum(LABEL * 2**30 + h + 1)),
        lambda h: Search(Written(a_star(h)).then(Sum(h))),
    ],
)
def test_a_computed_value_is_asked_once_a_vertex_in_each_run(declare):
    asked = Counter()
    search = declare(Computed(lambda vertex: asked.update([vertex]) or to_the_corner(vertex)))
    found = search.traverse(WEIGHED_GRID, 0)
    assert (len(found.labels), len(found.parents), max(asked.values())) == (9, 9, 1)
    asked.clear()
    assert found.verify(WEIGHED_GRID)
    assert max(asked.values()) == 1


def test_a_computed_value_is_asked_only_when_needed():
    asked = []
    search = Search(a_star(Computed(lambda vertex: asked.append(vertex) or abs(503 - vertex))))
    assert search.traverse(nx.path_graph(1000), 500, target=503).order == [500, 501, 502, 503]
    assert sorted(asked) == [499, 500, 501, 502, 503]


@pytest.mark.parametrize("kind", [float, np.float32, np.int64, Fraction])
def test_a_computed_value_may_be_any_number(kind):
    found = Search(a_star(Computed(lambda v: kind(to_the_corner(v))))).traverse(WEIGHED_GRID, 0)
    assert found.labels == [None, 4, 4, 6, 6, 6, 6, 7, 9]
    assert type(found.labels[1]) is {np.float32: float, np.int64: int}.get(kind, kind)


@pytest.mark.parametrize("bad", [None, "1", math.nan, WEIGHT])
def test_a_computed_value_that_is_no_number_is_named(bad):
    search = Search(Cheapest(LABEL + Computed(lambda vertex: bad)))
    for call in (search, lambda graph: search.verify(graph, graph)):
        with pytest.raises(StrategyError, match=r"gives 0 .* not a number"):
            call(GRID)


@pytest.mark.parametrize(
    ("declare", "message"),
    [
        (lambda: min(LABEL, WEIGHT), "minimum"),
        (lambda: max(3, LABEL + 1), "maximum"),
        (lambda: Greatest(minimum(LABEL, WEIGHT)), "root=math.inf"),
        (lambda: Greatest(WEIGHT, start=0, root=1), "`start` or a `root`"),
        (lambda: Cheapest(LABEL, root=WEIGHT), "WEIGHT has no value before"),
        (lambda: Target(LABEL), "LABEL is not a vertex's own"),
        (lambda: Fixed(Target(DEGREE)), "has no value before"),
        (lambda: Computed({0: 1}), r"Data\(name\)"),
        (lambda: LABEL + to_the_corner, r"Computed\(function\)"),
    ],
)
def test_nonsense_is_refused_when_declared(declare, message):
    with pytest.raises(TypeError, match=message):
        declare()


def test_a_start_that_is_given_is_meant():
    rule = Greatest(minimum(LABEL, 3) + WEIGHT, start=0)
    assert pickle.loads(pickle.dumps(rule)) == rule
    assert repr(rule) == "Greatest(value=minimum(LABEL, 3) + WEIGHT, start=0)"


@pytest.mark.parametrize("seed", range(150 if COMPILED else 50))
def test_cutoffs_and_targets_end_a_prefix(seed):
    chance, graph = random.Random(seed), random_case(seed)
    first = chance.choice([Cheapest(LABEL + WEIGHT), WIDEST, Sum(WEIGHT), Count(), generic.rule])
    first = chance.choice([first, first, Least(first), Written(first)])
    search = Search(first.then(Count()).then(random_chain(seed)[0]) if seed % 2 else first)
    sources = chance.sample(graph.vertices, chance.randint(1, 2))
    whole = search.traverse(graph, *sources)
    labels = [label[0] if seed % 2 else label for label in whole.labels]
    cutoff = chance.choice([Fraction(3, 2), *(label for label in labels if label is not None)])
    losers = [at for at, label in enumerate(labels) if first.less(label, cutoff)]
    end = min((at for at in losers if at >= len(sources)), default=len(graph))
    targets = chance.choices(graph.vertices, k=3)
    last = max(map(whole.order.index, targets)) + 1
    for bounds, length in [
        ({"cutoff": cutoff}, end),
        ({"targets": targets}, last),
        ({"cutoff": cutoff, "targets": targets}, min(end, last)),
    ]:
        found = search.traverse(graph, *sources, **bounds)
        assert (found.order, found.labels) == (whole.order[:length], whole.labels[:length])
        assert pickle.loads(pickle.dumps(found)).verify(graph)


def test_a_cutoff_peels_a_core():
    graph = nx.Graph(nx.karate_club_graph().edges)
    assert set(graph) - set(degeneracy.traverse(graph, cutoff=-2)) == set(nx.k_core(graph, 3))
    nothing = degeneracy.traverse(nx.complete_graph(5), cutoff=-2)
    assert (nothing.order, bool(nothing.verify(nx.complete_graph(5)))) == ([], True)


@pytest.mark.parametrize(
    ("made", "claimed", "reason"),
    [
        ({"cutoff": 4}, {"cutoff": 5}, "before any bound"),
        ({"cutoff": 4}, {"cutoff": 3}, "past the bounds"),
        ({"targets": [1, 2]}, {"targets": (1, 2, 4)}, "before any bound"),
        ({"targets": [1, 2]}, {"targets": (1, 3)}, "after the target 3"),
    ],
)
def test_verify_rejects_a_wrong_end(made, claimed, reason):
    found = dijkstra.traverse(WEIGHED_GRID, 0, **made)
    found._bounds = found._bounds._replace(**claimed)
    assert reason in found.verify(WEIGHED_GRID).reason


@pytest.mark.parametrize(
    ("search", "sources", "bounds", "message"),
    [
        (bfs, [0], {"cutoff": 2}, "write max_depth=2"),
        (lex_bfs, [0], {"cutoff": 2}, "write max_depth=2"),
        (Search(Sum(I)), [0], {"cutoff": 2}, "write max_depth=2"),
        (Search(Ready()), [0], {"cutoff": 2}, "write max_depth=2"),
        (dijkstra, [], {"cutoff": 2}, "needs a source"),
        (dijkstra, [0], {"cutoff": math.nan}, "is a number"),
        (dijkstra, [0], {"cutoff": "2"}, "is a number"),
        (dijkstra, [0], {"targets": []}, "targets is empty"),
        (dijkstra, [0], {"targets": "ab"}, "write target='ab'"),
        (dijkstra, [0], {"targets": 4}, "write target=4"),
        (dijkstra, [0], {"targets": [4, 9]}, "9 is not a vertex"),
        (dijkstra, [0], {"target": [4, 5]}, "write targets="),
        (dijkstra, [0], {"target": 4, "targets": [5]}, "not both"),
    ],
)
def test_a_bound_that_would_mislead_is_refused(search, sources, bounds, message):
    with pytest.raises((TypeError, ValueError), match=message):
        search.traverse(GRID, *sources, **bounds)
