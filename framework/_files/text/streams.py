"""Bytes: reading them a second time, and unpacking them."""

from __future__ import annotations

import importlib
import io
import re
import select
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any, Protocol

CHUNK = 1 << 16

_MOST_IN_MEMORY = 1 << 24
_PADDING = b"\0\r\n"


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


class UnpackError(ValueError):
    """Compressed data cannot be unpacked. The message says why."""


class RewindableStream:
    """A stream that can start again. What a pipe gives is kept, for as long as `recording`."""

    def __init__(self, stream: Readable) -> None:
        self.recording = True
        self._stream = stream
        self._ended = False  # A terminal would wait for a second end of input.
        self._kept: IO[bytes] = tempfile.SpooledTemporaryFile(_MOST_IN_MEMORY)  # noqa: SIM115
        self._seek: Callable[[], object] | None = None
        # Wrappers such as GzipFile claim to seek even over a pipe.
        if (type(stream) is io.BufferedReader or type(stream) is io.BytesIO) and stream.seekable():
            self._seek = partial(stream.seek, stream.tell())

    def rewind(self) -> None:
        self._kept.seek(0)
        if self._seek is not None:
            self._seek()
            self._ended = False

    def read(self, size: int) -> bytes:
        data = self._kept.read(size)
        while len(data) < size and not self._ended:
            more = _read_or_wait(self._stream, size - len(data))
            if isinstance(more, str):
                raise TypeError("a graph is read from a binary stream: open the file with 'rb'")
            self._ended = not more
            if more:
                data += more
                if self.recording and self._seek is None:
                    self._kept.write(more)
        return data

    def close(self) -> None:
        self._kept.close()


def _read_or_wait(stream: Any, size: int) -> bytes:
    """A stream in non-blocking mode gives None in a pause. Only b"" is its end."""
    while True:
        try:
            data: bytes | None = stream.read(size)
        except BlockingIOError:
            data = None
        if data is not None:
            return data
        try:
            select.select([stream], [], [], 0.1)
        except (OSError, TypeError, ValueError):  # It has no descriptor that can be watched.
            time.sleep(0.005)


def unpacked(stream: RewindableStream) -> Iterator[bytes]:
    """Yield the content from its start, in chunks that stay small however well it was packed."""
    stream.rewind()
    magic = stream.read(10)
    stream.rewind()
    if magic.startswith(b"\x1f\x8b"):
        zlib, gzip = _library("zlib", "gzip"), _library("gzip", "gzip")
        try:
            with gzip.open(stream) as file:
                yield from iter(partial(file.read, CHUNK), b"")
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise _damage(error) from None
    elif re.match(rb"BZh[1-9](1AY&SY|\x17rE8P)", magic):
        yield from _every_stream(stream, _library("bz2", "bzip2").BZ2Decompressor, OSError)
    elif magic.startswith(b"\xfd7zXZ\x00"):
        lzma = _library("lzma", "xz")
        yield from _every_stream(stream, lzma.LZMADecompressor, lzma.LZMAError)
    else:
        yield from iter(partial(stream.read, CHUNK), b"")


def _library(module: str, compression: str) -> Any:
    """Python can be built without any of these."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise UnpackError(
            f"compressed with {compression}, but this Python lacks its {module} module: "
            "unpack the file, or use a Python that has it"
        ) from None


def _damage(cause: object) -> UnpackError:
    return UnpackError(f"the compressed data is damaged or cut short: {cause}")


def _every_stream(
    stream: RewindableStream, start: Callable[[], Any], fault: type[Exception]
) -> Iterator[bytes]:
    """`bz2.open` and `lzma.open` stop without a word at a later stream that they cannot start."""
    data = b""
    while data or (data := stream.read(CHUNK)):
        data = data.lstrip(_PADDING)
        if not data:
            continue
        decompressor = start()
        while not decompressor.eof:
            if decompressor.needs_input and not (data := data or stream.read(CHUNK)):
                raise _damage("it ends inside a stream")
            try:
                chunk, data = decompressor.decompress(data, CHUNK), b""
            except fault as error:
                raise _damage(error) from None
            if chunk:
                yield chunk
        data = decompressor.unused_data
