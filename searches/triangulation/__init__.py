"""Triangulations: the edges to add so that a graph becomes chordal, and what follows from them.

`minimal` gives a triangulation of any graph, with its junction tree and an upper bound on the
treewidth. `atoms` cuts a graph at the cliques that separate it. Every answer can be checked with a
`check_` function.
"""

from searches.triangulation._atoms import Decomposition, atoms
from searches.triangulation._checks import check_atoms, check_minimal_order
from searches.triangulation._minimal import minimal
from searches.triangulation._orders import FillLimitError
from searches.triangulation._result import Triangulation, check_triangulation

__all__ = [
    "Decomposition",
    "FillLimitError",
    "Triangulation",
    "atoms",
    "check_atoms",
    "check_minimal_order",
    "check_triangulation",
    "minimal",
]
