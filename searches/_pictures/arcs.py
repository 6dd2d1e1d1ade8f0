"""Pictures of the answers of `searches.dag`."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, TypeAlias

import attrs

from framework import Digraph, Sketch, Verdict
from searches import dag
from searches._common.aliases import Vertex
from searches._pictures.obstructions import in_a_caption
from searches._pictures.subject import COLOURS, Colour, Subject, numbering

_COLUMN = 1.5  # Of the space between two vertices of one layer.


def as_answers(given: object, graph: object) -> list[Answer]:
    """Return the answers of `dag` that were given, or none. Plain lists get a result's shape."""
    items: list[Any] = list(given) if isinstance(given, (list, tuple)) else [given]
    if items and all(isinstance(item, (dag.Recognition, dag.StrongComponents)) for item in items):
        return items
    if type(given) is not list or any(hasattr(item, "verify") for item in items):
        return []
    are_layers = items and all(type(item) is list for item in items)
    answer: Answer = _Layers(items) if are_layers else dag.Recognition(items)
    # Beside any other kind of graph, a wrong list more likely has nothing to do with arcs.
    return [answer] if isinstance(graph, Digraph) or answer.verify(graph) else []


@attrs.frozen
class _Layers:
    layers: list[list[Vertex]]

    def verify(self, graph: object) -> Verdict:
        return dag.check_layers(graph, self.layers, max(map(len, self.layers)))


Answer: TypeAlias = dag.Recognition | dag.StrongComponents | _Layers


def sketch(subject: Subject[Digraph], answer: Answer) -> Sketch:
    digraph = subject.graph
    if isinstance(answer, dag.StrongComponents):
        return _components(subject, answer.components)
    if isinstance(answer, _Layers):
        title = f"{_counted(len(answer.layers), 'layer')} of width {max(map(len, answer.layers))}"
        return _in_columns(subject, answer.layers).sketch(
            title,
            "Circles hold the layer. Every arc leads to a later one.",
            numbers=_numbers(answer.layers),
            colours=_colours(answer.layers),
        )
    if answer.order is None:
        return _cycle(subject, answer.certificate)
    numbers = numbering(answer.order)
    generations = [sorted(layer, key=numbers.__getitem__) for layer in dag.layers(digraph)]
    return _in_columns(subject, generations).sketch(
        "A topological order",
        "Circles hold the order. Every arc leads to a greater number.",
        numbers=numbers,
    )


def _cycle(subject: Subject[Digraph], cycle: Sequence[Vertex]) -> Sketch:
    digraph = subject.graph
    arcs = list(pairwise([*cycle, cycle[0]]))
    kind, caption = "cycle", f"Arcs lead round {in_a_caption(cycle)}."
    if len(cycle) == 1:
        kind, caption = "loop", f"An arc leads from {cycle[0]} to itself."
    if subject.is_too_large:
        subject = attrs.evolve(subject, graph=Digraph.from_arcs(arcs))
        caption += f" The rest of the {len(digraph):,} vertices are not shown."
    colours, arrows = dict.fromkeys(cycle, "red"), [(*arc, "red") for arc in arcs]
    return subject.sketch(f"Not acyclic: a {kind}", caption, colours=colours, arrows=arrows)


def _components(subject: Subject[Digraph], components: list[list[Vertex]]) -> Sketch:
    numbers = _numbers(components)
    inside = [(tail, head) for tail, head in subject.graph.arcs() if numbers[tail] == numbers[head]]
    cyclic = {numbers[tail] for tail, _ in inside}
    colours = _colours([components[number - 1] for number in sorted(cyclic)])
    return subject.sketch(
        _counted(len(components), "strong component"),
        "Circles hold the component. Bold arcs lie on cycles; the others lead to a greater number.",
        numbers=numbers,
        colours=colours,
        arrows=[(tail, head, colours[tail]) for tail, head in inside],
    )


def _in_columns(subject: Subject[Digraph], layers: list[list[Vertex]]) -> Subject[Digraph]:
    """Go from left to right, each vertex near its predecessors, unless the user chose a layout."""
    if subject.positions is not None or subject.layout != "kamada_kawai":
        return subject
    height: dict[Vertex, float] = {}

    def pull(vertex: Vertex) -> float:
        tails = subject.graph.predecessors(vertex)
        return sum(map(height.__getitem__, tails)) / max(len(tails), 1)

    for layer in layers:
        column = sorted(layer, key=pull, reverse=True)
        height.update((vertex, len(layer) / 2 - at) for at, vertex in enumerate(column))
    gap = max(_COLUMN, max(map(len, layers), default=0) / 2 / max(len(layers), 1))
    positions = {vertex: (gap * at, height[vertex]) for vertex, at in _numbers(layers).items()}
    return attrs.evolve(subject, positions=positions)


def _numbers(groups: list[list[Vertex]]) -> dict[Vertex, int]:
    return {vertex: number for number, group in enumerate(groups, 1) for vertex in group}


def _colours(groups: list[list[Vertex]]) -> dict[Vertex, Colour]:
    return {vertex: COLOURS[(at - 1) % len(COLOURS)] for vertex, at in _numbers(groups).items()}


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
