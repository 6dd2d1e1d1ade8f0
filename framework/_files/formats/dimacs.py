"""DIMACS and PACE files: a `p` line, then an edge a line over the vertices 1..n."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

from framework._files.edges import EdgeBuffer, renamed
from framework._files.errors import RowError, excerpt
from framework._files.options import CHOOSE_WEIGHT, Options
from framework._files.text.numeric_rows import PairLines
from framework._files.text.source import Source
from framework._files.vertices import declared_size, index_of, is_count
from framework._graph.prepared import Prepared, row

_PROBLEM = re.compile(
    r"p\s+(?:[a-z][\w-]*(?:\s+\d+){2}|(?:ocr|edges?|col|wcnf|aux\s.*)(?:\s+\d+)+)", re.IGNORECASE
)
# In these, whatever follows the two ends of an edge is its data.
_GRAPHS = ("edge", "edges", "col", "sp", "tw", "tdp", "td", "vc", "cep", "ds", "tww", "ocr")
# Formulas, hypergraphs and point sets.
_NO_GRAPHS = ("cnf", "wcnf", "knf", "sat", "sate", "satx", "satex", "hs", "htd", "geom", "aux")
# The problems on arcs, and the numbers that follow an arc's ends. The last is its weight.
_ARC_DATA = {
    "sp": ("length",),
    "max": ("capacity",),
    "asn": ("cost",),
    "min": ("low", "capacity", "cost"),
}
_VERTEX_DATA = ("n", "v", "d", "x", "f")
_EDGE = re.compile(r"(?:[ea]\s+)?\d+\s+\d+(?:\s+[-+.\de]+)*", re.IGNORECASE)
_MOST_STRAY_LINES = 20
_ENOUGH_WEIGHTS = 1000


def is_dimacs(source: Source) -> bool:
    lines = [line for line in source.content if line[0] not in "cC"][:_MOST_STRAY_LINES]
    if re.match(r"p(\s+\d+){2}\ne\s+\d+\s+\d", "\n".join(lines[:2])):
        return True
    # Further down, only a problem that is known tells: 'p q 1 2' could be an edge.
    return any(
        _PROBLEM.fullmatch(line) and (not at or line.split()[1].lower() in _GRAPHS + _NO_GRAPHS)
        for at, line in enumerate(lines)
    )


def read_dimacs(source: Source, options: Options) -> Iterator[Prepared]:
    lines = PairLines(source.blocks(lenient=True))
    problem: _Problem | None = None
    strays: list[tuple[int, str]] = []
    for line in iter(lines.next_line, None):
        fields = line.lower().split()
        if not fields or fields[0][0] in "c#%" or fields[0] in _VERTEX_DATA:
            continue
        try:
            if problem is not None:
                problem.take(fields)
            elif fields[0] == "p":
                problem = _Problem(fields, lines, source, options)
            else:
                strays.append((lines.line, line))
                if _EDGE.fullmatch(line.strip()) or len(strays) > _MOST_STRAY_LINES:
                    break
        except RowError:
            raise
        except ValueError as error:
            raise source.error(lines.line, str(error)) from None
    number, line = strays[0] if strays else (0, "")
    if problem is None:
        if not strays:
            raise source.error(None, "no problem line, such as 'p edge 5 4'")
        cause = f"expected a line such as 'p edge 5 4', not {excerpt(line)}"
        hint = "if the file is in another format, such as 'metis', set format (--format)"
        raise source.error(number, f"{cause}; {hint}")
    if strays:
        source.warn(number, f"assumed that {excerpt(line)}, above the 'p' line, is a comment")
    yield problem.graph(source)


class _Problem:
    """What follows the 'p' line. Plain edges go straight from `lines` to `ends`."""

    def __init__(
        self, fields: list[str], lines: PairLines, source: Source, options: Options
    ) -> None:
        size, self.declared, self.ordered = _problem(fields)
        self.size = declared_size(size, options)
        self.lines, self.line = lines, lines.line
        self.ends = EdgeBuffer(source, options, size)
        self.has_arcs = fields[1] in _ARC_DATA
        self.ends.declare(self.has_arcs)
        if fields[1] == "sp":
            self.ends.note_weights()
        self.column = _weight_column(fields[1], options)
        self.zero_line = 0  # The first that names a vertex 0, which is kept after vertex n.
        self.known = fields[1] in _GRAPHS
        if self.known:
            marks = b"a" if self.has_arcs else b"e"
            sink = partial(self.ends.extend, two_way=not self.has_arcs)
            lines.divert(sink, size, size, 0, marks, self.ends.weights)
        # For as long as the fields after the ends could all be vertices, each is looked at.
        lines.only_bare = self.known and fields[1] != "sp"
        self.wide_count = self.greatest_extra = 0
        self.widest: tuple[int, int, str] = (0, 0, "")

    def take(self, fields: list[str]) -> None:
        if fields[0] == "p":
            raise ValueError(f"a second 'p' line; the first is line {self.line}")
        if self.ordered and len(fields) == 1:
            index_of(fields[0], self.size)
            self.ordered -= 1
            return
        text = " ".join(fields)
        if not self.known and len(fields) > 2 and is_count(fields[0]):
            raise ValueError(f"in an unknown problem, {excerpt(text)} may not be an edge")
        numbers = fields[1:] if fields[0] in ("e", "a") else fields
        if len(numbers) < 2 or not (is_count(numbers[0]) and is_count(numbers[1])):
            raise ValueError(f"expected an edge such as 'e 1 2', not {excerpt(text)}")
        one, other = self._index(numbers[0]), self._index(numbers[1])
        weight = numbers[self.column] if self.column < len(numbers) else ""
        two_way = fields[0] == "e" or not (fields[0] == "a" or self.has_arcs)
        self.ends.declare(not two_way)
        if weight:
            self.ends.note_weights()
        self.ends.add(one, other, weight, self.lines.line, two_way)
        if len(numbers) > 2 and self.lines.only_bare:
            self.lines.only_bare = fields[0] != "a" and self._may_be_hyperedge(numbers, text)

    def _index(self, field: str) -> int:
        if int(field) or not self.size:
            return index_of(field, self.size)
        self.zero_line = self.zero_line or self.lines.line
        self.ends.size = self.size + 1
        return self.size

    def _may_be_hyperedge(self, numbers: list[str], text: str) -> bool:
        if len(set(numbers)) < len(numbers) or not all(map(is_count, numbers)):
            return False
        self.wide_count += 1
        self.greatest_extra = max(self.greatest_extra, *map(int, numbers[2:]))
        if len(numbers) > self.widest[0]:
            self.widest = len(numbers), self.lines.line, text
        weighted = self.widest[0] == 3 and self.wide_count == self.ends.listed == _ENOUGH_WEIGHTS
        return self.greatest_extra <= self.size and not weighted

    def graph(self, source: Source) -> Prepared:
        width, line, text = self.widest
        if self.lines.only_bare and width:
            # Weights may happen to be vertices, but seldom reach as far.
            if width > 3 and 2 * self.greatest_extra > self.size:
                cause = f"{excerpt(text)} lists {width} vertices: this is a hypergraph"
                raise RowError(line, cause)
            if width > 3 or self.ends.listed > self.wide_count:
                doubt = f"assumed that {excerpt(text)} is an edge and its data, not a hyperedge"
                source.warn(line, doubt)
        source.check_count(self.line, self.declared, self.ends.listed)
        numbers = range(1, self.size + 1)
        if not self.zero_line:
            return self.ends.graph(numbers)
        graph = self.ends.graph(range(1, self.size + 2))
        if len(row(graph, self.size - 1)) or graph._in_degrees()[self.size - 1]:
            cause = f"vertex 0 is outside 1..{self.size}, and vertex {self.size} is used too"
            raise RowError(self.zero_line, cause)
        source.warn(self.zero_line, "a vertex 0: assumed that the vertices count from 0, not 1")
        graph = graph.subgraph(chain([self.size + 1], numbers[:-1]))
        return renamed(graph, range(self.size))


def _weight_column(problem: str, options: Options) -> int:
    names = _ARC_DATA.get(problem, ("weight",))
    if options.weight is None or options.wants_own_weights:
        return 1 + len(names)
    if options.weight not in names:
        choices = ", ".join(map(repr, names))
        raise ValueError(f"the edges of this problem have only {choices}; {CHOOSE_WEIGHT}")
    return 2 + names.index(options.weight)


def _problem(fields: list[str]) -> tuple[int, int, int]:
    """Return the numbers of vertices, of edges, and of lines that order the vertices."""
    name = fields[1] if len(fields) > 1 and not is_count(fields[1]) else ""
    counts = fields[2:] if name else fields[1:]
    if name in _NO_GRAPHS:
        raise ValueError(f"{excerpt(name)} is not one of the graph problems")
    if all(map(is_count, counts)):
        if name == "ocr" and len(counts) in (3, 4):  # Two sides, the edges, and a cutwidth.
            size = int(counts[0]) + int(counts[1])
            return size, int(counts[2]), size if len(counts) == 4 else 0
        if name != "ocr" and len(counts) in (2, 3):
            return int(counts[0]), int(counts[1]), 0
    raise ValueError(f"expected 'p edge VERTICES EDGES', not {excerpt(' '.join(fields))}")
