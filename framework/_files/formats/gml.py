"""GML: nested lists of keys and values, of which only a few matter here."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from functools import partial
from html.entities import html5, name2codepoint

from framework._files.edges import renamed
from framework._files.errors import RowError, excerpt
from framework._files.options import Options, own_weight_key, with_own_weight
from framework._files.text.nesting import check_depth, fault, line_at
from framework._files.text.source import Source
from framework._files.vertices import Builder, labels_or, with_names
from framework._graph.prepared import Prepared

_GRAPH = re.compile(r"(?:^|(?<=[\"\d] ))[ \t]*graph\s*(?:#.*\s+)?\[", re.MULTILINE)
_TOKEN = re.compile(r'#.*|"[^"]*"|[^\s\[\]"#]+|\S')
_KEY = re.compile(r"[^\W\d][\w.-]*")
_INTEGER = re.compile(r"[-+]?[0-9]{1,600}")
_REAL = re.compile(r"[-+]?(\d+\.\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_ENTITY = re.compile(r"&(?:(\w+)|#(\d{1,7})|#x([0-9a-fA-F]{1,6}));", re.ASCII)
_NEEDED = {"node": ("id",), "edge": ("source", "target")}
_SOURCE_KEYS = ("source", "Source", "SOURCE")


class _Nameless:
    """The id of a node that has none, as an isolated one may."""


def is_gml(source: Source) -> bool:
    return _GRAPH.search(source.head) is not None


def read_gml(source: Source, options: Options) -> Iterator[Prepared]:
    text = source.text()
    path: list[str] = []
    new_builder = partial(Builder, source, options, partial(line_at, text))
    builder, count, warned = new_builder(), 0, False
    wanted = weight_key = options.attribute("GML") or ""
    is_directed, weight_at, own_key = False, 0, "weight"
    labels: list[object] = []
    fields: dict[str, list[str]] = {}
    ends: list[object]
    for at, key, value in _pairs(text):
        if value == "[":
            path.append(key)
            check_depth(len(path), text, at)
            if len(path) == 2:
                fields, weight_at = {}, at
        elif value != "]":
            if key in _SOURCE_KEYS and not warned and _is_stray_edge(path):
                warned = True
                doubt = f"skipped a list {excerpt(' [ '.join(path))} that looks like an edge"
                source.warn(*fault(text, at, f"{doubt}, but is no 'graph [ edge'").args)
            if len(path) == 2:
                fields.setdefault(key, []).append(value)
                if wanted and (key == weight_key or (key == "value" and weight_key not in fields)):
                    weight_at = at
            elif path == ["graph"] and key == "directed":
                is_directed = value.strip('"').lower() not in ("0", "false")
            elif path == ["graph"] and key in _NEEDED:
                raise fault(text, at, f"expected '[' after {key!r}")
        elif not path:
            raise fault(text, at, "a ']' closes nothing")
        elif (kind := path.pop()) == "graph" and not path:
            builder.ends.declare(is_directed)
            if not is_directed:
                builder.ends.make_two_way()
            yield _finish(builder, labels, options.names)
            builder, labels, count = new_builder(), [], count + 1
            weight_key, is_directed = wanted, False
        elif kind in _NEEDED and path == ["graph"]:
            if kind == "node" and "id" not in fields:
                ends = [_Nameless()]
            elif any(len(fields.get(name, ())) != 1 for name in _NEEDED[kind]):
                raise fault(text, at, f"each {kind} needs one {' and one '.join(_NEEDED[kind])}")
            else:
                ends = [_value(fields[name][0]) for name in _NEEDED[kind]]
            if kind == "edge" and (
                builder.ends.is_sampling or (wanted and weight_key not in fields)
            ):
                if not builder.ends.listed:
                    own_key = own_weight_key(fields)
                carried = {name: values[0].strip('"') for name, values in fields.items()}
                builder.ends.note(with_own_weight(carried, own_key))
            if kind == "edge" and not wanted:
                builder.join(ends[0], ends[1])
            elif kind == "edge":
                weight_key = own_key if options.weight is True else wanted
                for weight in fields.get(weight_key, ("",)):
                    builder.join(ends[0], ends[1], weight.strip('"'), weight_at)
            elif builder.declare(ends[0]):
                given = fields.get(options.names or "label", [])
                labels.append(_value(given[0]) if len(given) == 1 else None)
            else:
                raise fault(text, at, f"two nodes have the id {ends[0]!r}")
        elif kind in _NEEDED and path[:1] == ["graph"] and path[1] == "edge":
            raise fault(text, at, "expected a ']' to close the edge before this")
    if path:
        raise fault(text, len(text), f"expected a ']' for {path[-1]!r}: the file may be cut short")
    if not count:
        raise source.error(None, "no 'graph [': this is not GML")


def _is_stray_edge(path: list[str]) -> bool:
    is_edge = bool(path) and path[-1].lower() in ("edge", "hyperedge", "link", "arc")
    return is_edge and path != ["graph", "edge"]


def _pairs(text: str) -> Iterator[tuple[int, str, str]]:
    """Yield each key with its place and its value, and a closing bracket as a value of no key."""
    key = ""
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] == "#":
            continue
        if token == '"':
            raise fault(text, match.start(), "a quote is not closed")
        if key and token == "]":
            raise fault(text, match.start(), f"expected a value for {excerpt(key)}, not ']'")
        if key or token == "]":
            yield match.start(), key, token
            key = ""
        elif _KEY.fullmatch(token):
            key = token
        else:
            raise fault(text, match.start(), f"expected a key, not {excerpt(token)}")
    if key:
        raise fault(text, len(text), f"expected a value for {excerpt(key)}: the file is cut short")


def _value(token: str) -> object:
    if token[0] == '"':
        lines = token[1:-1].split("\n")
        return _ENTITY.sub(_character, " ".join(map(str.strip, lines)) if lines[1:] else lines[0])
    if _INTEGER.fullmatch(token):
        return int(token)
    return float(token) if _REAL.fullmatch(token) else token


def _character(entity: re.Match[str]) -> str:
    name, decimal, hexadecimal = entity.groups()
    if name:
        known = name2codepoint.get(name)
        return chr(known) if known else html5.get(f"{name};", entity[0])
    code = int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code > 0x10FFFF else chr(code)


def _finish(builder: Builder, labels: list[object], attribute: str | None) -> Prepared:
    for stranger in builder.undeclared():
        raise RowError(None, f"an edge ends at {stranger!r}, which is the id of no node")
    graph = builder.graph()
    unused = itertools.filterfalse(builder.numbers.__contains__, itertools.count())
    ids = [next(unused) if isinstance(vertex, _Nameless) else vertex for vertex in graph]
    if attribute is None:
        return renamed(graph, labels_or(ids, labels))
    named = zip(ids, labels, strict=True)
    names = {vertex: str(label) for vertex, label in named if label is not None}
    return with_names(renamed(graph, ids), names, attribute)
