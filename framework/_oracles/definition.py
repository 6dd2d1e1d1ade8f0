"""The definition of a search, word for word: the reference for everything faster."""

from __future__ import annotations

from collections.abc import Sequence

import attrs

from framework._graph.graph import Graph, Vertex
from framework._oracles.base import Oracle, Verdict, beaten
from framework._rules import LabelRule, comparison
from framework._strategy import Label


@attrs.frozen
class Definition(Oracle[Label]):
    """Compares each vertex taken with every other unnumbered one: n * n / 2 comparisons."""

    rule: LabelRule[Label]

    def judge(self, graph: Graph, order: Sequence[Vertex]) -> Verdict[Label]:
        less = comparison(self.rule)
        labels = {vertex: self.rule.initial() for vertex in graph}
        for step, vertex in enumerate(order, 1):
            label = labels.pop(vertex)
            for other, other_label in labels.items():
                if less(label, other_label):
                    return beaten(step, vertex, label, other, other_label)
            for neighbour in graph.neighbours(vertex):
                if neighbour in labels:
                    labels[neighbour] = self.rule.update(labels[neighbour], step, len(graph))
        return Verdict()
