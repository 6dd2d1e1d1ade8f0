"""Hints to the processor and the interpreter. They change no answer: see `hints.pxd`."""

import struct

from framework._native.job import Job


def prefetch(values: object, at: int) -> None:
    """Start loading `values[at]` into the cache. Any index is safe."""


def lowest_bit(word: int) -> int:
    """Return the position of the lowest bit that is set. Compiled, it is one instruction."""
    return (word & -word).bit_length() - 1


def work_without_gil(job: Job) -> None:
    """Call `job.work()`. Compiled, other threads run meanwhile."""
    job.work()


def bits_of(real: float) -> int:
    """Return the 64 bits of a float."""
    return int.from_bytes(struct.pack("<d", real), "little")


def real_of(bits: int) -> float:
    """Return the float that has these 64 bits."""
    real: float = struct.unpack("<d", bits.to_bytes(8, "little"))[0]
    return real


def set_field(frozen: object, name: str, value: object) -> None:
    """Fill a field of a frozen object that is being made."""
    object.__setattr__(frozen, name, value)
