"""Four-point conditions (Corneil and Krueger, 2008): oracles that use no labels at all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal

import attrs

from framework._graph.graph import Graph
from framework._graph.prepared import Vertex, row
from framework._oracles.base import Oracle, Verdict


@attrs.frozen
class FourPoint(Oracle[Any]):
    """An oracle that checks a four-point condition (Corneil and Krueger, 2008), and uses no labels.

    Take any vertices a, b and c that come in that order, where a is adjacent to c but not to b. The
    condition is that b has a neighbour d in the part of the ordering that `d` names: "before a",
    "before b" or "between a and b". With `avoids_c=True`, d must also not be adjacent to c.

    A check takes O(n (n + m)) operations on sets of n bits, which suits a few thousand vertices.
    """

    d: Literal["before a", "before b", "between a and b"] = attrs.field(
        validator=attrs.validators.in_(("before a", "before b", "between a and b"))
    )
    avoids_c: bool = attrs.field(default=False, kw_only=True)

    def _graph_to_judge(self, graph: object) -> Graph:
        return Graph.of(graph)  # The conditions speak of edges.

    def judge(self, graph: Graph, order: Sequence[Vertex]) -> Verdict[Any]:
        ordered = graph.subgraph(order)
        rows = [row(ordered, vertex) for vertex in range(len(order))]
        adjacent = [sum(1 << other for other in neighbours) for neighbours in rows]
        for b in range(len(order)):
            for a in range(b):
                if not rows[a] or rows[a][-1] <= b or adjacent[b] >> a & 1:
                    continue
                start = a + 1 if self.d == "between a and b" else 0
                stop = a if self.d == "before a" else b
                candidates = adjacent[b] & ((1 << stop) - (1 << start))
                for c in rows[a]:
                    if c > b and not (candidates & ~adjacent[c] if self.avoids_c else candidates):
                        return self._violation(order[a], order[b], order[c], step=b + 1)
        return Verdict()

    def _violation(self, a: Vertex, b: Vertex, c: Vertex, step: int) -> Verdict[Any]:
        return Verdict(
            f"a = {a!r}, b = {b!r} and c = {c!r} come in that order, with ac an edge and ab not, "
            f"but b has no neighbour {self.d}{' that avoids c' if self.avoids_c else ''}",
            step=step,
            vertex=b,
            triple=(a, b, c),
        )
