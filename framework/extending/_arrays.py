"""Traversals and weights as flat arrays, for code that cannot afford an object for each vertex."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from framework import Digraph, Graph, Traversal


def step_arrays(found: Traversal[Any]) -> tuple[array[int], array[int], Sequence[Any]]:
    """Return the vertices, the parents and the labels of a traversal, with an item for each step.

    A vertex is an index into `graph.vertices`. A parent is the number of its step, or 0 for a root.
    If the run kept its labels as single floats, they are an `array("d")` in which NaN stands for
    None. Otherwise they are a list. All three are new, and yours to change.

    >>> from searches import dijkstra
    >>> step_arrays(dijkstra.traverse({"a": ["b"]}, "b"))
    (array('i', [1, 0]), array('i', [0, 1]), array('d', [nan, 1.0]))
    """
    if "_history" not in vars(found):
        raise ValueError("a traversal that was loaded from a pickle has only its lists")
    history = found._history
    return history.indices(), history.parent_steps(), history.floats_or_labels()


def weight_array(graph: Graph | Digraph) -> tuple[Sequence[Any] | None, Any]:
    """Return the weight of each entry of `graph.rows[1]`, and the least of them, in O(1).

    The weights are a read-only view of floats if floats hold them all exactly, and otherwise a
    tuple. Without weights they are None, and the least is 1. Beside a view, the least is an int
    exactly if all the weights are ints.
    """
    weights = graph._weights
    if weights is None:
        return None, 1
    return weights.stored() if weights.reals is None else weights.reals, weights.least
