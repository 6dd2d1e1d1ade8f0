"""The backend that NetworkX loads: which calls lexsearch takes. `searches._networkx` answers them.

It stands outside the packages because NetworkX loads it in any program, where `searches` may be the
user's own module. That happens while NetworkX itself is being imported, so this file imports
NetworkX only inside its functions, and lexsearch only for a call that it takes.
"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

_ROOT = Path(__file__).resolve().parent
# Each function that is served, and from how many nodes it is faster, conversion included.
_LEAST_NODES = {
    "is_chordal": 8,
    "chordal_graph_cliques": 8,
    "chordal_graph_treewidth": 8,
    "complete_to_chordal_graph": 16,
    "junction_tree": 16,
    "core_number": 1024,
    "lexicographical_topological_sort": 256,
    "strongly_connected_components": 4096,
    "greedy_color": 32,
}
_ALONG_ARCS = ("lexicographical_topological_sort", "strongly_connected_components")
_TAKE_LOOPS = (*_ALONG_ARCS, "is_chordal", "core_number")
_DSATUR = ("DSATUR", "saturation_largest_first")


def get_info() -> dict[str, object]:
    """Describe the backend. NetworkX adds this to the docstring of each function served."""
    return {
        "backend_name": "lexsearch",
        "project": "lexsearch",
        "package": "lexsearch",
        "short_summary": "Compiled graph searches, and the algorithms built on them.",
        "functions": {name: {} for name in _LEAST_NODES},
    }


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    """Return True, or the reason why the answer might not be the one that NetworkX documents."""
    import networkx as nx

    reason = _why_declined(name, args, kwargs)
    # Before 3.3 NetworkX tests the answer as a bool, so it would take a reason for a yes.
    return reason is None or (nx.__version__.split(".")[:2] != ["3", "2"] and reason)


def _why_declined(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> str | None:
    import networkx as nx

    given = {**dict(zip(("G", "strategy", "interchange"), args, strict=False)), **kwargs}
    graph = given["G"]
    if not isinstance(graph, nx.Graph):
        return "it is not a NetworkX graph"
    if name not in _ALONG_ARCS and graph.is_multigraph():
        return "it is a multigraph"
    if name not in (*_ALONG_ARCS, "junction_tree") and graph.is_directed():
        return "it is directed"
    dsatur = (*_DSATUR, nx.coloring.strategy_saturation_largest_first)
    if name == "greedy_color" and (given.get("strategy") not in dsatur or given.get("interchange")):
        return "only DSATUR is served, without interchange"
    if name not in _TAKE_LOOPS and any(node in row for node, row in graph.adjacency()):
        return "it has loops"
    return None if _is_ours("framework") else "another module named `framework` hides lexsearch's"


def should_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    graph = args[0] if args else kwargs["G"]
    return len(graph) >= _LEAST_NODES[name] or "NetworkX is as fast on so small a graph"


def convert_from_nx(graph: nx.Graph, *args: object, **kwargs: object) -> nx.Graph:
    return graph  # Each answer prepares it, as edges or as arcs.


def convert_to_nx(result: object, *args: object, **kwargs: object) -> object:
    return result


def __getattr__(name: str) -> Callable[..., object]:
    if name not in _LEAST_NODES:
        raise AttributeError(name)

    def answer(G: nx.Graph, *args: object, **kwargs: object) -> object:
        # Cached, the graph would hold itself, and the next call would warn of a stale copy.
        (getattr(G, "__networkx_cache__", None) or {}).get("backends", {}).pop("lexsearch", None)
        return getattr(_answers(), name)(G, *args, **kwargs)

    return answer


def _is_ours(package: str) -> bool:
    if package in sys.modules:
        origin = getattr(sys.modules[package], "__file__", None)
    else:
        origin = getattr(importlib.util.find_spec(package), "origin", None)
    return origin is not None and _is_in(origin, package)


@cache
def _is_in(origin: str, package: str) -> bool:
    return Path(origin).resolve().parent == _ROOT / package


@cache
def _answers() -> ModuleType:
    if _is_ours("searches"):
        return importlib.import_module("searches._networkx")
    theirs, path = _withdraw("searches"), sys.path.copy()
    sys.path.insert(0, str(_ROOT))
    try:
        return importlib.import_module("searches._networkx")
    finally:
        sys.path[:] = path
        _withdraw("searches")
        sys.modules.update(theirs)


def _withdraw(package: str) -> dict[str, ModuleType]:
    names = [name for name in sys.modules if name.partition(".")[0] == package]
    return {name: sys.modules.pop(name) for name in names}
