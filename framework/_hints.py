"""Hints to the processor. They change no answer, and exist only in C: see `_hints.pxd`."""

from framework._runtime import Ints


def prefetch(values: Ints, at: int) -> None:
    """Start loading `values[at]` into the cache. Any index is safe."""
