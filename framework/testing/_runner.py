"""Runs the checks on every small graph, on random ones and on large ones; shrinks what fails."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import Any, TypeAlias, TypeVar

import attrs

from framework._extras import require
from framework._graph.prepared import Prepared
from framework._reaches.base import ReachKind
from framework._rules.values import Computed
from framework._search import Search
from framework._strategy import BadAnswer
from framework._warnings import SearchWarning
from framework.testing._attributes import RandomAttributes, checked_weights
from framework.testing._cases import SMALL_GRAPH, AnyCase, Case, Number, small_cases
from framework.testing._checks import (
    PROPERTIES,
    QUICK_PROPERTIES,
    Property,
    matches_same_as,
    oracle_matches_definition,
)
from framework.testing._random_cases import large_cases, near_clique_case, random_cases
from framework.testing._reference import reference_run
from framework.testing._report import Failure
from framework.testing._shrinking import shrink_large, simpler_cases
from framework.testing._traversals import traversals_match_definition
from framework.testing._trial import LikeASearch, Subject, Trial

_Test = TypeVar("_Test", bound=Callable[..., Any])
_Task: TypeAlias = tuple[AnyCase, Sequence[Property]]

# Checks that test mostly the framework run on the first small graphs, and on a sample of the rest.
_FULLY_CHECKED, _SAMPLE_INTERVAL = 100, 11
# A partial order and a wider reach each slow the definition by a factor of about n. With none,
# one or both of them, the size of the large cases is divided by these.
_LARGE_DIVISORS = (1, 3, 10)


def check_search(
    search: Search[Any],
    *,
    exhaustive: int = 5,
    examples: int = 100,
    max_vertices: int = 16,
    seed: int = 0,
    cases: Iterable[Case[Prepared]] | None = None,
    large: int = 600,
    weights: Iterable[Number] | None = None,
    mixed_names: bool = False,
    same_as: LikeASearch | None = None,
) -> None:
    """Test a search that you wrote, by comparing it with its literal definition on many graphs.

    It returns None if all is well. Otherwise it raises an AssertionError that names the failed
    check, with the smallest failing graph that it found and code that reproduces the failure.

    It tries every labelled graph of up to `exhaustive` vertices, then `examples` random graphs of
    up to `max_vertices`, then a few of up to `large` vertices (0 for none). `seed` fixes the random
    ones. A search that follows arcs gets digraphs. To try only your own inputs, give a list of
    `Case` objects as `cases`. You must, if a `Computed` function knows only your own vertices.

    `weights` lists the numbers from which edge weights are drawn; any below the search's
    `least_weight` are left out. With `mixed_names`, the vertices are of types that cannot be sorted
    together. `same_as` is a search, or a function of `(graph, source, *, priority)`, that must
    give the same orderings.

    >>> from searches import lex_bfs
    >>> check_search(lex_bfs, exhaustive=3, examples=5, large=0)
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
    weights: Iterable[Number] | None = None,
    mixed_names: bool = False,
    same_as: LikeASearch | None = None,
) -> Callable[[_Test], _Test]:
    """Return a pytest decorator that makes one test for each check of each of the `searches`.

    The options are those of `check_search`. Use it like this::

        @parametrize_with_checks([MySearch()])
        def test_search(search, check):
            check(search)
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
    weights: Sequence[Number] | None = attrs.field(converter=checked_weights)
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
        attributes = RandomAttributes(subject, self.weights, self.mixed_names, self.seed)
        if cases is None:
            tasks = self._tasks(subject, attributes, properties)
        else:
            tasks = ((case, properties) for case in cases)
        with warnings.catch_warnings():
            # The checks make odd calls on purpose, and those are not the user's to mend.
            warnings.simplefilter("ignore", SearchWarning)
            complete = ((attributes.with_requested(case), checks) for case, checks in tasks)
            failure = _first_failure(subject, complete)
            if failure is not None and (cases is None or self.mixed_names):
                _check_computed(subject, failure.case.graph)
            failure = failure and _shrink(subject, properties, failure)
        if failure is not None:
            cause = None if failure.is_assertion else failure.error
            raise AssertionError(failure.describe(subject)) from cause

    def _tasks(
        self, subject: Subject, attributes: RandomAttributes, properties: Sequence[Property]
    ) -> Iterator[_Task]:
        if min(self.exhaustive, self.examples, self.large, self.max_vertices - 1) < 0:
            raise ValueError(
                "exhaustive, examples and large must be at least 0, and max_vertices at least 1"
            )
        is_directed, reach_kind = subject.search.reach.follows_arcs, subject.reach_kind
        sampled: list[Property] = [traversals_match_definition]
        if not subject.has_own_oracle and subject.search.four_point is None:
            sampled.append(oracle_matches_definition)
        others = [check for check in properties if check not in sampled]
        for at, case in enumerate(small_cases(self.exhaustive, is_directed)):
            gets_all = at < _FULLY_CHECKED or at % _SAMPLE_INTERVAL == 0
            yield attributes.with_default_weights(case), properties if gets_all else others
        for case in random_cases(self.examples, self.max_vertices, self.seed, is_directed):
            yield attributes.with_default_weights(case), properties
        quick = [check for check in properties if check in QUICK_PROPERTIES]
        if not quick or not self.large:
            return
        slowdowns = subject.search.rule.partial + (reach_kind is not ReachKind.ADJACENT)
        size = self.large // _LARGE_DIVISORS[slowdowns]
        for case in large_cases(size, self.seed, is_directed):
            yield attributes.with_default_weights(case), quick
        # The near-clique costs as much as all other cases, and only a user's code can fail on it.
        if subject.has_custom_code or self.same_as is not None:
            is_cheap = reach_kind.is_fixed or (
                reach_kind is ReachKind.LESSER_PATHS and not subject.search.rule.partial
            )
            size = self.large if is_cheap else size
            case = near_clique_case(size, is_directed, reach_kind is ReachKind.COMPLEMENT)
            yield case, quick
            if is_directed:  # So that a vertex which seems ready too soon wins its tie.
                yield attrs.evolve(case, priority=case.graph.vertices[::-1]), quick


def _check_computed(subject: Subject, graph: Prepared) -> None:
    """Refuse a function that does not know the kit's vertices, which is no fault of the search."""
    computed = [value for value in subject.values if isinstance(value, Computed)]
    for value, (index, vertex) in product(computed, enumerate(graph)):
        try:
            value._at(graph, index)
        except Exception as error:
            raise ValueError(
                f"{value!r} fails on {vertex!r}, a vertex that the kit made up, with {error!r}. To "
                "test on your own graph, pass cases=[Case(graph, source)] and no mixed_names. Or "
                "write Data(name) in its place, for which the kit draws random numbers"
            ) from error


def _shrink(subject: Subject, properties: Sequence[Property], failure: Failure) -> Failure:
    def fails_alike(case: AnyCase) -> bool:
        nonlocal failure
        again = _failure(subject, case, [failure.check])
        failure = again or failure
        return again is not None

    if len(failure.case.graph) > SMALL_GRAPH:
        shrink_large(failure.case, fails_alike, subject)
    while len(failure.case.graph) <= SMALL_GRAPH:
        nearby = ((case, properties) for case in simpler_cases(failure.case, subject))
        simpler = _first_failure(subject, nearby)
        if simpler is None:
            break
        failure = simpler
    if failure.is_assertion and len(properties) == 1:
        return failure
    # An earlier check may explain the failure better, perhaps from another source.
    case, earlier = failure.case, PROPERTIES[: PROPERTIES.index(failure.check)]
    sources = () if failure.is_assertion or len(case.graph) > SMALL_GRAPH else case.graph
    variants = [case, *(attrs.evolve(case, source=source) for source in sources)]
    cause = _first_failure(subject, ((variant, earlier) for variant in variants))
    return failure if cause is None else _shrink(subject, earlier, cause)


def _first_failure(subject: Subject, tasks: Iterable[_Task]) -> Failure | None:
    return next(filter(None, (_failure(subject, *task) for task in tasks)), None)


def _failure(subject: Subject, case: AnyCase, properties: Sequence[Property]) -> Failure | None:
    trial = Trial(subject, case)
    for check in properties:
        try:
            check(trial)
        except Exception as error:
            return None if _overflows_floats(subject, case) else Failure(check, case, error)
    return None


def _overflows_floats(subject: Subject, case: AnyCase) -> bool:
    """Say whether built-in parts overflow to infinity or NaN here, which is nobody's fault."""
    if subject.has_custom_rule or len(case.graph) <= SMALL_GRAPH:
        return False
    try:
        reference_run(subject.search, case)
    except Exception as error:
        return isinstance(error, OverflowError) or (
            isinstance(error, BadAnswer) and "NaN" in str(error)
        )
    return False
