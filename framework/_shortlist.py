"""The ways in which a caller breaks ties."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from framework._graph.indices import settled
from framework._graph.prepared import Vertex

Choose: TypeAlias = Callable[[list[Any]], Any]


class Shortlist:
    """A `choose` that never lists all the ties, which takes quadratic time where most tie.

    At each step `choose` gets the first tied vertex under each of the `priorities`, and returns
    one of those. A run costs one search for each priority.

    >>> from searches import lex_bfs
    >>> star = {0: [1, 2, 3, 4]}
    >>> ends = Shortlist(lambda pair: pair[sum(pair) % 2], range(5), range(4, -1, -1))
    >>> lex_bfs(star, 0, choose=ends)
    [0, 4, 1, 3, 2]
    """

    def __init__(self, choose: Choose, *priorities: Iterable[Vertex]) -> None:
        if not callable(choose) or not priorities:
            raise TypeError("a Shortlist takes a function, and then at least one priority")
        self._choose = choose
        self._priorities = tuple(map(settled, priorities))


Chooser: TypeAlias = Choose | Shortlist | None
