"""Pajek networks and projects: vertices, then sections of pairs, lists or matrices."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from framework._files.edges import EdgeBuffer
from framework._files.errors import ReadError, RowError, excerpt
from framework._files.formats.adjacency_matrix import value_of
from framework._files.options import Options
from framework._files.text.source import Source
from framework._files.vertices import (
    as_vertices,
    declared_size,
    index_of,
    is_count,
    labels_or,
    with_names,
)
from framework._graph.prepared import Prepared

_WORD = re.compile(r'"([^"]*|.{0,200}?)"(?!\S)|(\S+)')
_SECTION = re.compile(r"\*\s*([a-z]*)(.*)")
_RELATION = re.compile(r"^\d+\s*:\s*")
# A project keeps these beside its networks, and they have a *Vertices line too.
_OTHER_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")
_EDGE_SECTIONS = ("arcs", "edges", "links", "arcslist", "edgeslist", "matrix")
# How a line is drawn. These may follow its ends at once, where its value is left out.
_PARAMETER = re.compile(r"[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|[\[%].*", re.IGNORECASE)


def is_pajek(source: Source) -> bool:
    start = r"\*\s*(vertices\s+\d|network\b|partition\b|vector\b)"
    return any(re.match(start, line, re.IGNORECASE) for line in source.content[:3])


def read_pajek(source: Source, options: Options) -> Iterator[Prepared]:
    network: _Network | None = None
    skipping = warned = False
    for number, line in enumerate(map(str.strip, source.lines()), 1):
        if not line or line[0] in "%#":
            continue
        section = _SECTION.match(line.lower())
        try:
            if section is None:
                if network is not None:
                    network.line = number
                    network.take(line)
                elif not (skipping or warned) and re.match(r"\d+\s+\d", line):
                    warned = True
                    source.warn(number, f"skipped {excerpt(line)}, which stands before *Vertices")
            elif section[1] == "description":
                continue
            elif section[1] in ("network", *_OTHER_DATA):
                if network is not None:
                    yield network.finish(source)
                network, skipping = None, section[1] != "network"
            elif section[1] == "vertices" and not skipping:
                if network is not None:
                    yield network.finish(source)
                network = _Network(section[2], source, options)
            elif network is not None:
                network.start(section[1])
            elif not skipping:
                raise ValueError(f"expected *Vertices before {excerpt(line)}")
            elif section[1] in _EDGE_SECTIONS:
                source.warn(number, f"skipped {excerpt(line)}, which stands in no *Network")
        except (ReadError, RowError):
            raise
        except ValueError as error:
            raise source.error(number, str(error)) from None
    if network is not None:
        yield network.finish(source)
    elif not skipping:
        raise source.error(None, "no *Vertices line")


class _Network:
    def __init__(self, counts: str, source: Source, options: Options) -> None:
        sizes = counts.partition("%")[0].split()
        if not 0 < len(sizes) <= 2 or not all(map(is_count, sizes)):
            raise ValueError(f"expected the number of vertices, not {excerpt(counts.strip())}")
        self.size = declared_size(int(sizes[0]), options)
        # A two-mode matrix has a row for each of the first vertices, and a column for each other.
        self.first_mode = int(sizes[1]) if len(sizes) == 2 else 0
        if self.first_mode > self.size:
            raise ValueError(f"the first mode has {self.first_mode:,} of {self.size:,} vertices")
        self.columns = self.size - self.first_mode
        self.first_number = 1
        self.labels: dict[int, str] = {}
        self.by_label: dict[str, int] = {}
        self.ends = EdgeBuffer(source, options, self.size, usual_weight=1)
        self.names = options.names
        self.key = options.attribute("Pajek")
        self.line = 0
        self.two_way = self.is_square = False
        self.cells = self.cells_due = 0
        self.has_lines = False
        self.take: Callable[[str], None] = self._take_vertex

    def start(self, section: str) -> None:
        self._check_matrix()
        self.has_lines = True
        self.two_way = section.startswith("edges") or (section == "matrix" and self.first_mode > 0)
        self.is_square = section == "matrix" and not self.first_mode
        self.ends.is_matrix |= self.is_square
        if section in ("arcs", "edges", "links"):
            self.take = self._take_pair
        elif section in ("arcslist", "edgeslist"):
            self.take = self._take_list
        elif section == "matrix":
            self.take = self._take_cells
            self.cells, self.cells_due = 0, (self.first_mode or self.size) * self.columns
        else:
            raise ValueError(f"{excerpt('*' + section)} is no section of a Pajek network")

    def finish(self, source: Source) -> Prepared:
        with source.at(None):
            self._check_matrix()
        if not self.has_lines:
            source.warn(None, "no *Edges, *Arcs or *Matrix follows: the file may be cut short")
        numbers = range(self.first_number, self.first_number + self.size)
        labels = as_vertices([self.labels[index] for index in sorted(self.labels)])
        if self.names is None:
            return self.ends.graph(labels_or(numbers, labels))
        named = self.labels if self.names == "label" else {}
        names = {numbers[index]: label for index, label in named.items()}
        return with_names(self.ends.graph(numbers), names, self.names)

    def _take_vertex(self, line: str) -> None:
        number, *rest = _words(line)
        if number == "0" and not self.labels:  # Against the manual, but scripts do it.
            self.first_number = 0
        index = index_of(number, self.size, self.first_number)
        if index in self.labels:
            raise ValueError(f"vertex {number} is described twice: is an *Edges line missing?")
        if rest and rest[0]:
            self.labels[index] = rest[0]
            self.by_label[rest[0]] = -1 if rest[0] in self.by_label else index

    def _index(self, word: str) -> int:
        try:
            return index_of(word, self.size, self.first_number)
        except ValueError:
            if is_count(word) or self.by_label.get(word, -1) < 0:
                raise
            return self.by_label[word]

    def _take_pair(self, line: str) -> None:
        words = _words(_RELATION.sub("", line) if ":" in line else line)
        if len(words) < 2:
            raise ValueError(f"expected the two ends of an edge, not {excerpt(line)}")
        self._add(self._index(words[0]), self._index(words[1]), words[2:])

    def _add(self, one: int, other: int, words: list[str]) -> None:
        """The words are a value, which may be left out, and then parameters with theirs."""
        weight = ""
        if self.key or (words and self.ends.is_sampling):
            if not words or _PARAMETER.fullmatch(words[0]):
                words = ["", *words]
            weight = words[0]
            if self.key and self.key != "weight":
                weight = dict(zip(words[1::2], words[2::2], strict=False)).get(self.key, "")
            if not (self.key and weight):
                self.ends.note({"weight": words[0]})
        if self.ends.has_arcs is not True and not self.is_square:
            self.ends.declare(not self.two_way)
        self.ends.add(one, other, weight, self.line, self.two_way)

    def _take_list(self, line: str) -> None:
        # A minus sign marks a negative line.
        first, *words = _words(line)
        vertex = self._index(first.removeprefix("-"))
        for word in words:
            value = ["-1"] if word.startswith("-") else []
            self._add(vertex, self._index(word.removeprefix("-")), value)

    def _take_cells(self, line: str) -> None:
        for cell in line.split():
            value = value_of(cell)
            if value is None:
                raise ValueError(f"the matrix holds {excerpt(cell)}, which is no number")
            if self.cells == self.cells_due:
                raise ValueError(f"the matrix has more than its {self.cells_due:,} cells")
            if value:
                row, column = divmod(self.cells, self.columns)
                self._add(row, self.first_mode + column, ["1" if cell.isalpha() else cell])
            self.cells += 1

    def _check_matrix(self) -> None:
        if self.cells < self.cells_due:
            counts = f"{self.cells:,} of its {self.cells_due:,} cells"
            raise ValueError(f"the matrix has {counts}: the file may be cut short")


def _words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return [word or quoted for quoted, word in _WORD.findall(line)]
