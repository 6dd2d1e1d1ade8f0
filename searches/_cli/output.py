"""Where results go: standard output, or a file that is replaced whole or not at all."""

from __future__ import annotations

import contextlib
import errno
import os
import secrets
import shutil
import sys
from argparse import Namespace
from collections.abc import Iterable

from searches._cli.reading import input_files

_FORMATS = ("csv", "json", "svg", "png", "pdf")


class Output:
    """Made before the work starts, so that a bad destination fails at once."""

    def __init__(self, arguments: Namespace, other_input: str | None = None) -> None:
        self.path: str | None = None if arguments.output == "-" else arguments.output
        self.suffix = os.path.splitext(self.path or "")[1][1:].lower()
        formats = arguments.output_formats
        by_name = self.suffix if self.suffix in formats else formats[0]
        self.format: str = arguments.output_format or by_name
        if self.path is None:
            return
        if self.suffix in _FORMATS and self.suffix != self.format and not arguments.output_format:
            raise ValueError(f"this command cannot write .{self.suffix}: only {', '.join(formats)}")
        if os.path.isdir(self.path) or not os.path.basename(self.path):
            raise ValueError(f"the output {self.path!r} must name a file, not a folder")
        if not os.path.isdir(os.path.dirname(self.path) or "."):
            raise ValueError(f"the folder of {self.path} does not exist")
        others = [other_input or "", *(getattr(arguments, "data", None) or ())]
        for file in filter(
            os.path.isfile, input_files(arguments) + others + _code_files(arguments)
        ):
            if os.path.isfile(self.path) and os.path.samefile(file, self.path):
                raise ValueError(f"the output would overwrite the input {file}")

    def write(self, content: str | bytes | Iterable[str]) -> None:
        """Write it all. An iterable is written piece by piece, as it is produced."""
        whole = [content] if isinstance(content, (str, bytes)) else content
        pieces = (piece.encode("utf-8") if isinstance(piece, str) else piece for piece in whole)
        if self.path is None:
            for piece in pieces:
                _print(piece)
        elif os.path.exists(self.path) and not os.path.isfile(self.path):
            with open(self.path, "wb") as device:
                device.writelines(pieces)
        else:
            try:
                _replace(os.path.realpath(self.path), pieces)
            except OSError as error:
                raise OSError(error.errno, error.strerror, self.path) from error


def _code_files(arguments: Namespace) -> list[str]:
    """Return the files that users' own searches and checks may be in."""
    given = getattr(arguments, "search", None) or getattr(arguments, "check", None) or []
    wholes = [given] if isinstance(given, str) else given
    places = [part.rpartition(":")[0] for whole in wholes for part in (whole, *whole.split(","))]
    return [*places, *(place.replace(".", os.sep) + ".py" for place in places)]


def _print(data: bytes) -> None:
    unwritten = memoryview(data)
    try:
        while unwritten:  # One write may stop short when the pipe closes.
            unwritten = unwritten[sys.stdout.buffer.write(unwritten) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        if os.name == "nt" and error.errno == errno.EINVAL:  # How Windows reports a closed pipe.
            raise BrokenPipeError from error
        raise


def _replace(path: str, pieces: Iterable[bytes]) -> None:
    draft = os.path.join(os.path.dirname(path), f".lexsearch-{secrets.token_hex(8)}")
    try:
        with open(draft, "xb") as file:
            if os.path.exists(path):
                shutil.copymode(path, draft)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.remove(draft)
