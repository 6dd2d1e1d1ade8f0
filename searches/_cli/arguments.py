"""The commands and their flags."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from typing import Any, NoReturn

from framework import COMPILED
from searches import SEARCHES
from searches._cli import commands, surveying

_SEARCH_HELP = f"{', '.join(SEARCHES)}, or your own as module:name"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message} (see {self.prog} --help)")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import PackageNotFoundError, version  # Slow to import.

        try:
            number = version("lexsearch")
        except PackageNotFoundError:
            number = "not installed"
        print(f"lexsearch {number} ({'compiled' if COMPILED else 'interpreted'})")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="lexsearch", description="Graph searches with answers you can check.")
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and the mode")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(
            run.__name__, help=run.__doc__, description=run.__doc__, allow_abbrev=False
        )
        sub.set_defaults(run=run)
        _add_input(sub)
        return sub

    order = command(commands.order)
    _add_search(order)
    _add_start(order)
    order.add_argument(
        "--sweeps",
        type=_at_least(1),
        default=1,
        metavar="K",
        help='search K times, each after the first a "+" sweep, and print the last',
    )
    order.add_argument("--reverse", action="store_true", help="print the last vertex first")
    order.add_argument("--verify", action="store_true", help="have the oracle check the ordering")
    _add_output(order, "plain", "csv", "json")

    verify = command(commands.verify)
    verify.add_argument("ordering", help="a file as `order` writes it, or - for standard input")
    verify.add_argument(
        "-s", "--search", help=f"{_SEARCH_HELP} (default: that named in JSON, else lexbfs)"
    )
    verify.add_argument("--reverse", action="store_true", help="the last vertex comes first")

    trace = command(commands.trace)
    _add_search(trace)
    _add_start(trace)
    _add_output(trace, "plain", "csv", "json")

    draw = command(commands.draw)
    draw.add_argument("-s", "--search", action="append", help=f"{_SEARCH_HELP}; may be repeated")
    _add_start(draw)
    draw.add_argument("--ordering", metavar="FILE", help="draw this, and mark where it is wrong")
    draw.add_argument(
        "--layout", default="kamada_kawai", help="or spring, circular, planar, spectral"
    )
    draw.add_argument("--no-names", action="store_true", help="show the step numbers alone")
    draw.add_argument(
        "--max-drawn", type=_at_least(1), default=100, metavar="N", help="the most vertices to draw"
    )
    _add_output(draw, "svg", "png", "pdf")

    _add_output(command(commands.recognize), "plain", "json")

    survey = command(surveying.survey)
    survey.add_argument("--check", required=True, metavar="MODULE:FUNCTION", help="takes a Graph")
    workers = survey.add_mutually_exclusive_group()
    workers.add_argument("-j", "--jobs", type=_at_least(1), metavar="N", help="local processes")
    workers.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler")
    survey.add_argument(
        "--keep", type=_at_least(0), default=10, metavar="N", help="counterexamples to report"
    )
    survey.add_argument(
        "--batch-size", type=_at_least(1), default=1000, metavar="N", help="graphs in a task"
    )
    _add_output(survey, "plain", "json")
    return parser


def _add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", help="the graph file, or - for standard input")
    group = parser.add_argument_group("reading the file (found out when not given)")
    group.add_argument(
        "--format", help="edgelist, csv, tsv, dimacs, graph6, matrixmarket, graphml or gml"
    )
    group.add_argument("--encoding", help="such as cp1250")
    group.add_argument("--delimiter", type=_delimiter, help="one character, tab or space")
    group.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="whether the first row is a header"
    )
    group.add_argument(
        "--columns", type=_columns, metavar="A,B", help="the two ends, by name or counted from 1"
    )
    group.add_argument("--comments", metavar="CHARS", help="what starts a comment line")
    group.add_argument(
        "--max-vertices", type=_at_least(0), metavar="N", help="the most that a file may declare"
    )


def _add_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-s", "--search", default="lexbfs", help=f"{_SEARCH_HELP} (default lexbfs)")


def _add_start(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--source", metavar="VERTEX", help="the vertex to number first")
    parser.add_argument("--priority", metavar="FILE", help="an ordering that breaks the ties")


def _add_output(parser: argparse.ArgumentParser, *formats: str) -> None:
    parser.set_defaults(output_formats=formats)
    parser.add_argument("-o", "--output", metavar="FILE", help="in place of standard output")
    parser.add_argument(
        "--output-format", choices=formats, help=f"default: by FILE's name, else {formats[0]}"
    )


def _at_least(least: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"expected a whole number from {least}, not {text!r}")
        return int(text)

    return parse


def _delimiter(text: str) -> str:
    return {"tab": "\t", "\\t": "\t", "space": " "}.get(text, text)


def _columns(text: str) -> list[str | int]:
    parts = [part.strip() for part in text.split(",")]
    if len(parts) != 2 or "0" in parts:
        raise argparse.ArgumentTypeError(f"expected two names, or two numbers from 1, not {text!r}")
    return [int(part) - 1 if part.isdecimal() else part for part in parts]
