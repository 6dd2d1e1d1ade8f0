"""Runs the checks: on every small graph, then on random ones, and shrinks what fails."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain
from typing import Any, TypeVar

import hypothesis
from hypothesis import strategies as st

from framework._extras import require
from framework._search import Search
from framework.testing import _strategies
from framework.testing._cases import Case, simpler_cases, small_cases
from framework.testing._checks import PROPERTIES, Property
from framework.testing._report import Failure

_Test = TypeVar("_Test", bound=Callable[..., Any])


def check_search(
    search: Search[Any],
    *,
    exhaustive: int = 5,
    examples: int = 100,
    max_vertices: int = 16,
    seed: int = 0,
    cases: Iterable[Case] | None = None,
) -> None:
    """Return if the search passes every check; else raise AssertionError with a small graph.

    It tries every labelled graph of up to `exhaustive` vertices, then `examples` random ones of
    up to `max_vertices`, drawn from `seed`. Given `cases`, it tries only those.
    """
    __tracebackhide__ = True
    if cases is None:
        cases = _default_cases(exhaustive, examples, max_vertices, seed)
    _check(search, PROPERTIES, lambda: cases)


def parametrize_with_checks(
    searches: Iterable[Search[Any]],
    *,
    exhaustive: int = 5,
    examples: int = 100,
    max_vertices: int = 16,
    seed: int = 0,
) -> Callable[[_Test], _Test]:
    """Make one pytest test of each check of each search; the options are `check_search`'s.

    Decorate `def test_search(search, check): check(search)`.
    """
    pytest = require("pytest", "testing")
    drawn: list[Case] = []

    def cases() -> list[Case]:
        if not drawn:
            drawn[:] = _default_cases(exhaustive, examples, max_vertices, seed)
        return drawn

    decorator: Callable[[_Test], _Test] = pytest.mark.parametrize(
        ("search", "check"),
        [
            pytest.param(
                search,
                partial(_check, properties=(check,), cases=cases),
                id=f"{_checked(search).name}-{check.__name__}",
            )
            for search in searches
            for check in PROPERTIES
        ],
    )
    return decorator


def _checked(search: object) -> Search[Any]:
    if not isinstance(search, Search):
        hint = f": write {search.__name__}()" if isinstance(search, type) else ""
        raise TypeError(f"expected an instance of Search, not {search!r}{hint}")
    return search


def _default_cases(exhaustive: int, examples: int, max_vertices: int, seed: int) -> Iterable[Case]:
    if min(exhaustive, examples, max_vertices - 1) < 0:
        raise ValueError("exhaustive and examples must be at least 0, and max_vertices at least 1")
    # Hypothesis only draws here. A faulty search need not fail twice alike, as its shrinker asks.
    drawn: list[Case] = []
    families = (
        _strategies.graphs,
        _strategies.connected_graphs,
        _strategies.twin_graphs,
        _strategies.chordal_graphs,
        _strategies.proper_interval_graphs,
        _strategies.trees,
    )

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=max(examples, 1),
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(st.one_of([family(max_vertices=max_vertices) for family in families]))
    def draw(case: Case) -> None:
        drawn.append(case)

    draw()
    return chain(small_cases(exhaustive), drawn[:examples])


def _check(
    search: Search[Any], properties: Sequence[Property], cases: Callable[[], Iterable[Case]]
) -> None:
    __tracebackhide__ = True
    failure = _first_failure(_checked(search), properties, cases())
    if failure is None:
        return
    while simpler := _first_failure(search, properties, simpler_cases(failure.case)):
        failure = simpler
    cause = None if type(failure.error) is AssertionError else failure.error
    raise AssertionError(failure.describe(search)) from cause


def _first_failure(
    search: Search[Any], properties: Sequence[Property], cases: Iterable[Case]
) -> Failure | None:
    for case in cases:
        if not isinstance(case, Case):
            raise TypeError(f"expected a Case, not {type(case).__name__}: write Case(graph)")
        subject = _pristine(search)
        for check in properties:
            try:
                check(subject, case)
            except Exception as error:
                return Failure(check.__name__, case, error)
    return None


def _pristine(search: Search[Any]) -> Search[Any]:
    """Copy the strategies, so that state leaked in one case cannot be blamed on the next."""
    try:
        return copy.deepcopy(search).with_container(copy.deepcopy(search.container))
    except (TypeError, copy.Error):  # It holds something that cannot be copied, such as a lock.
        return search
