"""What checkers ask of any certificate. Each `why_not_` function returns the fault, or None."""

from __future__ import annotations

import functools
from collections.abc import Callable, Collection
from typing import TypeVar, cast

from framework import Digraph, Graph, Verdict
from searches._common.aliases import Vertex

_Checker = TypeVar("_Checker", bound=Callable[..., Verdict])


def rejecting_malformed(checker: _Checker, kind: type[Graph | Digraph] = Graph) -> _Checker:
    """Have a checker reject a certificate of the wrong shape. A bad graph still raises."""

    @functools.wraps(checker)
    def guarded(graph: object, *certificate: object, **named: object) -> Verdict:
        prepared = kind.of(graph)
        try:
            return checker(prepared, *certificate, **named)
        except (TypeError, ValueError, LookupError, ArithmeticError, AttributeError) as error:
            if error.__traceback__ is not None and error.__traceback__.tb_next is None:
                raise  # The call itself had the wrong arguments.
            return Verdict(f"the certificate is malformed: {error}")

    return cast(_Checker, guarded)


def rejecting_malformed_arcs(checker: _Checker) -> _Checker:
    return rejecting_malformed(checker, Digraph)


def why_not_distinct(graph: Graph | Digraph, vertices: Collection[Vertex]) -> str | None:
    for vertex in vertices:
        if vertex not in graph:
            return f"{vertex!r} is not a vertex of the graph"
    return None if len(set(vertices)) == len(vertices) else "a vertex appears twice"


def why_not_all_vertices(graph: Graph | Digraph, vertices: Collection[Vertex]) -> str | None:
    missing = "a vertex is missing" if len(vertices) < len(graph) else None
    return why_not_distinct(graph, vertices) or missing
