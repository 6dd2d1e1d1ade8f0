"""Permutation graphs: two vertices are adjacent when two orders disagree on which comes first.

They are the graphs that are both comparability and cocomparability graphs.
"""

from searches.permutation._checks import check_orders
from searches.permutation._recognition import Recognition, recognize

__all__ = ["Recognition", "check_orders", "recognize"]
