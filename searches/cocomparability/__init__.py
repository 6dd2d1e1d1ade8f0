"""Cocomparability graphs: those whose complements are comparability graphs.

They include interval graphs, permutation graphs and cographs. `recognize` tests a graph. The other
functions find an optimal path cover, independent set, clique cover or matching from one LexDFS+
sweep. Every answer can be checked with a `check_` function.
"""

from searches.chordal import check_independent_set
from searches.cocomparability._checks import (
    check_matching,
    check_odd_walk,
    check_order,
    check_path_cover,
)
from searches.cocomparability._problems import (
    clique_cover,
    maximum_independent_set,
    maximum_matching,
    minimum_path_cover,
    scattering_set,
    tutte_set,
)
from searches.cocomparability._recognition import NotCocomparabilityError, Recognition, recognize

__all__ = [
    "NotCocomparabilityError",
    "Recognition",
    "check_independent_set",
    "check_matching",
    "check_odd_walk",
    "check_order",
    "check_path_cover",
    "clique_cover",
    "maximum_independent_set",
    "maximum_matching",
    "minimum_path_cover",
    "recognize",
    "scattering_set",
    "tutte_set",
]
