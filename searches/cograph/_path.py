"""An induced path of 4 vertices."""

from __future__ import annotations

from collections import Counter

from framework import Graph


def path_through(graph: Graph, vertex: int) -> list[int] | None:
    """Return such a path through `vertex` of an indexed graph, if there is one, in O(n + m).

    Call the neighbours of `vertex` the inside and the rest the outside, and compare vertices by
    their neighbours on the other side. A path through `vertex` has two adjacent vertices outside
    that differ, or two inside that differ and are not adjacent.
    """
    offsets, targets = graph.rows

    def row(one: int) -> memoryview:
        return targets[offsets[one] : offsets[one + 1]]

    inside = set(row(vertex))
    across: dict[int, list[int]] = {one: [] for one in inside}
    for one in row(vertex):
        for other in row(one):
            if other != vertex and other not in inside:
                across[one].append(other)
                across.setdefault(other, []).append(one)
    kinds: dict[tuple[int, ...], int] = {}
    kind = {one: kinds.setdefault(tuple(seen), len(kinds)) for one, seen in across.items()}

    def distinguish(one: int, other: int) -> tuple[int, int, int]:
        """Return a vertex across the border, the one of the two that it sees, and the other."""
        splitter = min(set(across[one]).symmetric_difference(across.get(other, ())))
        return (splitter, one, other) if splitter in across[one] else (splitter, other, one)

    for one in sorted(across.keys() - inside):
        for other in row(one):
            if other not in inside and kind.get(other) != kind[one]:
                return [vertex, *distinguish(one, other)]
    alike = Counter(kind[one] for one in inside)
    for one in row(vertex):
        unlike = [other for other in row(one) if other in inside and kind[other] != kind[one]]
        if len(unlike) < len(inside) - alike[kind[one]]:
            apart = min(other for other in inside.difference(unlike) if kind[other] != kind[one])
            splitter, seen, unseen = distinguish(one, apart)
            return [unseen, vertex, seen, splitter]
    return None
