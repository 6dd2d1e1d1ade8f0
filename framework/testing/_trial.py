"""The search under test, and its run on one case."""

from __future__ import annotations

import copy
import inspect
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from random import Random
from typing import Any, TypeAlias

import attrs

from framework._containers.builtin import as_built_in
from framework._graph.prepared import Vertex
from framework._oracles.definition import Definition
from framework._oracles.labels import LabelOracle
from framework._reaches.base import ReachKind, kind_of
from framework._results.steps import Step
from framework._rules.base import GraphRule
from framework._rules.parts import parts_of
from framework._search import Search
from framework._strategy import Strategy, is_overridden
from framework.testing._cases import AnyCase
from framework.testing._reference import Reference, reference_run

LikeASearch: TypeAlias = Callable[..., Iterable[Vertex]]


class Subject:
    """The search under test, with the facts that decide which checks and cases it gets."""

    def __init__(
        self, search: Search[Any], same_as: LikeASearch | None, needs_weights: bool
    ) -> None:
        if not isinstance(search, Search):
            raise TypeError(f"expected an instance of Search, not {search!r}{_hint(search)}")
        if same_as is not None and not accepts(same_as, None, None, priority=None):
            raise TypeError(
                "same_as must be a search, or a function of (graph, source, *, priority), "
                f"not {same_as!r}{_hint(same_as)}"
            )
        self.search, self.same_as, self.needs_weights = search, same_as, needs_weights
        self.searches = [search, same_as] if isinstance(same_as, Search) else [search]
        self.values = list(nested_values(*((one.rule, one.reach) for one in self.searches)))
        self.reach_kind = kind_of(search.reach)
        self.has_custom_rule = any(part.is_custom for part in parts_of(search.rule))
        # Whether names, weights and data may be read.
        self.sees_the_graph = any(
            isinstance(one.rule, GraphRule) or kind_of(one.reach) is ReachKind.CUSTOM
            for one in self.searches
        )
        self.has_own_oracle = search.oracle != LabelOracle(search.rule, search.reach)
        # Whether a user wrote a container, an oracle or a method of the search.
        self.has_custom_code = (
            as_built_in(search.container) is None
            or self.has_own_oracle
            or any(is_overridden(search, name) for name in ("__call__", "steps", "verify"))
        )

    def fresh_copy(self) -> Search[Any]:
        """Copy the strategies, so that state leaked in one case cannot be blamed on the next."""
        search = self.search
        if not (
            self.has_custom_rule or self.has_custom_code or self.reach_kind is ReachKind.CUSTOM
        ):
            return search
        try:
            return copy.deepcopy(search).with_container(copy.deepcopy(search.container))
        except (TypeError, copy.Error):  # It holds something that cannot be copied, such as a lock.
            return search


class Trial:
    """A fresh copy of the search on one case. It caches the results that checks share."""

    def __init__(self, subject: Subject, case: AnyCase) -> None:
        self.subject, self.case, self.search = subject, case, subject.fresh_copy()

    def runs_alone(self) -> bool:
        """Say whether the call and the steps each end without an error, with no run before them."""
        try:
            _ = self.order, Trial(self.subject, self.case).steps
        except Exception:
            return False
        return True

    def run(self, case: AnyCase) -> list[Vertex]:
        return self.search(case.graph, case.source, priority=case.priority)

    def rng(self) -> Random:
        """Return a generator that is seeded by the graph, so that a snippet repeats a failure."""
        offsets, targets = self.case.graph.rows
        return Random(zlib.crc32(targets, zlib.crc32(offsets)))

    @cached_property
    def order(self) -> list[Vertex]:
        return self.run(self.case)

    @cached_property
    def steps(self) -> list[Step[Any]]:
        case = self.case
        return list(self.search.steps(case.graph, case.source, priority=case.priority))

    @cached_property
    def reference(self) -> Reference:
        return reference_run(self.search, self.case)

    @cached_property
    def definition(self) -> Definition[Any]:
        return Definition(self.search.rule, self.search.reach)


def accepts(function: Callable[..., object], *args: object, **kwargs: object) -> bool:
    """Say whether this is a function that can be called with such arguments."""
    try:
        inspect.signature(function).bind(*args, **kwargs)
    except TypeError:
        return False
    except ValueError:  # A compiled function may have no signature.
        pass
    return not isinstance(function, type)


def nested_values(*values: object) -> Iterator[object]:
    """Yield the values, and everything that they hold as items or attributes, at any depth."""
    waiting: list[Any] = list(values)
    seen = set()
    for value in waiting:
        if id(value) in seen:
            continue
        seen.add(id(value))
        yield value
        if isinstance(value, (tuple, list, set, frozenset)):
            waiting += value
        elif isinstance(value, dict):
            waiting += [*value, *value.values()]
        elif isinstance(value, (Search, Strategy)):
            owners = [kind for kind in type(value).__mro__ if not _is_library_class(kind)]
            waiting += [held for owner in (value, *owners) for held in vars(owner).values()]
        if attrs.has(type(value)):
            waiting += [getattr(value, field.name, None) for field in attrs.fields(type(value))]


def _is_library_class(kind: type) -> bool:
    return kind.__module__.partition(".")[0] in ("framework", "abc", "typing", "builtins")


def _hint(value: object) -> str:
    return f": write {value.__name__}()" if isinstance(value, type) else ""
