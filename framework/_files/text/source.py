"""The one place where bytes become text: decompression, encodings and line ends."""

from __future__ import annotations

import codecs
import contextlib
import io
import os
import re
import sys
import warnings
from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from framework._files.errors import ReadError, ReadWarning, located, past_limit
from framework._files.text import binary
from framework._files.text.streams import CHUNK, RewindableStream, UnpackError, unpacked

_CHARACTERS_PER_FIELD = 64  # About what a short field costs, once it is a string in a list.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\0-\x08]")
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")


class Source:
    """A named stream of text, with every line end turned into a line feed.

    Inside `trial` it can be read any number of times, and after that once more.
    `limit` is the most characters that are held at once.
    """

    def __init__(
        self, stream: RewindableStream, name: str, encoding: str | None, limit: int
    ) -> None:
        self.name = name
        self.limit = limit
        self.suffix = os.path.splitext(re.sub(r"\.(gz|bz2|xz)$", "", name.lower()))[1]
        self._stream = stream
        self._held: list[str] | None = None
        head = b""
        for chunk in self._chunks():
            head += chunk
            if len(head) >= CHUNK:
                break
        self._short = len(head) < CHUNK
        if cause := binary.binary_kind(head):
            raise self.error(None, cause)
        self._encoding = encoding or _marked_encoding(head)
        self._is_declared = bool(encoding) or head.startswith(tuple(dict(_MARKS)))
        try:
            self.head = _unix(head.decode(self._encoding or "utf-8", "replace")).lstrip("\ufeff")
        except (LookupError, UnicodeError):
            raise self.error(None, f"unknown encoding {self._encoding!r}") from None
        codec = codecs.lookup(self._encoding or "utf-8").name
        if codec in ("utf-16", "utf-32") and not head.startswith(tuple(dict(_MARKS))):
            self._encoding = f"{codec}-le"  # Their incremental decoders insist on a mark.

    @cached_property
    def head_lines(self) -> list[str]:
        """The first lines, trimmed. One that is cut short is left out, unless it is the first."""
        *lines, last = map(str.strip, self.head.rstrip("\x1a").split("\n"))
        return [*lines, last] if last and (self._short or not any(lines)) else lines

    @cached_property
    def content(self) -> list[str]:
        """The first lines that are neither blank nor comments."""
        lines = [line for line in self.head_lines if line and line[0] not in "#%"]
        last = self.head.rpartition("\n")[2].strip()
        return lines or ([last] if last[:1] not in "#%\x1a" else [])

    def is_blank(self) -> bool:
        return self._short and not self.head.strip()

    def error(self, line: int | None, cause: str) -> ReadError:
        return ReadError(self.name, line, cause)

    @contextlib.contextmanager
    def at(self, line: int | None) -> Iterator[None]:
        """Blame a line for any ValueError."""
        try:
            yield
        except ValueError as error:
            raise self.error(line, str(error)) from None

    def warn(self, line: int | None, text: str) -> None:
        self.issue(located(self.name, line, text))

    def issue(self, message: str) -> None:
        if self._held is not None:
            self._held.append(message)
            return
        # Blame the first caller outside this package.
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__name__", "").startswith("framework._files."):
            frame, level = frame.f_back, level + 1
        warnings.warn(message, ReadWarning, stacklevel=level)

    def check_count(self, line: int, declared: int, listed: int) -> None:
        # Some files count both directions of each edge, and list one.
        if listed < declared and 2 * listed != declared:
            counts = f"{declared:,} edges declared, {listed:,} listed"
            self.warn(line, f"{counts}: the file may be cut short")

    @contextlib.contextmanager
    def trial(self) -> Iterator[list[str]]:
        """Read without using the stream up. Warnings are held back, in the list that this gives."""
        outer, self._held = self._held, []
        try:
            yield self._held
        finally:
            self._held = outer

    def text(self) -> str:
        pieces, length = [], 0
        for _, text in self._pieces(lenient=False):
            pieces.append(text)
            length += len(text)
            if length > self.limit:
                what = "the text, which this format needs whole,"
                raise self.error(None, past_limit(what, self.limit, "characters"))
        whole = "".join(pieces)
        pieces.clear()
        whole = _unmarked(whole).rstrip("\x1a")
        return whole if whole.endswith("\n") else whole + "\n"

    def lines(self, *, lenient: bool = False, split: bool = True) -> Iterator[str]:
        for block in self.blocks(lenient=lenient, split=split):
            yield from block[:-1].split("\n")

    def blocks(
        self, *, lenient: bool = False, end: str = "\n", split: bool = True
    ) -> Iterator[str]:
        """Yield the text from its start in small blocks, each cut just after an `end`.

        `lenient` suits a format whose content is ASCII: it lets comments be in any encoding.
        `split` says that the reader will make a string of each field in a line.
        """
        what = "a line" if end == "\n" else f"the text before a {end!r}"
        most_fields = max(self.limit // _CHARACTERS_PER_FIELD, CHUNK)
        unfinished: list[str] = []
        length = 0
        for line, text in self._pieces(lenient):
            cut = text.rfind(end) + 1
            length += text.find(end) if cut else len(text)
            if length > self.limit:
                raise self.error(line, past_limit(what, self.limit, "characters"))
            if cut or not text:
                block, unfinished = _unmarked("".join((*unfinished, text[:cut]))), []
                if split and length > most_fields and _fields(block, length) > most_fields:
                    raise self.error(line, past_limit(what, most_fields, "fields"))
                if cut:
                    yield block
                elif last := block.rstrip("\x1a"):
                    yield last + "\n"
                length = len(text) - cut
            unfinished.append(text[cut:])

    def _pieces(self, lenient: bool) -> Iterator[tuple[int, str]]:
        """Yield the text from its start, with the line of each piece. Only the last is empty."""
        self._stream.recording = self._held is not None
        line = 1
        for line, text in self._decoded(lenient):
            if "\0" in text and not lenient:
                line += text.count("\n", 0, text.index("\0"))
                raise self.error(line, f"a NUL character: {binary.UNKNOWN}")
            if text:
                yield line, text
        yield line, ""

    def _chunks(self) -> Iterator[bytes]:
        try:
            yield from unpacked(self._stream)
        except UnpackError as error:
            raise self.error(None, str(error)) from None

    def _decoded(self, lenient: bool) -> Iterator[tuple[int, str]]:
        """Yield pieces of text, each with the line on which it starts."""
        encoding = self._encoding or "utf-8"
        decoder = codecs.getincrementaldecoder(encoding)("replace" if lenient else "strict")
        line_ends = io.IncrementalNewlineDecoder(None, translate=True)
        may_fall_back = self._encoding is None
        line = 1
        for chunk in chain(self._chunks(), [b""]):
            try:
                text = decoder.decode(chunk, not chunk)
            except UnicodeDecodeError as error:
                before = _unix(error.object[: error.start].decode(encoding, "replace"))
                at = line + before.count("\n")
                text = error.object.decode("cp1252", "replace")
                if _CONTROL.search(text) and not self._is_declared:
                    raise self.error(at, binary.UNKNOWN) from None
                # Valid UTF-8 beside invalid means a damaged or mixed file, not another code page.
                if not (may_fall_back and before.isascii()) or "\0" in text or "\ufffd" in text:
                    hint = "if it is text at all, set its encoding (--encoding)"
                    raise self.error(at, f"not {encoding} text: {hint}") from None
                self.warn(
                    at, "not UTF-8: assumed Windows-1252; set encoding (--encoding) to choose"
                )
                decoder = codecs.getincrementaldecoder("cp1252")()
            except UnicodeError as error:
                raise self.error(None, f"not {encoding} text: {error}") from None
            may_fall_back = may_fall_back and text.isascii()
            text = line_ends.decode(text, not chunk)
            yield line, text
            line += text.count("\n")


def _fields(block: str, length: int) -> int:
    return 1 + sum(block.count(mark, 0, length) for mark in " \t,;|")


def _unmarked(lines: str) -> str:
    """Drop the byte-order marks, of which joined files have several."""
    return lines if lines.isascii() else lines.replace("\n\ufeff", "\n").lstrip("\ufeff")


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
