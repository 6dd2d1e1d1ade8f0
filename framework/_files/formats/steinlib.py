"""SteinLib's STP files, which PACE also uses: the graph is one section among others."""

from __future__ import annotations

import re
from collections.abc import Iterator

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.options import Options
from framework._files.text.delimiter import NUMBER
from framework._files.text.source import Source
from framework._files.vertices import declared_size, index_of, is_count
from framework._graph.prepared import Prepared

_EDGE = re.compile(r"\s*[ea]\s+\d+\s+\d", re.IGNORECASE)
# Such as "Best 3". It holds one number, and so no edge.
_OTHER_KEY = re.compile(r"(?!(nodes|edges|arcs) )[a-z]{3,} [-+]?[0-9.]+")


def is_steiner(source: Source) -> bool:
    start = r"\s*(33d32945 stp\b|section\s+(graph\s+nodes\s+\d|comments?\s+name\b))"
    return re.match(start, source.head, re.IGNORECASE) is not None


def read_steiner(source: Source, options: Options) -> Iterator[Prepared]:
    options.check_own_weights("SteinLib")
    ends: EdgeBuffer | None = None
    declared = counts_line = count = 0
    warned = False
    for number, line in enumerate(source.lines(lenient=True), 1):
        fields = line.lower().partition("#")[0].split()
        try:
            if ends is None:
                if fields == ["section", "graph"]:
                    ends, declared = EdgeBuffer(source, options), 0
                elif _EDGE.match(line) and not warned:
                    warned = True
                    source.warn(number, f"skipped {excerpt(line)}, which is in no 'SECTION Graph'")
            elif fields == ["end"]:
                source.check_count(counts_line, declared, ends.listed)
                yield ends.graph(range(1, ends.size + 1))
                ends, count = None, count + 1
            elif len(fields) > 2 and fields[0] in ("e", "a"):
                one, other = index_of(fields[1], ends.size), index_of(fields[2], ends.size)
                weight, is_arc = "".join(fields[3:4]), fields[0] == "a"
                ends.declare(is_arc)
                if weight and ends.is_sampling:
                    ends.note({"weight": weight})
                ends.add(one, other, weight, number, not is_arc)
                if is_arc and len(fields) == 5 and options.directed and NUMBER.fullmatch(fields[4]):
                    ends.add(other, one, fields[4], number)  # The cost of the opposite arc.
                    ends.listed -= 1
            elif (
                len(fields) == 2 and fields[0] == "nodes" and is_count(fields[1]) and not ends.size
            ):
                ends.size = declared_size(int(fields[1]), options)
            elif len(fields) == 2 and fields[0] in ("edges", "arcs") and is_count(fields[1]):
                declared, counts_line = declared + int(fields[1]), number
            elif fields and not _OTHER_KEY.fullmatch(" ".join(fields)):
                raise ValueError(f"expected an edge such as 'E 1 2 7', not {excerpt(line)}")
        except RowError:
            raise
        except ValueError as error:
            raise source.error(number, str(error)) from None
    if ends is not None or not count:
        raise source.error(None, "no 'SECTION Graph' with its 'END': the file may be cut short")
