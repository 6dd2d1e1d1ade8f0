"""The public way to make other pictures with the layout and the style of `draw`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Literal, get_args

from framework._drawing.formatting import name_text
from framework._drawing.limits import check_drawable, joins
from framework._drawing.shapes import Colour, Positions, Shape, Stroke, Words
from framework._extras import require
from framework._graph.digraph import Digraph
from framework._graph.graph import Graph
from framework._graph.prepared import Prepared, Vertex

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LEANS = {"left": 1, "center": 0, "right": -1}


class Sketch:
    """A picture of your own, in the style of `draw`.

    Add a graph, lines and text, and then call `figure`. The picture grows to hold them.

    Points are `(x, y)` in inches. A colour is `"ink"`, `"grey"`, `"red"`, `"blue"`, `"green"`,
    `"orange"` or `"purple"`, each in a shade that suits the Matplotlib style. Text shows as it is
    typed, with the middle of a line of over 61 characters left out.

    >>> sketch = Sketch("A matching")
    >>> sketch.graph({0: [1], 1: [2], 2: [3]}, lines=[(0, 1, "red"), (2, 3, "red")])
    >>> len(sketch.figure().axes)
    1
    """

    def __init__(self, title: str = "", caption: str = "") -> None:
        require("matplotlib", "draw")
        self._title, self._caption = title, caption
        self._shapes: list[Shape] = []

    def graph(
        self,
        graph: object,
        *,
        colours: Mapping[Vertex, Colour] | None = None,
        numbers: Mapping[Vertex, int] | None = None,
        lines: Iterable[tuple[Vertex, Vertex, Colour]] = (),
        arrows: Iterable[tuple[Vertex, Vertex, Colour]] = (),
        positions: Positions | None = None,
        layout: str = "kamada_kawai",
        names: bool = True,
        max_vertices: int = 100,
    ) -> None:
        """Add a graph, with its lower left corner at (0, 0).

        `colours` and `numbers` map some vertices to their colour, and to a number to write in them.
        `lines` and `arrows` list pairs to highlight, as `(u, v, colour)`. They are bold, and dashed
        where they follow no edge. A `Digraph` shows its arcs: a line follows one either way, and an
        arrow only forwards. The other options are those of `draw`.
        """
        prepared = graph if isinstance(graph, Digraph) else Graph.of(graph)
        colours, numbers = colours or {}, numbers or {}
        links = [(*_forwards(prepared, u, v), _checked(colour), False) for u, v, colour in lines]
        links += [(u, v, _checked(colour), True) for u, v, colour in arrows]
        for vertex in (*colours, *numbers):
            prepared.index(vertex)
        for colour in colours.values():
            _checked(colour)
        added = [(u, v) for u, v, *_ in links if not joins(prepared, u, v)]
        if any(prepared.index(u) == prepared.index(v) for u, v in added):
            raise ValueError(
                "a line or an arrow must join two different vertices, or follow a loop"
            )
        check_drawable(prepared, max_vertices, len(added))
        from framework._drawing.highlighting import highlighted_graph

        self._shapes += highlighted_graph(
            prepared, colours, numbers, links, positions, layout, names
        )

    def line(
        self, start: Sequence[float], end: Sequence[float], colour: Colour = "ink", width: float = 1
    ) -> None:
        """Add a straight line, `width` points thick."""
        self._shapes.append(Stroke(complex(*start), complex(*end), _checked(colour), width))

    def text(
        self,
        point: Sequence[float],
        *lines: object,
        align: Literal["left", "center", "right"] = "center",
        frame: Colour | None = None,
    ) -> None:
        """Add lines of text at a point. Give a colour as `frame` to put them in a tinted box."""
        if align not in _LEANS:
            raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
        text, tint = tuple(map(name_text, lines)), None if frame is None else _checked(frame)
        self._shapes.append(Words(complex(*point), text, lean=_LEANS[align], frame=tint))

    def measure(self, *lines: object) -> tuple[float, float]:
        """Return the width and the height that `text` would take, without a frame."""
        from framework._drawing.text_metrics import measure

        return measure(list(map(name_text, lines)))

    def figure(self, *beside: Sketch, ax: Axes | None = None) -> Figure:
        """Return a Matplotlib figure with this panel, and then those `beside` it.

        With `ax`, draw this panel alone into those axes, and return their figure.
        """
        from framework._drawing.render import Panel, bounds_of, render

        panels = (self, *beside)
        return render(
            [Panel(s._title, s._caption, s._shapes, bounds_of(s._shapes)) for s in panels], ax=ax
        )


def _forwards(graph: Prepared, one: Vertex, other: Vertex) -> tuple[Vertex, Vertex]:
    is_backwards = not joins(graph, one, other) and joins(graph, other, one)
    return (other, one) if is_backwards else (one, other)


def _checked(colour: Colour) -> Colour:
    if colour not in get_args(Colour):
        raise ValueError(f"unknown colour {colour!r}: choose from {', '.join(get_args(Colour))}")
    return colour
