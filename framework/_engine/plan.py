"""What queues and gatherers are told of the search that they serve."""

from __future__ import annotations

from typing import Any

from framework._engine.needs import Needs
from framework._reaches.base import ReachKind, kind_of
from framework._rules.composed import Greatest
from framework._rules.parts import by_parts, parts_of
from framework._rules.values import N_MINUS_I, ONE, I

_PARENTS_THAT_TELL = by_parts(
    {Greatest(I): "last", Greatest(N_MINUS_I): "first", Greatest(ONE): "first"}
)


class Setting:
    """The search's strategies, its rule's `parts`, and the facts that a tiny run must not look up.

    | `rises` | later steps offer the first part greater values |
    | `by_degree` | the first part does not start alike |
    | `starts_alike` | all vertices begin with one label |
    | `by_rows` | a batch is all the neighbours that are not settled |
    | `is_fixed` | whom a vertex reaches follows from the graph alone |
    | `is_told_by_parent` | a label is the offer of the vertex's parent |
    | `in_complement` | the queue is given a vertex's neighbours, and updates all the others |
    """

    def __init__(
        self, rule: Any, reach: Any, container: Any, needs: Needs, in_complement: bool = False
    ) -> None:
        self.rule = rule
        self.reach = reach
        self.container = container
        self.parts = parts_of(rule)
        self.rises = self.parts[0].value is I
        self.by_degree = not self.parts[0].starts_alike
        self.starts_alike = all(part.starts_alike for part in self.parts)
        reach_kind = ReachKind.CUSTOM if reach is None else kind_of(reach)
        self.by_rows = reach_kind is ReachKind.ADJACENT
        self.is_fixed = reach_kind.is_fixed
        self.is_told_by_parent = _PARENTS_THAT_TELL.get(self.parts) == rule.parent
        self.in_complement = in_complement
        self.is_brief = needs.brevity
        self.keeps_labels = needs.labels
        parent = rule.parent if needs.labels or needs.brevity else None
        self.wants_first_parents, self.wants_best_parents = parent == "first", parent == "best"
