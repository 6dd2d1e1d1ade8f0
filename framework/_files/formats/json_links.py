"""The weights and directions of the links in node-link JSON."""

from __future__ import annotations

import json
import re
from itertools import islice
from typing import Any, TypeAlias

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.options import Options, own_weight_key, with_own_weight
from framework._files.text.nesting import line_at
from framework._graph.attributes import SAMPLE_SIZE
from framework._native.runtime import Ints

Json: TypeAlias = Any
"""A value as the parser gives it, of whatever shape the file has."""

_SCALARS = (int, float, str)
# Where Graphology, JSON Graph and GraphJSON keep what a link carries.
_HOLDERS = ("attributes", "metadata", "properties")
_STRING_OR_OPENING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|([\[{])', re.DOTALL)


def add_links(
    ends: EdgeBuffer, pairs: Ints, links: list[Json], outside: list[Json], options: Options
) -> None:
    """`outside` has the objects around the links, the innermost last."""
    key = options.attribute("JSON")
    own_key = own_weight_key(_carried(links[0])) if links else "weight"
    key = own_key if options.weight is True else key
    two_way = None
    for fields in outside:
        two_way = _is_two_way(fields, two_way, options)
        settings = fields.get("options")
        if isinstance(settings, dict) and settings.get("type") in ("directed", "undirected"):
            two_way = two_way or settings["type"] == "undirected"
    for at, link in enumerate(links[:SAMPLE_SIZE] if options.is_plain else links):
        carried = _carried(link)
        weight = as_text(carried.get(key)) if key else ""
        if not weight and (key or ends.is_sampling):
            texts = {name: str(value) for name, value in carried.items() if type(value) in _SCALARS}
            ends.note(with_own_weight(texts, own_key))
        is_two_way = _is_two_way(carried, two_way, options)
        if is_two_way is not None:
            ends.declare(not is_two_way)
        if not options.is_plain:
            ends.add(pairs[2 * at], pairs[2 * at + 1], weight, at, bool(is_two_way))
    if options.is_plain:
        ends.extend(pairs)


def _is_two_way(fields: dict[str, Json], otherwise: bool | None, options: Options) -> bool | None:
    """Return None if neither these fields nor those around them say."""
    if "directed" not in fields and "undirected" not in fields:
        return otherwise
    for key in ("directed", "undirected"):
        said = as_text(fields.get(key)).lower()
        if said not in ("true", "1", "false", "0", ""):
            if not options.directed:
                return otherwise
            raise RowError(None, f'"{key}" is true or false, not {excerpt(said)}')
        if said and key == "directed":
            return said in ("false", "0")
    return said in ("true", "1") or otherwise


def attribute_of(node: Json, name: str) -> str:
    """Return the text of a node's attribute, or "" if it has none."""
    return as_text(_carried(node).get(name)) if isinstance(node, dict) else ""


def _carried(link: Json) -> dict[str, Json]:
    if isinstance(link, list):  # Its last item is data, or an entry of NetworkX's "adjacency".
        if isinstance(link[-1], dict):
            return link[-1]
        return {"weight": link[2]} if len(link) > 2 else {}
    fields: dict[str, Json] = link
    for holder in _HOLDERS:
        if isinstance(link.get(holder), dict):
            fields = link[holder] | fields
    return fields


def as_text(value: Json) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return repr(value) if type(value) in (int, float) else json.dumps(value)


def line_of(text: str, start: int, document: Json, links: list[Json], at: int) -> int | None:
    """Find a link by counting the brackets before it, since the parser keeps no places."""
    link = links[at]
    # The link may be a copy, around an object of the document's.
    inner = link[-1] if isinstance(link, list) else link.get("data")
    stack, count = [document], 0
    while stack and stack[-1] is not link and stack[-1] is not inner:
        value = stack.pop()
        items = value.values() if isinstance(value, dict) else value
        stack += [item for item in reversed(items) if isinstance(item, (list, dict))]
        count += 1
    openings = (token for token in _STRING_OR_OPENING.finditer(text, start) if token[1])
    opening = next(islice(openings, count, None), None) if stack else None
    return line_at(text, opening.start()) if opening else None
