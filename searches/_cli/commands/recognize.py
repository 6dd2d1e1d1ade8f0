"""`lexsearch recognize`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Mapping
from typing import Any

from searches._classes.catalogue import CLASSES
from searches._classes.result import Recognition
from searches._cli.flags import add_output
from searches._cli.output import Output
from searches._cli.picture import Picture, add_picture
from searches._cli.reading import load_graph
from searches._cli.tables import as_json, as_words
from searches._cli.terminal import working
from searches.cograph._cotree import formula

_BY_DEFAULT = ("chordal", "proper_interval")

# How to write the proofs that are more than a list of vertices, by their attribute.
_AS_LINES: Mapping[str, Callable[[Any], list[tuple[str, str]]]] = {
    "intervals": lambda spans: [
        ("intervals", " ".join(f"{as_words([v])}=[{a},{b}]" for v, (a, b) in spans.items()))
    ],
    "cotree": lambda tree: [("cotree", as_formula(tree.nodes))],
    "orders": lambda two: [("first order", as_words(two[0])), ("second order", as_words(two[1]))],
}
_AS_DATA: Mapping[str, Callable[[Any], object]] = {
    "intervals": lambda spans: [[vertex, *ends] for vertex, ends in spans.items()],
    "cotree": lambda tree: tree.nodes,
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--class",
        dest="classes",
        action="append",
        type=lambda name: name.lower().replace("-", "_").replace(" ", "_"),
        choices=(*CLASSES, "all"),
        metavar="NAME",
        help=f"the class to test: {', '.join(CLASSES)} "
        f"or all (repeatable; default: {' and '.join(_BY_DEFAULT)})",
    )
    add_output(parser, "plain", "json")
    add_picture(parser)


def run(arguments: Namespace) -> int:
    """Test whether a graph is chordal, an interval graph, a cograph and so on.

    Each answer comes with a proof, such as an interval model for a yes or a forbidden subgraph for
    a no. The proof is checked before it is printed. The exit status is 0 for both answers.
    """
    output, picture = Output(arguments), Picture(arguments)
    graph = load_graph(arguments)
    asked = arguments.classes or _BY_DEFAULT
    names = dict.fromkeys(name for one in asked for name in (CLASSES if one == "all" else [one]))
    with working("recognizing"):
        results = {name: CLASSES[name](graph) for name in names}
        for result in results.values():
            if not (verdict := result.verify(graph)):
                raise RuntimeError(f"a certificate failed its check: {verdict}")
    picture.write(list(results.values()), graph)
    if output.format == "json":
        report = {name: _as_data(result) for name, result in results.items()}
        output.write(as_json(report if arguments.classes else _flattened(report)))
    else:
        output.write("".join(_as_text(name, result) for name, result in results.items()))
    return 0


def _as_text(name: str, result: Recognition) -> str:
    if result and result._proof in _AS_LINES:
        lines = _AS_LINES[result._proof](result.certificate)
    else:
        lines = [(result.kind or result._proof.replace("_", " "), as_words(result.certificate))]
    answer = f"{name.replace('_', ' ')}: {'yes' if result else 'no'}\n"
    return answer + "".join(f"  {label}: {text}\n" for label, text in lines)


def as_formula(nodes: list[tuple[str, Any]]) -> str:
    return formula(nodes, _in_formula)


def _in_formula(vertex: object) -> str:
    name = str(vertex)
    return as_json(name).rstrip() if set(name) & set("(),") else as_words([name])


def _as_data(result: Recognition) -> dict[str, object]:
    return {
        "member": bool(result),
        result._proof: _AS_DATA.get(result._proof, list)(result.certificate) if result else None,
        "kind": result.kind,
        "obstruction": result.obstruction,
    }


def _flattened(report: Mapping[str, Mapping[str, object]]) -> dict[str, object]:
    """Return the one flat object that is written when no class is named."""
    first, second = (report[name] for name in _BY_DEFAULT)
    return {
        "chordal": first["member"],
        "elimination_order": first["elimination_order"],
        "hole": first["obstruction"],
        "proper_interval": second["member"],
        "intervals": second["intervals"],
        "obstruction": second["obstruction"],
        "obstruction_kind": second["kind"],
    }
