"""Formats that are not read, and that could pass for an edge list."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby, islice, takewhile

from framework._files.text.delimiter import NUMBER
from framework._files.text.source import Source
from framework._graph.columns import named_columns

_STARTS = (
    (r"\[\s*[\[{]|\{\s*(['\d]|\}$)", "nested lists or a dictionary, not node-link JSON"),
    (r"<(\?xml|!doctype|html|svg|gxl|graph)\b", "XML or HTML, but neither GraphML nor GEXF"),
    (r"(strict\s+)?(di)?graph\b[^\n,]*\s*\{(?![^\n]*\}\n\w)(?!'|\}$)", "DOT with a broken start"),
    (r"version https://git-lfs", "a Git LFS pointer, not the file itself"),
    (
        r"\d+, ?\d+, ?[du], ?[^,\n]*(, ?\d+,.*graph)?(\n\d+, ?\d+(,[-+.\de]+)?(\n|$)|$)",
        "Graphs.jl's LG",
    ),
    (r"dl[\s,]+(n[rcm]?\s*=|n\s+\d|format\b)", "UCINET's DL"),
    (r"LEDA\.GRAPH", "LEDA's format"),
    (r"nodedef>", "GUESS's GDF"),
    (r"\(tlp\b", "Tulip's TLP"),
    (r"\*node\s+(data|properties)|\*tie\s+data", "NetDraw's VNA"),
    (r"\*(arcs|edges)(list)?\n", "a part of a Pajek file, without its *Vertices"),
    (r"DGS00\d\n", "GraphStream's DGS"),
    (r"(Weighted)?(AdjacencyGraph|EdgeArray)\n", "a Ligra or PBBS file"),
    (r"t (# )?\d+.*\nv \d+", "a graph database with 't', 'v' and 'e' lines"),
    (r"(c\b.*\n)*s td \d+ \d+ \d+", "a tree decomposition"),
    (r"NAME\s*:.*\n(COMMENT|TYPE)\s*:", "a TSPLIB instance"),
    (r"(graph|flowchart) (TD|TB|LR|RL|BT);?\n.*--", "a Mermaid diagram"),
    (r".*\n.*\n[RCP][SUHZR]A +\d+ +\d+ +\d+", "a Harwell-Boeing matrix"),
    (r"(MARKOV|BAYES)\s+\d+\s+\d", "a graphical model in UAI's format"),
    (
        r"(net|(class|network|bnet|((discrete|continuous) )?node) (\S+|\"[^\"]*\"))"
        r"\s*\{(?!'|\}$|\}\n\S+ \S+ \{)"
        r"|belief network \"",
        "a Bayesian network (Hugin's NET, BIF or the like)",
    ),
    (
        r"(?=[^()]*\([^(),]+,|.*\.\n)([\w:.-]+ ?\([^()]+\) ?[,.] *)+(\n[\w:.-]+ ?\(|$)",
        "a hypergraph or a list of facts, such as e(a,b)",
    ),
    (r"@(prefix|base) .*<|@relation\s.*\n@attribute", "RDF's Turtle or Weka's ARFF"),
    (r"Graph 1, order \d+\.", "the output of nauty's showg, whose input can be read"),
)
_SUFFIXES = {
    ".tgf": "Trivial Graph Format",
    ".lgl": "LGL",
    ".hgr": "a hypergraph",
    ".npy": "a NumPy file",
    ".parquet": "a Parquet file",
    ".uai": "a graphical model in UAI's format",
    **dict.fromkeys((".pkl", ".pickle", ".gpickle"), "a pickle"),
}
_RELATIONS = {
    *("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"),
    *("interacts", "interacts-with", "interacts with", "in-complex-with"),
}
_WEIGHTED = re.compile(r"\(?(\w+)[,:]-?\d+(?:\.\d+)?\)?;?")


def refuse_foreign(source: Source) -> None:
    if _is_sif(source):
        raise source.error(
            None,
            "this looks like Cytoscape's SIF, whose middle column is a relation; if each row has "
            "one target, set columns to (0, 2) (--columns 1,3)",
        )
    if re.match(r"\s*<NUMBER OF (ZONES|NODES|LINKS)>", source.head):
        raise source.error(
            None,
            "this looks like a TNTP network, which is a table below its metadata; set "
            "comments='<', columns=(1, 2), header=True (--comments '<' --columns 2,3 --header)",
        )
    what = _SUFFIXES.get(source.suffix) or _by_content(source)
    if what:
        raise source.error(None, f"this looks like {what}, which cannot be read")


def _by_content(source: Source) -> str | None:
    text = "\n".join(source.content[:100])
    for pattern, what in _STARTS:
        if re.match(pattern, text, re.IGNORECASE):
            return what
    if _are_weighted_lists(source.content):
        return "adjacency lists with a weight beside each neighbour"
    rows = [line.split() for line in source.head_lines if line]
    return _SUFFIXES[".tgf"] if _is_tgf(rows) else _SUFFIXES[".lgl"] if _is_lgl(rows) else None


def _is_sif(source: Source) -> bool:
    """A vertex, a relation and its targets, or a vertex alone."""
    rows = [line.split("\t" if "\t" in line else None) for line in source.content[:100]]
    rows = [row for row in rows if len(row) > 1]
    if not rows or min(map(len, rows)) < 3 or named_columns(rows[0]):
        return False
    if {row[1] for row in rows}.issubset(_RELATIONS - {row[0] for row in rows}):
        return len(rows) > 1 or source.suffix == ".sif"
    return source.suffix == ".sif" and not any(NUMBER.fullmatch(row[2]) for row in rows)


def _are_weighted_lists(lines: list[str]) -> bool:
    """A vertex, and then words such as '2,5' or '2:0.5'."""
    rows = []
    for line in lines[:100]:
        vertex, *words = line.split()
        neighbours = [match[1] for match in map(_WEIGHTED.fullmatch, words) if match]
        if len(neighbours) < len(words) or re.search("[,;]|:.", vertex):
            return False
        rows.append((vertex, neighbours))
    vertices = {vertex for vertex, _ in rows}
    listed = {name for _, neighbours in rows for name in neighbours}
    several = any(len(neighbours) > 1 for _, neighbours in rows)
    return several and len(vertices) == len(rows) and not vertices.isdisjoint(listed)


def refuse_matrices(source: Source) -> None:
    """Each may be longer than the first lines, so this is asked only if no format fits."""
    with source.trial():
        blocks = groupby(map(str.strip, source.lines()), bool)
        sizes = (_matrix_size(lines) for filled, lines in blocks if filled)
        squares = takewhile(lambda size: size >= 0, sizes)
        first = list(islice(filter(None, squares), 3))
    if len(first) > 1 and max(first) > 2:
        cause = "this looks like more than one graph, as matrices parted by blank lines"
        raise source.error(None, f"{cause}: put each in a file of its own")


def _matrix_size(lines: Iterator[str]) -> int:
    """Return -1 unless this is a square with a zero diagonal, perhaps under its size or a title."""
    count = width = 0
    for at, line in enumerate(line for line in lines if line[0] not in "#%"):
        row = re.split(r"[\s,;]+", line)
        width = width if count else len(row)
        if len(row) == width > count and all(map(NUMBER.fullmatch, row)) and not float(row[count]):
            count += 1
        elif at:
            return -1
    return count if count == width else -1


def _is_tgf(rows: list[list[str]]) -> bool:
    """Vertices with their labels, a lone '#', and edges between those vertices."""
    if rows.count(["#"]) != 1 or rows[0][0].startswith("#"):
        return False
    at = rows.index(["#"])
    ids = {row[0] for row in rows[:at]}
    labels = {word for row in rows[:at] for word in row[1:] if word != row[0]}
    edges = rows[at + 1 :]
    closed = all(len(row) > 1 and ids.issuperset(row[:2]) for row in edges)
    return len(ids) == at and bool(edges) and closed and ids.isdisjoint(labels)


def _is_lgl(rows: list[list[str]]) -> bool:
    """'# vertex', and then its neighbours, each perhaps with a weight."""
    heads = [row[1] for row in rows if len(row) == 2 and row[0] == "#"]
    if len(heads) < 2 or rows[0] != ["#", heads[0]] or max(map(len, rows)) > 2:
        return False
    return not {row[0] for row in rows}.isdisjoint(heads)
