"""GraphML and GEXF, which both hold <node id> and <edge source target> inside a <graph>."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

from framework._files.errors import RowError, excerpt
from framework._files.formats.markup_edges import EdgeDetails, declared_number, is_two_way
from framework._files.options import Options
from framework._files.text.source import Source
from framework._files.text.xml_parser import UNKNOWN_ENTITY, XmlParser
from framework._files.vertices import Builder, with_names
from framework._graph.attributes import SAMPLE_SIZE
from framework._graph.prepared import Prepared

# Any other element holds data, in which a <node> is none of the graph's.
_STRUCTURE = ("graph", "nodes", "edges", "node", "edge")
_USERS_DATA = ("data", "default", "desc")
_DECLARATIONS = ("key", "attributes", "attribute")
_OWN_NAMESPACE = re.compile(r"^$|graphml\.graphdrawing\.org|gexf\.net|gephi\.org")
_INCLUSION = re.compile(r"http://www\.w3\.org/\d+/XInclude")


def is_graphml(source: Source) -> bool:
    return _has_element(source, "graphml")


def is_gexf(source: Source) -> bool:
    return _has_element(source, "gexf")


def _has_element(source: Source, tag: str) -> bool:
    is_markup = any(line.startswith("<") for line in source.content[:1])
    return is_markup and re.search(rf"<(\w+:)?{tag}\b", source.head) is not None


def read_markup(source: Source, options: Options) -> Iterator[Prepared]:
    reader = _Reader(source, options)
    for block in chain(source.blocks(end=">", split=False), [""]):
        reader.feed(block)
        yield from reader.finished
        reader.finished.clear()
    if not reader.count:
        raise source.error(None, "no <graph> element: this is neither GraphML nor GEXF")


class _Reader(XmlParser):
    def __init__(self, source: Source, options: Options) -> None:
        super().__init__(source.limit)
        self.source = source
        self.options = options
        is_bare = options.is_plain and options.names is None
        self.details = None if is_bare else EdgeDetails(self, options)
        # Without `details`, these tell what is dropped.
        self.is_gexf = self.declares_for_edges = False
        self.graph_attributes: dict[str, str] = {}
        self.numbers_declared: dict[str, None] = {}
        self.parser.StartElementHandler = self._open_detailed if self.details else self._open
        self.parser.EndElementHandler = self._close
        self.parser.SkippedEntityHandler = self._skip_entity
        self.parser.ExternalEntityRefHandler = self._skip_file
        self.builder = Builder(self.source, self.options)
        self.finished: list[Prepared] = []
        self.count = 0
        self.depth = 0
        self.open_size = 0  # Of the elements that are open.
        self.skipped_depth = 0  # Of the outermost element that is being skipped.
        self.in_users_data = self.warned = False
        # Expat could resolve prefixes, but would refuse the many files that leave one unbound.
        self.namespaces: dict[str, str] = {}
        self.shadowed: list[tuple[int, str, str]] = []
        self.root_namespace = ""

    def _open(self, name: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        self.open_size += len(name) + 16
        if self.open_size > self.limit:
            self.check(self.open_size, "the nesting of elements")
        if self.in_users_data:
            return
        for key in attributes:
            if key.startswith("xmlns"):
                self.shadowed.append((self.depth, key[6:], self.namespaces.get(key[6:], "")))
                self.namespaces[key[6:]] = attributes[key]
        prefix, _, tag = name.rpartition(":")
        namespace = self.namespaces.get(prefix, "")
        if self.depth == 1:
            self.root_namespace, self.is_gexf = namespace, tag == "gexf"
            self.builder = self._new_builder()
        elif namespace != self.root_namespace and not _OWN_NAMESPACE.search(namespace):
            if _INCLUSION.fullmatch(namespace) and not self.skipped_depth:
                raise self._elsewhere(f"<{name}>")
            self.skipped_depth = self.skipped_depth or self.depth
        elif self.skipped_depth or tag not in _STRUCTURE or (self.depth == 2 and tag != "graph"):
            self._skip(tag, attributes)
        elif tag == "graph":
            self.graph_attributes = (
                self.graph_attributes | attributes if self.depth > 2 else attributes
            )
        elif tag == "node":
            if "id" not in attributes:
                raise RowError(None, "a <node> lacks its id")
            self.builder.declare(self._name(attributes["id"]))
        elif tag == "edge":
            if "source" not in attributes or "target" not in attributes:
                raise RowError(None, "an <edge> lacks its source or target")
            one, other = self._name(attributes["source"]), self._name(attributes["target"])
            if self.details is None:
                if self.builder.ends.listed < SAMPLE_SIZE:
                    self._note_edge(attributes)
                self.builder.join(one, other)
            else:
                self.details.begin_edge((self.builder.number(one), self.builder.number(other)))

    def _new_builder(self) -> Builder:
        return Builder(self.source, self.options, usual_weight=1 if self.is_gexf else None)

    def _note_edge(self, attributes: dict[str, str]) -> None:
        ends = self.builder.ends
        ends.declare(is_two_way(attributes, self.graph_attributes, self.is_gexf)[0] is False)
        ends.note({"weight": attributes.get("weight", "")})
        ends.carried.update(self.numbers_declared)

    def _note_declaration(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "attributes":
            self.declares_for_edges = attributes.get("class") == "edge"
        elif self.declares_for_edges if tag == "attribute" else attributes.get("for") == "edge":
            name = declared_number(attributes)
            if name:
                self.numbers_declared["weight" if name.lower() == "weight" else name] = None

    def _open_detailed(self, name: str, attributes: dict[str, str]) -> None:
        assert self.details is not None
        self.details.open(name.rpartition(":")[2], attributes)
        self._open(name, attributes)

    def _name(self, value: str) -> str:
        if self.has_doctype and UNKNOWN_ENTITY in value:
            name = excerpt(value.replace(UNKNOWN_ENTITY, "&...;"))
            cause = f"{name} holds an entity that the file does not declare, and no DTD is fetched"
            raise RowError(self.line, cause)
        return value

    def _skip(self, tag: str, attributes: dict[str, str]) -> None:
        if not self.skipped_depth:
            self.skipped_depth, self.in_users_data = self.depth, tag in _USERS_DATA
            if tag == "hyperedge":
                raise RowError(None, "a <hyperedge> is no edge of a graph")
            if tag == "locator" or tag == "include":
                raise self._elsewhere(f"<{tag}>")
        if tag in _DECLARATIONS:
            self._note_declaration(tag, attributes)
        has_ends = "source" in attributes and "target" in attributes
        if (has_ends or tag.lower() in ("edge", "hyperedge")) and not self.warned:
            self.warned = True
            doubt = f"skipped a <{tag}> that looks like an edge, but is no <edge> of a <graph>"
            self.source.warn(self.line, doubt)

    def _skip_entity(self, name: str, is_parameter: bool) -> None:
        if not (self.skipped_depth or is_parameter):
            raise self._elsewhere(f"the entity &{name};")

    def _skip_file(
        self, context: str | None, base: object, file: str | None, public: object
    ) -> int:
        if not self.skipped_depth:
            raise self._elsewhere(f"the entity for {excerpt(file or '')}")
        return 1

    def _elsewhere(self, what: str) -> RowError:
        return RowError(
            self.line, f"{what} stands for content in another file, which is not opened"
        )

    def _close(self, name: str) -> None:
        if self.details is not None:
            self.details.close(self.builder.ends)
        if self.depth == self.skipped_depth:
            self.skipped_depth, self.in_users_data = 0, False
        elif self.depth == 2:
            self._check_ends()
            graph = self.builder.graph()
            if self.details is not None and self.options.names is not None:
                graph = with_names(graph, self.details.names, self.options.names)
                self.details.names = {}
            self.finished.append(graph)
            self.builder = self._new_builder()
            self.count += 1
        while self.shadowed and self.shadowed[-1][0] == self.depth:
            _, prefix, self.namespaces[prefix] = self.shadowed.pop()
        self.depth -= 1
        self.open_size -= len(name) + 16

    def _check_ends(self) -> None:
        undeclared = self.builder.undeclared()
        if not all(map(str.strip, undeclared)):
            raise RowError(None, "an <edge> has an empty source or target")
        if undeclared and self.builder.declared:
            doubt = f"an <edge> ends at {excerpt(undeclared[0])}, which no <node> declares"
            self.source.warn(None, f"{doubt}: assumed that it is a vertex")
