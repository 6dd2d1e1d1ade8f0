"""Collections in graph6 or sparse6: a graph a line."""

from __future__ import annotations

from collections.abc import Iterator

from framework._formats.options import Options
from framework._formats.source import Source
from framework._graph.graph import Graph
from framework._graph.graph6 import HEADERS, split

# The last two start nauty's progress reports, which end up in files through 2>&1.
COMMENTS = ("#", "%", ">A ", ">Z ")


def read_graph6(source: Source, options: Options) -> Iterator[Graph | str]:
    for number, line in enumerate(source.lines(), 1):
        code = line.strip()
        if code and code not in HEADERS and not code.startswith(COMMENTS):
            try:
                if options.decode or split(code, options.max_vertices)[1]:
                    graph: Graph | str = Graph.from_graph6(code, max_vertices=options.max_vertices)
                else:
                    graph = code
            except ValueError as error:
                raise source.error(number, str(error)) from None
            yield graph
