"""Floats as unsigned words that compare alike. Compiled modules inline these from the `.pxd`."""

from framework._native import hints

ALL_ONES = 2**64 - 1
SIGN_BIT = 2**63


def key_of(number: float) -> int:
    """Return a word that compares as the number does. The words of NaNs lie beyond both ends."""
    bits = hints.bits_of(number + 0.0)  # Adding turns -0.0 into 0.0.
    return bits ^ ((bits >> 63) * ALL_ONES | SIGN_BIT)


def number_of(key: int) -> float:
    return hints.float_of(key ^ ((1 - (key >> 63)) * ALL_ONES | SIGN_BIT))
