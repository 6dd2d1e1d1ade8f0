"""From the words of a file to numbers and vertices."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from framework._files.edges import EdgeBuffer, renamed
from framework._files.errors import RowError
from framework._files.options import Options
from framework._files.text.source import Source
from framework._graph.adjacency import check_size
from framework._graph.graph6 import check_declared
from framework._graph.prepared import Prepared, Vertex

# The spellings that `str(int(name))` gives back, so that no two names become one number.
PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,600}")
# What starts the names on the two sides of a bipartite graph.
LEFT, RIGHT = SIDES = "left:", "right:"


def as_vertices(names: Sequence[str]) -> Sequence[Vertex]:
    """Return ints if every name is a plain integer."""
    return list(map(int, names)) if all(map(PLAIN_INTEGER.fullmatch, names)) else names


def labels_or(ids: Sequence[Vertex], labels: Sequence[object]) -> Sequence[Vertex]:
    """Return the labels if every vertex has one of its own."""
    usable = {label for label in labels if isinstance(label, (str, int, float))}
    return labels if len(usable) == len(ids) else ids


def with_names(graph: Prepared, names: Mapping[Vertex, str], attribute: str) -> Prepared:
    """Rename the vertices that have a name. Where names repeat, each is followed by its id."""
    if len(graph) and not any(names.values()):
        raise RowError(None, f"no vertex has the attribute {attribute!r}; set names (--names)")
    wanted = [names.get(vertex) or str(vertex) for vertex in graph]
    counts = Counter(wanted)
    taken = {name for name in wanted if counts[name] == 1}
    for at, vertex in enumerate(graph):
        if counts[wanted[at]] > 1:
            wanted[at] += f" ({vertex})"
            while wanted[at] in taken:
                wanted[at] += "'"
            taken.add(wanted[at])
    return renamed(graph, as_vertices(wanted))


def two_sides(left: Sequence[object], right: Sequence[object]) -> list[str]:
    return [*(f"{LEFT}{name}" for name in left), *(f"{RIGHT}{name}" for name in right)]


def is_count(field: str) -> bool:
    return field.isascii() and field.isdigit() and len(field) < 100


def declared_size(size: int, options: Options) -> int:
    check_declared(size, options.max_vertices)
    check_size(size, 0)
    return size


def index_of(field: str, size: int, first: int = 1) -> int:
    """Turn the number of a vertex into its index."""
    if not is_count(field):
        raise ValueError(f"expected the number of a vertex, not {field[:60]!r}")
    index = int(field) - first
    if not 0 <= index < size:
        raise ValueError(f"vertex {int(field)} is outside {first}..{size + first - 1}")
    return index


class Builder:
    """A graph under construction. Declared vertices come first, then those that edges name."""

    def __init__(
        self,
        source: Source,
        options: Options,
        locate: Callable[[int], int | None] = int,
        usual_weight: int | None = None,
    ) -> None:
        self.numbers: dict[Vertex, int] = {}
        self.declared: dict[int, None] = {}
        self.ends = EdgeBuffer(source, options, 0, locate, usual_weight)

    def number(self, name: object) -> int:
        number = self.numbers.get(name)
        if number is None:
            number = self.numbers[name] = self.ends.size
            self.ends.size += 1
        return number

    def declare(self, name: object) -> bool:
        """Say whether this is the vertex's first declaration."""
        count = len(self.declared)
        self.declared[self.number(name)] = None
        return len(self.declared) > count

    def join(self, one: object, other: object, weight: str = "", place: int = 0) -> None:
        self.ends.add(self.number(one), self.number(other), weight, place)

    def undeclared(self) -> list[Vertex]:
        return [name for name, number in self.numbers.items() if number not in self.declared]

    def graph(self, *, typed: bool = False) -> Prepared:
        """With `typed`, names that are all plain integers become ints."""
        names = list(self.numbers)
        graph = self.ends.graph(as_vertices(names) if typed else names)
        order = list(self.declared | dict.fromkeys(range(len(names))))
        if order == sorted(order):
            return graph
        return graph.subgraph(map(graph.vertices.__getitem__, order))
