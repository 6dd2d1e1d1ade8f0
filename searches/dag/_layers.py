"""The generations, and the layers of Coffman and Graham (1972)."""

from __future__ import annotations

from array import array
from numbers import Integral

from framework import COMPILED, Digraph
from searches._common.aliases import Vertex
from searches.dag._orders import acyclic_order
from searches.dag._passes import assign_layers, generations_in, grouped
from searches.dag._reduction import TransitiveReduction
from searches.dag._searches import by_generation, coffman_graham

# The limit on the steps of a transitive reduction.
MOST_STEPS = 1 << (31 if COMPILED else 26)


def layers(digraph: object, width: int | None = None) -> list[list[Vertex]]:
    """Group the vertices in layers so that each arc leads to a later one, or raise `CycleError`.

    By default each vertex is in the earliest layer possible, as in NetworkX's
    `topological_generations`. Each layer lists its vertices in the digraph's order.

    With `width`, no layer has more than that many vertices, as when jobs of equal length run on so
    many machines. The method is that of Coffman and Graham (1972). It gives the fewest layers
    possible for a width of 2, and at most 2 - 2 / width times the fewest for a greater one.

    A width needs the transitive reduction, which takes at most (n + m) * n / 64 steps, and on most
    sparse digraphs far fewer. If it would take over 2**31 steps (2**26 when lexsearch is not
    compiled), ValueError is raised early.

    >>> jobs = {"a": ["d"], "b": ["d"], "c": ["d"]}
    >>> layers(jobs), layers(jobs, width=2)
    ([['a', 'b', 'c'], ['d']], [['a'], ['b', 'c'], ['d']])
    """
    if width is not None:
        if isinstance(width, bool) or not isinstance(width, Integral):
            raise TypeError(f"width must be a whole number or None, not {width!r}")
        if width < 1:
            raise ValueError(f"width must be at least 1, not {width}")
    digraph = Digraph.of(digraph)
    layer_of = generations_in(*digraph.rows, acyclic_order(digraph))
    if width is not None:
        reduced = _reduced(digraph, layer_of)
        layer_of = assign_layers(
            *reduced.rows, coffman_graham.indices(reduced), min(width, len(digraph))
        )
    return grouped(digraph.vertices, layer_of)


def _reduced(digraph: Digraph, generations: array[int]) -> Digraph:
    reduction = TransitiveReduction(*digraph.rows, by_generation.indices(digraph), generations)
    if not reduction.finishes_within(MOST_STEPS):
        raise ValueError(
            "layers of a given width need the transitive reduction, which for these "
            f"{len(digraph):,} vertices and {digraph.arc_count:,} arcs is heading past its limit "
            f"of {MOST_STEPS:,} steps: the generations, with no width, need none"
        )
    tails, heads = reduction.arcs()
    if len(tails) == digraph.arc_count:
        return digraph
    return Digraph.from_arcs(zip(tails, heads, strict=True), range(len(digraph)))
