import copy
import math
import pickle
import pickletools
import random
from decimal import Decimal
from fractions import Fraction

import attrs
import networkx as nx
import numpy as np
import pytest
from chains import REACHES, Written, literal_steps, name_length, random_case, random_chain
from support import GRID, Size, SumOfSteps, random_graph

import framework
from framework import (
    COMPILED,
    DEGREE,
    LABEL,
    N_MINUS_I,
    ONE,
    WEIGHT,
    Append,
    Cheapest,
    Count,
    Data,
    Definition,
    ExplicitLabels,
    Fixed,
    Graph,
    GraphRule,
    Greatest,
    I,
    IntegerHeap,
    LabelRule,
    Least,
    LesserPaths,
    Neighbours,
    NonNeighbours,
    PartitionRefinement,
    Prepend,
    Search,
    Shortlist,
    StrategyError,
    Sum,
)
from searches import lex_bfs, lex_dfs, lex_down, lex_up, mns

WEIGHED_GRID = GRID.with_weights(lambda u, v: u * v % 5 + 1)
SEEDS = range(40 if COMPILED else 15)


@pytest.mark.parametrize(
    ("rule", "order", "labels"),
    [
        (Count().then(Append(N_MINUS_I)), "013425678", None),
        (Count().then(Prepend(I)), "012543678", None),
        (Least(Count()), "024681357", None),
        (Append(N_MINUS_I).then(Fixed(DEGREE)), "413570268", None),
        (Greatest(N_MINUS_I).then(Fixed(-DEGREE)), "013246578", None),
        (Sum(WEIGHT), "014367258", None),
        (Cheapest(WEIGHT), "013254876", [None, 1, 1, 3, 1, 1, 1, 2, 3]),
        (Cheapest(LABEL + WEIGHT), "013245687", [None, 1, 1, 4, 4, 5, 5, 6, 8]),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_known_answers(rule, order, labels):
    assert Search(rule)(WEIGHED_GRID) == list(map(int, order))
    assert labels in (None, [step.label for step in Search(rule).steps(WEIGHED_GRID)])


def random_searches(block):
    for seed in range(12 * block, 12 * block + 12):
        rule, twins = random_chain(seed)
        reach = [Neighbours(), Neighbours(), NonNeighbours(), LesserPaths()][seed % 4]
        yield Search(rule, reach=reach), twins, random_case(seed), random.Random(seed)


@pytest.mark.parametrize("block", SEEDS)
def test_random_chains_follow_their_definitions(block):
    for search, twins, graph, chance in random_searches(block):
        sources = chance.sample(graph.vertices, chance.randrange(2))
        priority = chance.sample(graph.vertices, len(graph)) if chance.random() < 0.5 else None
        right = literal_steps(twins, graph, search.reach, sources, priority)
        order = [vertex for vertex, *_ in right]
        assert search(graph, *sources, priority=priority) == order, search
        steps = search.steps(graph, *sources, priority=priority)
        assert [(step.vertex, step.label, step.parent) for step in steps] == right, search
        assert search.with_container(ExplicitLabels())(graph, *sources, priority=priority) == order
        assert search.verify(graph, order, source=sources[0] if sources else None), search


@pytest.mark.parametrize("block", SEEDS)
def test_random_chains_list_their_ties(block):
    for search, twins, graph, chance in random_searches(block):
        priority, offered = chance.sample(graph.vertices, len(graph)), []

        def middle(tied, offered=offered):
            offered.append(tied)
            return tied[len(tied) // 2]

        order = search(graph, priority=priority, choose=middle)
        assert order == [
            v for v, *_ in literal_steps(twins, graph, search.reach, (), priority, middle)
        ]
        assert offered[: len(graph)] == offered[len(graph) :], search
        last = Shortlist(lambda pair: pair[1], graph.vertices, priority)
        assert search(graph, choose=last) == search(graph, priority=priority)


@pytest.mark.parametrize("block", SEEDS)
def test_the_oracle_of_a_random_chain_finds_the_first_wrong_step(block):
    rejected = 0
    for search, _, graph, chance in random_searches(block):
        order = search(graph, choose=chance.choice)
        order.insert(chance.randrange(len(order)), order.pop(chance.randrange(len(order))))
        right = Definition(search.rule, search.reach).verify(graph, order)
        hidden = Search(Written(search.rule), reach=search.reach)
        for verdict in (search.verify(graph, order), hidden.verify(graph, order)):
            assert (verdict.step, verdict.label) == (right.step, right.label), search
            assert verdict or search.rule.less(verdict.label, verdict.better_label)
        rejected += not right
    assert rejected


@pytest.mark.parametrize("seed", SEEDS)
def test_random_chains_on_larger_graphs(seed):
    search, graph = Search(random_chain(seed)[0]), random_case(seed, sizes=(70, 90))
    order = search(graph)
    assert order == search.with_container(ExplicitLabels())(graph)
    assert search.verify(graph, order)


@pytest.mark.parametrize("search", [lex_bfs, lex_up, lex_dfs, lex_down], ids=repr)
@pytest.mark.parametrize("seed", range(8))
def test_the_keys_of_sequences_order_as_the_labels_do(search, seed):
    graph, chained = Graph.of(random_graph(seed)), Search(Fixed(0).then(search.rule))
    assert chained(graph) == search(graph)
    assert chained.verify(graph, search(graph, choose=random.Random(seed).choice))


@pytest.mark.parametrize("seed", range(20))
def test_a_written_part_may_stand_anywhere(seed):
    (one, first), (other, second), graph = (
        random_chain(seed),
        random_chain(-seed),
        random_case(seed),
    )
    right = [vertex for vertex, *_ in literal_steps(first + second, graph, Neighbours())]
    for rule in (Written(one).then(other), one.then(Written(other))):
        assert Search(rule)(graph) == right
        assert Search(rule).verify(graph, right)


def test_built_in_parts_never_ask_their_methods(monkeypatch):
    chain = Cheapest(LABEL + WEIGHT * DEGREE).then(Least(Prepend(I))).then(Append(I))
    searches = [Search(chain, reach=reach) for reach in REACHES] + [lex_dfs]
    orders = [search(WEIGHED_GRID, choose=max) for search in searches]
    for kind in (Cheapest, Append, Prepend):
        monkeypatch.setattr(kind, "update", None)
        monkeypatch.setattr(kind, "_next", None, raising=False)
    assert [search(WEIGHED_GRID, choose=max) for search in searches] == orders
    assert all(
        search.verify(WEIGHED_GRID, order) for search, order in zip(searches, orders, strict=True)
    )


def test_a_hub_costs_no_square():
    n = 60_000 if COMPILED else 3000
    graph = Graph.from_edges([*((v, v + 1) for v in range(n)), *((v, n + 1) for v in range(n))])
    search = Search(Fixed(-DEGREE).then(Append(I)).then(Prepend(I)))
    order = search(graph, choose=min)
    assert order[-1] == n + 1
    assert search.verify(graph, order)
    assert len(search.verify(graph, [*order[:-2], n + 1, order[-2]]).label[1]) >= n - 1


@pytest.mark.parametrize(
    "big", [2**53 - 1, 2**53, 2**62, 2**64, 10**400, Fraction(10**20, 3), Decimal(10**20)], ids=type
)
def test_an_int_never_rounds(big):
    weights = {(0, 1): big, (1, 2): 2, (1, 3): 1, (0, 4): big}
    graph, asked = Graph.from_edges(weights).with_weights(weights), []
    search = Search(Cheapest(LABEL + WEIGHT))
    assert search(graph, choose=lambda tied: asked.append(tied) or tied[0]) == [0, 1, 4, 3, 2]
    assert len(asked) == 5
    assert [step.label for step in search.steps(graph)] == [None, big, big, big + 1, big + 2]
    assert search.verify(graph, [0, 1, 4, 2, 3]).step == 4


def test_labels_that_outgrow_the_machine_on_the_way():
    path = nx.path_graph(700)
    assert list(Search(Sum(LABEL * 3 + 1)).steps(path))[-1].label == (3**699 - 1) // 2


def test_none_comes_after_infinity():
    weights = {(0, 2): math.inf, (2, 3): 1, (0, 4): -math.inf}
    graph = Graph.from_edges(weights, range(5)).with_weights(weights)
    steps = Search(Cheapest(LABEL + WEIGHT)).steps(graph)
    assert [(step.vertex, step.label) for step in steps] == [
        *[(0, None), (4, -math.inf), (2, math.inf), (3, math.inf), (1, None)]
    ]
    assert Search(Least(Cheapest(WEIGHT)))(graph) == [0, 1, 3, 2, 4]


@pytest.mark.parametrize("kind", [Greatest, Sum, Cheapest])
def test_nan_is_refused(kind):
    search, graph = Search(kind(WEIGHT - WEIGHT)), GRID.with_weights(lambda u, v: math.inf)
    for call in (search, lambda graph: search.verify(graph, graph)):
        with pytest.raises(StrategyError, match="NaN"):
            call(graph)


def test_labels_keep_their_types():
    def types(rule, graph=GRID):
        return [type(step.label) for step in Search(rule).steps(graph)][:2]

    assert types(Sum(WEIGHT), WEIGHED_GRID) == [int, int]
    assert types(Sum(0.5)) == [int, float]
    assert types(Greatest(I + 1, start=-math.inf)) == [float, int]


@pytest.mark.parametrize("seed", range(60))
def test_a_rule_is_a_value(seed):
    rule, _ = random_chain(seed)
    stored = pickle.dumps(rule)
    for twin in (
        eval(repr(rule), {**vars(framework), "name_length": name_length}),
        pickle.loads(stored),
        copy.deepcopy(rule),
    ):
        assert (twin, hash(twin), type(twin)) == (rule, hash(rule), type(rule))
    assert not [word for _, word, _ in pickletools.genops(stored) if "._" in str(word)]
    assert isinstance(rule, LabelRule) != isinstance(rule, GraphRule)
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        rule.value = 1


@pytest.mark.parametrize(
    "code",
    [
        "Cheapest(LABEL + WEIGHT)",
        "Sum(ONE, start=-DEGREE)",
        "Fixed(-(DEGREE - (2 - Data('a'))) * 3)",
        "Sum(I * (I * 2), start=float('-inf'))",
        "Count().then(Least(Count().then(Count()))).then(Sum(0.5))",
    ],
)
def test_a_repr_is_the_expression(code):
    assert repr(eval(code, vars(framework).copy())) == code


def test_chains_are_flat():
    a, b, c = Count(), Sum(I), Prepend(I)
    assert a.then(b).then(c) == a.then(b.then(c))
    assert Least(a.then(b)).then(c).initial() == (0, 0, ())
    assert isinstance(a.then(b), LabelRule)
    assert isinstance(a.then(Sum(WEIGHT)), GraphRule)
    assert np.int64(2) * WEIGHT == 2 * WEIGHT


@pytest.mark.parametrize(
    ("declare", "message"),
    [
        (lambda: Fixed(WEIGHT), "WEIGHT has no value before"),
        (lambda: Sum(ONE, start=DEGREE + I), "I has no value before"),
        (lambda: Greatest(I, LABEL), "LABEL has no value before"),
        (lambda: Sum("cost"), r"write Data\('cost'\)"),
        (lambda: WEIGHT + None, "neither a value"),
        (lambda: Sum(math.nan), "NaN"),
        (lambda: Data(3), "the name"),
        (lambda: Append(WEIGHT), "takes I or N_MINUS_I"),
        (lambda: Least(DEGREE), "not a rule"),
        (lambda: Count().then(Count), r"write Count\("),
        (lambda: mns.rule.then(Count()), "must come last"),
        (lambda: Count().then(Least(mns.rule)).then(Count()), "must come last"),
        (lambda: Search(Greatest(WEIGHT), IntegerHeap()), "cannot serve"),
        (lambda: Search(Append(I).then(Count()), PartitionRefinement()), "cannot serve"),
    ],
)
def test_nonsense_is_refused_when_declared(declare, message):
    with pytest.raises(TypeError, match=message):
        declare()


def test_missing_data_is_refused_by_name():
    search, lone = Search(Count().then(Sum(Data("cost")))), Graph.of({0: []})
    for call in (search, search.indices, search.steps, search.orderings, search.end_vertices):
        with pytest.raises(ValueError, match=r"Data\('cost'\).*with_data\(cost="):
            call(lone)
    with pytest.raises(ValueError, match="has only 'size'"):
        search.verify(lone.with_data(size=[1]), [0])


def test_a_partial_order_may_come_last():
    search = Search(Least(Greatest(ONE)).then(mns.rule))
    for graph in map(random_case, range(6)):
        assert search(graph) == Search(Least(Greatest(ONE)).then(mns.rule))(
            graph, choose=lambda t: t[0]
        )
        assert Definition(search.rule).verify(graph, search(graph))


def test_a_subclass_of_a_part_is_asked():
    class Capped(Sum):
        def update(self, label, visit):
            return min(super().update(label, visit), 1)

    @attrs.frozen
    class Named(Greatest):
        name: str

    assert Search(Capped(WEIGHT))(WEIGHED_GRID) == Search(Greatest(ONE))(GRID)
    assert Search(Named(I, "depth"), IntegerHeap())(GRID) == Search(Greatest(I))(GRID)


def test_a_written_rule_may_ask_for_the_best_parent():
    class Latest(SumOfSteps):
        parent = "best"

    steps = Search(Latest()).steps(nx.complete_graph(4))
    assert [step.parent for step in steps] == [None, 0, 1, 2]


class Sets(LabelRule):
    def initial(self):
        return frozenset()

    def update(self, label, step, n):
        return label | {step}


class OwnLess(Sets):
    def less(self, a, b):
        return a != b and a.issubset(b)


class InATuple(LabelRule):
    def initial(self):
        return (0, frozenset())

    def update(self, label, step, n):
        return (0, label[1] | {step})


@pytest.mark.parametrize("rule", [Sets(), OwnLess(), InATuple(), Fixed(0).then(Sets())], ids=repr)
def test_sets_without_partial_are_refused(rule):
    graph, search = Graph.from_graph6("F[JC?"), Search(rule)
    for call in (search, lambda graph: search.verify(graph, mns(graph))):
        with pytest.raises(StrategyError, match="partial = True"):
            call(graph)


def test_labels_that_only_tie_are_no_partial_order():
    class BySize(Sets):
        def less(self, a, b):
            return len(a) < len(b)

    class Boxed(LabelRule):
        def initial(self):
            return (Size(0),)

        def update(self, label, step, n):
            return (Size(label[0].size + 1),)

    graph = random_graph(1)
    assert Search(BySize())(graph) == Search(Boxed())(graph) == Search(Count())(graph)


@attrs.frozen
class Tagged(Sum):
    tag: str = "none"


def test_a_subclass_with_slots_survives_copying():
    rule = Tagged(WEIGHT, tag="mine")
    for again in (copy.copy(rule), copy.deepcopy(rule), pickle.loads(pickle.dumps(rule))):
        assert (again, again.tag) == (rule, "mine")
        assert isinstance(again, GraphRule)


def test_evolving_a_rule_changes_its_kind():
    assert attrs.evolve(Sum(WEIGHT), value=ONE) == Sum(ONE)
    assert isinstance(attrs.evolve(Sum(WEIGHT), value=ONE), LabelRule)
    assert isinstance(attrs.evolve(Sum(ONE), value=WEIGHT), GraphRule)


def test_a_subclass_cannot_lose_the_weights_silently():
    @attrs.frozen
    class Forgetful(Sum):
        def __attrs_post_init__(self):
            pass

    with pytest.raises(TypeError, match="reads the graph"):
        Search(Forgetful(WEIGHT), ExplicitLabels())(GRID)


def test_a_start_of_another_type_shows():
    assert repr(Sum(ONE, start=0.0)) == "Sum(ONE, start=0.0)"


def test_a_users_container_is_not_started_again_when_ints_grow():
    class Wrapping(framework.Container):
        def start_on(self, rule, graph, ranked):
            inner = ExplicitLabels().start_on(rule, graph, ranked)

            class Plain(framework.Frontier):
                def pop(self):
                    return inner.pop()

                def update(self, neighbours, step):
                    inner.update(neighbours, step)

            return Plain()

    search = Search(Sum(LABEL * 2**20 + 1), reach=LesserPaths())
    assert search.with_container(Wrapping())(GRID) == search(GRID)
