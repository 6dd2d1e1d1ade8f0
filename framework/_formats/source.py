"""The one place where bytes become text: decompression, encodings and line ends."""

from __future__ import annotations

import bz2
import codecs
import gzip
import io
import lzma
import os
import re
import sys
import warnings
import zlib
from collections.abc import Callable, Iterator
from typing import Any, Protocol

_HEAD = 1 << 16
_CHUNK = 1 << 20
_DECOMPRESSORS: tuple[tuple[bytes, Callable[[Any], Any]], ...] = (
    (rb"\x1f\x8b", gzip.open),
    (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
    (rb"\xfd7zXZ\x00", lzma.open),
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


class ReadError(ValueError):
    """A file is no graph. `file`, `line` (None if no one line is at fault) and `cause` say why."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file = file
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        return _located(self.file, self.line, self.cause)


class ReadWarning(UserWarning):
    """A file was read on an assumption. The message says which, and how to overrule it."""


def _located(file: str, line: int | None, text: str) -> str:
    return f"{file}: {text}" if line is None else f"{file}, line {line}: {text}"


def excerpt(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


class _Rewound:
    """A stream whose first bytes have been looked at. Pipes cannot seek back."""

    def __init__(self, stream: Readable) -> None:
        self.stream = stream
        self.head = b""
        while len(self.head) < _HEAD and (more := stream.read(_HEAD - len(self.head))):
            if not isinstance(more, bytes):
                raise TypeError("a graph is read from a binary stream: open the file with 'rb'")
            self.head += more
        self.unread = io.BytesIO(self.head)
        self.ended = len(self.head) < _HEAD  # A terminal would wait for a second end of input.

    def read(self, size: int) -> bytes:
        return self.unread.read(size) or (b"" if self.ended else self.stream.read(size))


class Source:
    """A named stream of text, with every line end turned into a line feed."""

    def __init__(self, stream: Readable, name: str, encoding: str | None) -> None:
        self.name = name
        self.suffix = os.path.splitext(re.sub(r"\.(gz|bz2|xz)$", "", name.lower()))[1]
        self._stream = _Rewound(stream)
        self._damage: tuple[type[Exception], ...] = ()
        for magic, decompress in _DECOMPRESSORS:
            if re.match(magic, self._stream.head):
                self._damage = (OSError, EOFError, zlib.error, lzma.LZMAError)
                self._stream = self._guarded(_Rewound, decompress(self._stream))
                break
        head = self._stream.head
        if head.startswith(b"PK\x03\x04") or head[257:263] in (b"ustar\0", b"ustar "):
            raise self.error(None, "an archive or a workbook: unpack it, or save the sheet as CSV")
        self._encoding = encoding or _marked_encoding(head)
        try:
            self.head = _unix(head.decode(self._encoding or "utf-8", "replace")).lstrip("\ufeff")
        except (LookupError, UnicodeError):
            raise self.error(None, f"unknown encoding {self._encoding!r}") from None

    def is_blank(self) -> bool:
        return self._stream.ended and not self.head.strip()

    def error(self, line: int | None, cause: str) -> ReadError:
        return ReadError(self.name, line, cause)

    def warn(self, line: int | None, text: str) -> None:
        # Blame the first caller outside this package.
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(_located(self.name, line, text), ReadWarning, stacklevel=level)

    def text(self) -> str:
        """Return all the text."""
        data = b"".join(self._chunks(_CHUNK))
        try:
            text = data.decode(self._encoding or "utf-8")
        except UnicodeDecodeError as error:
            text = self._fall_back(data, error)
        text = _unix(text).replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a")
        if "\0" in text:
            line = text.count("\n", 0, text.index("\0")) + 1
            raise self.error(line, "a NUL character: this is binary data, not a graph in text")
        return text

    def lines(self) -> Iterator[str]:
        """Yield the lines of an ASCII format, holding no more than a chunk or a line at once."""
        decoder = io.IncrementalNewlineDecoder(
            codecs.getincrementaldecoder(self._encoding or "utf-8")("replace"), translate=True
        )
        unfinished: list[str] = []
        for chunk in self._chunks(_HEAD):
            try:
                *finished, rest = decoder.decode(chunk).replace("\ufeff", "").split("\n")
            except UnicodeError as error:
                raise self.error(None, f"not {self._encoding} text: {error}") from None
            if finished:
                finished[0] = "".join((*unfinished, finished[0]))
                unfinished.clear()
                yield from finished
            unfinished.append(rest)
        yield "".join((*unfinished, decoder.decode(b"", final=True))).rstrip("\x1a")

    def _chunks(self, size: int) -> Iterator[bytes]:
        while chunk := self._guarded(self._stream.read, size):
            yield chunk

    def _guarded(self, read: Callable[[Any], Any], argument: object) -> Any:
        try:
            return read(argument)
        except self._damage as error:
            raise self.error(
                None, f"the compressed data is damaged or cut short: {error}"
            ) from None

    def _fall_back(self, data: bytes, error: UnicodeDecodeError) -> str:
        tried = self._encoding or "utf-8"
        before = _unix(data[: error.start].decode(tried, "replace"))
        line = before.count("\n") + 1
        # Valid UTF-8 beside invalid means a damaged or mixed file, not another code page.
        if self._encoding is None and before.isascii() and b"\0" not in data:
            try:
                text = data.decode("cp1252")
            except UnicodeDecodeError:
                pass
            else:
                self.warn(
                    line, "not UTF-8: assumed Windows-1252; set encoding (--encoding) to choose"
                )
                return text
        raise self.error(
            line, f"not {tried} text: if it is text at all, set its encoding (--encoding)"
        ) from None


def _marked_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each ASCII character.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 10, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _XML_ENCODING.match(head)
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _unix(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
