"""Modular decomposition, by ordered partition refinement (Habib, Paul and Viennot, 1999).

A module is a set of vertices that all have the same neighbours outside it. `decompose` returns a
`Tree` from which all of a graph's modules can be read.
"""

from searches.modular._checks import check_tree
from searches.modular._tree import Tree, decompose

__all__ = ["Tree", "check_tree", "decompose"]
