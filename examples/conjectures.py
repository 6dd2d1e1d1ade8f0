"""Checks for `lexsearch survey FILE --check examples.conjectures:NAME`."""

from framework import Graph
from searches import lex_bfs, sweep_cycle


def cycle_length(graph: Graph) -> int:
    """How many orderings repeat when LexBFS+ sweeps go on for ever."""
    return len(sweep_cycle(lex_bfs, graph).cycle)


def cycles_in_two(graph: Graph) -> bool:
    return cycle_length(graph) <= 2
