"""Which columns of an edge list hold the weight and the direction of an edge."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial

from framework._files.edges import EdgeBuffer
from framework._files.errors import RowError, excerpt
from framework._files.formats.edge_list_header import Layout
from framework._files.options import CHOOSE_WEIGHT, Options
from framework._files.text.arrows import BACKWARDS, BOTH_WAYS, FORWARDS, way_of
from framework._files.text.delimited_rows import other_fields
from framework._files.text.delimiter import NUMBER
from framework._files.text.edge_data import values_in
from framework._graph.attributes import SAMPLE_SIZE, could_be_weight
from framework._graph.columns import FALSE_FLAGS, ONE_WAY_HEADINGS, TRUE_FLAGS, TWO_WAY_HEADINGS

_GEPHI_TYPES = {"directed", "undirected", "mutual"}
_ONE_WAY = (
    dict.fromkeys(TRUE_FLAGS, FORWARDS) | dict.fromkeys(FALSE_FLAGS, BOTH_WAYS) | {"-1": BACKWARDS}
)
_TWO_WAY = dict.fromkeys(TRUE_FLAGS, BOTH_WAYS) | dict.fromkeys(FALSE_FLAGS, FORWARDS)
# By the letters of a column's heading, which way each of its values says that an edge leads.
_FLAGS = {
    **dict.fromkeys(ONE_WAY_HEADINGS, _ONE_WAY),
    **dict.fromkeys(TWO_WAY_HEADINGS, _TWO_WAY),
}

_WayOf = Callable[[str], str | None]


def heads_the_weights(row: list[str], options: Options) -> bool:
    """Say whether a row names the weights, and is no edge at a vertex of that name."""
    return _heading_of_weight(row, options) is not None and not any(
        NUMBER.fullmatch(field) or field.startswith("{") for field in row
    )


def _heading_of_weight(headings: Sequence[str], options: Options) -> int | None:
    name = options.weight_name
    for spell in (str, str.casefold):
        spelled = [spell(heading.strip()) for heading in headings]
        if name is not None and spell(name) in spelled:
            return spelled.index(spell(name))
    return None


def weight_column(
    layout: Layout, headings: Sequence[str], rows: Sequence[list[str]], line: int, options: Options
) -> tuple[int, str | None]:
    """Return the column, and the weight's key if the column holds NetworkX's dictionaries."""
    weight, after = options.weight, max(layout.columns) + 1
    column = weight if type(weight) is int else _heading_of_weight(headings, options)
    if column in layout.columns:
        raise RowError(line, f"column {column + 1} holds an end of each edge, not its weight")
    if column is not None:
        if type(weight) is not int and headings[column] in headings[column + 1 :]:
            raise RowError(line, f"two columns are named {headings[column]!r}; {CHOOSE_WEIGHT}")
        return column, None
    if not rows or any(field.startswith("{") for field in rows[0][after : after + 1]):
        return after, options.weight_name
    others = [at for at, heading in enumerate(headings) if heading and at not in layout.columns]
    if weight is True and len(candidates := _other_columns(layout, headings)) == 1:
        return candidates[0], None
    # A comment above the rows may be any words.
    if options.wants_own_weights and not (others and (layout.header or weight is not True)):
        return after, None
    cause = f"no header names a column {options.weight_name!r}"
    if others:
        cause += f", among {excerpt(', '.join(headings[at] for at in others))}"
    raise RowError(line, f"{cause}; {CHOOSE_WEIGHT}")


def note_numbers(
    ends: EdgeBuffer,
    layout: Layout,
    headings: Sequence[str],
    rows: Sequence[list[str]],
    delimiter: str,
    options: Options,
) -> None:
    """Tell `ends` which numbers the first rows carry beside their ends."""
    after = max(layout.columns) + 1
    others = _other_columns(layout, headings)
    is_headed = any(heading.lower() == "weight" for heading in headings)
    is_alone = len(others) == 1 and could_be_weight(headings[others[0]])
    if options.guesses_weight and is_alone:  # That is the column which `weight=True` takes.
        headings = ["weight" if at in others else "" for at in range(len(headings))]
    elif not layout.header and not is_headed:
        headings = [""] * after + ["weight"]  # A comment above the rows may be any words.
    for row in rows if options.guesses_weight else rows[:SAMPLE_SIZE]:
        if len(row) > after and row[after].startswith("{"):
            ends.note(values_in(delimiter.join(row[after:])))
        elif len(row) > 2:
            fields = other_fields(headings, row, layout.columns)
            if is_headed or NUMBER.fullmatch(fields.get("weight", "0")):
                ends.note(fields)


def _other_columns(layout: Layout, headings: Sequence[str]) -> list[int]:
    """Return the headed columns that could be weights: not a multigraph's keys, nor a flag."""
    names = enumerate(map(_letters, headings))
    others = (at for at, name in names if name != "key" and name not in _FLAGS)
    return [at for at in others if headings[at] and at not in layout.columns]


def _letters(heading: str) -> str:
    return re.sub(r"^is|[\W_]", "", heading.lower())


def direction_column(layout: Layout, rows: Sequence[list[str]]) -> tuple[int, _WayOf] | None:
    """Find an arrow between the ends, Gephi's column Type, or a flag such as `oneway`.

    Return the column, and the function that reads its fields. That gives None for one it cannot.
    """
    if sorted(layout.columns) == [0, 2] and all(len(row) > 2 and way_of(row[1]) for row in rows):
        return 1, way_of
    for at, heading in enumerate(layout.header or ()):
        name = _letters(heading)
        if at in layout.columns or not (name == "type" or name in _FLAGS):
            continue
        values = {field.lower() for row in rows for field in row[at : at + 1] if field}
        if name == "type":
            if values and values <= _GEPHI_TYPES:
                return at, way_of
        elif any(map(read_flag := partial(_way_of_flag, _FLAGS[name]), values)):
            if _lists_opposites(layout, rows, at, read_flag):
                ways = _FLAGS[name].items()
                arcs = {flag: FORWARDS if way is BOTH_WAYS else way for flag, way in ways}
                return at, partial(_way_of_flag, arcs)
            return at, read_flag
    return None


def _way_of_flag(ways: dict[str, str], field: str) -> str | None:
    if field not in ways and NUMBER.fullmatch(field):  # Beside a blank, pandas writes 1 as 1.0.
        field = f"{float(field.replace(',', '.')):g}"
    return ways.get(field.lower())


def _lists_opposites(layout: Layout, rows: Sequence[list[str]], flag: int, way: _WayOf) -> bool:
    """Say whether two-way roads already have a row for each direction, as OSMnx writes them."""
    one, other = layout.columns
    full = (row for row in rows if len(row) > max(one, other, flag))
    pairs = {(row[one], row[other]) for row in full if way(row[flag]) is BOTH_WAYS}
    return 2 * sum(tail != head and (head, tail) in pairs for tail, head in pairs) > len(pairs)
