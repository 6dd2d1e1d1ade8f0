"""Collects edges in memory that follows the graph, however often a file repeats them."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import compress, count
from operator import eq, ge, le

from framework._files.errors import RowError
from framework._files.options import CHOOSE_DIRECTIONS, CHOOSE_WEIGHT, Options
from framework._files.text.numeric_rows import ends_of
from framework._files.text.source import Source
from framework._files.text.weights import WeightParser, numbers_among
from framework._graph import building
from framework._graph import weights as arc_loops
from framework._graph.adjacency import Adjacency, from_ends
from framework._graph.attributes import OWN_WEIGHT, SAMPLE_SIZE
from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework._graph.numbers import MissingError
from framework._graph.options import ConversionOptions
from framework._graph.prepared import Prepared, Vertex
from framework._native.runtime import Ints

_FIRST_LIMIT = 1 << 23  # How many ends are held before repeats are first dropped.
_GROWTH = 4


class EdgeBuffer:
    """Edges between the numbers 0..size-1. `listed` counts them with their repeats.

    An edge leads from its first end to its second, unless it is `two_way`. Directions and `weights`
    are kept only if the options ask for them. `locate` gives the line of a weight's place.
    `usual_weight` is what the format gives an edge that has no weight.

    A reader also tells what the file has, whether or not it is kept: it calls `declare` for the
    directions, and `note` for the numbers on edges.
    """

    def __init__(
        self,
        source: Source,
        options: Options,
        size: int = 0,
        locate: Callable[[int], int | None] = int,
        usual_weight: int | None = None,
    ) -> None:
        self.size = size
        self.listed = 0
        self.is_directed = options.directed
        self.is_mirrored = False  # Whether an edge may be listed at both its ends, as in rows.
        self.is_matrix = False
        self.has_arcs: bool | None = None  # None while the file has not said.
        self.carried: dict[str, None] = {}
        self.weights = None
        if options.weight is not None:
            usual_weight = usual_weight if options.wants_own_weights else None
            self.weights = WeightParser(locate, options.default_weight, usual_weight)
        self._source = source
        self._options = options
        self._ends = array("i")
        self._limit = _FIRST_LIMIT

    def declare(self, is_directed: bool) -> None:
        """Record that the file has arcs, or undirected edges. One arc makes it directed."""
        self.has_arcs = self.has_arcs or is_directed

    @property
    def is_sampling(self) -> bool:
        """Whether a reader should still take the trouble to `note` an edge that has its weight."""
        return self.listed < SAMPLE_SIZE or self._options.guesses

    def note(self, fields: Mapping[str, str]) -> None:
        """Record what the next edge carries, as the text under each name."""
        if self.weights is not None:
            self.weights.fields = fields
        if self._options.guesses_weight and fields.get(OWN_WEIGHT):
            self.note_weights()  # If it is no number, reading it will say so.
        if not fields.keys() <= self.carried.keys():
            # To drop a weight of 1 loses nothing.
            for name in numbers_among(fields, None if self._options.guesses_weight else 1):
                self.carried[OWN_WEIGHT if name.lower() == OWN_WEIGHT else name] = None

    def note_weights(self) -> None:
        """Record that the edges have the format's own weights."""
        self.carried[OWN_WEIGHT] = None

    def add(
        self, one: int, other: int, weight: str = "", place: int = 0, two_way: bool = False
    ) -> None:
        self.listed += 1
        if self.weights is not None:
            if one == other and not self.is_directed:
                return
            self.weights.take(weight, place)
        self._ends.append(one)
        self._ends.append(other)
        if two_way and self.is_directed:
            self._mirror(len(self._ends) - 2)
        if len(self._ends) > self._limit:
            self._drop_repeats()

    def extend(self, ends: Ints, two_way: bool = False) -> None:
        """Add edges whose weights `weights` has just taken."""
        self._ends.frombytes(ends.tobytes())
        self.listed += len(ends) // 2
        if two_way and self.is_directed:
            self._mirror(len(self._ends) - len(ends))
        if len(self._ends) > self._limit:
            self._drop_repeats()

    def join_all(
        self, tails: Sequence[int], heads: Sequence[int], weight: str, place: int, two_way: bool
    ) -> None:
        """Add an edge from each tail to each head."""
        side, few, many = (0, tails, heads) if len(tails) < len(heads) else (1, heads, tails)
        pairs = array("i", [0]) * (2 * len(many))
        pairs[1 - side :: 2] = array("i", many)
        for vertex in few:
            pairs[side::2] = array("i", [vertex]) * len(many)
            if self.weights is not None:
                self.weights.take(weight, place)
                self.weights.repeat(-1, len(many) - 1)
            self.extend(pairs, two_way)

    def make_two_way(self) -> None:
        if self.is_directed:
            self._mirror(0)

    def undirected(self) -> Adjacency:
        """Return the edges as they are without any option."""
        return from_ends(self.size, self._ends)

    def graph(self, vertices: Sequence[Vertex]) -> Prepared:
        converted = self._built(self.is_directed)
        converted.vertices = vertices
        if self.weights is None:
            converted.carried = tuple(self.carried)
        else:
            self._doubt_weights(self.weights)
        if self._options.guesses_directions:
            converted.has_directions = self._guess_directions(converted.adjacency)
        elif self.is_matrix and not self.is_directed and self.has_arcs is None:
            converted.has_directions = arc_loops.is_directed_matrix(converted.adjacency, self._ends)
        else:
            converted.has_directions = bool(self.has_arcs)
        return (Digraph if self.is_directed else Graph)._of_converted(converted, None)

    def plain_graph(self, vertices: Sequence[Vertex], adjacency: Adjacency) -> Prepared:
        """Take the place of `graph` for a reader that has built the undirected rows itself."""
        carried, has_arcs = tuple(self.carried), bool(self.has_arcs)
        return Graph._of_converted(
            building.Converted(vertices, adjacency, None, carried, has_arcs), None
        )

    def _doubt_weights(self, weights: WeightParser) -> None:
        if doubt := weights.doubt():
            self._source.warn(*doubt)
        if weights.defaulted == weights.taken > 0:
            cause = f"no edge has a weight, so each took the default, {weights.default_weight!r}"
            if names := ", ".join(map(repr, self.carried)):
                example = next(iter(self.carried))
                cause += f"; they have {names}: set weight={example!r} (--weight-from {example})"
            else:
                cause += f"; {CHOOSE_WEIGHT}"
            self._source.warn(None, cause)

    def _guess_directions(self, adjacency: Adjacency) -> bool:
        """Say whether to read the file as directed, and warn if it leaves that open."""
        if self.has_arcs is not None or not adjacency.arcs:
            return bool(self.has_arcs)
        if self.is_matrix:
            tails, heads = self._ends[::2], self._ends[1::2]
            if all(map(le, tails, heads)) or all(map(ge, tails, heads)):
                doubt = "the matrix is triangular: assumed that arcs lead from row to column only"
                self._source.warn(None, f"{doubt}; {CHOOSE_DIRECTIONS}")
        elif not (self.is_mirrored and adjacency.arcs == self.listed):
            doubt = "the file does not say whether its edges have directions: assumed not"
            self._source.warn(None, f"{doubt}; {CHOOSE_DIRECTIONS}")
        return self.is_matrix

    def _mirror(self, start: int) -> None:
        """Add the opposite of each arc from the end at `start` on."""
        is_summed = self._options.parallel == "sum"
        if is_summed and self.is_mirrored:
            return  # The file lists the opposites itself.
        back = self._ends[start:]
        back[::2], back[1::2] = back[1::2], back[::2]
        first = len(self._ends) // 2
        self._ends.extend(back)
        if self.weights is not None:
            self.weights.repeat(start // 2)
            if is_summed:  # A loop is its own opposite, and counts once.
                for at in compress(count(first), map(eq, back[::2], back[1::2])):
                    self.weights.values[at] = 0

    def _built(self, is_directed: bool) -> building.Converted:
        values = None if self.weights is None else self.weights.values
        options = ConversionOptions(is_directed, parallel=self._options.parallel)
        is_mirrored = self.is_mirrored or self.is_matrix
        try:
            return building.of_ends(
                range(self.size), self._ends, values, options, is_mirrored=is_mirrored
            )
        except building.ContradictionError as error:
            raise self._contradiction(error.earlier, error.position) from None
        except MissingError as error:
            raise RowError(None, "the weights of an edge add up to NaN") from error

    def _contradiction(self, *positions: int) -> RowError:
        weights = self.weights
        assert weights is not None
        first, second = sorted(positions, key=weights.places.__getitem__)
        line = weights.locate(weights.places[first])
        cause = (
            f"the weight {weights.values[second]!r} contradicts the {weights.values[first]!r} "
            f"that the same edge has {f'in line {line}' if line else 'elsewhere'}"
        )
        if self._ends[2 * first] != self._ends[2 * second]:
            cause += "; if they are opposite arcs, set directed (--directed)"
        cause += "; to combine repeats, set parallel (--parallel) to 'min', 'max' or 'sum'"
        return weights.fault(weights.places[second], cause)

    def _drop_repeats(self) -> None:
        # A matrix, and weights that are to be combined, still need each direction.
        by_arcs = self.is_directed or self.is_matrix or self._options.parallel is not None
        graph = from_ends(self.size, self._ends, by_arcs)
        needed = graph.arcs * (2 if by_arcs else 1)
        if 2 * needed < len(self._ends):  # Else it is not worth the copy.
            if self.weights is not None and self._options.parallel is None:
                self._keep_firsts(self.weights)
            elif by_arcs:
                if self.weights is not None:
                    combined = list(self._built(True).weights or ())
                    self.weights.replace(combined, [0] * len(combined))
                self._ends = array("i", graph.ends().tobytes())
            else:
                self._ends = ends_of(graph.offset_buffer, graph.target_buffer)
        self._limit = max(self._limit, _GROWTH * needed, self.size)

    def _keep_firsts(self, weights: WeightParser) -> None:
        self._built(self.is_directed)  # This raises for any contradiction.
        ends, by_arcs = self._ends, self.is_directed or self.is_matrix
        graph = from_ends(self.size, ends, by_arcs)
        positions, arcs = arc_loops.arcs_of_pairs(graph, ends)
        kept = [positions[at] for at in sorted({*arc_loops.first_listings(graph, arcs, by_arcs)})]
        self._ends = array("i", (ends[2 * at + side] for at in kept for side in (0, 1)))
        weights.replace([weights.values[at] for at in kept], [weights.places[at] for at in kept])


def renamed(graph: Prepared, vertices: Sequence[Vertex]) -> Prepared:
    return graph._assemble(vertices, graph._adjacency, graph._weights)._derived_from(graph)
