"""The four lexicographic searches (Milchior, arXiv 1701.00305)."""

from framework import (
    N_MINUS_I,
    Append,
    FourPoint,
    I,
    MoveToFront,
    PartitionRefinement,
    Prepend,
    Search,
)


class LexBFS(Search[tuple[int, ...]]):
    """Lexicographic breadth-first search (Rose, Tarjan and Lueker, 1976), in O(n + m).

    It visits next the vertex whose first visited neighbour is the oldest, as BFS does. Among those
    it compares the second visited neighbours, and so on. It is the basis for recognising chordal
    graphs, interval graphs and cographs.

    `lex_bfs(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored. `lex_bfs.traverse` also gives the parents and the labels.

    >>> from searches import lex_bfs
    >>> lex_bfs({"a": ["b", "c", "d"], "b": ["d", "e"]}, "a")
    ['a', 'b', 'd', 'c', 'e']
    """

    rule = Append(N_MINUS_I)
    container = PartitionRefinement()
    four_point = FourPoint("before a", avoids_c=True)


class LexUP(Search[tuple[int, ...]]):
    """LexUP, the lexicographic search that appends the number of each step, in O(n + m).

    It visits next the vertex whose first visited neighbour is the newest. Among those it compares
    the second visited neighbours in the same way, and so on.

    `lex_up(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored. `lex_up.traverse` also gives the parents and the labels.

    >>> from searches import lex_up
    >>> lex_up({"a": ["b", "c", "d"], "b": ["d", "e"]}, "a")
    ['a', 'b', 'e', 'd', 'c']
    """

    rule = Append(I)
    container = PartitionRefinement()


class LexDFS(Search[tuple[int, ...]]):
    """Lexicographic depth-first search (Corneil and Krueger, 2008), in O(n + m log m).

    It visits next the vertex whose latest visited neighbour is the newest, as DFS does. Among those
    it compares the neighbours visited before that one, and so on. It is the basis of the path
    covers and matchings in `searches.cocomparability`.

    `lex_dfs(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored. `lex_dfs.traverse` also gives the parents and the labels.

    >>> from searches import lex_dfs
    >>> lex_dfs({"a": ["b", "c", "d"], "b": ["d", "e"]}, "a")
    ['a', 'b', 'd', 'e', 'c']
    """

    rule = Prepend(I)
    container = MoveToFront()
    four_point = FourPoint("between a and b", avoids_c=True)


class LexDOWN(Search[tuple[int, ...]]):
    """LexDOWN, the lexicographic search that prepends n - i at step i, in O(n + m log m).

    It visits next the vertex whose latest visited neighbour is the oldest. Among those it compares
    the neighbours visited before that one in the same way, and so on.

    `lex_down(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored. `lex_down.traverse` also gives the parents and the labels.

    >>> from searches import lex_down
    >>> lex_down({"a": ["b", "c", "d"], "b": ["c", "e"]}, "a")
    ['a', 'b', 'd', 'c', 'e']
    """

    rule = Prepend(N_MINUS_I)
    container = MoveToFront()


lex_bfs = LexBFS()
lex_up = LexUP()
lex_dfs = LexDFS()
lex_down = LexDOWN()
