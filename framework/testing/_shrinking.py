"""Ways to make a failing case smaller."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import TypeVar

import attrs

from framework._graph.prepared import Prepared, Vertex
from framework.testing._cases import AnyCase, Case, Pair, of_pairs, tie_order
from framework.testing._trial import Subject

_T = TypeVar("_T")

# In units of about one label comparison, which makes a few seconds of plain Python.
_MAX_WORK = 40_000_000
# After this many chunks in a row could not be dropped, try smaller chunks.
_PATIENCE = 40


def simpler_cases(case: AnyCase, subject: Subject) -> Iterator[AnyCase]:
    """Yield the cases that are one simplification away, the boldest first."""
    yield from _without_options(case, subject)
    for vertex in reversed(case.graph.vertices):
        yield _without_vertices(case, {vertex})
    for edge in case.graph._pairs():
        yield _without_edges(case, {edge})


def shrink_large(case: AnyCase, fails: Callable[[AnyCase], bool], subject: Subject) -> None:
    """Shrink a large case by delta debugging: drop ever smaller chunks of vertices and edges.

    It stops after a fixed amount of work. The last case for which `fails` was true is the smallest.
    """
    work = 0

    def try_candidate(candidate: AnyCase) -> bool:
        nonlocal case, work
        work += len(candidate.graph) ** 2 + 10 * len(candidate.graph.rows[1])
        if fails(candidate):
            case = candidate
        return case is candidate

    def drop_chunks(
        parts_of: Callable[[Prepared], Iterable[_T]], without: Callable[[AnyCase, set[_T]], AnyCase]
    ) -> None:
        parts = list(parts_of(case.graph))
        chunk = len(parts)
        while chunk:
            at = refusals = 0
            while at < len(parts) and refusals < _PATIENCE and work < _MAX_WORK:
                if try_candidate(without(case, set(parts[at : at + chunk]))):
                    del parts[at : at + chunk]
                    refusals = 0
                else:
                    at, refusals = at + chunk, refusals + 1
            chunk //= 2

    before = None
    while case is not before and work < _MAX_WORK:
        before = case
        any(map(try_candidate, _without_options(case, subject)))
        drop_chunks(iter, _without_vertices)
        drop_chunks(Prepared._pairs, _without_edges)


def _without_options(case: AnyCase, subject: Subject) -> Iterator[AnyCase]:
    graph, keeps_names = case.graph, subject.sees_the_graph
    has_options = case.source is not None or case.priority is not None
    if not keeps_names and (has_options or graph.vertices != range(len(graph))):
        yield Case(graph.subgraph(tie_order(case)).indexed())
    if keeps_names and case.priority is not None:
        yield Case(graph.subgraph(case.priority), case.source)
    if keeps_names and case.source is not None:
        yield attrs.evolve(case, source=None)
    if graph.is_weighted and not subject.needs_weights:
        yield attrs.evolve(case, graph=graph._assemble(graph, graph._adjacency, None, graph._data))
    if len(weights := set(graph._weights or ())) > 1:
        for weight in (min(weights), max(weights)):
            yield attrs.evolve(case, graph=graph.with_weights(lambda u, v, alike=weight: alike))
    for name, numbers in graph.data.items():
        if len(set(numbers)) > 1:
            yield attrs.evolve(case, graph=graph.with_data(**{name: [numbers[0]] * len(graph)}))


def _without_vertices(case: AnyCase, dropped: Collection[Vertex]) -> AnyCase:
    return Case(
        case.graph.subgraph(vertex for vertex in case.graph if vertex not in dropped),
        None if case.source in dropped else case.source,
        case.priority and [vertex for vertex in case.priority if vertex not in dropped],
    )


def _without_edges(case: AnyCase, dropped: Collection[Pair]) -> AnyCase:
    graph = case.graph
    kept = [pair for pair in graph._pairs() if pair not in dropped]
    rest = of_pairs(kept, graph, graph.is_directed).with_data(**graph.data)
    return attrs.evolve(case, graph=rest.with_weights(graph.weight) if graph.is_weighted else rest)
