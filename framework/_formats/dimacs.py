"""DIMACS and PACE files: a `p` line, then an edge a line over the vertices 1..n."""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from framework._formats.options import Options
from framework._formats.source import Source, excerpt
from framework._graph.adjacency import check_size, from_ends
from framework._graph.graph import Graph, assemble
from framework._graph.graph6 import check_declared

_PROBLEMS = ("edge", "edges", "col", "sp", "tw", "tdp", "td", "vc", "cep", "ds", "tww")
_VERTEX_DATA = ("n", "v", "d", "x")


def read_dimacs(source: Source, options: Options) -> Iterator[Graph]:
    size = declared = problem_line = 0
    ends = array("i")
    for number, line in enumerate(source.lines(), 1):
        fields = line.lower().split()
        if not fields or fields[0][0] in "c#%" or fields[0] in _VERTEX_DATA:
            continue
        try:
            if fields[0] == "p":
                if problem_line:
                    raise ValueError(f"a second 'p' line; the first is line {problem_line}")
                size, declared = _problem(fields, options.max_vertices)
                problem_line = number
            elif not problem_line:
                raise ValueError(f"expected a line such as 'p edge 5 4', not {excerpt(line)}")
            else:
                ends.extend(_edge(fields, size))
        except ValueError as error:
            raise source.error(number, str(error)) from None
    if not problem_line:
        raise source.error(None, "no problem line, such as 'p edge 5 4'")
    listed = len(ends) // 2
    # Some files count both directions of each edge, and list one.
    if listed < declared and 2 * listed != declared:
        source.warn(
            problem_line,
            f"{declared:,} edges declared, {listed:,} listed: the file may be cut short",
        )
    yield assemble(range(1, size + 1), from_ends(size, ends))


def _problem(fields: list[str], max_vertices: int) -> tuple[int, int]:
    if len(fields) != 4 or not all(map(_is_count, fields[2:])):
        raise ValueError(f"expected 'p edge VERTICES EDGES', not {excerpt(' '.join(fields))}")
    if fields[1] not in _PROBLEMS:
        raise ValueError(f"{excerpt(fields[1])} is not one of the graph problems {_PROBLEMS}")
    size = int(fields[2])
    check_declared(size, max_vertices)
    check_size(size, 0)
    return size, int(fields[3])


def _edge(fields: list[str], size: int) -> tuple[int, int]:
    ends = fields[1:3] if fields[0] in ("e", "a") else fields[:2]
    if len(ends) != 2 or not (_is_count(ends[0]) and _is_count(ends[1])):
        raise ValueError(f"expected an edge such as 'e 1 2', not {excerpt(' '.join(fields))}")
    one, other = int(ends[0]), int(ends[1])
    if not (0 < one <= size and 0 < other <= size):
        raise ValueError(f"vertex {other if 0 < one <= size else one} is outside 1..{size}")
    return one - 1, other - 1


def _is_count(field: str) -> bool:
    return field.isascii() and field.isdigit() and len(field) < 100
