"""`lexsearch modules`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from searches import modular
from searches._cli.commands.recognize import as_formula
from searches._cli.flags import add_output
from searches._cli.output import Output
from searches._cli.picture import Picture, add_picture
from searches._cli.reading import load_graph
from searches._cli.tables import as_json
from searches._cli.terminal import working


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, "plain", "json")
    add_picture(parser)


def run(arguments: Namespace) -> int:
    """Print the modular decomposition of a graph.

    A module is a set of vertices that all have the same neighbours outside the set. The output says
    whether the graph is prime, and gives the tree of its modules, which is checked first.
    """
    output, picture = Output(arguments), Picture(arguments)
    graph = load_graph(arguments)
    picture.check_whole(graph)
    with working("decomposing"):
        tree = modular.decompose(graph)
        if not (verdict := tree.verify(graph)):
            raise RuntimeError(f"the decomposition failed its check: {verdict}")
    picture.write(tree, graph)
    if output.format == "json":
        output.write(as_json({"prime": tree.is_prime, "nodes": tree.nodes}))
    else:
        output.write(f"prime: {'yes' if tree.is_prime else 'no'}\ntree: {as_formula(tree.nodes)}\n")
    return 0
