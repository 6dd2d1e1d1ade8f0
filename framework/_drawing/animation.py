"""What `animate` returns."""

from __future__ import annotations

import html
import io
import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import IO, Any, overload

import matplotlib
from matplotlib.figure import Figure
from PIL import Image

from framework._drawing.palette import Palette
from framework._drawing.player import player_page
from framework._drawing.render import Panel, as_svg_element, render

_GIF_DPI = 100
_LONGEST_GIF_SIDE = 2000
_LAST_FRAME_LASTS = 3  # Times as long as the others, so that the loop has an end.
_MAX_COVERAGE = 1  # A way to pick colours. Pillow has `Image.Quantize` only from 9.1 on.
_CSS_DPI = 96
_CONTROLS_HEIGHT = 70


class Animation(Sequence[Figure]):
    """A search, step by step. It plays in a notebook, and `save` writes a GIF or an HTML page.

    It is also a sequence of Matplotlib figures: `animation[k]` shows the search after step k.
    """

    def __init__(self, frames: Sequence[Panel], seconds: float) -> None:
        self._frames, self._seconds = frames, seconds
        self._palette = Palette()
        self._font: Any = dict(matplotlib.rcParams.find_all(r"^font\."))

    def save(self, file: str | os.PathLike[str] | IO[bytes], format: str | None = None) -> None:
        """Write to a path or a binary file. `format` is "gif" or "html", by default the suffix."""
        path = Path(file) if isinstance(file, (str, os.PathLike)) else None
        kind = (format or (path.suffix[1:] if path else "")).lower()
        if kind not in ("gif", "html", "htm"):
            raise ValueError("an animation is saved as .gif or .html: name one, or give `format`")
        if path is not None and not path.parent.is_dir():
            raise FileNotFoundError(f"the folder of {path} does not exist")
        content = self._gif() if kind == "gif" else self._page.encode("utf-8")
        if isinstance(file, (str, os.PathLike)):
            Path(file).write_bytes(content)
        else:
            file.write(content)

    def __len__(self) -> int:
        return len(self._frames)

    @overload
    def __getitem__(self, key: int) -> Figure: ...
    @overload
    def __getitem__(self, key: slice) -> list[Figure]: ...
    def __getitem__(self, key: int | slice) -> Figure | list[Figure]:
        if isinstance(key, slice):
            return [self[at] for at in range(len(self))[key]]
        with matplotlib.rc_context(self._font):
            return render([self._frames[key]], self._palette)

    def __repr__(self) -> str:
        return f"<animation of {self._frames[0].title}: {len(self)} frames>"

    def _repr_html_(self) -> str:
        # A frame of its own keeps the page's script and style apart from the notebook's.
        height = round(self[0].get_figheight() * _CSS_DPI) + _CONTROLS_HEIGHT
        return (
            f'<iframe sandbox="allow-scripts" title="{html.escape(repr(self)[1:-1])}" '
            f'style="border:0;width:100%;height:{min(height, 800)}px" '
            f'srcdoc="{html.escape(self._page)}"></iframe>'
        )

    @cached_property
    def _page(self) -> str:
        drawings = map(as_svg_element, self)
        return player_page(self._frames[0].title, drawings, self._seconds, self._palette)

    def _gif(self) -> bytes:
        images = map(_as_image, self)
        durations = [round(1000 * self._seconds)] * len(self)
        durations[-1] *= _LAST_FRAME_LASTS
        buffer = io.BytesIO()
        next(images).save(
            buffer, "GIF", save_all=True, append_images=images, duration=durations, loop=0
        )
        return buffer.getvalue()


def _as_image(figure: Figure) -> Image.Image:
    buffer = io.BytesIO()
    dpi = min(_GIF_DPI, _LONGEST_GIF_SIDE / max(figure.get_size_inches()))
    figure.savefig(
        buffer, format="png", dpi=dpi, bbox_inches=None, pil_kwargs={"compress_level": 0}
    )
    return Image.open(buffer).convert("RGB").quantize(method=_MAX_COVERAGE)
