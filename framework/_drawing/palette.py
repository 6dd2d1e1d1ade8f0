"""Colours that can be read on the background of the current Matplotlib style."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeAlias

import matplotlib
from matplotlib.colors import to_rgb, to_rgba

from framework._drawing.shapes import Colour

if TYPE_CHECKING:
    from matplotlib.typing import ColorType

RGB: TypeAlias = tuple[float, float, float]

_BLACK, _WHITE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0)
_LEAST_CONTRAST = 7
# On light paper, and on dark.
_HUES: dict[Colour, tuple[str, str]] = {
    "red": ("#d2321f", "#ff7a68"),
    "blue": ("#0f6fc0", "#62b8ff"),
    "green": ("#11845a", "#4fd6a0"),
    "orange": ("#c97a00", "#ffc043"),
    "purple": ("#8a4bbf", "#cf9fff"),
}


class Palette:
    """The `ink` is the colour of text, and the `paper` that of the background."""

    def __init__(self, background: ColorType | None = None) -> None:
        ink = to_rgb(matplotlib.rcParams["text.color"])
        red, green, blue, opacity = to_rgba(background or matplotlib.rcParams["figure.facecolor"])
        self.paper = _mix(_opposite(ink), (red, green, blue), opacity)
        self.is_dark = _opposite(self.paper) == _WHITE
        self.ink = ink if _contrast(ink, self.paper) >= _LEAST_CONTRAST else _opposite(self.paper)

    def stroke(self, colour: Colour) -> RGB:
        if colour in _HUES:
            return to_rgb(_HUES[colour][self.is_dark])
        return self.ink if colour == "ink" else _mix(self.paper, self.ink, 0.5)

    def fill(self, colour: Colour | None) -> RGB:
        """Return a tint on which ink can be read."""
        if colour is None or colour == "ink":
            return self.paper
        return _mix(self.paper, self.stroke(colour), 0.38 if self.is_dark else 0.3)


def _mix(base: RGB, other: RGB, share: float) -> RGB:
    red, green, blue = (a + share * (b - a) for a, b in zip(base, other, strict=True))
    return red, green, blue


def _opposite(colour: RGB) -> RGB:
    return max(_BLACK, _WHITE, key=lambda other: _contrast(colour, other))


def _contrast(one: RGB, other: RGB) -> float:
    darker, lighter = sorted(
        0.2126 * red**2.2 + 0.7152 * green**2.2 + 0.0722 * blue**2.2
        for red, green, blue in (one, other)
    )
    return float((lighter + 0.05) / (darker + 0.05))
