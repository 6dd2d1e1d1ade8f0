"""NetworkX's functions, with its types and its errors. `_lexsearch_networkx` admits the calls."""

from __future__ import annotations

import inspect
import operator
import sys
from collections.abc import Callable, Iterator
from itertools import accumulate, islice
from typing import Any, TypeAlias, TypeVar

import networkx as nx

from framework import Digraph, Graph
from searches import chordal, dag, degeneracy, dsatur, mcs_m, triangulation
from searches._common.aliases import Vertex
from searches.dag._searches import least_ready

_Answer = TypeVar("_Answer")
_Key: TypeAlias = Callable[[Vertex], Any] | None

# On nodes of these types, these keys have no effects and never change their answers.
_PURE_KEYS = (str, repr, int, float, abs, len, str.lower, str.casefold, operator.neg)
_PLAIN_TYPES = {int, float, str, bytes}


def _by_networkx(function: Callable[..., _Answer]) -> Callable[..., _Answer]:
    """Return NetworkX's own implementation. Its early versions lack `backend="networkx"`."""
    own: Callable[..., _Answer] = inspect.unwrap(function)
    return own


def is_chordal(G: nx.Graph) -> bool:
    return bool(chordal.recognize(G))


def _of_a_chordal_graph(find: Callable[[object], _Answer], G: nx.Graph) -> _Answer:
    try:
        return find(G)
    except chordal.NotChordalError as error:
        raise nx.NetworkXError("Input graph is not chordal.") from error


def chordal_graph_cliques(G: nx.Graph) -> Iterator[frozenset[Vertex]]:
    yield from map(frozenset, _of_a_chordal_graph(chordal.maximal_cliques, G))


def chordal_graph_treewidth(G: nx.Graph) -> int:
    if not G:  # Its versions differ on this.
        return int(_by_networkx(nx.chordal_graph_treewidth)(G))
    return _of_a_chordal_graph(chordal.treewidth, G)


def _by_mcs_m(graph: Graph) -> tuple[list[Vertex], triangulation.Triangulation]:
    order = mcs_m(graph)[::-1]
    return order, triangulation.minimal(graph, order, max_fill=sys.maxsize)


def complete_to_chordal_graph(G: nx.Graph) -> tuple[nx.Graph, dict[Vertex, int]]:
    graph, completed, numbers = Graph.of(G), G.copy(), dict.fromkeys(G, 0)
    if not chordal.recognize(graph):
        order, found = _by_mcs_m(graph)
        completed.add_edges_from(found.fill)
        numbers.update(zip(order, range(1, len(G) + 1), strict=True))
    return completed, numbers


def junction_tree(G: nx.Graph) -> nx.Graph:
    graph = Graph.of(nx.moral_graph(G) if G.is_directed() else G)
    found = chordal.clique_tree(graph if chordal.recognize(graph) else _by_mcs_m(graph)[1].graph)
    cliques = [tuple(sorted(clique)) for clique in found.cliques]
    tree = nx.Graph()
    tree.add_nodes_from(cliques, type="clique")
    # From the roots down, so that a separator which recurs is one node and closes no cycle.
    for parent, child in sorted(map(sorted, found.edges), key=max):
        separator = tuple(sorted(set(cliques[parent]).intersection(cliques[child])))
        if separator not in tree:
            tree.add_node(separator, type="sepset")
            tree.add_edge(cliques[parent], separator)
        tree.add_edge(cliques[child], separator)
    return tree


def core_number(G: nx.Graph) -> dict[Vertex, int]:
    if any(node in row for node, row in G.adjacency()):
        return dict(_by_networkx(nx.core_number)(G))  # It refuses, with its version's error.
    found, cores = degeneracy.traverse(G), dict.fromkeys(G, 0)
    cores.update(zip(found.order, map(operator.neg, accumulate(found.labels, min)), strict=True))
    return cores


def greedy_color(
    G: nx.Graph, strategy: object = None, interchange: object = False
) -> dict[Vertex, int]:
    found = dsatur.traverse(G)
    return {vertex: label.colour for vertex, label in zip(found.order, found.labels, strict=True)}


def strongly_connected_components(G: nx.Graph) -> Iterator[set[Vertex]]:
    yield from map(set, reversed(dag.strong_components(G).components))  # Sinks first, as Tarjan's.


def lexicographical_topological_sort(G: nx.Graph, key: _Key = None) -> Iterator[Vertex]:
    priority = _sorted(G, key) if G.is_directed() else None
    if priority is None:
        yield from _by_networkx(nx.lexicographical_topological_sort)(G, key)
        return
    digraph = Digraph.of(G)
    found = least_ready.traverse(digraph, priority=priority)
    first_unready = next(filter(None, found.labels), None)
    count = len(G) if first_unready is None else found.labels.index(first_unready)
    yield from _while_unchanged(G, digraph, islice(found.order, count))
    if count < len(digraph):
        raise nx.NetworkXUnfeasible("Graph contains a cycle or graph changed during iteration")


def _sorted(G: nx.Graph, key: _Key) -> list[Vertex] | None:
    """Return the nodes sorted by their keys, or None if the sort must be left to NetworkX.

    NetworkX asks for a key only when its node becomes ready, and the answer may depend on that
    moment. So we ask in advance only if the key is known to be pure. NetworkX also compares only
    nodes that are ready together, so it may find an order where keys fail or are not totally
    ordered.
    """
    nodes = list(G)
    is_pure = any(key is pure for pure in _PURE_KEYS) and set(map(type, nodes)) <= _PLAIN_TYPES
    if key is not None and not is_pure:
        return None
    try:
        keys = nodes if key is None else list(map(key, nodes))
        places = sorted(range(len(nodes)), key=keys.__getitem__)
        rising = list(map(keys.__getitem__, places))
        is_total = all(map(operator.le, rising, islice(rising, 1, None)))
    except Exception:
        return None
    return list(map(nodes.__getitem__, places)) if is_total else None


def _while_unchanged(G: nx.Graph, digraph: Digraph, order: Iterator[Vertex]) -> Iterator[Vertex]:
    """Yield the order, and raise as NetworkX does if the part that is still to come changes."""
    # NetworkX empties a graph's cache at each change. A view's does not follow its graph.
    cache, token = getattr(G, "__networkx_cache__", None), object()
    if cache is not None and not nx.is_frozen(G):
        cache["lexsearch"] = token
    for vertex in order:
        if not cache or cache.get("lexsearch") is not token:
            before = set(digraph.successors(vertex))
            if vertex not in G or not before.issuperset(G[vertex]):
                raise RuntimeError("Graph changed during iteration")
            if len(G[vertex]) < len(before):
                raise nx.NetworkXUnfeasible("Graph changed during iteration")
        yield vertex
    if cache:
        cache.pop("lexsearch", None)
