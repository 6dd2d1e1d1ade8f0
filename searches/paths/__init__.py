"""Shortest and widest paths, with a checker that proves the distances."""

from searches.paths._best import shortest, widest
from searches.paths._mapping import NoPath, Paths

__all__ = ["NoPath", "Paths", "shortest", "widest"]
