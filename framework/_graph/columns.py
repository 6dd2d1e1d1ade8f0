"""Which two columns of a table hold the ends of its edges, in a file or in a DataFrame."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple


class _Words(NamedTuple):
    """Two words that head the two ends of an edge."""

    first: str
    second: str
    rank: int | None  # If they name the ends outright: which of `_FORMS` they take. 0 is the best.
    is_affix: bool  # Whether headings that differ only in them may be ends: from_bus and to_bus.
    is_directed: bool  # Whether arcs lead from the first to the second.


_WORDS = (
    _Words("from", "to", 1, True, True),
    _Words("source", "target", 0, True, True),
    _Words("src", "dst", 0, True, True),
    _Words("src", "tgt", 0, False, True),
    _Words("src", "dest", 0, False, True),
    _Words("source", "destination", 0, False, True),
    _Words("start", "end", 2, True, True),
    _Words("origin", "dest", 2, False, True),
    _Words("origin", "destination", 2, False, True),
    _Words("source", "sink", None, False, True),
    _Words("sender", "receiver", None, False, True),
    _Words("sender", "recipient", None, False, True),
    _Words("predecessor", "successor", None, False, True),
    _Words("caller", "callee", None, False, True),
    _Words("parent", "child", None, True, False),
    _Words("head", "tail", None, True, False),
    _Words("1", "2", 3, True, False),
    _Words("a", "b", 3, True, False),
    _Words("u", "v", None, True, False),
    _Words("i", "j", None, True, False),
)
_NOUN = "(?:node|vertex)?(?:id|name|label)?"
# By rank, what may stand around a word, in a heading's lower-case letters and digits.
_FORMS = (_NOUN + "{}" + _NOUN, _NOUN + "{}" + _NOUN, "{}" + _NOUN, "(?:node|vertex|id)(?:id)?{}")
_TIMES = ("start", "end")

# A column may flag each row as one-way or as two-way.
TRUE_FLAGS, FALSE_FLAGS = ("1", "true", "t", "yes", "y"), ("0", "false", "f", "no", "n")
ONE_WAY_HEADINGS = ("directed", "oneway")
TWO_WAY_HEADINGS = ("undirected", "bidirectional", "twoway")


def _patterns(rank: int) -> tuple[str, str]:
    sides = zip(*(words[:2] for words in _WORDS if words.rank == rank), strict=True)
    first, second = (_FORMS[rank].format(f"(?:{'|'.join(side)})") for side in sides)
    return first, second


_COLUMN_NAMES = tuple(map(_patterns, range(len(_FORMS))))
_AFFIXES = tuple(words[:2] for words in _WORDS if words.is_affix)
_TAIL_WORDS = {words.first for words in _WORDS if words.is_directed}
_HEAD_WORDS = {words.second for words in _WORDS if words.is_directed}

_Pair = tuple[int, int]


def named_columns(headings: Sequence[str]) -> _Pair | None:
    """Find a pair such as Source and Target."""
    keys = _keys(headings)
    pairs = [pair for names in _COLUMN_NAMES if (pair := _find(keys, names))]
    if pairs and _are_times(keys, pairs[0]):
        return min(pairs)
    return pairs[0] if pairs else None


def rival_columns(headings: Sequence[str], chosen: _Pair) -> _Pair | None:
    """Find another pair whose headings make it as likely to hold the ends as the chosen one."""
    keys = _keys(headings)
    if _find(keys, _COLUMN_NAMES[0]) == chosen:
        return None
    named = [pair for names in _COLUMN_NAMES if (pair := _find(keys, names))]
    rivals = [pair for pair in named if not _are_times(keys, pair)]
    if chosen not in rivals and (opposed := opposed_columns(headings)):
        rivals.append(opposed)
    return next((pair for pair in rivals if set(pair) != set(chosen)), None)


def signs_of_reversal(first: str, second: str) -> int:
    """Count the headings which say that arcs lead from the second column to the first."""
    return max(_headedness(first) - _headedness(second), 0)


def are_opposite(one: str, other: str) -> bool:
    """Say whether two headings differ only in whole words such as `from` and `to`."""
    differing = set(_words_in(one)) ^ set(_words_in(other))
    return any(differing == set(pair) for pair in _AFFIXES if len(pair[0]) > 1)


def _words_in(heading: str) -> list[str]:
    return list(map(str.lower, re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", heading)))


def _headedness(heading: str) -> int:
    """Return 1 for the heading of the arcs' heads, -1 for that of their tails, and else 0."""
    words = set(_words_in(heading))
    words.add(re.sub(f"^{_NOUN}|{_NOUN}$", "", _keys([heading])[0]))
    return bool(words & _HEAD_WORDS) - bool(words & _TAIL_WORDS)


def _keys(headings: Sequence[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", heading.casefold()) for heading in headings]


def _find(keys: list[str], names: tuple[str, str]) -> _Pair | None:
    one, other = ([at for at, key in enumerate(keys) if re.fullmatch(name, key)] for name in names)
    if not (one and other):
        return None
    # "Source" beside "Source name": the bare word is the vertex.
    return min(one, key=lambda at: len(keys[at])), min(other, key=lambda at: len(keys[at]))


def _are_times(keys: list[str], pair: _Pair) -> bool:
    """A bare Start and End may be vertices, but are as often times."""
    return (keys[pair[0]], keys[pair[1]]) == _TIMES


def opposed_columns(headings: Sequence[str]) -> _Pair | None:
    """Find a pair such as `gene1` and `gene2`, which may be the ends or may be data."""
    keys = _keys(headings)
    places = {key: at for at, key in enumerate(keys)}
    for at, key in enumerate(keys):
        for word, opposite in _AFFIXES:
            twins = [key.removesuffix(word) + opposite] if key.endswith(word) else []
            twins += [opposite + key.removeprefix(word)] if key.startswith(word) else []
            for twin in filter(places.__contains__, twins):
                if not _are_times(keys, (at, places[twin])):
                    return at, places[twin]
    return None
