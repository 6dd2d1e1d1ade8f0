import math
import random
import signal
import sys
from fractions import Fraction
from functools import cache
from itertools import combinations, islice, pairwise, permutations

import chains
import networkx as nx
import pytest
from support import ALL, GRID, AppendsInPlace, Heaviest, name_of
from wider import Nosy, WithinTwo

from framework import (
    COMPILED,
    LABEL,
    N_MINUS_I,
    WEIGHT,
    Append,
    Cheapest,
    Count,
    Data,
    Digraph,
    Fixed,
    Graph,
    Greatest,
    I,
    Least,
    LesserPaths,
    Neighbours,
    NonNeighbours,
    Prepend,
    Ready,
    Search,
    SearchWarning,
    Successors,
    Sum,
)
from searches import bfs, dfs, dijkstra, lex_bfs, lex_dfs, lex_down, lex_up, mcs, mns

TOPOLOGICAL = Search(Ready(), reach=Successors())
ONLY_COMPILED = pytest.mark.skipif(not COMPILED, reason="it is too slow interpreted")


orderings, count, end_vertices = Search.orderings, Search.count_orderings, Search.end_vertices


def by_brute_force(twins, graph, reach, source):
    """Extend each prefix by each vertex that ties after a fresh run of the chain's twin."""
    prefixes = [[] if source is None else [source]]
    for _ in range(len(graph) - len(prefixes[0])):
        longer = []
        for prefix in prefixes:
            run = chains.Literal(twins, graph, chains.REACHES[reach])
            for vertex in prefix:
                run.number(vertex)
            longer += [[*prefix, vertex] for vertex in run.tied()]
        prefixes = longer
    return prefixes


def parents_in(order, graph, by):
    parents = {}
    for at, child in enumerate(order):
        earlier = [v for v in order[:at] if child in chains.near_to(graph, v)] or [None]
        parents[child] = earlier[0 if by == "first" else -1]
    return parents


def meets(order, graph, prefix=(), last=None, before=(), tree=None, by=None):
    return (
        order[: len(prefix)] == list(prefix)
        and last in (None, order[-1])
        and all(order.index(u) < order.index(v) for u, v in before)
        and (tree or {}).items() <= parents_in(order, graph, by).items()
    )


def random_constraints(chance, graph, valid, has_source):
    """Most are read off one valid ordering, so that something meets them."""

    def model():
        return order if chance.random() < 0.85 else chance.sample(order, len(order))

    order, by = chance.choice(valid), chance.choice(["first", "last"])
    places = (sorted(chance.sample(range(len(order)), 2)) for _ in range(chance.randint(1, 3)))
    tree = list(parents_in(model(), graph, by).items())
    kinds = [
        {"last": model()[-1]},
        {"before": [(model()[i], order[j]) for i, j in places]},
        {"tree": dict(chance.sample(tree, chance.randint(1, len(tree)))), "by": by},
        {} if has_source else {"prefix": model()[: chance.randint(1, len(order))]},
    ]
    return {k: v for kind in chance.sample(kinds, chance.randint(1, 3)) for k, v in kind.items()}


def assert_agrees(search, graph, source, valid, chance):
    assert list(orderings(search, graph, source)) == valid
    assert count(search, graph, source) == len(valid)
    assert end_vertices(search, graph, source) == {order[-1] for order in valid}
    for _ in range(4):
        asked = random_constraints(chance, graph, valid, source is not None)
        right = [order for order in valid if meets(order, graph, **asked)]
        assert list(orderings(search, graph, source, **asked)) == right, asked
        assert count(search, graph, source, **asked) == len(right), asked


def graph_with_twins(chance, n, is_directed):
    """Vertices of one kind have the same edges, and mostly the same weights and data."""
    kinds = [chance.randrange(chance.choice([3, 20])) for _ in range(n)]
    numbers = chance.choice(chains.WEIGHTS[1:])

    @cache
    def weight(a, b):
        if b < a and not is_directed:
            return weight(b, a)
        return chance.choice(numbers) if chance.random() < 0.5 else None

    def drawn(value):
        return value if chance.random() < 0.95 else chance.choice(numbers)

    pairs = [(u, v) for u in range(n) for v in range(n) if weight(kinds[u], kinds[v]) is not None]
    pairs = [(u, v) for u, v in pairs if u != v or chance.random() < 0.3]
    graph = (Digraph.from_arcs if is_directed else Graph.from_edges)(pairs, range(n))
    graph = graph.with_weights(lambda u, v: drawn(weight(kinds[u], kinds[v])))
    whole = [kind % 2 + (chance.random() < 0.1) for kind in kinds]
    return graph.with_data(whole=whole, real=[kind % 3 / 4 for kind in kinds])


@pytest.mark.parametrize("batch", range(8 if COMPILED else 2))
def test_random_chains_and_constraints_against_brute_force(batch):
    for seed in range(30 * batch, 30 * batch + 30):
        chance, (rule, twins) = random.Random(seed), chains.random_chain(seed)
        reach = chance.choice([*chains.REACHES, Neighbours(), Successors()])
        search = Search(chains.Written(rule) if seed % 7 == 0 else rule, reach=reach)
        graph = graph_with_twins(chance, chance.choice([2, 4, 5, 5, 6]), reach.follows_arcs)
        source = chance.choice([None, None, 1])
        valid = by_brute_force(twins, graph, reach, source)
        assert_agrees(search, graph, source, valid, chance)
        assert all(search.verify_run(graph, order, source) for order in valid[::10])


SEQUENCES = [kind(value) for kind in (Append, Prepend) for value in (I, N_MINUS_I)]
EXTREMES = [kind(value) for kind in (Greatest, Cheapest) for value in (I, N_MINUS_I)]
OTHERS = [Greatest(I, start=3), Sum(I), Sum(WEIGHT), Cheapest(WEIGHT), Cheapest(LABEL + WEIGHT)]


@pytest.mark.parametrize("reach", [Neighbours(), NonNeighbours(), LesserPaths()], ids=repr)
@pytest.mark.parametrize("rule", [*SEQUENCES, *EXTREMES, *OTHERS], ids=repr)
def test_merged_states_have_the_same_completions(rule, reach):
    """Listing merges no states unless it meets a dead end, so it checks the counts."""
    is_quick = COMPILED and reach == Neighbours()
    for seed in range(24 if is_quick else 2):
        chance = random.Random(seed)
        n = 9 if is_quick else 6
        graph = Graph.of(nx.gnm_random_graph(n, chance.randint(n, 2 * n), seed=seed))
        graph = graph.with_weights(lambda u, v, pick=chance.choice: pick([0.1, 0.2, 0.3]))
        search = Search([rule, Least(rule), Count().then(rule)][seed % 3], reach=reach)
        listed = list(orderings(search, graph, 0))
        assert count(search, graph, 0) == len(listed)
        assert end_vertices(search, graph, 0) == {order[-1] for order in listed}


@pytest.mark.parametrize(
    "search",
    [*ALL, Heaviest(), Search(Nosy()), bfs.with_reach(WithinTwo()), Search(AppendsInPlace())],
    ids=name_of,
)
def test_named_and_written_searches_against_their_oracles(search):
    for seed in range(3):
        chance = random.Random(seed)
        graph = graph_with_twins(chance, 5, False)
        judge = lex_up if isinstance(search.rule, AppendsInPlace) else search
        valid = [list(order) for order in permutations(graph) if judge.verify(graph, order)]
        assert_agrees(search, graph, None, valid, chance)


@pytest.mark.parametrize(
    ("graph", "counts"),
    [
        (GRID, [56, 64, 56, 56, 176, 1536]),
        pytest.param(
            nx.grid_2d_graph(5, 5),
            [296, 11_296, 1112, 296, 31_968, 1_174_405_120],
            marks=ONLY_COMPILED,
        ),
        pytest.param(
            nx.dodecahedral_graph(), [240, 4320, 1080, 240, 960, 776_601_600], marks=ONLY_COMPILED
        ),
    ],
)
def test_known_counts(graph, counts):
    assert [count(s, graph) for s in (lex_bfs, lex_up, lex_dfs, lex_down, bfs, mcs)] == counts


def subsets_of(items):
    return {s: [s | 1 << at for at in range(items) if not s >> at & 1] for s in range(2**items)}


def test_linear_extensions_of_the_lattice_of_subsets():
    assert count(TOPOLOGICAL, subsets_of(4)) == 1_680_384
    if COMPILED:
        assert count(TOPOLOGICAL, subsets_of(5)) == 14_807_804_035_657_359_360


@pytest.mark.parametrize("search", [lex_bfs, lex_up, mcs, mns, dijkstra], ids=name_of)
def test_twins_settle_cliques_and_stars(search):
    clique, star = nx.complete_graph(40), nx.star_graph(70)
    assert count(search, clique) == math.factorial(40)
    assert count(search, clique, last=3, before=[(1, 2)]) == math.factorial(39) // 2
    assert count(search, star) == 2 * math.factorial(70)
    assert end_vertices(search, star) == set(range(1, 71))
    tree = dict.fromkeys(range(1, 71), 0)
    assert count(search, star, tree=tree, by="first") == math.factorial(70)


def test_twins_cut_short_the_search_for_a_witness():
    lollipop = nx.lollipop_graph(40, 2)
    assert next(orderings(lex_bfs, lollipop, 1, last=2), None) is None
    assert next(orderings(mcs, lollipop, 1, last=2), None) is None
    assert next(orderings(lex_bfs, lollipop, last=2))[:3] == [40, 39, 41]


def test_twins_with_other_weights_or_data_are_told_apart():
    star = Graph.of(nx.star_graph(6))
    weighted = star.with_weights(lambda u, v: max(u, v) % 2)
    assert count(dijkstra, weighted, 0) == 3 * 2 * 3 * 2
    assert count(bfs, weighted, 0) == 720
    assert end_vertices(Search(Fixed(Data("x"))), star.with_data(x=[2, 0, 0, 1, 1, 1, 1])) == {1, 2}


def test_sums_that_round_otherwise_are_not_merged():
    tenths = iter([2, 2, 3, 3, 3, 1, 2, 1, 2, 1, 3, 1, 2, 1, 3])
    weights = {pair: next(tenths) / 10 for pair in combinations(range(6), 2)}
    graph = Graph.from_edges(weights).with_weights(weights)
    for search in (Search(Sum(WEIGHT)), Search(Sum(WEIGHT).then(chains.Written(Count())))):
        assert count(search, graph, 0) == len(list(orderings(search, graph, 0))) == 6


def test_numbers_that_outgrow_floats_midway_lose_and_repeat_nothing():
    graph = Graph.from_edges([(0, 1), (2, 3), (3, 4), (2, 4)])
    graph = graph.with_weights(lambda u, v: 2**52 + 1 if min(u, v) == 2 else 0)
    for rule in (Sum(WEIGHT * I), Sum(WEIGHT * N_MINUS_I), Sum(WEIGHT * Fraction(1, 3))):
        right = list(orderings(Search(chains.Written(rule)), graph))
        assert list(orderings(Search(rule), graph)) == right
        assert count(Search(rule), graph) == len(right)


def test_forgetting_states_changes_no_answer(monkeypatch):
    graph = nx.grid_2d_graph(3, 3)
    ending = list(orderings(mcs, graph, last=(0, 0)))
    monkeypatch.setattr("framework._enumeration.MEMORY_LIMIT", 1000)
    assert count(mcs, graph) == 1536
    assert list(orderings(mcs, graph, last=(0, 0))) == ending


@pytest.mark.parametrize("search", [lex_bfs, lex_dfs, mcs, dijkstra, Heaviest()], ids=name_of)
def test_the_first_orderings_of_a_large_graph_come_at_once(search):
    n = 20_000 if COMPILED and search != Heaviest() else 1500
    chance = random.Random(0)
    graph = Graph.from_edges([chance.choices(range(n), k=2) for _ in range(2 * n)], range(n))
    first, second = islice(orderings(search, graph), 2)
    assert first == search(graph) < second
    assert search.verify(graph, second)


@pytest.mark.parametrize("search", [dfs, mns], ids=name_of)
def test_nothing_recurses(search):
    n = 2 * sys.getrecursionlimit()
    path = Graph.from_edges(pairwise(range(n)))
    assert next(orderings(search, path, last=n - 1)) == list(range(n))
    assert count(dfs, path, 0) == 1


def test_constraints_that_nothing_meets_give_nothing_at_once():
    grid = Graph.of(nx.grid_2d_graph(12, 12)).indexed()
    for asked in (
        {"before": [(70, 71), (71, 70)]},
        {"before": [(70, 70)]},
        {"before": [(70, 71)], "last": 70},
        {"tree": {70: 71, 71: 70}},
        {"tree": {70: 0}},
        {"tree": {70: 70}},
        {"prefix": [0, 0]},
        {"prefix": [0, 70]},
        {"prefix": [0], "last": 0},
        {"prefix": [*mcs(grid), 0]},
    ):
        assert (count(mcs, grid, **asked), list(orderings(mcs, grid, **asked))) == (0, []), asked


def test_tiny_graphs():
    assert (list(orderings(bfs, {})), count(bfs, {}), end_vertices(bfs, {})) == ([[]], 1, set())
    assert list(orderings(bfs, {"a": []}, "a", last="a", tree={"a": None})) == [["a"]]


def test_only_a_source_is_forced():
    arc = {"a": ["b"]}
    assert list(orderings(TOPOLOGICAL, arc, "b")) == [["b", "a"]]
    assert list(orderings(TOPOLOGICAL, arc, prefix=["b"])) == []


def test_a_tree_is_by_the_rules_own_parent():
    triangle, path = nx.complete_graph(3), {0: None, 1: 0, 2: 1}
    assert list(orderings(dfs, triangle, tree=path)) == [[0, 1, 2]]
    assert list(orderings(bfs, triangle, tree=path)) == []
    assert list(orderings(bfs, triangle, tree=path, by="last")) == [[0, 1, 2]]
    with pytest.warns(SearchWarning, match="must be a neighbour of its child, even under NonNei"):
        assert count(bfs.with_reach(NonNeighbours()), nx.path_graph(3), tree={2: 0}) == 0


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"source": "z"}, ValueError, "the source 'z' is not a vertex"),
        ({"prefix": ["a", "z"]}, ValueError, "'z' in `prefix` is not a vertex"),
        ({"prefix": "a"}, TypeError, r"write prefix=\['a'\]"),
        ({"prefix": "ab"}, TypeError, "not be str"),
        ({"prefix": {"a", "b"}}, TypeError, "in order, not be set"),
        ({"prefix": 0}, TypeError, "not be int"),
        ({"prefix": ["a"], "source": "a"}, ValueError, "a source or a prefix, not both"),
        ({"last": "z"}, ValueError, "'z' in `last` is not a vertex"),
        ({"last": ["a"]}, ValueError, "in `last` is not a vertex"),
        ({"before": [("a", "z")]}, ValueError, "'z' in `before` is not a vertex"),
        ({"before": ("a", "b")}, TypeError, r"before=\[\(u, v\)\], but it holds 'a'"),
        ({"before": ["ab"]}, TypeError, "but it holds 'ab'"),
        ({"before": [("a", "b", "c")]}, TypeError, "must list pairs"),
        ({"before": {"a": "b"}}, TypeError, "not be dict"),
        ({"tree": {"z": "a"}, "by": "first"}, ValueError, "'z' in `tree` is not a vertex"),
        ({"tree": {"a": "z"}, "by": "first"}, ValueError, "'z' in `tree` is not a vertex"),
        ({"tree": [("b", "a")]}, TypeError, "map each child to its parent"),
        ({"tree": {"b": "a"}}, ValueError, "say by='first' or by='last'"),
        ({"tree": {"b": "a"}, "by": "best"}, ValueError, "by must be 'first' or 'last'"),
    ],
)
def test_bad_constraints_are_refused_at_the_call(options, error, message):
    with pytest.raises(error, match=message):
        orderings(dijkstra, {"a": ["b", "c"]}, **options)


def test_progress_shows_the_states_met(monkeypatch, capsys):
    met = []
    monkeypatch.setattr("tqdm.auto.tqdm.update", lambda bar, more: met.append(more))
    assert count(mcs, nx.grid_2d_graph(4, 4), progress=True) == count(mcs, nx.grid_2d_graph(4, 4))
    assert sum(met) > 1000
    assert "states" in capsys.readouterr().err
    monkeypatch.setitem(sys.modules, "tqdm.auto", None)
    with pytest.raises(ModuleNotFoundError, match=r"lexsearch\[progress\]"):
        orderings(mcs, GRID, progress=True)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="it needs a timer signal")
@pytest.mark.parametrize(
    "question", [count, end_vertices, lambda *given: next(orderings(*given, last=210))]
)
def test_ctrl_c_is_obeyed(question):
    grid = Graph.of(nx.grid_2d_graph(20, 20)).indexed()
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.05)
    try:
        with pytest.raises(KeyboardInterrupt):
            question(mcs, grid)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
