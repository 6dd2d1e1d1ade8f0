"""Runs the checks on every small graph, on random ones and on large ones; shrinks what fails."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, TypeAlias, TypeVar

import attrs

from framework._extras import require
from framework._reaches.base import ReachKind
from framework._search import Search
from framework._strategy import BadAnswer
from framework.testing._cases import SMALL, AnyCase, Case, small_cases
from framework.testing._checks import (
    PROPERTIES,
    QUICK_PROPERTIES,
    Property,
    matches_same_as,
    oracle_matches_definition,
)
from framework.testing._dressing import Dresser, checked_weights
from framework.testing._families import crowded_case, large_cases, random_cases
from framework.testing._reference import reference_run
from framework.testing._report import Failure
from framework.testing._shrinking import cut_down, simpler_cases
from framework.testing._traversals import traversals_match_definition
from framework.testing._trial import LikeASearch, Subject, Trial

_Test = TypeVar("_Test", bound=Callable[..., Any])
_Task: TypeAlias = tuple[AnyCase, Sequence[Property]]


def check_search(
    search: Search[Any],
    *,
    exhaustive: int = 5,
    examples: int = 100,
    max_vertices: int = 16,
    seed: int = 0,
    cases: Iterable[Case[Any]] | None = None,
    large: int = 600,
    weights: Iterable[Any] | None = None,
    mixed_names: bool = False,
    same_as: LikeASearch | None = None,
) -> None:
    """Return if the search passes every check; else raise AssertionError with a small graph.

    It tries every labelled graph of up to `exhaustive` vertices, then `examples` random ones of
    up to `max_vertices`, then a few of up to `large`. `seed` fixes them all. Given `cases`, it
    tries only those. A search that follows arcs gets digraphs.

    Each edge's weight is drawn from `weights`, but for those below the search's `least_weight`.
    With `mixed_names`, vertices are of types that cannot be sorted together. Each ordering must
    equal `same_as(graph, source, priority=priority)`, which may be a search.
    """
    __tracebackhide__ = True
    options = _Options(
        exhaustive, examples, max_vertices, seed, large, weights, mixed_names, same_as
    )
    options.check(PROPERTIES, search, cases)


def parametrize_with_checks(
    searches: Iterable[Search[Any]],
    *,
    exhaustive: int = 5,
    examples: int = 100,
    max_vertices: int = 16,
    seed: int = 0,
    large: int = 600,
    weights: Iterable[Any] | None = None,
    mixed_names: bool = False,
    same_as: LikeASearch | None = None,
) -> Callable[[_Test], _Test]:
    """Make one pytest test of each check of each search; the options are `check_search`'s.

    Decorate `def test_search(search, check): check(search)`.
    """
    pytest = require("pytest", "testing")
    options = _Options(
        exhaustive, examples, max_vertices, seed, large, weights, mixed_names, same_as
    )
    decorator: Callable[[_Test], _Test] = pytest.mark.parametrize(
        ("search", "check"),
        [
            pytest.param(
                search,
                partial(options.check, (check,)),
                id=f"{options.subject(search).search.name}-{check.__name__}",
            )
            for search in searches
            for check in PROPERTIES
            if same_as is not None or check is not matches_same_as
        ],
    )
    return decorator


@attrs.frozen
class _Options:
    exhaustive: int
    examples: int
    max_vertices: int
    seed: int
    large: int
    weights: Sequence[Any] | None = attrs.field(converter=checked_weights)
    mixed_names: bool
    same_as: LikeASearch | None

    def subject(self, search: Search[Any]) -> Subject:
        return Subject(search, self.same_as, self.weights is not None)

    def check(
        self,
        properties: Sequence[Property],
        search: Search[Any],
        cases: Iterable[AnyCase] | None = None,
    ) -> None:
        __tracebackhide__ = True
        subject = self.subject(search)
        dresser = Dresser(subject, self.weights, self.mixed_names, self.seed)
        if cases is None:
            tasks = self._tasks(subject, dresser, properties)
        else:
            tasks = ((case, properties) for case in cases)
        failure = _first_failure(subject, ((dresser.completed(c), checks) for c, checks in tasks))
        if failure is not None:
            failure = _shrunk(subject, properties, failure)
            cause = None if failure.is_a_finding else failure.error
            raise AssertionError(failure.describe(subject)) from cause

    def _tasks(
        self, subject: Subject, dresser: Dresser, properties: Sequence[Property]
    ) -> Iterator[_Task]:
        if min(self.exhaustive, self.examples, self.large, self.max_vertices - 1) < 0:
            raise ValueError(
                "exhaustive, examples and large must be at least 0, and max_vertices at least 1"
            )
        is_directed, reach_kind = subject.search.reach.follows_arcs, subject.reach_kind
        # Past the tiny graphs, a sample will do for the checks that test mostly the framework.
        sampled: list[Property] = [traversals_match_definition]
        if not subject.has_own_oracle and subject.search.four_point is None:
            sampled.append(oracle_matches_definition)
        others = [check for check in properties if check not in sampled]
        for at, case in enumerate(small_cases(self.exhaustive, is_directed)):
            yield dresser.weighed(case), properties if at < 100 or at % 11 == 0 else others
        for case in random_cases(self.examples, self.max_vertices, self.seed, is_directed):
            yield dresser.weighed(case), properties
        quick = [check for check in properties if check in QUICK_PROPERTIES]
        if not quick or not self.large:
            return
        # A partial order and a wider reach each cost the definition another factor of about n.
        size = (
            self.large
            // (1, 3, 10)[subject.search.rule.partial + (reach_kind is not ReachKind.ADJACENT)]
        )
        for case in large_cases(size, self.seed, is_directed):
            yield dresser.weighed(case), quick
        # It costs as much as all the others, and only a second form of the search can disagree.
        if subject.has_own_workings or self.same_as is not None:
            is_cheap = reach_kind.is_fixed or (
                reach_kind is ReachKind.LESSER_PATHS and not subject.search.rule.partial
            )
            size = self.large if is_cheap else size
            case = crowded_case(size, is_directed, reach_kind is ReachKind.COMPLEMENT)
            yield case, quick
            if is_directed:  # So that a vertex which seems ready too soon wins its tie.
                yield attrs.evolve(case, priority=case.graph.vertices[::-1]), quick


def _shrunk(subject: Subject, properties: Sequence[Property], failure: Failure) -> Failure:
    def fails_alike(case: AnyCase) -> bool:
        nonlocal failure
        again = _failure(subject, case, [failure.check])
        failure = again or failure
        return again is not None

    if len(failure.case.graph) > SMALL:
        cut_down(failure.case, fails_alike, subject)
    while len(failure.case.graph) <= SMALL:
        nearby = ((case, properties) for case in simpler_cases(failure.case, subject))
        simpler = _first_failure(subject, nearby)
        if simpler is None:
            break
        failure = simpler
    if failure.is_a_finding and len(properties) == 1:
        return failure
    # An earlier check may name the cause: one that large cases skip, or one from another source.
    case, earlier = failure.case, PROPERTIES[: PROPERTIES.index(failure.check)]
    sources = () if failure.is_a_finding or len(case.graph) > SMALL else case.graph
    variants = [case, *(attrs.evolve(case, source=source) for source in sources)]
    cause = _first_failure(subject, ((variant, earlier) for variant in variants))
    return failure if cause is None else _shrunk(subject, earlier, cause)


def _first_failure(subject: Subject, tasks: Iterable[_Task]) -> Failure | None:
    return next(filter(None, (_failure(subject, *task) for task in tasks)), None)


def _failure(subject: Subject, case: AnyCase, properties: Sequence[Property]) -> Failure | None:
    trial = Trial(subject, case)
    for check in properties:
        try:
            check(trial)
        except Exception as error:
            return None if _outgrows_floats(subject, case) else Failure(check, case, error)
    return None


def _outgrows_floats(subject: Subject, case: AnyCase) -> bool:
    """Say whether built-in parts alone have no answer on a large graph: no code is to blame."""
    if subject.has_custom_rule or len(case.graph) <= SMALL:
        return False
    try:
        reference_run(subject.search, case)
    except Exception as error:
        return isinstance(error, OverflowError) or (
            isinstance(error, BadAnswer) and "NaN" in str(error)
        )
    return False
