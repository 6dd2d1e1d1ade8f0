"""BFS, DFS and their relatives, as Corneil and Krueger (2008) define them."""

from typing import Any

from framework import N_MINUS_I, ONE, Count, FourPoint, Greatest, I, IntegerHeap, LabelRule, Search


class GenericSearch(Search[int]):
    """Generic search: visit any vertex that has a visited neighbour. O(n log n + m).

    It only promises to finish one component before it starts the next. So its main use is
    `generic.verify(graph, order)`, which checks that an ordering grows in a connected way.

    `generic(graph, source)` returns a list of all the vertices. The source is optional, and ties go
    to the vertex that comes first in the graph. Weights and directions are ignored.

    >>> from searches import generic
    >>> path = {"a": ["b"], "b": ["c"], "c": ["d"]}
    >>> generic(path, "c")
    ['c', 'b', 'a', 'd']
    >>> bool(generic.verify(path, ["a", "c", "b", "d"]))
    False
    """

    rule = Greatest(ONE)
    container = IntegerHeap()
    four_point = FourPoint("before b")


class BFS(Search[int]):
    """Breadth-first search, in O(n + m).

    `bfs(graph, source)` returns a list of all the vertices, including those in other components.
    The source is optional. Neighbours are queued in the order of the graph's vertices, not of its
    edges.

    `bfs.traverse` also gives depths, parents and paths. Pass it `component=True` to visit only what
    the source can reach, or `max_depth` to stop sooner. The distance in edges is in `depths`: a
    label is not a distance here.

    Weights are ignored. So are directions, unless you use `bfs.with_reach(Successors())`, with
    `Successors` from `framework`.

    >>> from searches import bfs
    >>> graph = {"a": ["b", "c"], "b": ["d"], "x": ["y"]}
    >>> bfs(graph, "a")
    ['a', 'b', 'c', 'd', 'x', 'y']
    >>> found = bfs.traverse(graph, "a", component=True)
    >>> dict(zip(found.order, found.depths)), found.path_to("d")
    ({'a': 0, 'b': 1, 'c': 1, 'd': 2}, ['a', 'b', 'd'])
    """

    rule = Greatest(N_MINUS_I)
    container = IntegerHeap()
    four_point = FourPoint("before a")


class DFS(Search[int]):
    """Depth-first search, in O(n + m) and without recursion.

    `dfs(graph, source)` returns a list of all the vertices in preorder, including those in other
    components. The source is optional. Neighbours are tried in the order of the graph's vertices,
    not of its edges.

    `dfs.traverse` also gives the parents and the `postorder`. Pass it `component=True` to visit
    only what the source can reach. Its `max_depth` is not NetworkX's `depth_limit`: the whole
    search ends at the first vertex that is too deep. For all the vertices within a depth, use
    `bfs`.

    Weights are ignored. So are directions, unless you use `dfs.with_reach(Successors())`, with
    `Successors` from `framework`. For a topological order, use `searches.dag.order`.

    >>> from searches import dfs
    >>> graph = {"a": ["b", "c"], "b": ["d"], "x": ["y"]}
    >>> dfs(graph, "a")
    ['a', 'b', 'd', 'c', 'x', 'y']
    >>> dfs.traverse(graph, "a", component=True).postorder
    ['d', 'b', 'c', 'a']
    """

    rule = Greatest(I)
    container = IntegerHeap()
    four_point = FourPoint("between a and b")


class MCS(Search[int]):
    """Maximum cardinality search (Tarjan and Yannakakis, 1984), in O((n + m) log n).

    It visits next the vertex with the most visited neighbours, and that number is its label. On a
    chordal graph, the reverse of its ordering is a perfect elimination order.

    `mcs(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored.

    >>> from searches import mcs
    >>> graph = {"a": ["b", "c", "d"], "b": ["d"]}
    >>> mcs(graph, "a"), mcs.traverse(graph, "a")["d"].label
    (['a', 'b', 'd', 'c'], 2)
    """

    rule = Count()
    container = IntegerHeap()


class _SetOfSteps(LabelRule[frozenset[int]]):
    partial = True
    ignores_order = True

    def initial(self) -> frozenset[int]:
        return frozenset()

    def update(self, label: frozenset[int], step: int, n: int) -> frozenset[int]:
        return label | {step}

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (MNS, "rule")  # Public names alone.


class MNS(Search[frozenset[int]]):
    """Maximal neighbourhood search (Corneil and Krueger, 2008).

    It visits next a vertex whose set of visited neighbours is not strictly contained in that of
    another unvisited vertex. Every ordering of LexBFS, LexDFS or MCS is also one of MNS, so its
    main use is `mns.verify(graph, order)`. It is slow: a run makes about n**2 comparisons of sets,
    and n**3 at worst.

    `mns(graph, source)` returns a list of all the vertices, in every component. The source is
    optional, and ties go to the vertex that comes first in the graph. Weights and directions are
    ignored. A label is the set of the steps at which the vertex's neighbours were visited.

    >>> from searches import lex_dfs, mns
    >>> graph = {"a": ["b", "c", "d"], "b": ["d"]}
    >>> mns(graph, "a"), mns.verify(graph, lex_dfs(graph))
    (['a', 'b', 'd', 'c'], <accepted>)
    """

    rule = _SetOfSteps()
    four_point = FourPoint("before b", avoids_c=True)


generic = GenericSearch()
bfs = BFS()
dfs = DFS()
mcs = MCS()
mns = MNS()
