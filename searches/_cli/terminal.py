"""Messages and progress, on standard error."""

from __future__ import annotations

import contextlib
import os
import sys
import threading
import time
from collections.abc import Iterator

_TICK = 0.5
# The old console of Windows shows an ANSI code as text.
_CLEAR_LINE = f"\r{' ' * 79}\r" if os.name == "nt" else "\r\x1b[K"


def say(message: str) -> None:
    """Write one line."""
    clear = _CLEAR_LINE if sys.stderr.isatty() else ""
    print(clear + " ".join(message.splitlines()), file=sys.stderr)


def warn(message: object) -> None:
    say(f"lexsearch: warning: {message}")


@contextlib.contextmanager
def working(stage: str) -> Iterator[None]:
    """On a terminal, show the stage and its time once it proves long."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()
    start = time.monotonic()

    def tick() -> None:
        shown = False
        while not done.wait(_TICK):
            shown = True
            elapsed = time.monotonic() - start
            print(f"{_CLEAR_LINE}{stage}... {elapsed:.0f} s", end="", file=sys.stderr, flush=True)
        if shown:
            print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield
    finally:
        done.set()
        ticker.join()
