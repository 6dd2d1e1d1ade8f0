"""The ways in which a caller breaks ties."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from framework._graph.indices import settled
from framework._graph.prepared import Vertex

Choose: TypeAlias = Callable[[list[Any]], Any]


class Shortlist:
    """A way to break ties with a function of your own, without listing all the tied vertices.

    A plain `choose=` function gets every tied vertex, which takes quadratic time if most vertices
    tie. Pass `choose=Shortlist(function, *priorities)` instead, where each priority lists all the
    vertices. At each step the function gets one candidate for each priority: the tied vertex that
    comes first in it. It must return one of those. A run costs as much as one search for each
    priority.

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
