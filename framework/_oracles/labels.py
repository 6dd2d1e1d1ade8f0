"""The oracle that a search gets from its rule."""

from __future__ import annotations

import operator
from collections.abc import Sequence

import attrs

from framework._graph.graph import Graph, Vertex, row
from framework._oracles.base import Oracle, Verdict, beaten
from framework._oracles.definition import Definition
from framework._oracles.replay import first_fault
from framework._oracles.tuple_ranks import TupleRanks
from framework._rules import Append, I, LabelRule, Prepend, behaves_as, comparison, label_after
from framework._strategy import Label


@attrs.frozen
class LabelOracle(Oracle[Label]):
    """Agrees with `Definition` in O(n + m log n), given labels that are totally ordered.

    For a partial order it is `Definition`.
    """

    rule: LabelRule[Label]

    def judge(self, graph: Graph, order: Sequence[Vertex]) -> Verdict[Label]:
        rule = self.rule
        if rule.partial:
            return Definition(rule).judge(graph, order)
        ordered = graph.subgraph(order)
        rows = ordered.rows
        if behaves_as(rule, Append) or behaves_as(rule, Prepend):
            ranks = TupleRanks(*rows, isinstance(rule, Append), rule.value is I)
            fault = first_fault(*rows, 0, ranks.update, operator.lt)
        else:
            fault = first_fault(*rows, rule.initial(), rule.update, comparison(rule))
        if fault is None:
            return Verdict()
        taken, better = fault
        label, better_label = (
            label_after(rule, [at + 1 for at in row(ordered, vertex) if at < taken], len(graph))
            for vertex in fault
        )
        return beaten(taken + 1, order[taken], label, order[better], better_label)
