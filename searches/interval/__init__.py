"""Interval graphs: the vertices are intervals on a line, and are adjacent when they meet.

They are recognised by four LexBFS sweeps (Li and Wu, 2014; Cao, 2021).
"""

from searches.interval._checks import check_asteroidal_triple, check_intervals
from searches.interval._recognition import Recognition, recognize

__all__ = ["Recognition", "check_asteroidal_triple", "check_intervals", "recognize"]
