"""Matrix Market files, through SciPy."""

from __future__ import annotations

import inspect
import io
import re
from collections.abc import Iterator

from framework._extras import require
from framework._formats.options import Options
from framework._formats.source import Source, excerpt
from framework._graph.graph import Graph, assemble
from framework._graph.graph6 import check_declared

BANNER = re.compile(r"^[ \t]*%%?[ \t]*MatrixMarket\b(.*)", re.IGNORECASE | re.MULTILINE)

_SIZES = re.compile(r"(\d{1,30})\s+(\d{1,30})(?:\s+(\d{1,30}))?", re.ASCII)
# SciPy would read the index "2.5" as 2, and "2x" too.
_ENTRY = re.compile(r"\d+[ \t]+\d+(?:[ \t].*)?", re.ASCII)


def read_matrix_market(source: Source, options: Options) -> Iterator[Graph]:
    scipy_io = require("scipy.io", "io")
    text = source.text()
    banner = BANNER.search(text)
    if banner is None:
        raise source.error(1, "no '%%MatrixMarket' banner")
    kind = banner[1].lower().split()
    numbers, lines = [], []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and line[0] not in "%#":
            numbers.append(number)
            lines.append(line)
    if not lines:
        raise source.error(None, "no line of sizes: the file is cut short")
    try:
        n = _check_sizes(lines[0], len(lines) - 1, kind, options.max_vertices)
    except ValueError as error:
        raise source.error(numbers[0], str(error)) from None
    if "coordinate" in kind:
        for at in range(1, len(lines)):
            if not _ENTRY.fullmatch(lines[at]):
                raise source.error(numbers[at], f"expected two indices, not {excerpt(lines[at])}")
        # Only the pattern matters, so no value can be unreadable or cancel another.
        kind = ["pattern" if word in ("real", "integer", "complex") else word for word in kind]
        kind = [*kind[:3], "general"]
    if not n:
        yield Graph.of({})
        return

    numbers.insert(0, text.count("\n", 0, banner.start()) + 1)
    clean = "\n".join((f"%%MatrixMarket {' '.join(kind)}", *lines, ""))
    # Newer SciPy warns unless the kind of result is chosen; older SciPy offers no choice.
    offered = "spmatrix" in inspect.signature(scipy_io.mmread).parameters
    choice = {"spmatrix": False} if offered else {}
    try:
        graph = Graph.of(scipy_io.mmread(io.BytesIO(clean.encode("ascii", "replace")), **choice))
    except (ValueError, OverflowError, RuntimeError) as error:
        located = re.match(r"Line (\d+): (.*)", str(error))
        if located and 0 < int(located[1]) <= len(numbers):
            raise source.error(numbers[int(located[1]) - 1], located[2]) from None
        raise source.error(None, str(error)) from None
    yield assemble(range(1, n + 1), graph._adjacency)


def _check_sizes(line: str, entries: int, kind: list[str], max_vertices: int) -> int:
    """Return the side of the matrix. SciPy allocates whatever this line declares."""
    sizes = _SIZES.fullmatch(line)
    if sizes is None or ("coordinate" in kind) != (sizes[3] is not None):
        raise ValueError(f"expected the numbers of rows, columns and entries, not {excerpt(line)}")
    n = int(sizes[1])
    if n != int(sizes[2]):
        raise ValueError(f"an adjacency matrix must be square, not {sizes[1]} by {sizes[2]}")
    check_declared(n, max_vertices)
    if sizes[3] is not None:
        declared = int(sizes[3])
    else:
        triangle = n * (n - 1) // 2 + (0 if "skew-symmetric" in kind else n)
        declared = n * n if "general" in kind else triangle
    if entries != declared:
        hint = ": the file may be cut short" if entries < declared else ""
        raise ValueError(f"{declared:,} entries declared, {entries:,} listed{hint}")
    return n
