"""The `survey` command, and the executors behind its flags."""

from __future__ import annotations

import contextlib
import importlib.util
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from concurrent.futures import Executor
from typing import Any

import attrs

import searches
from framework import Digraph, Graph, read_all
from searches import SurveyResult
from searches._cli.flags import add_output, at_least
from searches._cli.loading import REFERENCE_FORMS, load_object
from searches._cli.output import Output
from searches._cli.reading import read_arguments
from searches._cli.tables import as_columns, as_json
from searches._cli.terminal import say

_BATCHES_PER_WORKER = 4


@attrs.frozen
class _NamedCheck:
    """Travels by name, so that a worker that cannot import it says so."""

    reference: str

    def __call__(self, graph: Graph | Digraph) -> object:
        return load_object(self.reference)(graph)


def add_arguments(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE --check FUNCTION [options]"
    parser.add_argument(
        "--check",
        required=True,
        metavar="FUNCTION",
        help=f"the Python function to call on each graph, as {REFERENCE_FORMS}",
    )
    workers = parser.add_mutually_exclusive_group()
    workers.add_argument(
        "-j", "--jobs", type=at_least(1), metavar="N", help="use N processes on this machine"
    )
    workers.add_argument(
        "--scheduler", metavar="ADDRESS", help="use the Dask cluster with this scheduler"
    )
    parser.add_argument(
        "--keep",
        type=at_least(0),
        default=10,
        metavar="N",
        help="the most counterexamples to print (default: 10)",
    )
    parser.add_argument(
        "--batch-size",
        type=at_least(1),
        default=1000,
        metavar="N",
        help="how many graphs a worker gets at a time (default: 1000)",
    )
    add_output(parser, "plain", "json")


def run(arguments: Namespace) -> int:
    """Run your own function on every graph in a file, and count its answers.

    Use it to test a conjecture, for example on the graph6 output of nauty's geng. A graph for which
    the function returns False is a counterexample, and makes the exit status 1.
    """
    if not callable(load_object(arguments.check)):
        raise ValueError(f"{arguments.check} is not a function")
    output = Output(arguments)
    progress = sys.stderr.isatty()
    if progress and importlib.util.find_spec("tqdm") is None:
        say("lexsearch: for a progress bar, pip install 'lexsearch[progress]'")
        progress = False
    with _executor(arguments) as (executor, workers):
        result = searches.survey(
            read_all(decode=False, **read_arguments(arguments)),
            _NamedCheck(arguments.check),
            executor=executor,
            keep=arguments.keep,
            batch_size=arguments.batch_size,
            pending=_BATCHES_PER_WORKER * workers,
            progress=progress,
        )
    output.write(_report(result, output.format))
    return 1 if any(outcome is False for outcome in result.tally) else 0


def _report(result: SurveyResult, format: str) -> str:
    try:
        outcomes = sorted(result.tally)
    except TypeError:
        outcomes = list(result.tally)
    header = ("outcome", "count", "first")
    rows = [(outcome, result.tally[outcome], result.examples[outcome]) for outcome in outcomes]
    found = result.counterexamples
    if format == "json":
        tally = [dict(zip(header, row, strict=True)) for row in rows]
        return as_json({"total": result.total, "tally": tally, "counterexamples": found})
    listing = "".join(f"{line}\n" for line in ("counterexamples:", *found)) if found else ""
    return f"graphs: {result.total}\n{as_columns(header, rows)}{listing}"


@contextlib.contextmanager
def _executor(arguments: Namespace) -> Iterator[tuple[Executor | None, int]]:
    if arguments.scheduler is not None:
        with _connect(arguments.scheduler) as client:
            threads = sum(client.nthreads().values())
            if not threads:
                say(f"lexsearch: waiting for a worker to join {arguments.scheduler}")
            yield client.get_executor(pure=False), max(threads, 8)  # More may join.
    elif arguments.jobs is not None:
        from searches._research.pool import local_pool  # Other commands start quicker without.

        with local_pool(arguments.jobs) as pool:
            yield pool, arguments.jobs
    else:
        yield None, 1


def _connect(address: str) -> Any:
    if importlib.util.find_spec("distributed") is None:
        raise ModuleNotFoundError("--scheduler needs Dask: pip install 'lexsearch[dask]'")
    client = importlib.import_module("distributed").Client
    return client(address, timeout=10, set_as_default=False)
