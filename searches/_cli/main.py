"""The entry point: turns every way of ending into an exit status and at most one line."""

from __future__ import annotations

import errno
import functools
import os
import sys
import warnings
from collections.abc import Sequence

from framework import ReadWarning, SearchWarning, StrategyError
from searches import SurveyError
from searches._cli.arguments import build_parser
from searches._cli.remedies import in_flags
from searches._cli.terminal import say, warn

_BAD_INPUT = 2
_INTERRUPTED = 130
_CLOSED_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", ReadWarning)
            warnings.simplefilter("always", SearchWarning)
            warn_once = functools.cache(warn)
            warnings.showwarning = lambda message, *_, **__: warn_once(in_flags(str(message)))
            arguments, strays = build_parser().parse_known_args(argv)
            if strays:  # The command's own parser can name the help that applies.
                arguments.refuse(f"unrecognized arguments: {' '.join(strays)}")
            status: int = arguments.run(arguments)
            return status
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _CLOSED_PIPE
    except Exception as error:
        say(f"lexsearch: error: {in_flags(_describe(error))}")
        return _BAD_INPUT


def _describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename is not None:
        # For a folder, Windows says only "Permission denied".
        is_folder = error.errno == errno.EACCES and os.path.isdir(error.filename)
        return f"{error.filename}: {os.strerror(errno.EISDIR) if is_folder else error.strerror}"
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, (ValueError, OSError, ImportError, StrategyError, SurveyError)):
        return str(error)
    return f"{type(error).__name__}: {error}"
