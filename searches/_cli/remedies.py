"""The library's warnings and errors name Python calls. This makes them name flags instead."""

from __future__ import annotations

import re
import shlex
from collections.abc import Callable


def _keep_weights(found: re.Match[str]) -> str:
    flag = "--weight" if found[1] is None else f"--weight-from {shlex.quote(found[1])}"
    return f": give {flag} to use them, or --no-weight to drop them on purpose"


_REMEDIES: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"\. Prepare it with Graph\.of\(G, weight=(?:True|.(.*?).)\) or read.*": _keep_weights,
    r"\. To follow them, write search\.with_reach.*": (
        ": give --directed to follow them, or --undirected to ignore them on purpose"
    ),
    r"write bfs\.traverse\(graph, source, max_depth=.*": "use --search bfs",
    r"(within|write) max_depth=": r"\1 --max-depth ",
    r"write traverse\(graph, source, cutoff=\.\.\.\)": "give --source",
    r"(in|which) `tree`": r"\1 --parent or --root",
    r"in `(prefix|last|before)`": r"in --\1",
    r"say by='first' or by='last'": "give --by first or --by last",
    r"\. To ask for the search's own parents, filter.*": "",
    r"give a source or a prefix": "give --source or --prefix",
}


def in_flags(message: str) -> str:
    for call, flags in _REMEDIES.items():
        message = re.sub(call, flags, message)
    return message
