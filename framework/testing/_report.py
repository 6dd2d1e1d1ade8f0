"""Describes a failed check, with a snippet that reproduces it."""

from __future__ import annotations

from itertools import combinations

import attrs

from framework._graph.prepared import Prepared, as_code
from framework._search import Search
from framework.testing._cases import AnyCase
from framework.testing._checks import Property
from framework.testing._snippet import Snippet
from framework.testing._trial import Subject

_MAX_PAIRS_LISTED = 100


@attrs.frozen
class Failure:
    check: Property
    case: AnyCase
    error: BaseException

    @property
    def is_assertion(self) -> bool:
        """Whether the check itself failed, rather than the search raising an error."""
        return type(self.error) is AssertionError

    def describe(self, subject: Subject) -> str:
        kind = "" if self.is_assertion else f"{type(self.error).__name__}: "
        graph = self.case.graph
        pairs = f"{len(list(graph._pairs()))} {'arcs' if graph.is_directed else 'edges'}"
        return (
            f"{subject.search.name} fails {self.check.__name__}: {kind}{self.error}\n"
            f"Smallest graph found: {len(graph)} vertices and {pairs}. To reproduce:\n\n"
            + "\n".join(f"    {line}".rstrip() for line in _snippet(subject, self.case))
        )


def _snippet(subject: Subject, case: AnyCase) -> list[str]:
    snippet, graph = Snippet(), case.graph
    arguments = [snippet.expression_for("search", subject.search)]
    given = [snippet.assign("graph", graph, _graph_code(graph), graph.vertices)]
    for name, value in (("source", case.source), ("priority", case.priority)):
        if value is not None:
            given.append(f"{name}={snippet.expression_for(name, value)}")
    arguments.append(f"cases=[Case({', '.join(given)})]")
    if subject.needs_weights and graph._weights:
        arguments.append(
            f"weights={snippet.expression_for('weights', sorted(set(graph._weights))[:10])}"
        )
    if (same_as := subject.same_as) is not None:
        code = None if isinstance(same_as, Search) else getattr(same_as, "__name__", None)
        arguments.append(f"same_as={snippet.expression_for('same_as', same_as, code)}")
    snippet.need("framework.testing", "Case", "check_search")
    return [*snippet.lines(), f"check_search({', '.join(arguments)})"]


def _graph_code(graph: Prepared) -> str:
    """Return code that builds the graph. For a large dense one, it lists the missing pairs."""
    pairs, weights = set(graph._pairs()), set(graph._weights or ())
    if len(pairs) <= _MAX_PAIRS_LISTED or len(weights) > 1 or 4 * len(pairs) < len(graph) ** 2:
        return as_code(graph)
    missing = [pair for pair in combinations(graph, 2) if pair not in pairs]
    if len(pairs) + len(missing) != len(graph) * (len(graph) - 1) // 2:  # Some arcs lead back.
        return as_code(graph)
    vertices = repr(graph.vertices)
    make = "Digraph.from_arcs" if graph.is_directed else "Graph.from_edges"
    return "".join(
        [
            f"{make}(set(combinations({vertices}, 2)).difference({missing}), vertices={vertices})",
            *(f".with_weights(lambda u, v: {weight!r})" for weight in weights),
            f".with_data(**{dict(graph.data)!r})" if graph.data else "",
        ]
    )
