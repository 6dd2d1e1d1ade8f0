"""Collections in graph6, sparse6 or digraph6: a graph a line."""

from __future__ import annotations

import re
from collections.abc import Iterator

from framework._files.errors import excerpt, past_limit
from framework._files.options import Options
from framework._files.text.source import Source
from framework._graph.adjacency import MAX_VERTICES
from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework._graph.graph6 import DIGRAPH6, GRAPH6, HEADERS, decode, listed_edges, split
from framework._graph.prepared import Prepared

_CODE = re.compile(r">>\w+6<<.*|[:;&]?[?-~]+")
# What nauty's programs say on standard error. Through 2>&1 it can land in the middle of a code.
_REPORT = re.compile(r">[A-Z] .*")
_LONGEST_WORD = 100


def is_graph6(source: Source) -> bool:
    lines = [line for line in source.content if not _REPORT.match(line)][:2]
    if any(re.match(r">[AE] \S+ \S|>[CZ] \d+ [a-z]", line) for line in source.content[:1]):
        return not lines or source.content[0].startswith(">E") or _is_code(lines[0])
    if not lines or not all(map(_CODE.fullmatch, lines)):
        return bool(lines) and lines[0].startswith(HEADERS)
    # If not sound it is damaged, unless it is words between pipes.
    return _is_sound(lines[0]) or not all("|" in line[1:-1] for line in lines)


def starts_soundly(source: Source) -> bool:
    """Say whether the first line is a whole code, or too long to be another format's word."""
    return any(len(line) > _LONGEST_WORD or _is_sound(line) for line in source.content[:1])


def _is_sound(code: str) -> bool:
    try:
        split(code, MAX_VERTICES)
    except ValueError:
        return False
    return True


def _is_code(line: str) -> bool:
    return _CODE.fullmatch(_REPORT.sub("", line)) is not None


def read_graph6(source: Source, options: Options) -> Iterator[Prepared | str]:
    options.refuse_weights(None, "graph6, sparse6 and digraph6 hold none")
    kind, usual = (Digraph, DIGRAPH6) if options.directed else (Graph, GRAPH6)
    for number, code in _codes(source):
        try:
            most = options.max_implied_edges
            if 6 * len(code) > most and listed_edges(code, options.max_vertices) > most:
                raise ValueError(past_limit("the code", most, "implied edges", "max_implied_edges"))
            if options.decode or split(code, options.max_vertices)[1] != usual:
                adjacency = decode(code, options.max_vertices, options.directed)
                decoded = kind._assemble(range(adjacency.size), adjacency)
                decoded._dropped_directions = "&" in code and not options.directed
                graph: Prepared | str = decoded
            else:
                graph = code
        except ValueError as error:
            raise source.error(number, str(error)) from None
        yield graph


def _codes(source: Source) -> Iterator[tuple[int, str]]:
    begun: list[str] = []  # The parts of a code that reports have cut.
    length = 0
    for number, line in enumerate(map(str.strip, source.lines(lenient=True, split=False)), 1):
        if line.startswith(("#", "%")) and not length:
            continue
        if " " in line and (report := _REPORT.search(line)):
            if report[0].startswith(">E"):
                raise source.error(number, f"the generator failed: {excerpt(report[0])}")
            begun += [line[: report.start()]] if report.start() else []
            length += report.start()
            if length > source.limit:
                raise source.error(number, past_limit("a code", source.limit, "characters"))
            continue
        if begun:
            line, begun, length = "".join((*begun, line)), [], 0
        if line and line not in HEADERS:
            yield number, line
    if length and "".join(begun) not in HEADERS:
        yield number, "".join(begun)
