"""Graphviz's DOT language. Ports are skipped, and subgraphs are flattened."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, pairwise, product

import attrs

from framework._files.errors import RowError, excerpt, past_limit
from framework._files.options import Options
from framework._files.text.nesting import check_depth, fault, line_at
from framework._files.text.source import Source
from framework._files.vertices import Builder, with_names
from framework._graph.prepared import Prepared

_GAP = re.compile(r"(?:\s+|//.*|#.*|/\*(?s:.*?)\*/)*")
_TOKEN = re.compile(
    r'(?P<link>--|->)|(?P<word>-?[\w.\x80-\U0010ffff]+)|"(?P<quoted>[^"\\]*(?:\\.[^"\\]*)*)"|.',
    re.DOTALL,
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
# The kinds of token, beside keywords and punctuation.
_NAME, _LINK, _END = "a name", "an edge", "the end of the file"

_Value = tuple[str, int]  # An attribute's text, and where it stands.
_Attributes = dict[str, _Value]


def is_dot(source: Source) -> bool:
    head = source.head
    try:
        tokens = _Tokens(head)
        tokens.take_heading()
    except RowError:
        return False
    # The edge 'graph x' as NetworkX writes it, with its data.
    return not re.match(r"\s*\w+ \S+ \{('|\}\n(?!\s*(strict|digraph|graph)\b)\w)", head)


def read_dot(source: Source, options: Options) -> Iterator[Prepared]:
    tokens = _Tokens(source.text())
    while tokens.kind != _END:
        is_strict = tokens.kind == "strict"
        tokens.take_heading()
        yield _Body(tokens, source, options, is_strict).graph()
        tokens.accept(";")


@attrs.define
class _Scope:
    """A graph or subgraph.

    Its vertices are in `spans` of the file's mentions, and are moved to `members` only when an edge
    needs them. `operands` are what edge operators have joined so far in its current statement,
    and `links` those operators. Its edges have its `own_weight`, or else its `outer_weight`.
    """

    opened_at: int = 0
    spans: list[slice] = attrs.Factory(list)
    members: Sequence[int] = ()
    subgraphs: dict[str, _Scope] = attrs.Factory(dict)
    operands: list[_Scope | list[int]] = attrs.Factory(list)
    links: list[str] = attrs.Factory(list)
    own_weight: _Value | None = None
    outer_weight: _Value | None = None


@attrs.frozen
class _Product:
    """An edge from each tail to each head. Its weight is a default, unless it `is_stated`.

    Statements with the same ends and the same `edge_key` speak of one edge.
    """

    tails: Sequence[int]
    heads: Sequence[int]
    two_way: bool
    weight: _Value
    is_stated: bool
    edge_key: str | None


class _Body:
    """Edges between groups are counted at once and made last, so too many cost nothing."""

    def __init__(self, tokens: _Tokens, source: Source, options: Options, is_strict: bool) -> None:
        self.tokens = tokens
        self.most_implied = options.max_implied_edges
        self.key = options.attribute("DOT")
        self.attribute_of_names = options.names
        self.names: dict[int, str] = {}
        self.is_strict = is_strict
        self.builder = Builder(source, options, partial(line_at, tokens.text), usual_weight=1)
        self.mentions = array("i")  # The vertices named inside subgraphs.
        self.products: list[_Product] = []
        self.implied = 0

    def graph(self) -> Prepared:
        self._read()
        ends = self.builder.ends
        for each in self.products:
            if each.edge_key is None:
                ends.join_all(each.tails, each.heads, *each.weight, each.two_way)
        self._join_keyed()
        graph = self.builder.graph(typed=True)
        if self.attribute_of_names is None:
            return graph
        names = {graph.vertices[number]: name for number, name in self.names.items()}
        return with_names(graph, names, self.attribute_of_names)

    def _join_keyed(self) -> None:
        """A statement that speaks of an edge again may give it a new weight."""
        weights: dict[tuple[int, int, bool, str], _Value] = {}
        for each in self.products:
            for pair in () if each.edge_key is None else product(each.tails, each.heads):
                one, other = sorted(pair) if each.two_way else pair
                edge = one, other, each.two_way, each.edge_key or ""
                if each.is_stated or edge not in weights:
                    weights[edge] = each.weight
        for (one, other, two_way, _), weight in weights.items():
            self.builder.ends.add(one, other, *weight, two_way)

    def _read(self) -> None:
        tokens, mentions = self.tokens, self.mentions
        scopes = [_Scope()]
        operand: _Scope | list[int]
        while True:
            scope = scopes[-1]
            if tokens.kind in ("subgraph", "{"):
                operand = _Scope()
                if tokens.accept("subgraph") and tokens.kind == _NAME:
                    operand = scope.subgraphs.setdefault(tokens.take_name(), operand)
                if tokens.accept("{"):
                    operand.opened_at = len(mentions)
                    operand.outer_weight = scope.own_weight or scope.outer_weight
                    scopes.append(operand)
                    check_depth(len(scopes), tokens.text, tokens.start)
                    continue
            elif tokens.kind == _NAME or scope.operands:
                name = tokens.take_name()
                if not scope.operands and tokens.accept("="):
                    tokens.take_name()
                    continue
                operand = [self.builder.number(each) for each in tokens.take_nodes(name)]
                if len(scopes) > 1:
                    mentions.extend(operand)
            elif tokens.accept("}"):
                operand = scopes.pop()
                if not scopes:
                    return
                if operand.opened_at < len(mentions):
                    operand.spans.append(slice(operand.opened_at, len(mentions)))
                scope = scopes[-1]
            else:
                defaults = tokens.take_defaults(self.key)
                if defaults:
                    self.builder.ends.note(_texts(defaults))
                scope.own_weight = defaults.get(self.key or "", scope.own_weight)
                continue
            scope.operands.append(operand)
            if tokens.kind == _LINK:
                scope.links.append(tokens.value)
                tokens.accept(_LINK)
            else:
                self._end_statement(scope)

    def _end_statement(self, scope: _Scope) -> None:
        """Only now is a subgraph complete: the statement may have opened it again."""
        ends, at = self.builder.ends, self.tokens.last
        attributes = self.tokens.take_attributes(self.key)
        text, place, stated, edge_key = "", at, None, None
        if not scope.links:
            self._name_nodes(scope.operands[0], attributes)
        elif self.key:
            stated = attributes.get(self.key)
            text, place = stated or scope.own_weight or scope.outer_weight or ("", at)
            edge_key = "" if self.is_strict else attributes.get("key", (None,))[0]
        if scope.links:
            ends.declare("->" in scope.links)
            if not text and (self.key or (attributes and self._is_news(attributes))):
                ends.note(_texts(attributes))
        for (one, other), link in zip(pairwise(scope.operands), scope.links, strict=True):
            if isinstance(one, list) and isinstance(other, list) and len(one) == len(other) == 1:
                if edge_key is None:
                    ends.add(one[0], other[0], text, place, link == "--")
                    continue
            elif all(isinstance(side, list) or side.spans or side.members for side in (one, other)):
                self._count(len(self._vertices(one)), len(self._vertices(other)), at)
            else:
                continue
            tails, heads = self._vertices(one), self._vertices(other)
            self.products.append(
                _Product(tails, heads, link == "--", (text, place), bool(stated), edge_key)
            )
        scope.operands.clear()
        scope.links.clear()

    def _is_news(self, attributes: _Attributes) -> bool:
        """Many files weigh only a few edges, so a first weight is noted wherever it stands."""
        ends = self.builder.ends
        return ends.is_sampling or ("weight" in attributes and "weight" not in ends.carried)

    def _name_nodes(self, operand: _Scope | list[int], attributes: _Attributes) -> None:
        name = attributes.get(self.attribute_of_names or "")
        if name and isinstance(operand, list) and name[0] != r"\N":  # That stands for the id.
            self.names.update(dict.fromkeys(operand, name[0]))

    def _count(self, tails: int, heads: int, at: int) -> None:
        self.implied += tails * heads
        if self.implied > self.most_implied:
            what = f"joining groups of {tails:,} and {heads:,} vertices"
            cause = past_limit(what, self.most_implied, "implied edges", "max_implied_edges")
            raise fault(self.tokens.text, at, cause)

    def _vertices(self, operand: _Scope | list[int]) -> Sequence[int]:
        if isinstance(operand, list):
            return operand
        if operand.spans:
            named = chain(operand.members, *map(self.mentions.__getitem__, operand.spans))
            operand.members, operand.spans = array("i", dict.fromkeys(named)), []
        return operand.members


def _texts(attributes: _Attributes) -> dict[str, str]:
    return {name: text for name, (text, _) in attributes.items()}


class _Tokens:
    """A cursor. `kind` and `value` describe the token that comes next, from `start` on."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.last = self.start = self.stop = 0
        self.kind = self.value = ""
        self._advance()

    def _advance(self) -> None:
        self.last = self.start
        gap = _GAP.match(self.text, self.stop)
        self.start = gap.end() if gap else self.stop
        token = _TOKEN.match(self.text, self.start)
        if token is None:
            self.kind = _END
            return
        self.stop, self.value = token.end(), token[0]
        if token.lastgroup == "word":
            self.kind = self.value.lower() if self.value.lower() in _KEYWORDS else _NAME
        elif token.lastgroup == "quoted":
            self.kind, self.value = _NAME, token["quoted"].replace("\\\n", "").replace('\\"', '"')
        elif self.value == "<":
            self._close_html()
        elif self.value == '"' or self.text.startswith("/*", self.start):
            raise fault(self.text, self.start, "a quote or a comment is not closed")
        else:
            self.kind = _LINK if token.lastgroup else self.value

    def _close_html(self) -> None:
        depth = 0
        for angle in _ANGLE.finditer(self.text, self.start):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                self.kind, self.value = _NAME, self.text[self.stop : angle.start()]
                self.stop = angle.end()
                return
        raise fault(self.text, self.start, "a '<' is not closed")

    def unexpected(self, wanted: str) -> RowError:
        found = f"{_END}, which may be cut short" if self.kind == _END else excerpt(self.value)
        return fault(self.text, self.start, f"expected {wanted}, not {found}")

    def accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self._advance()
        return True

    def take_name(self) -> str:
        parts: list[str] = []
        while self.kind == _NAME:
            parts.append(self.value)
            self._advance()
            if self.kind != "+":
                return "".join(parts)
            self._advance()
        raise self.unexpected(_NAME)

    def take_heading(self) -> None:
        self.accept("strict")
        if not (self.accept("graph") or self.accept("digraph")):
            raise self.unexpected("'graph' or 'digraph'")
        if self.kind == _NAME:
            self.take_name()
        if not self.accept("{"):
            raise self.unexpected("'{'")

    def take_nodes(self, first: str) -> Iterator[str]:
        """Yield the names in `a:port, b`, of which the first has been taken."""
        yield first
        while self.kind in (":", ","):
            if self.accept(":"):
                self.take_name()
            elif self.accept(",") and self.kind == _NAME:
                yield self.take_name()
            else:
                return

    def take_defaults(self, weight_key: str | None) -> _Attributes:
        """Pass over a statement that names no vertex. Return the attributes it sets for edges."""
        is_for_edges = self.kind == "edge"
        if self.accept("graph") or self.accept("node") or self.accept("edge"):
            if self.kind != "[":
                raise self.unexpected("'[' after a keyword; as a name it needs quotes")
            attributes = self.take_attributes(weight_key if is_for_edges else None)
            return attributes if is_for_edges else {}
        if not (self.accept(";") or self.accept(",")):
            raise self.unexpected("a statement or '}'")
        return {}

    def take_attributes(self, weight_key: str | None) -> _Attributes:
        """Read any lists of attributes. Only the weight must be well formed."""
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                if self.kind in ("[", "{", "}", _LINK, _END):
                    raise self.unexpected("']'")
                name = self.value if self.kind == _NAME else None
                self._advance()
                if name is None or not self.accept("="):
                    continue
                at = self.start
                if name == weight_key:
                    found[name] = self.take_name(), at
                    if self.accept(",") and self.kind == _NAME and self.value.isdigit():
                        raise fault(self.text, at, "a weight with a decimal comma needs quotes")
                elif self.kind == _NAME:
                    found[name] = self.take_name(), at
        return found
