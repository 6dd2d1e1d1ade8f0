"""Adjacency lists: a vertex and its neighbours on a line, perhaps with a colon, or on several."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, count, groupby, takewhile

import attrs

from framework._files.errors import RowError, excerpt
from framework._files.fit import Fit
from framework._files.options import Options
from framework._files.text.delimiter import NUMBER
from framework._files.text.edge_data import values_in
from framework._files.text.source import Source
from framework._files.text.tables import first_rows, open_rows
from framework._files.vertices import LEFT, RIGHT, Builder, is_count
from framework._graph.prepared import Prepared

_COLON_ROW = re.compile(r"([^:]*[^:\s])\s*:([^:]*)")
_NETWORKX_COMMENTS = re.compile(r"#.*\n# GMT \w{3} \w{3} .*\n#")
# NetworkX's multi-line form: a vertex and its degree, then a neighbour and the edge's data.
_EDGE_DATA = re.compile(r"([^\w\s{]|\t) *\{['}]|( )\{['}]")
_WEIGHTS = re.compile(r"\([^()]*,|\d\(|\d,[\d.]+\s+\w+,\d")

_Row = tuple[int, list[str]]


def is_adjacency_lists(source: Source) -> bool:
    by_networkx = _NETWORKX_COMMENTS.match(source.head) is not None
    return by_networkx or bool(_multiline_delimiter(source)) or _has_colons(source)


def read_adjacency_lists(source: Source, options: Options) -> Iterator[Prepared]:
    if delimiter := _multiline_delimiter(source):
        options = attrs.evolve(options, delimiter=options.delimiter or delimiter)
        yield _multiline_graph(source, options)
    elif _has_colons(source):
        for _, rows in groupby(_colon_rows(source, options), _GraphCounter()):
            yield _built(source, options, rows).graph(typed=True)
    else:
        lists = _plain_rows(source, options, skipped=bool(options.header))
        first = next(lists, None)
        later = count()  # It advances once with each row after the first.
        rest = (row for row, _ in zip(lists, later, strict=False))
        builder = _built(source, options, chain([first] if first else [], rest))
        doubtful = options.header is None and not _NETWORKX_COMMENTS.match(source.head)
        if first and doubtful and _counts(first[1], next(later), builder):
            doubt = (
                f"assumed that {excerpt(' '.join(first[1]))} is a list, not a count of those below"
            )
            source.warn(first[0], f"{doubt}; set header (--header or --no-header) to choose")
        yield builder.graph(typed=True)


class _Lists(Builder):
    def __init__(self, source: Source, options: Options) -> None:
        super().__init__(source, options)
        self.source = source
        self.left, self.right = (LEFT, RIGHT) if options.bipartite else ("", "")
        self.repeated = False
        self.ends.is_mirrored = True

    def end_row(self, line: int, vertex: str, is_first: bool, neighbours: int) -> None:
        if not is_first and neighbours > 1 and not self.repeated:
            self.repeated = True
            doubt = f"{excerpt(vertex)} has a second row: assumed that both are its own"
            self.source.warn(line, doubt)


def _built(source: Source, options: Options, rows: Iterable[_Row]) -> Builder:
    reason = "adjacency lists hold none; if the rows are edges, set format (--format) to 'edgelist'"
    options.refuse_weights(None, reason)
    lists = _Lists(source, options)
    for line, (vertex, *neighbours) in rows:
        is_first = lists.declare(lists.left + vertex)
        for neighbour in neighbours:
            lists.join(lists.left + vertex, lists.right + neighbour)
        lists.end_row(line, vertex, is_first, len(neighbours))
    return lists


def _multiline_graph(source: Source, options: Options) -> Prepared:
    key = options.attribute("a multi-line adjacency list")
    lists, rows = _Lists(source, options), _plain_rows(source, options)
    for line, row in rows:
        if len(row) != 2 or not is_count(row[1]):
            raise RowError(line, f"expected a vertex and its degree, not {excerpt(' '.join(row))}")
        vertex, degree, listed = lists.left + row[0], int(row[1]), 0
        is_first = lists.declare(vertex)
        neighbours = set()
        for _, (place, fields) in zip(range(degree), rows, strict=False):
            weight = ""
            if key or lists.ends.is_sampling:
                data = values_in(str(options.delimiter).join(fields[1:]), key)
                lists.ends.note(data)
                weight = data.get(key or "", "")
            lists.join(vertex, lists.right + fields[0], weight, place)
            neighbours.add(fields[0])
            listed += 1
        if listed < degree:
            cause = f"{degree:,} neighbours declared, {listed:,} listed"
            raise RowError(line, f"{cause}: the file may be cut short")
        lists.end_row(line, row[0], is_first, len(neighbours))
    return lists.graph(typed=True)


class _GraphCounter:
    """Numbers each row by its graph. The next starts with the same vertex, after a blank line."""

    def __init__(self) -> None:
        self.first = ""
        self.number = self.line = 0
        self.single_spaced = False

    def __call__(self, row: _Row) -> int:
        line, (vertex, *_) = row
        self.number += self.single_spaced and vertex == self.first and line > self.line + 1
        self.single_spaced |= bool(self.first) and line == self.line + 1
        self.first, self.line = self.first or vertex, line
        return self.number


def _counts(row: list[str], rows_below: int, builder: Builder) -> bool:
    """Say whether a first row that was read as a list could be 'n' or 'n m'."""
    if len(row) > 2 or not all(map(is_count, row)) or int(row[0]) != rows_below or rows_below < 2:
        return False
    return len(row) == 1 or builder.ends.undirected().arcs // 2 - int(row[1]) in (0, 1)


def try_adjacency_lists(source: Source, options: Options) -> Fit | None:
    """Accept rows that are no edge list, if each vertex has exactly one."""
    if options.header is not None or options.bipartite:
        return None
    rows, line = first_rows(source, options)
    sample = list(map(_names, rows))
    if sample and 0 < len(sample[0]) <= 2 and all(map(is_count, sample[0])):
        fit = _closed_lists(source, options, sample, skipped=1)
        counts = [str(len(fit.graph)), str(len(fit.graph.rows[1]) // 2)] if fit else []
        if sample[0] == counts[: len(sample[0])]:
            doubt = (
                f"assumed that {excerpt(' '.join(sample[0]))} counts the adjacency lists below it"
            )
            options_to_set = "format (--format) to 'adjlist', and header (--header or --no-header)"
            source.warn(line, f"{doubt}; set {options_to_set} to choose")
            return fit
    return _closed_lists(source, options, sample, skipped=0)


def _closed_lists(
    source: Source, options: Options, sample: list[list[str]], skipped: int
) -> Fit | None:
    if not _is_promising(sample[skipped:]):
        return None
    builder = Builder(source, options)
    arcs, lonely = 0, False
    for _, (vertex, *neighbours) in _plain_rows(source, options, skipped):
        if not builder.declare(vertex) or len(set(neighbours)) < len(neighbours):
            return None
        lonely |= not neighbours
        arcs += len(neighbours) - (vertex in neighbours)
        for neighbour in neighbours:
            builder.join(vertex, neighbour)
    if builder.undeclared():
        return None
    graph = builder.graph(typed=True)

    def again(wanted: Options) -> Prepared:
        return _built(source, wanted, _plain_rows(source, wanted, skipped)).graph(typed=True)

    return Fit(graph, again) if lonely or arcs == len(graph.rows[1]) else None


def _is_promising(sample: list[list[str]]) -> bool:
    rows = {row[0]: set(row[1:]) for row in sample if row}
    widths = set(map(len, sample))
    if len(rows) < len(sample) or max(widths, default=0) < 3:
        return False
    if widths == {3} and all(NUMBER.fullmatch(row[2]) for row in sample):
        return False  # Weighted edges look the same.
    if any(field.startswith("{") for row in sample for field in row[2:3]):
        return False
    mirrored = [row[0] in rows[name] for row in sample for name in row[2:] if name in rows]
    return 1 in widths or len(widths) > 2 or (bool(mirrored) and all(mirrored))


def _names(row: list[str]) -> list[str]:
    return [name for name in takewhile("#".__ne__, row) if name]


def _plain_rows(source: Source, options: Options, skipped: int = 0) -> Iterator[_Row]:
    rows = open_rows(source, options, skipped)
    while (row := rows.next_row()) is not None:
        if not row[0] or row[0] == "#":
            raise RowError(rows.line, "the row does not start with a vertex")
        yield rows.line, _names(row)


def _multiline_delimiter(source: Source) -> str | None:
    """Return the delimiter, if this is the multi-line form."""
    text = "\n".join(source.content)
    if data := _EDGE_DATA.search(text):
        # After a name such as "C#", the mark is the space.
        for mark in (data[1] or " ", " "):
            name = "[^\n{0}]+{0} *".format(re.escape(mark))
            if mark != '"' and re.match(rf"({name}0\n)*{name}[1-9]\d*\n{name}\{{['}}]", text):
                return mark
    if _NETWORKX_COMMENTS.match(source.head):  # Without edges, each row has the degree 0.
        for mark in " \t,;|":
            if all(line.endswith(f"{mark}0") and line.count(mark) == 1 for line in source.content):
                return mark
    return None


def _has_colons(source: Source) -> bool:
    """Tell `1: 2 3` from edges between names such as `GO:1` or `Alien: Covenant`."""
    matches = list(takewhile(bool, map(_COLON_ROW.fullmatch, source.content)))
    # One broken line does not make it an edge list.
    if not matches or len(matches) < min(len(source.content), 3):
        return False
    rows = [(match[1], match[2]) for match in matches if match]
    heads = {head for head, _ in rows}
    if any(re.search(r'[,;\t"{]', head) for head in heads):
        return False
    listed = [name for _, rest in rows for name in _neighbours(rest, heads)]
    if not any(rest[:1].strip() for _, rest in rows):
        words = not any(" " in head or re.search(r"[,;\t]", rest.strip()) for head, rest in rows)
        return words or all(map(is_count, (*heads, *listed))) or not heads.isdisjoint(listed)
    return len(heads) == len(rows) > 1 and heads.issuperset(listed)


def _neighbours(text: str, heads: Iterable[str]) -> list[str]:
    text = text.partition(" # ")[0].strip().rstrip(";,")
    if text[:1] + text[-1:] in ("[]", "{}"):
        text = text[1:-1]
    commas = "," in text or ";" in text or text in heads
    return [name for name in map(str.strip, re.split("[,;]" if commas else r"\s", text)) if name]


def _colon_rows(source: Source, options: Options) -> Iterator[_Row]:
    comments = "#%" if options.comments is None else options.comments
    heads = {line.partition(":")[0].strip() for line in source.content}
    for number, line in enumerate(map(str.strip, source.lines()), 1):
        if line and line[0] not in comments:
            row = _COLON_ROW.fullmatch(line)
            if row is None or _WEIGHTS.search(row[2]):
                raise RowError(number, f"expected 'vertex: neighbours', not {excerpt(line)}")
            yield number, [row[1], *_neighbours(row[2], heads)]
