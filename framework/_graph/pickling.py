"""The stored form of a prepared graph, which every later version must read."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Callable, Sequence
from typing import Any

from framework._graph.adjacency import Adjacency
from framework._graph.data import DataByName, frozen
from framework._graph.numbering import Vertex
from framework._graph.numbers import Numbers
from framework._native.runtime import Ints

_VERSION = 1
_VERSION_WITH_DATA = "1+data"  # An older release refuses this, and so cannot drop the data.


def reduced(
    restore: Callable[..., object],
    vertices: Sequence[Vertex],
    adjacency: Adjacency,
    weights: Numbers | None,
    data: DataByName,
) -> tuple[object, ...]:
    """Return the call of `restore` that makes the bare graph, and then any state."""
    buffers = adjacency.offset_buffer.tobytes(), adjacency.target_buffer.tobytes()
    bare = restore, (_VERSION_WITH_DATA if data else _VERSION, vertices, sys.byteorder, *buffers)
    state: dict[str, object] = {} if weights is None else {"weights": weights.stored()}
    if data:
        state["data"] = {name: numbers.stored() for name, numbers in data.items()}
    return (*bare, state) if state else bare


def rows_in(version: object, byteorder: str, buffers: Sequence[bytes]) -> tuple[Ints, Ints]:
    if version not in (_VERSION, _VERSION_WITH_DATA):
        raise ValueError(f"this Graph was pickled in format {version}: upgrade lexsearch")
    offsets, targets = array("i", buffers[0]), array("i", buffers[1])
    if byteorder != sys.byteorder:
        offsets.byteswap()
        targets.byteswap()
    return offsets, targets


def numbers_in(state: dict[str, Any], adjacency: Adjacency) -> tuple[Numbers | None, DataByName]:
    weights = Numbers(state["weights"]) if "weights" in state else None
    data = {name: Numbers(stored) for name, stored in state.get("data", {}).items()}
    if weights is not None and len(weights) != adjacency.arcs:
        raise ValueError("this Graph's pickle is damaged: its weights do not fit its edges")
    if any(len(numbers) != adjacency.size for numbers in data.values()):
        raise ValueError("this Graph's pickle is damaged: its data do not fit its vertices")
    return weights, frozen(data)
