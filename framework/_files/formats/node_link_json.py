"""Node-link JSON, as D3, NetworkX, Cytoscape, vis.js, Graphology and JSON Graph write it."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.formats import json_links
from framework._files.formats.json_links import Json
from framework._files.options import Options
from framework._files.text.source import Source
from framework._files.vertices import labels_or, with_names
from framework._graph.plain import number_pairs
from framework._graph.prepared import Prepared, Vertex

_ID_KEYS = ("id", "key")
_NAME_KEYS = ("name", "label")
_OWN_KEYS = (*_ID_KEYS, *_NAME_KEYS)
_REFERENCE = re.compile(r"parent|child|source|target|next|prev|dep|link|edge|^(from|to)$", re.I)
_END_KEYS = (("source", "target"), ("from", "to"))
_LINK_KEYS = ("links", "edges")
_WRAPPERS = ("graphs", "elements", "graph")
_READ_KEYS = ("nodes", "adjacency", *_LINK_KEYS, *_WRAPPERS)


def is_json(source: Source) -> bool:
    return re.match(r'\s*(\[\s*)?\{\s*"', source.head) is not None


def read_node_link(source: Source, options: Options) -> Iterator[Prepared]:
    text = source.text()
    decoder = json.JSONDecoder(strict=False, parse_int=_integer, object_pairs_hook=_object)
    at = 0
    try:
        while start := re.compile(r"\S").search(text, at):  # There may be a document a line.
            document, at = decoder.raw_decode(text, start.start())
            for nodes, links, rest in _graphs(document, options.names is not None):
                edges, declared = _edges(source, nodes, links)
                names, pairs = number_pairs(edges, declared, False)
                locate = partial(json_links.line_of, text, start.start(), document, links)
                ends = EdgeBuffer(source, options, len(names), locate)
                ends.is_mirrored = bool(rest[-1].get("adjacency"))
                json_links.add_links(ends, pairs, links, rest, options)
                graph = ends.graph(names)
                if key := _unread_links([rest, nodes], graph):
                    source.warn(None, f"skipped what looks like more links, under {excerpt(key)}")
                if options.names is not None:
                    texts = (json_links.attribute_of(node, options.names) for node in nodes)
                    graph = with_names(
                        graph, dict(zip(declared, texts, strict=True)), options.names
                    )
                yield graph
    except json.JSONDecodeError as error:
        raise source.error(error.lineno, f"bad JSON: {error.msg}") from None
    except RecursionError:
        cause = "the JSON is nested too deeply: Python's parser stops short of 1,000 levels"
        raise source.error(None, cause) from None


def _integer(digits: str) -> int | str:
    return int(digits) if len(digits) <= 600 else digits  # Python refuses to convert long ones.


def _object(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        for key, value in pairs:
            if key in _READ_KEYS and value and value != fields[key]:
                raise RowError(None, f"an object has the key {key!r} twice, so one would be lost")
    return fields


def _graphs(
    document: Json, needs_attributes: bool
) -> Iterator[tuple[list[Json], list[Json], list[Json]]]:
    """Yield the nodes and the links of each graph, and what else stands beside them."""
    wrapper, outer = None, {}
    if isinstance(document, dict) and "nodes" not in document:
        wrapper = next((key for key in _WRAPPERS if document.get(key)), None)
        if wrapper:
            document, outer = document[wrapper], _without(document, [wrapper])
    parts = document if isinstance(document, list) else [document]
    if not parts or not all(isinstance(part, dict) for part in parts):
        raise _no_graph()
    if all("nodes" in part or not part.keys().isdisjoint(_LINK_KEYS) for part in parts):
        for part in parts:
            if wrapper == "elements" and part.keys() == {"nodes"}:  # Cytoscape omits an empty list.
                part["edges"] = []
            if needs_attributes and isinstance(part.get("nodes"), dict):
                part["nodes"] = [_with_id(*item) for item in part["nodes"].items()]
            yield *_nodes_and_links(part, outer), [outer, _without(part, ("nodes", *_LINK_KEYS))]
            outer = {}
    elif isinstance(document, list):
        yield *_sorted_out(parts, wrapper == "elements"), [outer]
    else:
        raise _no_graph()


def _with_id(key: str, node: Json) -> dict[str, Json]:
    return (node if isinstance(node, dict) else {}) | {"id": key}


def _without(fields: dict[str, Json], keys: Sequence[str]) -> dict[str, Json]:
    return {key: value for key, value in fields.items() if key not in keys}


def _sorted_out(parts: list[Json], by_cytoscape: bool) -> tuple[list[Json], list[Json]]:
    """Tell the nodes from the links in one list."""
    records = list(map(_fields, parts))
    sourced = any(_end_keys(record) == _END_KEYS[0] for record in records)
    nodes: list[Json] = []
    links: list[Json] = []
    for part, record in zip(parts, records, strict=True):
        if part.get("group") in ("nodes", "edges"):
            is_link = part["group"] == "edges"
        elif sourced and record is not part:  # To Cytoscape, "from" and "to" are a node's data.
            is_link = _end_keys(record) == _END_KEYS[0]
        else:
            is_link = _end_keys(record) is not None
        (links if is_link else nodes).append(record)
    sure = all(part.get("group") == "nodes" or (by_cytoscape and "data" in part) for part in parts)
    if not (links or sure):
        raise _no_graph()
    return nodes, links


def _unread_links(skipped: list[Json], graph: Prepared) -> str | None:
    """Find a key under which links stand that the graph lacks."""
    names: dict[str, Json] = {}
    known: set[frozenset[str]] | None = None
    stack: list[tuple[str, Json]] = [("", skipped)]
    while stack:
        key, value = stack.pop()
        if isinstance(value, list):
            stack += [(key, item) for item in value if isinstance(item, (list, dict))]
            continue
        if key and (keys := _end_keys(record := _fields(value))):
            if known is None:
                names = dict.fromkeys(map(str, graph))
                known = {frozenset(map(str, edge)) for edge in graph._pairs()}
            ends = frozenset(str(record[end]) for end in keys)
            if len(ends) == 2 and ends not in known and (key in _LINK_KEYS or names.keys() >= ends):
                return key
        elif key in _LINK_KEYS and "sources" in value:
            return key
        stack += [
            item
            for item in value.items()
            if isinstance(item[1], (list, dict)) and item[0] != "data"
        ]
    return None


def _no_graph() -> RowError:
    return RowError(
        None,
        "this JSON is not in node-link form, with lists of 'nodes' and of 'links' or 'edges': "
        "load it with json, and pass it to Graph.of or Graph.from_edges",
    )


def _nodes_and_links(
    graph: dict[str, Json], outer: dict[str, Json]
) -> tuple[list[Json], list[Json]]:
    if any(value and key.lower() == "hyperedges" for key, value in graph.items()):
        raise RowError(None, "it has hyperedges, which are no edges of a graph")
    nodes = graph.get("nodes", [])
    if isinstance(nodes, dict):
        nodes = list(nodes)
    lists = [graph[key] for key in _LINK_KEYS if key in graph]
    if not all(isinstance(part, list) for part in (nodes, *lists)):
        raise _no_graph()
    links = [_fields(link) for part in lists for link in part]
    nodes = list(map(_fields, nodes))
    rows = graph.get("adjacency")
    if isinstance(rows, list) and len(rows) == len(nodes):
        if not all(isinstance(row, list) for row in rows):
            raise _no_graph()
        links += [[node, other] for node, row in zip(nodes, rows, strict=True) for other in row]
    elif nodes and ((rows and not links) or (not lists and _could_hold_edges(graph, nodes, outer))):
        raise _no_graph()
    return nodes, links


def _could_hold_edges(graph: dict[str, Json], nodes: list[Json], outer: dict[str, Json]) -> bool:
    """Look beside the nodes and inside them for a list, or for a mention of a node."""
    names = {str(node) for node in nodes if not isinstance(node, dict)}
    for node in nodes:
        if isinstance(node, dict):
            names.update(str(node[key]) for key in _OWN_KEYS if key in node)
    inside = graph["nodes"].values() if isinstance(graph["nodes"], dict) else graph["nodes"]
    stack = [outer, _without(graph, ["nodes"])]
    stack += [node for node in inside if isinstance(node, dict) or inside is not graph["nodes"]]
    while stack:
        value = stack.pop()
        if not isinstance(value, dict):
            if isinstance(value, list) or (isinstance(value, str) and value in names):
                return True
            continue
        for key, item in value.items():
            if key in names or (_REFERENCE.search(key) and item not in (None, "")):
                return True
            if key not in _OWN_KEYS:
                stack.append(item)
    return False


def _fields(record: Json) -> Json:
    """Cytoscape keeps everything under "data"."""
    if isinstance(record, dict) and isinstance(record.get("data"), dict):
        return record["data"] | record
    return record


def _end_keys(link: dict[str, Json]) -> tuple[str, str] | None:
    return next((keys for keys in _END_KEYS if keys[0] in link and keys[1] in link), None)


def _ends(link: Json) -> list[Vertex]:
    if isinstance(link, list) and len(link) in (2, 3):
        ends = link[:2]
    elif isinstance(link, dict) and (keys := _end_keys(link)):
        ends = [link[key] for key in keys]
    else:
        raise RowError(None, f"a link lacks its source or target: {excerpt(json.dumps(link))}")
    return [_vertex(end) for end in ends]


def _vertex(value: Json) -> Vertex:
    """Name a node, which a link may also hold whole. A list was a tuple."""
    if isinstance(value, dict):
        value = next((value[key] for key in (*_OWN_KEYS, "index") if key in value), None)
    if value is None or isinstance(value, dict) or value != value:
        raise RowError(None, "a node or an end of a link has no id: it is missing, null or NaN")
    return tuple(map(_vertex, value)) if isinstance(value, list) else value


def _column(nodes: list[Json], keys: Sequence[str]) -> list[Json] | None:
    for key in keys:
        if all(isinstance(node, dict) and node.get(key) is not None for node in nodes):
            return [_vertex(node[key]) for node in nodes]
    return None


def _edges(
    source: Source, nodes: list[Json], links: list[Json]
) -> tuple[Iterable[Sequence[Vertex]], Sequence[Vertex]]:
    """Return the ends of each link, and the vertices that are declared."""
    pairs = list(map(_ends, links))
    thirds = [link[2] for link in links if isinstance(link, list) and len(link) == 3]
    words = {third for third in thirds if isinstance(third, str)}
    if words and any(isinstance(name, str) and name in words for name in chain(nodes, *pairs)):
        source.warn(None, "assumed that a link's third item is data, though it names a node")
    if not nodes:
        return pairs, ()
    bare = not any(isinstance(node, dict) for node in nodes)
    ids = list(map(_vertex, nodes)) if bare else _column(nodes, _ID_KEYS)
    names = _column(nodes, _NAME_KEYS)
    ends = {end for pair in pairs for end in pair}
    if ids is not None and ends.issubset(ids):
        return pairs, ids

    positions = range(len(nodes))
    vertices = labels_or(positions, ids or names or [])
    # Each way in which links might name nodes, and the positions that it gives.
    ways = {
        "ids": {str(name): at for at, name in enumerate(ids or ())},
        "names": {str(name): at for at, name in enumerate(names or ())},
        "positions": {str(at): at for at in positions},
    }
    fitting = {way: at for way, at in ways.items() if all(str(end) in at for end in ends)}
    if not fitting:
        best = max(ways.values(), key=lambda at: sum(str(end) in at for end in ends))
        stranger = next(end for pair in pairs for end in pair if str(end) not in best)
        raise RowError(None, f"a link ends at {excerpt(str(stranger))}, which names no node")
    (way, places), *others = fitting.items()
    by_number = way == "positions" and any(type(name) is int for name in ids or ())
    if by_number or any(at[str(end)] != places[str(end)] for _, at in others for end in ends):
        source.warn(None, f"assumed that the links name the nodes by their {way}")
    edges = ((vertices[places[str(one)]], vertices[places[str(other)]]) for one, other in pairs)
    return edges, vertices
