"""Finds a file's format: from its content where that is unmistakable, else from its name."""

from __future__ import annotations

import re

from framework._formats.graph6_file import COMMENTS
from framework._formats.markup import GML_GRAPH
from framework._formats.matrix_market import BANNER
from framework._formats.source import Source
from framework._graph.graph6 import HEADERS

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


def detect_format(source: Source) -> str | None:
    """Return None for a file that has no content and no telling name."""
    head = source.head
    lines = [line for line in map(str.strip, head.split("\n")) if line]
    content = [line for line in lines if not line.startswith(COMMENTS)]
    named = _SUFFIXES.get(source.suffix)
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
    for pattern, what in _FOREIGN:
        if named in (None, "edgelist") and re.match(pattern, "\n".join(content), re.IGNORECASE):
            raise source.error(
                None,
                f"this looks like {what}, which cannot be read; "
                "if it is an edge list, set format (--format) to 'edgelist'",
            )
    if named is None and (
        content[0].startswith(HEADERS) or all(map(_GRAPH6.fullmatch, content[:2]))
    ):
        return "graph6"
    return named or "edgelist"
