"""Chordal graphs: those in which every cycle of 4 or more vertices has a chord.

`recognize` tests a graph, by LexBFS (Rose, Tarjan and Lueker, 1976). The other functions solve
problems that are hard in general, each in O(n + m), and raise `NotChordalError` if the graph is not
chordal. Every answer can be checked with a `check_` function.
"""

from searches.chordal._checks import (
    check_clique_tree,
    check_colouring,
    check_elimination_order,
    check_hole,
    check_independent_set,
)
from searches.chordal._cliques import (
    clique_cover,
    clique_tree,
    colouring,
    maximal_cliques,
    maximum_clique,
    maximum_independent_set,
    treewidth,
)
from searches.chordal._recognition import recognize
from searches.chordal._result import CliqueTree, NotChordalError, Recognition

__all__ = [
    "CliqueTree",
    "NotChordalError",
    "Recognition",
    "check_clique_tree",
    "check_colouring",
    "check_elimination_order",
    "check_hole",
    "check_independent_set",
    "clique_cover",
    "clique_tree",
    "colouring",
    "maximal_cliques",
    "maximum_clique",
    "maximum_independent_set",
    "recognize",
    "treewidth",
]
