"""The answer that a search must give, worked out with the literal stepper."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from framework._graph.prepared import Vertex
from framework._rules.base import comparison
from framework._search import Search
from framework._stepper import Stepper
from framework._strategy import BadAnswer
from framework.testing._cases import SMALL_GRAPH, AnyCase, sources_of

_Less: TypeAlias = Callable[[Any, Any], bool]

_MAX_LABELS_SEEN = 500


class Reference(NamedTuple):
    """The vertex, label and parent of each step, and a sample of all labels that arose."""

    order: list[Vertex]
    labels: list[Any]
    parents: list[Vertex]
    labels_seen: list[Any]


def reference_run(
    search: Search[Any],
    case: AnyCase,
    sources: Sequence[Vertex] = (),
    followed: Sequence[Vertex] = (),
) -> Reference:
    """Run a case, from `sources` if given. With `followed`, take that order, right or not."""
    rule, forced = search.rule, followed or sources or sources_of(case)
    # `comparison` also detects incomparable labels. That is slow, and small graphs reveal them.
    less = comparison(rule) if len(case.graph) <= SMALL_GRAPH else rule.less
    pick = _first_maximal if rule.partial else _first_greatest
    stepper = Stepper(case.graph, rule, search.reach, sources)
    labels, waiting = stepper.labels, list(case.priority or case.graph)
    run = Reference([], [], [], list(labels.values()))
    for step in range(len(waiting)):
        vertex = forced[step] if step < len(forced) else pick(waiting, labels, less)
        waiting.remove(vertex)
        run.order.append(vertex)
        run.labels.append(labels[vertex])
        run.parents.append(stepper.parents.get(vertex))
        reached = stepper.number(vertex)
        if len(run.labels_seen) < _MAX_LABELS_SEEN:
            run.labels_seen.extend(map(labels.__getitem__, reached))
    return run


def _first_greatest(waiting: list[Vertex], labels: Mapping[Vertex, Any], less: _Less) -> Vertex:
    best, greatest = waiting[0], labels[waiting[0]]
    for vertex in waiting:
        if less(greatest, labels[vertex]):
            best, greatest = vertex, labels[vertex]
    if less(greatest, greatest):
        raise BadAnswer(f"`less` must be strict, but {greatest!r} is less than itself")
    return best


def _first_maximal(waiting: list[Vertex], labels: Mapping[Vertex, Any], less: _Less) -> Vertex:
    rivals = list(labels.values())
    for vertex in waiting:
        label = labels[vertex]
        for at, rival in enumerate(rivals):
            if less(label, rival):
                rivals.insert(0, rivals.pop(at))  # It is likely to beat the next ones too.
                break
        else:
            return vertex
    raise BadAnswer(f"none of the labels {rivals} is maximal: `less` must be a strict order")


def assert_expected_order(
    search: Search[Any], case: AnyCase, order: list[Vertex], when: str = ""
) -> None:
    """Fail, with the step and both labels, unless `order` is the one right answer."""
    expected = reference_run(search, case).order
    stepper = Stepper(case.graph, search.rule, search.reach)
    labels = stepper.labels
    for step, (taken, right) in enumerate(zip(order, expected, strict=True), 1):
        if taken != right:
            is_beaten = search.rule.less(labels[taken], labels[right])
            raise AssertionError(
                f"{when}step {step} takes {taken!r} with label {labels[taken]!r}, but {right!r} "
                f"{'has the better' if is_beaten else 'wins the tie, with'} label {labels[right]!r}"
                f"\n  returned: {order}\n  expected: {expected}"
            )
        stepper.number(right)
