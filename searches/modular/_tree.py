"""The decomposition, and its result."""

from __future__ import annotations

from functools import cached_property

import attrs

from framework import Graph, Verdict
from searches._common.aliases import TreeNode, Vertex
from searches.cograph._cotree import formula
from searches.modular._checks import check_tree
from searches.modular._decomposer import Decomposer


@attrs.frozen(slots=False)
class Tree:
    """The modular decomposition: a tree of the strong modules, those that overlap no other.

    `nodes` lists the tree in postorder, so the root is last. A node is `("leaf", vertex)` or
    `(kind, children)`, where the children are indices into `nodes`, in the order of their first
    vertices. The kind is "union" if no edge joins two children, "join" if every possible edge does,
    and otherwise "prime". The methods take a node's index, and -1 for the root. `str` gives a
    formula.
    """

    nodes: list[TreeNode]
    _graph: Graph = attrs.field(repr=False)

    def __str__(self) -> str:
        return formula(self.nodes, repr)

    @property
    def is_prime(self) -> bool:
        """Whether the root is prime and has only leaves, which takes at least 4 vertices."""
        return len(self.nodes) == len(self._graph) + 1 and self.nodes[-1][0] == "prime"

    def vertices(self, node: int) -> list[Vertex]:
        """Return the module that a node stands for, in the graph's order."""
        node = self._checked(node)
        below = self.nodes[self._first_leaves[node] : node + 1]
        return sorted((vertex for kind, vertex in below if kind == "leaf"), key=self._graph.index)

    def quotient(self, node: int) -> Graph:
        """Return the graph on a node's children, each named by its first vertex.

        It is the subgraph that those induce. A leaf gives its one vertex.
        """
        kind, content = self.nodes[self._checked(node)]
        children = [node] if kind == "leaf" else content
        return self._graph.subgraph([self.nodes[self._first_leaves[at]][1] for at in children])

    def verify(self, graph: object) -> Verdict:
        """Check the tree against `graph` with `check_tree`, independently of how it was found."""
        return check_tree(graph, self.nodes)

    @cached_property
    def _first_leaves(self) -> list[int]:
        first: list[int] = []
        for at, (kind, content) in enumerate(self.nodes):
            first.append(at if kind == "leaf" else first[content[0]])
        return first

    def _checked(self, node: int) -> int:
        if not -len(self.nodes) <= node < len(self.nodes):
            raise IndexError(f"there is no node {node} in a tree of {len(self.nodes)} nodes")
        return node % len(self.nodes)


def decompose(graph: object) -> Tree:
    """Return the modular decomposition of any graph, in O(n + m log n).

    >>> tree = decompose({"a": ["b"], "b": ["c"], "c": ["x", "y"]})
    >>> print(tree)
    prime('a', 'b', 'c', union('x', 'y'))
    >>> tree.is_prime, tree.vertices(5), list(tree.quotient(-1))
    (False, ['x', 'y'], ['a', 'b', 'c', 'x'])
    """
    prepared = Graph.of(graph)
    return Tree(Decomposer(*prepared.rows).nodes(prepared.vertices) if prepared else [], prepared)
