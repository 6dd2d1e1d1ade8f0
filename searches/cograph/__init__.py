"""Cographs: the graphs without an induced path of 4 vertices.

Each can be built from single vertices by disjoint unions and joins, as its `Cotree` shows. They are
recognised by LexBFS of the graph and of its complement (Bretscher et al., 2008).
"""

from searches.cograph._checks import check_cotree, check_induced_path
from searches.cograph._cotree import Cotree
from searches.cograph._recognition import Recognition, recognize

__all__ = ["Cotree", "Recognition", "check_cotree", "check_induced_path", "recognize"]
