"""The contract of an oracle, and its answer."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Generic

import attrs

from framework._graph.graph import Graph, Vertex, named_permutation
from framework._strategy import Label, Strategy


@attrs.frozen
class Verdict(Generic[Label]):
    """Truthy for an acceptance, `Verdict()`. Falsy when it has a `reason`.

    A label oracle also gives the first wrong `step`, the `vertex` taken there, a `better` one,
    and their labels. A four-point oracle gives the violating `triple`.
    """

    reason: str | None = None
    step: int | None = attrs.field(default=None, kw_only=True)
    vertex: Vertex = attrs.field(default=None, kw_only=True)
    label: Label | None = attrs.field(default=None, kw_only=True)
    better: Vertex = attrs.field(default=None, kw_only=True)
    better_label: Label | None = attrs.field(default=None, kw_only=True)
    triple: tuple[Vertex, Vertex, Vertex] | None = attrs.field(default=None, kw_only=True)

    def __bool__(self) -> bool:
        return self.reason is None

    def __str__(self) -> str:
        return "accepted" if self.reason is None else self.reason

    def __repr__(self) -> str:
        return "<accepted>" if self else f"<rejected: {self.reason}>"


class Oracle(Strategy, Generic[Label]):
    """Accepts every ordering that a search can give, however ties went, and nothing else."""

    def verify(self, graph: object, order: Iterable[Vertex]) -> Verdict[Label]:
        """Judge any ordering of any supported graph."""
        prepared = Graph.of(graph)
        if isinstance(order, Iterator):
            order = list(islice(order, len(prepared) + 1))
        try:
            order = named_permutation(prepared, order, "the ordering")
        except ValueError as error:
            return Verdict(str(error))
        return self.judge(prepared, order)

    @abstractmethod
    def judge(self, graph: Graph, order: Sequence[Vertex]) -> Verdict[Label]:
        """Judge an `order` that is known to hold each vertex once."""


def beaten(
    step: int, vertex: Vertex, label: Label, better: Vertex, better_label: Label
) -> Verdict[Label]:
    """Reject an ordering that took `vertex` while `better` had a greater label."""
    return Verdict(
        f"step {step} takes {vertex!r} with label {_brief(label)}, "
        f"but {better!r} has the greater label {_brief(better_label)}",
        step=step,
        vertex=vertex,
        label=label,
        better=better,
        better_label=better_label,
    )


def _brief(label: object) -> str:
    text = repr(label)
    return text if len(text) <= 200 else f"{text[:100]} ... {text[-100:]}"
