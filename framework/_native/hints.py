"""Hints to the processor and the interpreter. They change no answer: see `hints.pxd`."""

import struct

from framework._native.arena import Job

SHORT_BATCH = 24
"""About as many cache misses as a processor can overlap, and so as many items as are prefetched."""
LOOKAHEAD = 6
"""How many steps ahead a prefetch is early enough."""


def prefetch(values: object, at: int) -> None:
    """Start loading `values[at]` into the cache. Any index is safe."""


def lowest_bit(word: int) -> int:
    """Return the position of the lowest bit that is set. Compiled, it is one instruction."""
    return (word & -word).bit_length() - 1


def work_without_gil(job: Job) -> None:
    """Call `job.work()`. Compiled, it releases the GIL meanwhile."""
    job.work()


def bits_of(number: float) -> int:
    """Return the 64 bits of a float."""
    return int.from_bytes(struct.pack("<d", number), "little")


def float_of(bits: int) -> float:
    """Return the float that has these 64 bits."""
    number: float = struct.unpack("<d", bits.to_bytes(8, "little"))[0]
    return number


def int_of(number: float) -> int:
    """Return the int that a float equals, which is within `memory.EXACT_INTS`."""
    return int(number)


def set_field(frozen: object, name: str, value: object) -> None:
    """Fill a field of a frozen object that is being made."""
    object.__setattr__(frozen, name, value)
