"""What the compiled modules need from the interpreter. Never compiled: see `check_signals`."""

from __future__ import annotations

import contextlib
import mmap
import sys
from array import array
from typing import Any, Literal, TypeAlias

Ints: TypeAlias = "array[int] | memoryview"

_ZERO = {code: array(code, [0]) for code in "iq"}
_HUGE_PAGE = 1 << 21
_PRIVATE = {"flags": mmap.MAP_PRIVATE} if hasattr(mmap, "MAP_PRIVATE") else {}
_IS_FREE_THREADED = "free-threading" in sys.version


def zeros(count: int, code: Literal["i", "q"] = "i") -> Ints:
    """Allocate `count` zeroed integers of 32 ("i") or 64 ("q") bits."""
    zero = _ZERO[code]
    size = count * zero.itemsize
    return zero * count if size < _HUGE_PAGE else pages(size, True)[:size].cast(code)


def pages(size: int, are_huge: bool) -> memoryview:
    """Map at least `size` zeroed bytes, which cost nothing until they are touched.

    Huge pages spare random access its TLB misses, and small ones a brief visit their clearing.
    """
    try:
        mapped = mmap.mmap(-1, -(-size // _HUGE_PAGE) * _HUGE_PAGE, **_PRIVATE)
    except OSError as error:
        raise MemoryError(f"cannot allocate {size:,} bytes") from error
    with contextlib.suppress(OSError, AttributeError):  # Not every system has huge pages.
        mapped.madvise(mmap.MADV_HUGEPAGE if are_huge else mmap.MADV_NOHUGEPAGE)
    return memoryview(mapped)


def shareable(buffer: Any, code: Literal["i", "d"] = "i") -> array[Any] | memoryview:
    """Return a flat buffer's items in a form that threads may slice and view at the same time.

    That is a memoryview, which also stops an array from being resized. But without the GIL,
    threads that slice one memoryview miscount its slices, and its memory is freed too early
    (CPython gh-155606). There it is an array, which may be a copy: write only to the result.
    """
    if not _IS_FREE_THREADED:
        return memoryview(buffer)
    if type(buffer) is array:
        return buffer
    copy = array(code)
    if len(buffer):
        copy.frombytes(memoryview(buffer).cast("B"))
    return copy


def check_signals() -> None:
    """Let signal handlers (Ctrl-C) and other threads run.

    Entering any interpreted function does that, so long compiled loops call this one.
    """


# The vertices of tiny graphs share these, which saves memory, and a cache miss in every search.
SMALL_RANGES = tuple(map(range, range(65)))
