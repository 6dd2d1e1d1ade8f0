"""Answers that are trees: cotrees, modules, clique trees with their fill, and atoms."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import cycle

from framework import Graph, Sketch
from searches import chordal, modular
from searches._common.aliases import Vertex
from searches._pictures.forests import Node, draw_forest
from searches._pictures.subject import COLOURS, Colour, Subject, numbering
from searches.cograph import Cotree
from searches.triangulation import Decomposition, Triangulation

_SHORT_LINE = 18  # Characters.


def cotree(_: Subject, tree: Cotree) -> list[Sketch]:
    caption = "Two vertices are adjacent just when their branches meet in a join."
    nodes = [
        Node([content], "ink")
        if kind == "leaf"
        else Node([kind], "blue" if kind == "join" else "orange", content)
        for kind, content in tree.nodes
    ]
    return [draw_forest(Sketch("Cograph: a cotree", caption), nodes)]


def modules(subject: Subject, tree: modular.Tree) -> list[Sketch]:
    palette = cycle(COLOURS)
    hues: dict[int, Colour] = dict.fromkeys(range(len(tree.nodes)), "ink")
    colours, lines = {}, []
    for at, (kind, content) in enumerate(tree.nodes):
        if kind != "leaf" and at < len(tree.nodes) - 1:
            hues[at] = next(palette)
            for child in content:
                if tree.nodes[child][0] == "leaf":
                    hues[child] = colours[tree.nodes[child][1]] = hues[at]
        if kind == "prime":
            lines += [(*edge, hues[at]) for edge in tree.quotient(at).edges()]
    nodes = [
        Node([content], hues[at]) if kind == "leaf" else Node([kind], hues[at], content)
        for at, (kind, content) in enumerate(tree.nodes)
    ]
    caption = "A vertex has the colour of the node above it. " * bool(colours)
    caption += "Bold edges form the quotients of the prime nodes." * bool(lines)
    rule = "The leaves below a node form a module: any other vertex sees all of them or none."
    title = "A prime graph" if tree.is_prime else "Modules"
    return [
        subject.sketch(title, caption.strip(), colours=colours, lines=lines),
        draw_forest(Sketch("The modular decomposition", rule), nodes),
    ]


def elimination(subject: Subject, order: Sequence[Vertex]) -> list[Sketch]:
    rule = "Circles hold the order. The later neighbours of each vertex form a clique."
    return [
        subject.sketch("An elimination order", rule, numbers=numbering(order)),
        *clique_tree(subject, chordal.clique_tree(subject.graph), "Chordal: a clique tree"),
    ]


def clique_tree(
    subject: Subject, tree: chordal.CliqueTree, title: str = "A clique tree"
) -> list[Sketch]:
    sketch = Sketch(title, "The maximal cliques, in blue, and between them what they share.")
    hues: list[Colour] = ["blue"] * len(tree.cliques)
    return [draw_forest(sketch, _bags(subject.graph, tree.cliques, tree.edges, hues))]


def triangulation(subject: Subject, result: Triangulation) -> list[Sketch]:
    count = len(result.fill)
    title = f"{count or 'No'} fill edge{'' if count == 1 else 's'}"
    caption = "With the dashed edges the graph is chordal." if count else "The graph is chordal."
    return [
        subject.sketch(title, caption, lines=[(*pair, "red") for pair in result.fill]),
        *clique_tree(subject, result.clique_tree, f"A clique tree of width {result.width}"),
    ]


def atoms(subject: Subject, result: Decomposition) -> list[Sketch]:
    graph, members = subject.graph, list(map(set, result.atoms))
    hues: list[Colour] = []
    for atom in members:
        near = [hue for hue, other in zip(hues, members, strict=False) if other & atom]
        hues.append(min(COLOURS, key=lambda hue: (near.count(hue), hues.count(hue))))
    links = [
        (next(earlier for earlier, atom in enumerate(members) if atom.issuperset(separator)), at)
        for at, separator in enumerate(result.separators, 1)
        if separator
    ]
    lines = []
    for edge in graph.edges():
        holders = [hue for hue, atom in zip(hues, members, strict=True) if atom.issuperset(edge)]
        lines.append((*edge, holders[0] if len(holders) == 1 else "ink"))
    shared = {vertex: "grey" for separator in result.separators for vertex in separator}
    caption = "Separators have grey vertices. Other edges have the colour of their atom."
    tree = Sketch("The atoms", "Between two atoms is the clique that separates them.")
    return [
        subject.sketch("Clique separators", caption, colours=shared, lines=lines),
        draw_forest(tree, _bags(graph, result.atoms, links, hues)),
    ]


def _bags(
    graph: Graph,
    bags: Sequence[Sequence[Vertex]],
    links: Iterable[tuple[int, int]],
    hues: Sequence[Colour],
) -> list[Node]:
    """Hang each tree of bags from its centre, by peeling leaves, with a separator on each link."""
    forest = Graph.from_edges(links, range(len(bags)))
    left = [set(forest.neighbours(bag)) for bag in forest]
    children: list[list[int]] = [[] for _ in bags]
    nodes: list[Node] = []
    peeled = [bag for bag in forest if len(left[bag]) <= 1]
    for bag in peeled:
        nodes.append(Node(_lines(graph, bags[bag]), hues[bag], children[bag]))
        for parent in left[bag]:
            shared = set(bags[bag]).intersection(bags[parent])
            nodes.append(Node(_lines(graph, shared), "grey", [len(nodes) - 1]))
            children[parent].append(len(nodes) - 1)
            left[parent].remove(bag)
            if len(left[parent]) == 1:
                peeled.append(parent)
    return nodes


def _lines(graph: Graph, vertices: Iterable[Vertex]) -> list[str]:
    """Break a list of names into a block, about twice as wide as it is high."""
    names = list(map(str, sorted(vertices, key=graph.index)))
    width = max(_SHORT_LINE, min(2 * math.sqrt(len(", ".join(names))), 50))
    lines: list[str] = []
    for name in names:
        if lines and len(lines[-1]) + len(name) + 2 <= width:
            lines[-1] += f", {name}"
        else:
            lines.append(name)
    return [f"{line}," for line in lines[:-1]] + lines[-1:]
