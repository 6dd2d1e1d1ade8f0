"""Whether the compiled modules are in use."""

from importlib.machinery import EXTENSION_SUFFIXES

from framework import _engine, _sorting
from framework._containers import bridge, explicit, integer_heap, kernel, move_to_front, partition
from framework._formats import rows
from framework._graph import adjacency, graph6, numbering
from framework._oracles import replay, tuple_ranks

COMPILED: bool = all(
    str(module.__file__).endswith(tuple(EXTENSION_SUFFIXES))
    for module in (
        *(_engine, _sorting, adjacency, graph6, numbering, replay, rows, tuple_ranks),
        *(bridge, explicit, integer_heap, kernel, move_to_front, partition),
    )
)
