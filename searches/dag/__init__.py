"""Directed acyclic graphs: find, list and count topological orders; layers; strong components.

Each function takes a NetworkX digraph, a dict of successors, or anything else that `Digraph.of`
takes. An arc from u to v means that u must come before v. That is as in NetworkX, and the reverse
of a dict for `graphlib`, which lists predecessors.
"""

from searches.dag._checks import check_components, check_cycle, check_layers, check_order
from searches.dag._components import StrongComponents, strong_components
from searches.dag._counting import count_orderings, orderings
from searches.dag._layers import layers
from searches.dag._orders import CycleError, Recognition, order, recognize

__all__ = [
    "CycleError",
    "Recognition",
    "StrongComponents",
    "check_components",
    "check_cycle",
    "check_layers",
    "check_order",
    "count_orderings",
    "layers",
    "order",
    "orderings",
    "recognize",
    "strong_components",
]
