"""Checks for `lexsearch survey FILE --check examples.conjectures:NAME`."""

from framework import Graph
from searches import cocomparability, lex_bfs, lex_down, lex_up, sweep, sweep_cycle


def longest_cycle(graph: Graph) -> int:
    """The most orderings that can repeat under LexBFS+, whatever order the sweeps start from."""
    longest = 0
    seen: dict[tuple[int, ...], int] = {}
    for order in lex_bfs.orderings(graph):  # Every cycle consists of these.
        start = len(seen)
        while (key := tuple(order)) not in seen:
            seen[key] = len(seen)
            order = sweep(lex_bfs, graph, order)
        if seen[key] >= start:  # A new cycle, and not a way into an old one.
            longest = max(longest, len(seen) - seen[key])
    return longest


def cocomparability_cycles_in_two(graph: Graph) -> bool:
    """The conjecture that on a cocomparability graph, the sweeps always come to alternate."""
    return not cocomparability.recognize(graph) or longest_cycle(graph) <= 2


def cycle_length(graph: Graph) -> int:
    """How many orderings repeat when LexBFS+ sweeps go on for ever from the graph's own order."""
    return len(sweep_cycle(lex_bfs, graph).cycle)


def same_end_vertices(graph: Graph) -> bool:
    """Whether LexUP and LexDOWN can end at the same vertices. The bull is the smallest no."""
    return lex_up.end_vertices(graph) == lex_down.end_vertices(graph)


def cycles_in_two(graph: Graph) -> bool:
    return cycle_length(graph) <= 2
