"""The searches that give minimal elimination orders."""

from framework import (
    N_MINUS_I,
    Append,
    Count,
    IntegerHeap,
    LesserPaths,
    PartitionRefinement,
    Search,
)


class LexM(Search[tuple[int, ...]]):
    """LEX M (Rose, Tarjan and Lueker, 1976), which finds a minimal triangulation. O(n (n + m)).

    It is LexBFS, except that a visit also updates each vertex w that it can reach by a path of
    unvisited vertices whose labels are all less than w's.

    `lex_m(graph, source)` returns a list of all the vertices. The source is optional, and weights
    and directions are ignored. Reverse the list to get a minimal elimination order, which
    `triangulation.minimal` turns into the added edges. Without an order, that function aims at a
    small width, which this search does not.

    >>> from searches import lex_m, triangulation
    >>> pentagon = {0: [1, 4], 2: [1, 3], 3: [4]}
    >>> lex_m(pentagon)
    [0, 1, 4, 2, 3]
    >>> len(triangulation.minimal(pentagon, order=lex_m(pentagon)[::-1]).fill)
    2
    """

    rule = Append(N_MINUS_I)
    reach = LesserPaths()
    container = PartitionRefinement()


class MCSM(Search[int]):
    """MCS-M (Berry, Blair, Heggernes and Peyton, 2004), for a minimal triangulation. O(n (n + m)).

    It is maximum cardinality search, except that a visit also counts for each vertex w that it can
    reach by a path of unvisited vertices whose counts are all less than w's.

    `mcs_m(graph, source)` returns a list of all the vertices. The source is optional, and weights
    and directions are ignored. Reverse the list to get a minimal elimination order, which
    `triangulation.minimal` turns into the added edges. Without an order, that function aims at a
    small width, which this search does not.

    >>> from searches import mcs_m, triangulation
    >>> pentagon = {0: [1, 4], 2: [1, 3], 3: [4]}
    >>> mcs_m(pentagon)
    [0, 1, 4, 2, 3]
    >>> len(triangulation.minimal(pentagon, order=mcs_m(pentagon)[::-1]).fill)
    2
    """

    rule = Count()
    reach = LesserPaths()
    container = IntegerHeap()


lex_m = LexM()
mcs_m = MCSM()
