"""Random composed rules, each with a twin that is written from the definitions alone."""

import operator
import random
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from wider import shuffled_graph

import framework
from framework import (
    Append,
    Cheapest,
    Count,
    Data,
    FewestLeft,
    Fixed,
    GraphRule,
    Greatest,
    Least,
    Prepend,
    Sum,
)

SIGNS = [operator.add, operator.add, operator.sub, operator.mul]
SELECTIONS = [(framework.minimum, min), (framework.maximum, max)]
WEIGHTS = [
    None,
    [1, 2, 3],
    [0, -1, 2.5],
    [0.1, 0.2, 0.3, 1e17],
    [2**52, 2**52 + 1, 1],
    [10**30, 10**30 + 1],
    [Fraction(1, 3), 1],
]


def out_degree(graph, v):
    return len(graph.successors(v) if graph.is_directed else graph.neighbours(v))


def in_degree(graph, v):
    return len(graph.predecessors(v) if graph.is_directed else graph.neighbours(v))


def name_length(vertex):
    return len(str(vertex))


# Each is a function of the graph, the vertex, and a visit with this part's label.
OF_A_VERTEX = {
    framework.DEGREE: lambda graph, v, visit: out_degree(graph, v),
    framework.IN_DEGREE: lambda graph, v, visit: in_degree(graph, v),
    Data("whole"): lambda graph, v, visit: graph.data["whole"][graph.index(v)],
    Data("real"): lambda graph, v, visit: graph.data["real"][graph.index(v)],
    framework.Computed(name_length): lambda graph, v, visit: name_length(v),
    framework.ONE: lambda graph, v, visit: 1,
}
OF_A_STEP = {
    framework.I: lambda graph, v, visit: visit.step,
    framework.N_MINUS_I: lambda graph, v, visit: visit.n - visit.step,
}
OF_A_VISIT = {
    framework.WEIGHT: lambda graph, v, visit: visit.weight,
    framework.LABEL: lambda graph, v, visit: visit.label,
    framework.Target(Data("real") - framework.DEGREE): lambda graph, v, visit: (
        graph.data["real"][graph.index(visit.target)] - out_degree(graph, visit.target)
    ),
    framework.Target(framework.Computed(name_length)): lambda g, v, visit: name_length(
        visit.target
    ),
}


def random_value(chance, is_start=False, depth=2):
    if depth and chance.random() < 0.4:
        sign = chance.choice(SIGNS[:3] if depth < 2 else SIGNS)
        (a, f), (b, g) = (random_value(chance, is_start, depth - 1) for _ in range(2))
        if chance.random() < 0.25:
            select, pick = chance.choice(SELECTIONS)
            return select(a, b), lambda *seen: pick(f(*seen), g(*seen))
        if sign is not operator.mul or "LABEL" not in repr(a) or "LABEL" not in repr(b):
            return sign(a, b), lambda *seen: sign(f(*seen), g(*seen))
    if chance.random() < 0.2:
        number = chance.choice([0, 1, 2, -1, 0.5])
        return number, lambda *seen: number
    table = OF_A_VERTEX if is_start else chance.choice([OF_A_VERTEX, OF_A_STEP, *[OF_A_VISIT] * 2])
    return chance.choice(list(table.items()))


class Twin(NamedTuple):
    first: Any
    after: Any
    key: Any = lambda label: label
    parent: Any = "first"  # "last", None, or the key of an offer.
    is_least: bool = False
    root: Any = None


def random_part(chance):
    kind = chance.choice(
        [Append, Prepend, Count, FewestLeft, Fixed, *[Greatest, Sum, Cheapest] * 2]
    )
    value, offer = random_value(chance)
    start, first = random_value(chance, True) if chance.random() < 0.4 else (0, lambda *seen: 0)
    if kind in (Append, Prepend):
        value, offer = chance.choice(list(OF_A_STEP.items()))
    if kind is Append:
        rule, twin = Append(value), Twin(lambda *s: (), lambda old, *s: (*old, offer(*s)))
    elif kind is Prepend:
        rule = Prepend(value)
        twin = Twin(lambda *s: (), lambda old, *s: (offer(*s), *old), parent="last")
    elif kind is Count:
        rule, twin = Count(), Twin(lambda *s: 0, lambda old, *s: old + 1)
    elif kind is FewestLeft:
        rule, twin = FewestLeft(), Twin(lambda g, v, _: -out_degree(g, v), lambda old, *s: old + 1)
    elif kind is Fixed:
        value, first = random_value(chance, True)
        rule, twin = Fixed(value), Twin(first, lambda old, *s: old, parent=None)
    elif kind is Greatest and chance.random() < 0.3:
        rule = Greatest(value, root=start)
        twin = Twin(
            lambda *s: None,
            lambda old, *s: offer(*s) if old is None else max(old, offer(*s)),
            lambda label: (0, 0) if label is None else (1, label),
            offer,
            root=first,
        )
    elif kind is Greatest:
        rule = Greatest(value, start=start)
        twin = Twin(first, lambda old, *s: max(old, offer(*s)), parent=offer)
    elif kind is Sum:
        rule, twin = Sum(value, start=start), Twin(first, lambda old, *s: old + offer(*s))
    else:
        rule = Cheapest(value, root=start)
        twin = Twin(
            lambda *s: None,
            lambda old, *s: offer(*s) if old is None else min(old, offer(*s)),
            lambda label: (0, 0) if label is None else (1, -label),
            lambda *s: -offer(*s),
            root=first,
        )
    return (Least(rule), twin._replace(is_least=True)) if chance.random() < 0.25 else (rule, twin)


def random_chain(seed):
    chance = random.Random(seed)
    rules, twins = zip(*(random_part(chance) for _ in range(chance.randint(1, 3))), strict=True)
    return reduce(lambda a, b: a.then(b), rules), twins


class Seen(NamedTuple):
    step: int
    n: int
    label: Any
    weight: Any
    target: Any


class Literal:
    """A run under twins. `reaches(run, v)` lists whom v reaches."""

    def __init__(self, twins, graph, reaches, sources=()):
        self.twins, self.graph, self.reaches, self.sources = twins, graph, reaches, sources
        self.labels = {v: [twin.first(graph, v, None) for twin in twins] for v in graph}
        self.offers = {v: [] for v in graph}
        self.guide = next((at for at, twin in enumerate(twins) if twin.parent), 0)

    def less(self, v, w):
        for twin, a, b in zip(self.twins, self.labels[v], self.labels[w], strict=True):
            if twin.key(a) != twin.key(b):
                return (twin.key(a) < twin.key(b)) != twin.is_least
        return False

    def tied(self):
        best = reduce(lambda v, w: w if self.less(v, w) else v, self.labels)
        return [v for v in self.labels if not self.less(v, best)]

    def parent(self, v):
        return max(self.offers[v], key=lambda offer: offer[0], default=(0, None))[1]

    def number(self, v):
        """Return the label of v."""
        graph, own = self.graph, self.labels.pop(v)
        step, near = len(graph) - len(self.labels), near_to(graph, v)
        for w in [w for w in self.reaches(self, v) if w not in self.sources]:
            weight = graph.weight(v, w) if w in near else 1
            for at, twin in enumerate(self.twins):
                label = twin.root(graph, v, None) if own[at] is None else own[at]
                seen = graph, v, Seen(step, len(graph), label, weight, w)
                self.labels[w][at] = twin.after(self.labels[w][at], *seen)
                if at == self.guide:
                    bid = twin.parent(*seen) if callable(twin.parent) else 0
                    self.offers[w].append((step if twin.parent == "last" else bid, v))
        return tuple(own) if len(own) > 1 else own[0]


def near_to(graph, v):
    return graph.successors(v) if graph.is_directed else graph.neighbours(v)


def near(run, v):
    return [w for w in near_to(run.graph, v) if w in run.labels]


def far(run, v):
    return [w for w in run.labels if not run.graph.has_edge(v, w)]


def along_lesser_paths(run, v):
    def is_reached(w):
        seen = [v]
        for u in seen:
            seen += [x for x in near(run, u) if x not in seen and run.less(x, w)]
        return any(run.graph.has_edge(u, w) for u in seen)

    return list(filter(is_reached, run.labels))


REACHES = {
    framework.Neighbours(): near,
    framework.Successors(): near,
    framework.NonNeighbours(): far,
    framework.LesserPaths(): along_lesser_paths,
}


def literal_steps(twins, graph, reach, sources=(), priority=None, choose=None):
    """Return each vertex with its label and its parent."""
    run = Literal(twins, graph, REACHES[reach], sources)
    rank, steps = {v: at for at, v in enumerate(priority or graph)}, []
    for step in range(len(graph)):
        if step < len(sources):
            vertex = sources[step]
        else:
            tied = sorted(run.tied(), key=rank.get)
            vertex = choose(tied) if choose else tied[0]
        steps.append((vertex, run.number(vertex), run.parent(vertex)))
    return steps


def dressed(graph, seed):
    """Give a graph data, and weights of some kind."""
    chance = random.Random(seed)
    weights = chance.choice([*WEIGHTS, *WEIGHTS[1:3]])
    if weights:
        graph = graph.with_weights(lambda u, v: chance.choice(weights))
    return graph.with_data(
        whole=[chance.randint(-2, 2) for _ in graph],
        real=[chance.randint(-2, 4) / 4 for _ in graph],
    )


def random_case(seed, sizes=(5, 9, 20)):
    plain = shuffled_graph(seed, sizes)
    return dressed(framework.Graph.from_edges(plain.edges(), plain.vertices), seed)


def random_digraph(seed, sizes=(5, 9, 20)):
    """Half are acyclic. The others may have loops and opposite arcs."""
    chance = random.Random(seed)
    n = chance.choice(sizes)
    arcs = [chance.choices(range(n), k=2) for _ in range(chance.choice([n, 2 * n, n * n // 2]))]
    if seed % 2:
        arcs = [sorted(arc) for arc in arcs if arc[0] != arc[1]]
    return dressed(framework.Digraph.from_arcs(arcs, chance.sample(range(n), n)), seed)


READY = Twin(lambda graph, v, _: -in_degree(graph, v), lambda old, *seen: old + 1, parent=None)


class Written(GraphRule):
    """Hides what a rule is made of."""

    def __init__(self, rule):
        self.rule = rule

    def initial(self, vertex, graph):
        seen = (vertex, graph) if isinstance(self.rule, GraphRule) else ()
        return self.rule.initial(*seen)

    def update(self, label, visit):
        seen = (visit,) if isinstance(self.rule, GraphRule) else (visit.step, visit.n)
        return self.rule.update(label, *seen)

    def less(self, a, b):
        return self.rule.less(a, b)
