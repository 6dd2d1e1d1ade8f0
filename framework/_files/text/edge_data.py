"""The dictionary of data that NetworkX writes after an edge: `{'weight': 3}`."""

from __future__ import annotations

import re

_TOKEN = re.compile(r"""'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|[^][(){},:'"\s]+|\S""")
_WRAPPED = re.compile(r"""(?:np\.\w+\(|Decimal\()?['"]?([^'"()]*)['"]?\)?""")


def values_in(data: str, last: str | None = None) -> dict[str, str]:
    """Return the text of each value by its key. Stop as soon as the key `last` has been read."""
    values = {}
    depth, start, key, previous = 0, 0, "", ""
    for match in _TOKEN.finditer(data):
        token = match[0]
        if depth == 1 and start and token in ",}":
            value = data[start : match.start()].strip()
            bare = _WRAPPED.fullmatch(value)
            values[key], start = bare[1] if bare else value, 0
            if key == last:
                break
        if depth == 1 and token == ":" and previous[0] in "'\"":
            start, key = match.end(), previous[1:-1]
        depth += (token in "([{") - (token in ")]}")
        previous = token
    return values
