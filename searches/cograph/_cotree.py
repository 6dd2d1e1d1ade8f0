"""The cotree. It is flat, so that no depth makes printing, comparing or pickling it recurse."""

from __future__ import annotations

from collections.abc import Callable

import attrs

from searches._common.aliases import TreeNode, Vertex


@attrs.frozen
class Cotree:
    """How a cograph is built from single vertices, as `nodes`: children first, and the root last.

    A node is `("leaf", vertex)`, or `("union", children)` or `("join", children)` with a tuple of
    indices into `nodes`. Two vertices are adjacent exactly when their lowest common node is a join.
    The empty graph has no nodes. `str` gives a formula.

    >>> tree = Cotree([("leaf", "a"), ("leaf", "b"), ("join", (0, 1))])
    >>> print(tree)
    join('a', 'b')
    """

    nodes: list[TreeNode]

    def __str__(self) -> str:
        return formula(self.nodes, repr)


def formula(nodes: list[TreeNode], spell: Callable[[Vertex], str]) -> str:
    pieces = []
    pending: list[int | str] = [len(nodes) - 1] if nodes else ["union()"]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            pieces.append(item)
            continue
        kind, content = nodes[item]
        if kind == "leaf":
            pieces.append(spell(content))
            continue
        if not all(0 <= child < item for child in content):
            raise ValueError(f"the children of node {item} do not all come before it")
        pieces.append(f"{kind}(")
        pending.append(")")
        pending += [part for child in reversed(content) for part in (", ", child)][1:]
    return "".join(pieces)
