"""GraphML and GML, through NetworkX."""

from __future__ import annotations

import contextlib
import re
import warnings
from collections.abc import Iterator

from framework._extras import require
from framework._formats.options import Options
from framework._formats.source import Source
from framework._graph.graph import Graph, assemble

GML_GRAPH = re.compile(r"(?:^|(?<=[\"\d] ))[ \t]*graph\s*\[", re.MULTILINE)

_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_STRUCTURE = {f"{{{_NAMESPACE}}}{tag}" for tag in ("graph", "node", "edge", "hyperedge")}
_NEEDED_ATTRIBUTES = {"node": ("id",), "edge": ("source", "target")}


def read_graphml(source: Source, options: Options) -> Iterator[Graph]:
    from xml.etree import ElementTree

    networkx = require("networkx", "io")
    text = source.text()
    content = text.lstrip()  # XML allows nothing before its declaration.
    with _reported(source, lines_before=text.count("\n", 0, len(text) - len(content))):
        root = ElementTree.fromstring(content)
        for element in root.iter():
            element.tag = f"{{{_NAMESPACE}}}{element.tag.rpartition('}')[2]}"
        # Attributes do not matter here, so none may make the file unreadable.
        for element in list(root.iter()):
            element[:] = [child for child in element if child.tag in _STRUCTURE]
            kind = element.tag.rpartition("}")[2]
            needed = _NEEDED_ATTRIBUTES.get(kind, ())
            if not all(name in element.attrib for name in needed):
                raise ValueError(f"a <{kind}> lacks its {' or '.join(needed)}")
            element.attrib = {name: element.attrib[name] for name in needed}
        for graph in root:
            # NetworkX would skip the graphs nested in nodes.
            graph[:] = [part for part in graph.iter() if not part.tag.endswith("}graph")]
            for part in graph:
                part[:] = []
        reader = networkx.readwrite.graphml.GraphMLReader(force_multigraph=True)
        graphs = list(reader(string=ElementTree.tostring(root)))
    if not graphs:
        raise source.error(None, "no <graph> element: this is not GraphML")
    yield from map(Graph.of, graphs)


def read_gml(source: Source, options: Options) -> Iterator[Graph]:
    networkx = require("networkx", "io")
    text = source.text()
    # NetworkX refuses a repeated edge unless the file declares a multigraph.
    text = re.sub(r"(?m)^[ \t]*multigraph[ \t]+[01]\b", "", text)
    text = GML_GRAPH.sub(r"\g<0> multigraph 1 ", text, count=1)
    with _reported(source):
        parsed = networkx.parse_gml(text.split("\n"), label=None)
    graph = Graph.of(parsed)
    labels = [label for _, label in parsed.nodes(data="label")]
    usable = {label for label in labels if isinstance(label, (str, int, float))}
    yield assemble(labels, graph._adjacency) if len(usable) == len(graph) else graph


@contextlib.contextmanager
def _reported(source: Source, lines_before: int = 0) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except MemoryError:
        raise
    except Exception as error:  # These parsers fail on bad input with errors of many types.
        located = re.search(r"(?:: line |at \()(\d+),.*", str(error))
        if located is None:
            raise source.error(None, str(error) or type(error).__name__) from error
        cause = str(error)[: located.start()].strip()
        raise source.error(int(located[1]) + lines_before, cause) from error
