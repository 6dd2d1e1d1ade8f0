"""What an edge list leaves open. Each function returns the assumption made, or None."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import filterfalse

import attrs

from framework._files.errors import excerpt
from framework._files.formats.edge_list_header import Layout, data_column
from framework._files.formats.edge_list_lookalikes import LISTS
from framework._files.text.delimited_rows import Rows
from framework._files.text.delimiter import NUMBER
from framework._files.vertices import is_count
from framework._graph.columns import named_columns, rival_columns
from framework._graph.prepared import Vertex

# What exports and spreadsheets leave in place of a number.
MISSING = re.compile(r"nan|-?inf|n/?a|null|none|[-?.]|\\N|#(n/a|name\?|[a-z/0]+!)", re.IGNORECASE)

_WHOLE_FLOAT = re.compile(r"-?[0-9]+\.0+")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_SYNTAX = re.compile(
    r"""^[^\w\s]{1,3}$(?<=[!-~]) | ^(//|/\*|<) | [,;:]$ | -> | <- | \s--\s | \t | ^\d+(\ +\d+)+$
    | ^[\w.\ -]+=""",
    re.VERBOSE,
)
_FRACTION = re.compile(r"[-+]?(0|[1-9]\d*)?\.\d*[1-9]\d*([eE][-+]?\d+)?")
_SEPARATORS = re.compile(r"[][(){}\s,;:|']+")
_MOST_NAMES = 2000
_ODD_SHARE = 50  # Real names are odd now and then. One in this many is too often.
MOST_STRAY_WORDS = 8
_MANY_ROWS = 10  # With more, a first row hardly counts the others by chance.


@attrs.frozen
class Evidence:
    """What the whole file gave. `wordy` holds the first names that are not plain integers."""

    vertices: Sequence[Vertex]
    offsets: Sequence[int]
    wordy: list[str]
    row_count: int
    rows: Rows
    sample: list[list[str]]
    layout: Layout


def about_names(wordy: list[str], names: list[str]) -> str | None:
    """Judge the first `wordy` names, those that are not plain integers."""
    if not wordy:
        return None
    if twins := _look_alikes(names):
        return (
            f"assumed that {twins[0]!a} and {twins[1]!a} are different vertices, though they "
            "differ only in a no-break space, an invisible character or the encoding of an accent"
        )
    if not any(map(str.isdigit, names)):
        return None
    if all(map(MISSING.fullmatch, wordy)):
        return (
            f"assumed that {wordy[0]!r} is a vertex, though among numbers it looks like a missing "
            "value; so all the vertices are strings"
        )
    if all(map(_WHOLE_FLOAT.fullmatch, wordy)):
        whole = wordy[0].partition(".")[0]
        return (
            f"assumed that {wordy[0]!r} and {whole!r} are different vertices, and all are strings"
        )
    return None


def about_syntax(found: Evidence, start: int) -> str | None:
    """Say which vertex, from `start` on, looks like no name but like a piece of another syntax."""
    names, offsets = found.vertices, found.offsets
    if not found.wordy:
        return None
    if len(found.wordy) <= MOST_STRAY_WORDS and len(names) >= 2 * len(found.wordy) + 2:
        places = map(names.index, filterfalse(NUMBER.fullmatch, found.wordy))
        degrees = {at: offsets[at + 1] - offsets[at] for at in places}
        # The first row may be a header, and a word in most rows is one side of the graph.
        strays = [at for at, degree in degrees.items() if at > 1 and degree < 2]
        if strays and 2 * sum(degrees.values()) <= found.row_count + 1:
            return f"{excerpt(names[strays[0]])} stands once among numbers, like a title or a total"
    sample = [name for name in names[start :: 1 + len(names) // _MOST_NAMES] if not name.isalnum()]
    known = set(names) if any(map(_SEPARATORS.search, sample)) else set()
    faults = [(name, fault) for name in sample if (fault := _fault(name, known))]
    if _ODD_SHARE * len(faults) < min(len(names), _MOST_NAMES):
        return None
    return f"{excerpt(faults[0][0])} looks like {faults[0][1]}"


def _fault(name: str, known: set[str]) -> str | None:
    if _SYNTAX.search(name) or any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}")):
        return "a piece of another syntax"
    if _FRACTION.fullmatch(name) and not float(name).is_integer():
        return "a weight or a coordinate"
    first, *rest = [part for part in _SEPARATORS.split(name) if part] or [""]
    if rest and re.search("[,;:|]", name):
        if known.issuperset((first, *rest)):
            return "a list of vertices"
        if first in known and all(map(NUMBER.fullmatch, rest)):
            return "a vertex with more numbers"
    return None


def about_widths(found: Evidence, about_header: str | None) -> str | None:
    """Say what rows of different widths could be, unless a doubt about the header has said it."""
    layout, sample = found.layout, found.sample
    _, width, above = found.rows.misfit or (0, 0, 0)
    widths = f"this row has {width} fields and those above {above}"
    if layout.header:
        return f"{widths}, so a field may be missing, or hold a delimiter without quotes"
    later = set(map(len, sample[1:]))
    if len(sample) < 3 or len(later) != 1 or len(sample[0]) in later:
        return f"{widths}, so the file may be in another format, such as {LISTS}"
    if about_header:
        return None
    return f"{widths}: if the first is a title or a line of counts, set header (--header)"


def about_columns(header: list[str], columns: tuple[int, int]) -> str | None:
    """Say why the headings leave it open which columns hold the ends."""
    if rival := rival_columns(header, columns):
        one, other = (excerpt(header[at]) for at in rival)
        return f"{one} and {other}, in columns {rival[0] + 1} and {rival[1] + 1}, could be the ends"
    if len(header) > 2 and not named_columns(header) and (heading := data_column(header, columns)):
        return f"{excerpt(heading)} does not sound like a column of vertices"
    return None


def _look_alikes(names: list[str]) -> tuple[str, str] | None:
    by_look: dict[str, str] = {}
    for name in filterfalse(str.isascii, names):
        look = re.sub(r"\s", " ", _INVISIBLE.sub("", unicodedata.normalize("NFC", name)))
        if look != name and by_look.setdefault(look, name) != name:
            return by_look[look], name
    return next(((name, by_look[name]) for name in filter(by_look.__contains__, names)), None)


def about_header(found: Evidence) -> str | None:
    """Say what was assumed about the first rows, if the whole file leaves it open."""
    layout, sample = found.layout, found.sample
    wordy, row_count, offsets = found.wordy[:3], found.row_count, found.offsets
    first = excerpt(" ".join(sample[0]))
    if layout.skipped:
        header = layout.header or []
        headings = {header[at] for at in layout.columns if at < len(header)}
        if layout.sure and (not wordy or headings.isdisjoint(found.vertices)):
            return None
        if layout.skipped > 1:
            return f"assumed that the {layout.skipped} rows from {first} are a title and a header"
        return f"assumed that {first} is a {'header' if header else 'title'}, not an edge"

    # The first row names the first vertices. A header's words would be met nowhere else.
    lonely = {
        name for at, name in enumerate(found.vertices[:2]) if offsets[at + 1] - offsets[at] < 2
    }
    could_be_header = wordy and (len(lonely) == 2 or lonely.issuperset(wordy))
    if row_count > 1 and (not layout.sure or could_be_header):
        return f"assumed that {first} is an edge, not a header"
    if not wordy and _counts_the_rest(sample, found):
        return f"assumed that {first} is an edge, not the numbers of vertices and edges"
    numbers_columns = found.rows.delimiter == "," and sample[0][:2] == ["0", "1"]
    if row_count > 1 and numbers_columns and len(lonely) == 2:
        return f"assumed that {first} is an edge, not the numbers of the columns"
    return None


def _counts_the_rest(sample: list[list[str]], found: Evidence) -> bool:
    first, rest = sample[0], found.row_count - 1
    if rest < 2 or not all(map(is_count, first)):
        return False
    counts = list(map(int, first))
    if len(first) == 2 and counts[1] == rest:
        return all(0 <= vertex <= counts[0] for vertex in found.vertices if vertex != rest)
    # Other lines of sizes: 'm n', 'rows columns m', and 'n m' above both directions of each edge.
    narrower = all(len(row) < len(first) for row in sample[1:])
    if len(first) > 3 or (rest <= _MANY_ROWS and not narrower):
        return False
    greatest = max(found.vertices[2:], default=0)
    if len(first) == 3:
        return counts[2] == rest and greatest <= max(counts[:2])
    if rest == counts[0] < counts[1] and len(sample[1]) > 2:
        return greatest <= rest  # A row a vertex.
    n, m = sorted(counts)
    alone = found.offsets[counts.index(m) + 1] - found.offsets[counts.index(m)] == 1
    return alone and greatest <= n < m - 1 and (m in (rest, 2 * rest) or 2 * m == rest)
