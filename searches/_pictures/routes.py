"""The picture of shortest or widest paths."""

from __future__ import annotations

from itertools import pairwise

import attrs

from framework import Sketch
from searches._pictures.subject import AnySubject
from searches.paths import Paths


def sketch(subject: AnySubject, found: Paths) -> Sketch:
    graph, query = subject.graph, found._query
    # The limit is tested first, since the paths to all vertices can have quadratic length.
    routes = [found.path_to(end) for end in found] if len(found) <= subject.max_vertices else []
    colours = dict.fromkeys(query.targets or (), "orange") | dict.fromkeys(query.sources, "purple")
    caption = "Purple: a source." + " Orange: a target." * ("orange" in colours.values())
    if routes and subject.is_too_large:
        shown = dict.fromkeys([*colours, *(vertex for route in routes for vertex in route)])
        subject = attrs.evolve(subject, graph=graph.subgraph(shown))
        caption += f" The rest of the {len(graph):,} vertices are not shown."
    kind, measure = ("widest", "width") if query.is_widest else ("shortest", "length")
    title = f"The {kind} paths" if found else "No path"
    if len(found) == 1 and query.targets is not None:
        (total,) = found.values()
        title = f"A {kind} path, of {measure} {f'{total:g}' if type(total) is float else total}"
    arrows = dict.fromkeys((*edge, "red") for route in routes for edge in pairwise(route))
    return subject.sketch(title, caption, colours=colours, arrows=arrows)
