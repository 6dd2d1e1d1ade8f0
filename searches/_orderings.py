"""Orderings as users give them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any


def listed(order: Iterable[Any]) -> list[Any]:
    """Refuse what has no order, and a dict, which may mean vertex to number."""
    if isinstance(order, (set, frozenset, dict)):
        kind = type(order).__name__
        raise TypeError(f"the ordering must list the vertices in order, not be {kind}")
    return list(order)
