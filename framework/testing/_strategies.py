"""Hypothesis strategies. Each draws a `Case`, which shrinks toward few vertices and no options.

A graph grows from a list of choices, and any list is valid. So Hypothesis can drop or lower any
choice without leaving the class.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations, pairwise
from typing import Any

from hypothesis import strategies as st

from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework.testing._cases import Case

_Rows = list[set[int]]
# Returns a new vertex's neighbours, given the graph so far, a drawn vertex and a drawn set.
_Growth = Callable[[_Rows, int, set[int]], set[int]]


def _grown(
    growth: _Growth, min_vertices: int, max_vertices: int, *, complement: bool = False
) -> st.SearchStrategy[Case]:
    sizes = _sizes(min_vertices, max_vertices)
    index, few, many = _choices(max_vertices)

    @st.composite
    def cases(draw: st.DrawFn) -> Case:
        # Lists are short by default; a drawn minimum brings the larger graphs in.
        least = draw(sizes)
        choice = st.tuples(index, draw(st.sampled_from((few, many))))
        rows: _Rows = []
        for host, chosen in draw(st.lists(choice, min_size=least, max_size=max_vertices)):
            new = len(rows)
            neighbours = growth(rows, host % new, {at % new for at in chosen}) if new else set()
            for other in neighbours:
                rows[other].add(new)
            rows.append(neighbours)
        if complement:
            rows = [set(range(len(rows))) - row - {vertex} for vertex, row in enumerate(rows)]
        return _shuffled(draw, rows)

    return cases()


def _choices(
    max_vertices: int,
) -> tuple[st.SearchStrategy[int], st.SearchStrategy[set[int]], st.SearchStrategy[set[int]]]:
    """Return strategies for a vertex, for a few, and for many."""
    index = st.integers(0, max(max_vertices - 1, 0))
    many = st.integers(0, 2**max_vertices - 1).map(
        lambda bits: {at for at in range(max_vertices) if bits >> at & 1}
    )
    return index, st.sets(index, max_size=3), many


def _sizes(min_vertices: int, max_vertices: int) -> st.SearchStrategy[int]:
    if not 0 <= min_vertices <= max_vertices:
        raise ValueError(f"need 0 <= min_vertices <= max_vertices: {min_vertices}, {max_vertices}")
    return st.integers(min_vertices, max_vertices)


def _shuffled(draw: st.DrawFn, rows: _Rows, kind: type[Graph | Digraph] = Graph) -> Case[Any]:
    vertices = range(len(rows))
    order = draw(st.permutations(vertices))
    return Case(
        kind.of(dict(enumerate(rows))).subgraph(order).indexed(),
        draw(st.none() | st.sampled_from(vertices)) if rows else None,
        draw(st.none() | st.permutations(vertices)),
    )


def graphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw any graph, sparse or dense.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown(lambda rows, host, chosen: chosen, min_vertices, max_vertices)


def connected_graphs(*, min_vertices: int = 1, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a connected graph.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown(lambda rows, host, chosen: {host, *chosen}, min_vertices, max_vertices)


def trees(*, min_vertices: int = 1, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a tree.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown(lambda rows, host, chosen: {host}, min_vertices, max_vertices)


def chordal_graphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a chordal graph, perhaps disconnected.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def join_a_clique(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        clique = {host} if chosen else set()
        for vertex in sorted(chosen):
            if clique <= rows[vertex]:
                clique.add(vertex)
        return clique

    return _grown(join_a_clique, min_vertices, max_vertices)


def proper_interval_graphs(
    *, min_vertices: int = 0, max_vertices: int = 12
) -> st.SearchStrategy[Case]:
    """Draw a proper interval graph, perhaps disconnected.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def join_the_latest(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        new = len(rows)
        # No further back than the vertex before it reaches.
        return set(range(max(new - len(chosen), min(rows[-1], default=new - 1)), new))

    return _grown(join_the_latest, min_vertices, max_vertices)


def twin_graphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a graph in which many vertices share their neighbours, so that labels tie.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def copy_a_vertex(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        return (set(rows[host]), {host, *rows[host]}, chosen)[len(chosen) % 3]

    return _grown(copy_a_vertex, min_vertices, max_vertices)


def interval_graphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw an interval graph, perhaps disconnected.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def join_those_still_open(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        # Intervals come by their left ends. The chosen ones close before the new one opens.
        return {len(rows) - 1, *rows[-1]} - chosen

    return _grown(join_those_still_open, min_vertices, max_vertices)


def cographs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a cograph, perhaps disconnected.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def copy_a_vertex(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        return {host, *rows[host]} if len(chosen) % 2 else set(rows[host])

    return _grown(copy_a_vertex, min_vertices, max_vertices)


def nested_module_graphs(
    *, min_vertices: int = 0, max_vertices: int = 16
) -> st.SearchStrategy[Case]:
    """Draw a graph whose modules nest, by putting small graphs in the place of vertices.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    sizes = _sizes(min_vertices, max_vertices)

    @st.composite
    def cases(draw: st.DrawFn) -> Case:
        size = draw(sizes)
        rows: _Rows = [set()] if size else []
        while len(rows) < size:
            host, more = draw(st.integers(0, len(rows) - 1)), draw(st.integers(1, 5))
            members = [host, *range(len(rows), min(len(rows) + more, size))]
            for other in rows[host]:
                rows[other].update(members)
            rows += [set(rows[host]) for _ in members[1:]]
            # A path with a few pairs flipped is often prime, and can be any graph.
            flipped = draw(st.sets(st.sampled_from(list(combinations(members, 2)))))
            for one, other in flipped.symmetric_difference(pairwise(members)):
                rows[one].add(other)
                rows[other].add(one)
        return _shuffled(draw, rows)

    return cases()


def _join_all_below(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
    return chosen.union(below for vertex in chosen for below in rows[vertex] if below < vertex)


def comparability_graphs(
    *, min_vertices: int = 0, max_vertices: int = 12
) -> st.SearchStrategy[Case]:
    """Draw a comparability graph: the comparable pairs of any partial order.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown(_join_all_below, min_vertices, max_vertices)


def cocomparability_graphs(
    *, min_vertices: int = 0, max_vertices: int = 12
) -> st.SearchStrategy[Case]:
    """Draw a cocomparability graph: the incomparable pairs of any partial order.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown(_join_all_below, min_vertices, max_vertices, complement=True)


def permutation_graphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case]:
    """Draw a permutation graph, perhaps disconnected.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """

    def pass_the_last(rows: _Rows, host: int, chosen: set[int]) -> set[int]:
        # A vertex enters the second order at its end, and moves forward past some others.
        def second_place(vertex: int) -> int:
            return vertex + sum(1 if other > vertex else -1 for other in rows[vertex])

        passed = host + 1 if chosen else 0
        return set(sorted(range(len(rows)), key=second_place, reverse=True)[:passed])

    return _grown(pass_the_last, min_vertices, max_vertices)


def _grown_with_arcs(
    min_vertices: int, max_vertices: int, *, acyclic: bool
) -> st.SearchStrategy[Case[Digraph]]:
    sizes = _sizes(min_vertices, max_vertices)
    _, few, many = _choices(max_vertices)

    @st.composite
    def cases(draw: st.DrawFn) -> Case[Digraph]:
        least, some = draw(sizes), draw(st.sampled_from((few, many)))
        choice = st.tuples(some, st.just(set[int]()) if acyclic else some)
        rows: _Rows = []
        for tails, heads in draw(st.lists(choice, min_size=least, max_size=max_vertices)):
            new = len(rows)
            for tail in tails if new else ():
                rows[tail % new].add(new)
            rows.append({head % (new + 1) for head in heads})
        return _shuffled(draw, rows, Digraph)

    return cases()


def digraphs(*, min_vertices: int = 0, max_vertices: int = 12) -> st.SearchStrategy[Case[Digraph]]:
    """Draw any digraph, sparse or dense. It may have loops and opposite arcs.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown_with_arcs(min_vertices, max_vertices, acyclic=False)


def acyclic_digraphs(
    *, min_vertices: int = 0, max_vertices: int = 12
) -> st.SearchStrategy[Case[Digraph]]:
    """Draw a digraph without a cycle. Its vertices need not come in topological order.

    A Hypothesis strategy for a `Case` that has `min_vertices` to `max_vertices` vertices.
    """
    return _grown_with_arcs(min_vertices, max_vertices, acyclic=True)
