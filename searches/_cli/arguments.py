"""The parser, put together from the commands."""

from __future__ import annotations

import argparse
from typing import Any, NoReturn

import framework
from searches._cli.commands import (
    dag,
    draw,
    modules,
    order,
    orderings,
    path,
    recognize,
    survey,
    trace,
    triangulate,
    verify,
)
from searches._cli.reading import add_input_flags

_COMMANDS = (
    order,
    verify,
    trace,
    draw,
    path,
    orderings,
    recognize,
    modules,
    dag,
    triangulate,
    survey,
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message} (see {self.prog} --help)")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        mode = "compiled" if framework.COMPILED else "interpreted"
        print(f"lexsearch {framework.__version__} ({mode})")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="lexsearch",
        description="Run graph searches on a file, with answers that can be checked.",
        epilog="For the options of a command, run: lexsearch COMMAND --help",
    )
    parser.add_argument(
        "--version", action=_Version, nargs=0, help="show the version, and whether it is compiled"
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        description = command.run.__doc__ or ""
        sub = subparsers.add_parser(
            command.__name__.rpartition(".")[2],
            usage="%(prog)s FILE [options]",
            help=description.partition("\n")[0],
            description=description,
            allow_abbrev=False,
        )
        sub.set_defaults(run=command.run, refuse=sub.error)
        sub.add_argument("file", metavar="FILE", help="the graph file, or - for standard input")
        command.add_arguments(sub)
        add_input_flags(sub)
    return parser
