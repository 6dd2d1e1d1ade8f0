"""Times rivals side by side."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable

_SECONDS_EACH = 1.5
_MOST_ROUNDS = 25


def once(work: Callable[[], object]) -> float:
    """Time one call, without the garbage collector or the freeing of the result."""
    gc.disable()
    try:
        start = time.perf_counter()
        result = work()
        elapsed = time.perf_counter() - start
    finally:
        gc.enable()
    del result
    return elapsed


def race(*rivals: Callable[[], object]) -> list[float]:
    """Return each rival's best time. They take turns, so that a noisy spell slows them all."""
    gc.collect()
    times: list[list[float]] = [[] for _ in rivals]
    for turn in range(_MOST_ROUNDS):
        for work, own in zip(rivals, times, strict=True):
            if sum(own) < _SECONDS_EACH or (turn < 3 and own[0] < 4 * _SECONDS_EACH):
                own.append(once(work))
    return [min(own) for own in times]
