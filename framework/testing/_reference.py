"""What a search must return, by the literal definition."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from framework._graph.graph import Vertex
from framework._rules import LabelRule
from framework.testing._cases import Case, tie_order


def reference_run(rule: LabelRule[Any], case: Case) -> Iterator[tuple[Vertex, dict[Vertex, Any]]]:
    """Yield each vertex that must be taken, with the unnumbered vertices' labels at that time."""
    labels = {vertex: rule.initial() for vertex in tie_order(case)}
    for step in range(1, len(case.graph) + 1):
        for vertex, label in labels.items():
            if not any(rule.less(label, other) for other in labels.values()):
                yield vertex, dict(labels)
                break
        else:
            raise AssertionError(f"no label is maximal at step {step}: `less` is no strict order")
        del labels[vertex]
        for neighbour in case.graph.neighbours(vertex):
            if neighbour in labels:
                labels[neighbour] = rule.update(labels[neighbour], step, len(case.graph))


def reference_order(rule: LabelRule[Any], case: Case) -> list[Vertex]:
    return [vertex for vertex, _ in reference_run(rule, case)]
