"""Spares the garbage collector the lists of an answer that is being built: see `collector.pxd`.

Hundreds of thousands of new lists would set off several passes over the user's whole heap, which
cost more than the answer. The collector's own switch and thresholds are never touched. Interpreted,
these functions do nothing.
"""

from __future__ import annotations

from typing import TypeVar

_Item = TypeVar("_Item")


def hidden(part: list[_Item]) -> list[_Item]:
    """Hide a new list from the collector. It is freed as usual, if the answer is given up."""
    return part


def reveal(parts: list[list[_Item]]) -> None:
    """Hand hidden lists back to the collector, as must be done before a user gets them."""
