"""Where a command's search starts and ends."""

from __future__ import annotations

import warnings
from argparse import Namespace
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import chain, compress, takewhile
from operator import eq
from typing import Any

import attrs

from framework import Digraph, Graph, Search, SearchWarning, Traversal
from searches._cli.inputs import vertex_finder, vertices_named
from searches._cli.tables import read_ordering
from searches._cli.terminal import say, warn

_FIELDS: dict[str, type | tuple[type, ...]] = {
    "sources": list,
    "target": object,
    "max_depth": int,
    "component": bool,
    "cutoff": (int, float),
    "targets": list,
}
_TARGETS = {"target", "targets"}


@attrs.frozen
class Course:
    """A search's sources, bounds and ties. Only a traversal has bounds, or several sources."""

    graph: Graph | Digraph
    is_traversal: bool
    sources: list[Any]
    bounds: dict[str, Any]
    priority: list[Any] | None

    @property
    def source(self) -> Any:
        return self.sources[-1] if self.sources else None

    def as_fields(self) -> dict[str, Any]:
        """Return what JSON must hold for `verify` to know the traversal."""
        return {"traversal": {"sources": self.sources, **self.bounds}} if self.is_traversal else {}

    def traverse(self, search: Search[Any]) -> Traversal[Any]:
        return search.traverse(self.graph, *self.sources, priority=self.priority, **self.bounds)

    def claimed(self, search: Search[Any], order: list[Any]) -> Traversal[Any]:
        """Return a traversal that has this order, right or wrong, for its `verify` to judge.

        A file holds no tree. That comes from a run whose ties go as in the order, and which
        therefore follows it for as long as it is right.
        """
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", SearchWarning)  # These runs are not the user's.
            return self._claimed(search, order)

    def _claimed(self, search: Search[Any], order: list[Any]) -> Traversal[Any]:
        graph, known = self.graph, [vertex for vertex in order if vertex in self.graph]
        guided = attrs.evolve(self, priority=list(dict.fromkeys(chain(known, graph))))
        run = attrs.evolve(guided, bounds={"target": known[-1] if known else None}).traverse(search)
        agreed = set(compress(order, takewhile(bool, map(eq, order, run.order))))
        claim = guided.traverse(search)
        claim.order, claim.postorder = order, [v for v in run.postorder if v in agreed]
        for name in ("parents", "depths", "labels"):
            setattr(claim, name, getattr(run, name)[: len(agreed)])
        return claim


def course_of(
    arguments: Namespace, graph: Graph | Digraph, stated: Mapping[str, Any] | None = None
) -> Course:
    """Read the flags. What they leave unsaid may be `stated` in an ordering's JSON."""
    given = vars(arguments)
    flags = {name: given[name] for name in _FIELDS if given[name] is not None}
    if "target" in flags:
        *earlier, flags["target"] = flags["target"]
        if earlier:
            warn("only the last --target counts: for several, write --targets A B")
    if flags.keys() & {"sources", *_TARGETS}:
        flags = _with_vertices(flags, partial(map, vertex_finder(graph)))
    stated = stated or {}
    fields = _with_vertices(_traversal_in(stated), partial(vertices_named, graph=graph))
    if flags.keys() & _TARGETS:
        fields = {name: value for name, value in fields.items() if name not in _TARGETS}
    fields |= flags
    sources = fields.pop("sources", [])
    is_traversal = bool(fields or sources[1:] or given.get("depths") or "traversal" in stated)
    if given.get("path") and "target" not in fields:
        raise ValueError("--path needs a --target to lead to, and only one")
    priority = None if given.get("priority") is None else read_ordering(given["priority"], graph)
    return Course(graph, is_traversal, sources, fields, priority)


def _with_vertices(fields: dict[str, Any], find: Callable[[Any], Iterable[Any]]) -> dict[str, Any]:
    found = dict(fields)
    for name in fields.keys() & {"sources", "targets"}:
        found[name] = list(find(fields[name]))
    if "target" in fields:
        (found["target"],) = find([fields["target"]])
    return found


def _traversal_in(stated: Mapping[str, Any]) -> dict[str, Any]:
    fields = stated.get("traversal", {})
    if not isinstance(fields, dict) or not all(
        name in _FIELDS and isinstance(value, _FIELDS[name]) for name, value in fields.items()
    ):
        raise ValueError('the "traversal" of the ordering is not as `lexsearch order` writes one')
    return fields


def steps_to(target: Any, found: Traversal[Any]) -> Sequence[int]:
    """Return the steps of the path from a source, or say why there is none."""
    if target not in found:
        say(f"No path: the search ends before it numbers {target!r}.")
        return []
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".* is in the tree of", SearchWarning)  # Said below.
        path = found.path_to(target)
    if path[0] not in (found.sources or found.order[:1]):
        say(f"No path: the parents of {target!r} lead to {path[0]!r}, which is no source.")
        return []
    on_path = set(path)
    return [step for step, vertex in enumerate(found.order, 1) if vertex in on_path]
