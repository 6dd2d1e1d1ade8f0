"""`lexsearch draw`."""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from typing import Any

import framework
from searches._cli.course import course_of
from searches._cli.flags import (
    PICTURE_FORMATS,
    SEARCH_HELP,
    add_course,
    add_drawing,
    add_output,
    drawing_options,
)
from searches._cli.inputs import load_search
from searches._cli.output import Output
from searches._cli.running import set_up
from searches._cli.tables import Claim
from searches._cli.terminal import working

_ANIMATED = ("gif", "html")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-s", "--search", action="append", help=f"{SEARCH_HELP} (repeatable; default: lexbfs)"
    )
    add_course(parser, path=False)
    parser.add_argument(
        "--ordering",
        metavar="FILE",
        help="draw this ordering, and mark the first step that the search could not take",
    )
    add_drawing(parser, "100, or 50 in an animation")
    parser.add_argument(
        "--seconds",
        type=float,
        metavar="S",
        help="how long each frame of an animation lasts (default: 1.5)",
    )
    add_output(parser, *PICTURE_FORMATS, *_ANIMATED)


def run(arguments: Namespace) -> int:
    """Draw a search of a small graph, or animate it.

    Name the picture with --output. A file that ends in .svg, .png or .pdf shows one search, or
    several side by side. One that ends in .gif or .html plays a search step by step.
    """
    names = [name for listed in arguments.search or ["lexbfs"] for name in _split(listed)]
    searches, output = list(map(load_search, names)), Output(arguments)
    if output.path is None and sys.stdout.isatty():
        raise ValueError("name the picture's file with --output")
    if output.suffix not in ("", output.format) and not arguments.output_format:
        raise ValueError(
            f"cannot draw .{output.suffix}: use .svg, .png or .pdf, or to animate .gif or .html"
        )
    is_animated = output.format in _ANIMATED
    if is_animated and len(searches) > 1:
        raise ValueError("an animation shows one search: give --search once")
    if arguments.seconds is not None and not is_animated:
        raise ValueError("--seconds is for an animation: write to a .gif or .html file")
    graph, searches = set_up(arguments, searches)
    claim = None if arguments.ordering is None else Claim(arguments.ordering)
    order = None if claim is None else claim.order_in(graph)
    course = course_of(arguments, graph, None if claim is None else claim.stated)
    options = drawing_options(arguments)
    subjects: list[Any] = searches
    if not course.is_traversal:
        options |= {"source": course.source, "priority": course.priority, "order": order}
    elif order is None:
        subjects = list(map(course.traverse, searches))
    elif course.priority is None:
        subjects = [course.claimed(search, order) for search in searches]
    else:
        raise ValueError("give an --ordering to draw, or a --priority to find one: not both")
    if arguments.seconds is not None:
        options["seconds"] = arguments.seconds
    picture = io.BytesIO()
    with working("drawing"):
        if is_animated:
            framework.animate(graph, subjects[0], **options).save(picture, output.format)
        else:
            framework.draw(graph, subjects, **options).savefig(picture, format=output.format)
    output.write(picture.getvalue())
    return 0


def _split(listed: str) -> list[str]:
    """Split at commas, unless they are in the path of a file or in a rule's brackets."""
    if os.path.isfile(listed.rpartition(":")[0]):
        return [listed]
    names: list[str] = []
    for piece in listed.split(","):
        is_open = names and ":" not in names[-1] and names[-1].count("(") > names[-1].count(")")
        names.append(f"{names.pop()},{piece}" if is_open else piece)
    return names
