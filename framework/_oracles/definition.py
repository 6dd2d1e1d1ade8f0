"""The definition of a search, word for word: the reference for everything faster."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import attrs

from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework._graph.prepared import Prepared, Vertex
from framework._native.runtime import Ints
from framework._oracles.base import Oracle, Verdict, beaten
from framework._reaches.base import Reach
from framework._reaches.builtin import Neighbours
from framework._rules.base import GraphRule, LabelRule, comparison
from framework._rules.parts import parts_of, read_by
from framework._rules.values import Computed, Data
from framework._stepper import Stepper
from framework._strategy import Label


@attrs.frozen(slots=False)
class Definition(Oracle[Label]):
    """An oracle that follows the definition of a search literally. It is simple, but slow.

    At each step it compares the visited vertex with every unvisited one, which makes n**2 / 2
    comparisons in all. The faster oracles are tested against it.

    >>> from framework import Count
    >>> Definition(Count()).verify({"a": ["b"], "b": ["c"]}, ["a", "c", "b"])
    <rejected: step 2 takes 'c' with label 0, but 'b' has the greater label 1>
    """

    rule: LabelRule[Label] | GraphRule[Label]
    reach: Reach = attrs.Factory(Neighbours)

    def judge(self, graph: Prepared, order: Sequence[Vertex]) -> Verdict[Label]:
        return self._replay(graph, order, is_forced=False)

    def _graph_to_judge(self, graph: object) -> Prepared:
        kind = Digraph if self.reach.follows_arcs else Graph
        prepared: Prepared = graph if type(graph) is kind else kind.of(graph)
        for value in self._read_from_graph:
            if isinstance(value, Data):
                value._in(prepared)  # Which raises if the graph lacks it.
            else:
                prepared = prepared._for_one_run()
        return prepared

    @cached_property
    def _read_from_graph(self) -> list[Data | Computed]:
        return [v for v in read_by(parts_of(self.rule)) if isinstance(v, (Data, Computed))]

    def _judge_indices(self, graph: Prepared, order: Ints, is_forced: bool) -> Verdict[Label]:
        if is_forced and isinstance(self.rule, GraphRule):
            return self._replay(graph, [graph.vertices[index] for index in order], is_forced)
        return super()._judge_indices(graph, order, is_forced)

    def _replay(self, graph: Prepared, order: Sequence[Vertex], is_forced: bool) -> Verdict[Label]:
        less = comparison(self.rule)
        stepper = Stepper(graph, self.rule, self.reach)
        for step, vertex in enumerate(order, 1):
            label = stepper.labels[vertex]
            for other, other_label in () if is_forced and step == 1 else stepper.labels.items():
                if less(label, other_label) and other != vertex:
                    return beaten(step, vertex, label, other, other_label)
            stepper.number(vertex)
        return Verdict()

    def __getstate__(self) -> dict[str, Any]:
        return attrs.asdict(self, recurse=False)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Older pickles have no reach.
        for name, value in {"reach": Neighbours(), **state}.items():
            object.__setattr__(self, name, value)
