"""Where a traversal starts and ends: the checks of a caller's sources and bounds."""

from __future__ import annotations

import operator
import reprlib
from collections.abc import Iterable
from typing import Any, NamedTuple

from framework._graph.orderings import source_index
from framework._graph.prepared import Prepared, Vertex
from framework._rules.builtin import Ready
from framework._rules.parts import Part
from framework._rules.values import N_MINUS_I, Expression, I, atoms_of, offer_of
from framework._strategy import BadDeclaration


class Bounds(NamedTuple):
    """The arguments of `Search.traverse` that can end it early."""

    target: Vertex = None
    max_depth: int | None = None
    component: bool = False
    cutoff: Any = None
    targets: tuple[Vertex, ...] | None = None

    @property
    def are_set(self) -> bool:
        target, max_depth, component, cutoff, targets = self
        is_open = target is None and max_depth is None and cutoff is None and targets is None
        return bool(component) or not is_open

    def target_indices(self, graph: Prepared) -> list[int]:
        """Return the distinct indices of the vertices that must be numbered, or none."""
        if self.targets is None:
            return [] if self.target is None else [_target_index(graph, self.target)]
        if self.target is not None:
            raise ValueError("give a `target` or `targets`, but not both")
        return list({_target_index(graph, target) for target in self.targets})

    def depth_limit(self, graph: Prepared) -> int:
        """Return the greatest depth, or -1 if the traversal may go on to further roots."""
        if self.max_depth is None:
            return len(graph) if self.component else -1
        if isinstance(self.max_depth, bool) or not hasattr(self.max_depth, "__index__"):
            raise TypeError(
                f"max_depth counts edges, so it is an int, not {self.max_depth!r}: "
                "to bound a distance, give a cutoff"
            )
        if self.max_depth < 0:
            raise ValueError(f"max_depth is at least 0, not {self.max_depth}")
        return min(operator.index(self.max_depth), len(graph))

    def checked_cutoff(self, first: Part, has_sources: bool) -> Any:
        """Return the cutoff, or None. Refuse one that would mislead under this first part."""
        if self.cutoff is None or first.is_custom:
            return self.cutoff
        if isinstance(first.rule, Ready) or any(a in (I, N_MINUS_I) for a in atoms_of(first.value)):
            raise ValueError(
                f"a cutoff bounds the label, which under {first.rule!r} is no distance: "
                f"to bound the number of edges, write max_depth={self.cutoff!r}"
            )
        if first.start is None and not has_sources:
            raise ValueError(
                f"under {first.rule!r} every label starts as None, so a cutoff needs a source: "
                "write traverse(graph, source, cutoff=...)"
            )
        try:
            if not isinstance(self.cutoff, (bool, Expression)):
                return offer_of(self.cutoff)
        except BadDeclaration:
            pass
        raise BadDeclaration(f"a cutoff is a number, not {reprlib.repr(self.cutoff)}")


def listed_targets(targets: Iterable[Vertex]) -> tuple[Vertex, ...]:
    if isinstance(targets, (str, bytes)) or not isinstance(targets, Iterable):
        raise BadDeclaration(f"targets lists several vertices: for one, write target={targets!r}")
    listed = tuple(targets)
    if not listed:
        raise ValueError("targets is empty: to search the whole graph, leave it out")
    return listed


def _target_index(graph: Prepared, target: Vertex) -> int:
    if target not in graph:
        hint = ": for several, write targets=" if isinstance(target, (list, set, range)) else ""
        raise ValueError(f"the target {target!r} is not a vertex of the graph{hint}")
    return graph.index(target)


def source_indices(graph: Prepared, sources: Iterable[Vertex]) -> list[int]:
    indices: dict[int, None] = {}
    for source in sources:
        if isinstance(source, (list, set, range)) and source not in graph:
            raise ValueError(
                f"the source {reprlib.repr(source)} is not a vertex of the graph: "
                "for several, write traverse(graph, *sources)"
            )
        index = source_index(graph, source)
        if index in indices:
            raise ValueError(f"the source {source!r} is given twice")
        indices[index] = None
    return list(indices)
