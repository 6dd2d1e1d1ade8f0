"""Checks `traverse` against the definition, with various sources and bounds."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from framework._graph.prepared import Vertex
from framework._results.bounds import Bounds
from framework._results.traversal import Traversal
from framework._rules.parts import parts_of
from framework._search import Search
from framework._strategy import BadDeclaration, is_overridden
from framework.testing._cases import sources_of
from framework.testing._reference import Reference, reference_run
from framework.testing._trial import Trial, accepts


def traversals_match_definition(trial: Trial) -> None:
    search, case = trial.search, trial.case
    traverse: Callable[..., Traversal[Any]] = search.traverse
    options = dict.fromkeys(("priority", "target", "max_depth", "component"))
    if is_overridden(search, "traverse") and not (
        accepts(traverse, None, None, None, **options)
        and isinstance(traverse(case.graph), Traversal)
    ):
        traverse = partial(Search.traverse, search)  # The subclass uses the name for another job.
    for sources, right, bounds in _requests(trial, accepts(traverse, None, cutoff=0, targets=())):
        asked = bounds if case.priority is None else {"priority": case.priority, **bounds}
        try:
            _compare(trial, traverse(case.graph, *sources, **asked), right, sources, bounds)
        except AssertionError as error:
            shown = ["graph", *map(repr, sources), *(f"{k}={v!r}" for k, v in asked.items())]
            raise AssertionError(f"in traverse({', '.join(shown)}), {error}") from None


def _requests(
    trial: Trial, takes_all_bounds: bool
) -> Iterator[tuple[list[Vertex], Reference, dict[str, Any]]]:
    """Yield sources, the unbounded run from them, and bounds. A tiny graph gets every bound.

    An override of `traverse` need not take `cutoff` and `targets`.
    """
    vertices, rng = trial.case.graph.vertices, trial.rng()
    runs = [(sources_of(trial.case), trial.reference)]
    if len(vertices) > 1:
        several = rng.sample(vertices, min(rng.randint(2, 3), len(vertices)))
        # Sources may get no updates, and a user's rule may raise an error when it misses one.
        with suppress(Exception):
            runs.append((several, reference_run(trial.search, trial.case, several)))
    for sources, right in runs:
        depths = range(2) if len(vertices) <= 3 else [rng.randrange(3)]
        limits: list[dict[str, Any]] = [{"component": True}, *({"max_depth": d} for d in depths)]
        goals: list[dict[str, Any]] = [{"target": rng.choice(vertices)}] if vertices else []
        if vertices and takes_all_bounds:
            goals.append({"targets": rng.choices(vertices, k=3)})
            limits += _cutoffs(trial.search, rng.choice(right.labels), bool(sources))
        kinds = [{}, *limits, *goals, *(goal | rng.choice(limits) for goal in goals)]
        for bounds in kinds if len(vertices) <= 3 else [rng.choice(kinds)]:
            yield sources, right, bounds


def _cutoffs(search: Search[Any], label: Any, has_sources: bool) -> Iterator[dict[str, Any]]:
    """Yield the cutoff at this label, unless `traverse` is meant to refuse it."""
    first, *rest = parts_of(search.rule)
    with suppress(ValueError, BadDeclaration):
        cutoff = Bounds(cutoff=label[0] if rest else label).checked_cutoff(first, has_sources)
        if cutoff is not None:
            yield {"cutoff": cutoff}


def _loses(search: Search[Any], label: Any, cutoff: Any) -> bool:
    first, *rest = parts_of(search.rule)
    own = label[0] if rest else label
    return first.rule.less(cutoff, own) if first.is_least else first.rule.less(own, cutoff)


def _compare(
    trial: Trial,
    found: Traversal[Any],
    right: Reference,
    sources: list[Vertex],
    bounds: dict[str, Any],
) -> None:
    depths = _depths_within(trial.search, right, len(sources), **bounds)
    for name, values in (("order", right.order), ("parents", right.parents), ("depths", depths)):
        if getattr(found, name) != values[: len(depths)]:
            raise AssertionError(
                f"`{name}` is {getattr(found, name)}, and should be {values[: len(depths)]}"
            )
    less = trial.search.rule.less
    for vertex, own, label in zip(found.order, found.labels, right.labels, strict=False):
        if less(own, label) or less(label, own):
            raise AssertionError(f"the label of {vertex!r} is {own!r}, and should be {label!r}")
    verdict = found.verify(trial.case.graph)
    # `verify` compares labels by `==`, so skip rules whose labels differ from run to run.
    if not verdict and reference_run(trial.search, trial.case, sources).labels == right.labels:
        raise AssertionError(f"`verify` rejects the result: {verdict}")


def _depths_within(
    search: Search[Any],
    run: Reference,
    sources: int,
    target: Vertex = None,
    max_depth: int | None = None,
    component: bool = False,
    cutoff: Any = None,
    targets: Sequence[Vertex] = (),
) -> list[int]:
    """Return the depths of the steps that come before a bound."""
    depths: dict[Vertex, int] = {}
    awaited = set(targets) if target is None else {target}
    for vertex, parent, label in zip(run.order, run.parents, run.labels, strict=True):
        is_later_root = parent is None and len(depths) >= max(sources, 1)
        depth = 0 if parent is None else depths[parent] + 1
        if is_later_root and (component or max_depth is not None):
            break
        if max_depth is not None and depth > max_depth:
            break
        if cutoff is not None and len(depths) >= sources and _loses(search, label, cutoff):
            break
        depths[vertex] = depth
        if awaited and awaited <= depths.keys():
            break
    return list(depths.values())
