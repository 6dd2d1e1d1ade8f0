"""The attributes in GraphML and GEXF: the weights and directions of edges, and names of nodes."""

from __future__ import annotations

import attrs

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.options import Options
from framework._files.text.xml_parser import XmlParser
from framework._graph.attributes import USUAL_NAMES, could_be_weight

_IS_TWO_WAY = {
    **dict.fromkeys(("directed", "true", "1"), False),
    **dict.fromkeys(("undirected", "mutual", "false", "0"), True),
}
_LONGEST_TEXT = 5000  # No number or name is longer.
_NUMBER_TYPES = ("int", "integer", "long", "float", "double")

_Value = tuple[str, int]  # Its text and its line.


def is_two_way(
    edge: dict[str, str], graph: dict[str, str], is_gexf: bool
) -> tuple[bool | None, str]:
    """Read an edge's direction from its attributes and its graph's. Also return the word for it.

    None stands for no word, or an unknown one.
    """
    if is_gexf:
        word = edge.get("type", graph.get("defaultedgetype", "undirected"))
    else:
        word = edge.get("directed", graph.get("edgedefault", ""))
    return _IS_TWO_WAY.get(word.strip().lower()), word


def declared_number(declaration: dict[str, str]) -> str | None:
    """Return the name that a <key> or an <attribute> declares, if its values are numbers."""
    name = declaration.get("attr.name", declaration.get("title", declaration.get("id", "")))
    kind = declaration.get("attr.type", declaration.get("type"))
    is_number = kind in _NUMBER_TYPES or name.lower() in USUAL_NAMES
    return name if is_number and could_be_weight(name) else None


@attrs.define
class _Element:
    """An open element. Those inside it give it `values` for its weight, and its other `fields`."""

    tag: str
    attributes: dict[str, str]
    line: int
    graph: dict[str, str]  # The attributes of the innermost <graph>.
    pair: tuple[int, int] | None = None
    values: list[_Value] = attrs.Factory(list)
    fields: dict[str, str] = attrs.Factory(dict)  # By the ids of their keys.
    text: str | None = None


class EdgeDetails:
    """Is told of every element, and adds each edge as it closes. It also collects `names`."""

    def __init__(self, xml: XmlParser, options: Options) -> None:
        self.xml = xml
        self.is_directed = options.directed
        self.name = options.attribute("GraphML or GEXF")
        self.attribute_of_names = options.names
        self.names: dict[str, str] = {}
        self.path = [_Element("", {}, 0, {})]
        self.is_gexf = False
        # The declarations that may be the weight's, with their defaults: by how well they fit.
        self.declared: dict[int, dict[str, _Value | None]] = {}
        self.keys: dict[str, _Value | None] = {self.name or "": None}
        self.titles: dict[str, dict[str, str]] = {"node": {}, "edge": {}}  # By the ids of keys.
        self.defaults: dict[str, str] = {}  # Of the edges' attributes, by title.
        xml.parser.CharacterDataHandler = self._take_text

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        outer = self.path[-1]
        self.is_gexf |= len(self.path) == 1 and tag == "gexf"
        element = _Element(tag, attributes, self.xml.line, outer.graph)
        if tag == "graph":
            element.graph = outer.graph | attributes
        elif tag == "default" or tag == "data":
            element.text = ""
        elif tag == "attvalue" and outer.tag == "attvalues":
            key = attributes.get("for", attributes.get("id", ""))
            self._give(self.path[-2], key, attributes.get("value", ""), element.line)
        self.path.append(element)

    def begin_edge(self, pair: tuple[int, int]) -> None:
        self.path[-1].pair = pair

    def close(self, ends: EdgeBuffer) -> None:
        element = self.path.pop()
        outer = self.path[-1]
        if element.pair is not None:
            self._add_edge(element, element.pair, ends)
        elif element.text is not None and element.tag == "data":
            self._give(outer, element.attributes.get("key", ""), element.text, element.line)
        elif element.text is not None:
            outer.values.append((element.text, element.line))
        elif element.tag == "node" and self.attribute_of_names:
            name = self._fields(element).get(self.attribute_of_names, "").strip()
            if name:
                self.names[element.attributes.get("id", "")] = name
        elif element.tag == "key":
            self._declare(element, "attr.name", element.attributes.get("for", "all"))
        elif element.tag == "attribute":
            self._declare(element, "title", outer.attributes.get("class", ""))

    def _take_text(self, text: str) -> None:
        element = self.path[-1]
        if element.text is not None:
            element.text = (element.text + text).lstrip()[:_LONGEST_TEXT]

    def _give(self, owner: _Element, key: str, text: str, line: int) -> None:
        if key in self.keys:
            owner.values.append((text, line))
        if owner.pair is not None or owner.tag == "node":
            owner.fields[key] = text

    def _fields(self, element: _Element) -> dict[str, str]:
        """Return all that a node or an edge carries, by title."""
        titles = self.titles[element.tag]
        return element.attributes | {
            titles.get(key, key): text for key, text in element.fields.items()
        }

    def _declare(self, element: _Element, naming: str, domain: str) -> None:
        """NetworkX declares one name several times, once for each type of number."""
        key, name = element.attributes.get("id", ""), element.attributes.get(naming, "")
        for owner in self.titles.keys() if domain == "all" else self.titles.keys() & {domain}:
            self.titles[owner][key] = name or key
        if domain not in ("edge", "all"):
            return
        default = next(iter(element.values), None)
        if default:
            self.defaults[name or key] = default[0]
        fits = [name == self.name, name.casefold() == str(self.name).casefold(), key == self.name]
        if self.name and any(fits):
            self.declared.setdefault(fits.index(True), {})[key] = default
            self.keys = self.declared[min(self.declared)]

    def _add_edge(self, edge: _Element, pair: tuple[int, int], ends: EdgeBuffer) -> None:
        two_way, word = is_two_way(edge.attributes, edge.graph, self.is_gexf)
        if two_way is not None:
            ends.declare(not two_way)
        elif self.is_directed and (word or self.is_gexf):
            raise RowError(edge.line, f"the direction of an <edge> cannot be {excerpt(word)}")
        for text, line in self._weights(edge):
            if not text and (self.name or ends.is_sampling):
                ends.note(self.defaults | self._fields(edge))
            ends.add(*pair, text, line, bool(two_way))

    def _weights(self, edge: _Element) -> list[_Value]:
        if self.name is None:
            return [("", 0)]
        if self.name in edge.attributes and (self.is_gexf or not edge.values):
            return [(edge.attributes[self.name], edge.line)]
        return edge.values or list(filter(None, self.keys.values())) or [("", edge.line)]
