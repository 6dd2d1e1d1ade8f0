"""Finds a file's format: from its content where that is unmistakable, else from its name."""

from __future__ import annotations

import re

from framework._formats.graph6_file import COMMENTS
from framework._formats.markup import GML_GRAPH
from framework._formats.matrix_market import BANNER
from framework._formats.source import ReadError, Source
from framework._graph.adjacency import MAX_VERTICES
from framework._graph.graph6 import HEADERS, split

_SUFFIXES = {
    **dict.fromkeys((".csv", ".tsv", ".tab", ".edges", ".edgelist", ".el"), "edgelist"),
    **dict.fromkeys((".col", ".clq", ".dimacs", ".gr"), "dimacs"),
    **dict.fromkeys((".g6", ".s6", ".graph6", ".sparse6"), "graph6"),
    ".mtx": "matrixmarket",
    ".graphml": "graphml",
    ".gml": "gml",
}
_PROBLEM = re.compile(r"p\s+[a-z]+\s+\d+\s+\d+", re.IGNORECASE)
_GRAPH6 = re.compile(r">>\w+6<<.*|[:;&]?[?-~]+")
# Formats that would otherwise pass for an edge list.
_FOREIGN = (
    (r"\*(vertices|network)\b", "a Pajek file"),
    (r"(strict\s+)?(di)?graph\b[^\n,]*\s*\{(?![^\n]*\}\n\w)", "a DOT file"),
    (r"\{\s*\"|\[\s*[\[{]", "JSON"),
    (r"<(\?xml|!doctype|html|gexf|svg)\b", "XML or HTML, but not GraphML"),
    (r"version https://git-lfs", "a Git LFS pointer, not the file itself"),
)
_FOREIGN_SUFFIXES = {
    ".adjlist": "adjacency lists",
    ".tgf": "Trivial Graph Format",
    ".npy": "a NumPy file",
    **dict.fromkeys((".pkl", ".pickle"), "a pickle"),
}


def _refusal(source: Source, what: str) -> ReadError:
    hint = "if it is an edge list, set format (--format) to 'edgelist'"
    return source.error(None, f"this looks like {what}, which cannot be read; {hint}")


def detect_format(source: Source) -> str | None:
    """Return None for a file that has no content and no telling name."""
    head = source.head
    lines = [line for line in map(str.strip, head.split("\n")) if line]
    content = [line for line in lines if not line.startswith(COMMENTS)]
    named = _SUFFIXES.get(source.suffix)
    if source.suffix in _FOREIGN_SUFFIXES:
        raise _refusal(source, _FOREIGN_SUFFIXES[source.suffix])
    if BANNER.search(head):
        return "matrixmarket"
    if not content:
        return named or (None if source.is_blank() else "edgelist")
    if content[0].startswith("<") and re.search(r"<(\w+:)?graphml\b", head):
        return "graphml"
    if GML_GRAPH.search(head):
        return "gml"
    if _PROBLEM.fullmatch(next((line for line in content if line[0] not in "cC"), "")):
        return "dimacs"
    if named not in (None, "edgelist"):
        return named
    text = "\n".join(content)
    for pattern, what in _FOREIGN:
        if re.match(pattern, text, re.IGNORECASE):
            raise _refusal(source, what)
    return named or ("graph6" if _is_graph6(content) else "edgelist")


def _is_graph6(lines: list[str]) -> bool:
    if not all(map(_GRAPH6.fullmatch, lines[:2])):
        return lines[0].startswith(HEADERS)
    try:
        split(lines[0], MAX_VERTICES)
    except ValueError:  # Damaged, unless it is words between pipes.
        return not all("|" in line[1:-1] for line in lines[:2])
    return True
