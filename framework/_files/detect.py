"""Reads a file in the format that its content fits. Only what fits no other is an edge list."""

from __future__ import annotations

from collections.abc import Iterator

from framework._files.catalogue import EDGE_LIST, GRAPH6, KONECT, METIS, TABLE, Format
from framework._files.errors import ReadError, RowError
from framework._files.fit import Fit
from framework._files.formats.graph6 import starts_soundly
from framework._files.options import Options
from framework._files.text.source import Source
from framework._files.unsupported import refuse_foreign, refuse_matrices
from framework._graph.prepared import Prepared


def read_detected(source: Source, options: Options) -> Iterator[Prepared | str]:
    format = None if options.describes_a_table else _declared(source)
    _check_names(format, options)
    if format is not None:
        yield from format.read(source, options)
    elif options.describes_a_table or not source.is_blank() or source.suffix in EDGE_LIST.hints:
        graph = None if KONECT.claims(source) else _fitting(source, options)
        if graph is None and not options.describes_a_table:
            refuse_matrices(source)
        yield from read_as(EDGE_LIST, source, options) if graph is None else [graph]


def read_as(format: Format, source: Source, options: Options) -> Iterator[Prepared | str]:
    """As a plain edge list, KONECT's two sides would fall together."""
    _check_names(format, options)
    return (KONECT if format is EDGE_LIST and KONECT.claims(source) else format).read(
        source, options
    )


def _check_names(format: Format | None, options: Options) -> None:
    if options.names is not None and not (format and format.has_attributes):
        titles = ", ".join(each.title for each in TABLE if each.has_attributes)
        raise RowError(None, f"names (--names) needs vertices with attributes, as in {titles}")


def _declared(source: Source) -> Format | None:
    """Go by a signature, or else by the suffix."""
    named = next((format for format in TABLE if source.suffix in format.suffixes), None)
    for format in TABLE:
        if format is not GRAPH6 and format.claims(source):
            return format
    # Any lone word could be graph6, so this signature is the weakest.
    unnamed = named is None and source.suffix not in EDGE_LIST.hints
    coded = (unnamed or named is GRAPH6) and GRAPH6.claims(source)
    if not (coded and (named is GRAPH6 or starts_soundly(source))):
        refuse_foreign(source)
    return GRAPH6 if coded else named


def _fitting(source: Source, options: Options) -> Prepared | None:
    """Weights and directions have no say in the format, and a bad weight is no sign of another."""
    if options.columns is not None:
        return None
    refusal = None
    readings: list[tuple[Format, Fit, list[str]]] = []
    for format in TABLE:
        try:
            with source.trial() as warnings:
                fit = format.fits(source, options.plain())
        except RowError as error:  # It looks like this format, damaged. Another may yet fit.
            refusal = error
        except ReadError:
            if not readings:
                raise
        else:
            if fit is not None:
                readings.append((format, fit, warnings))
    if not readings:
        if refusal is not None:
            raise refusal
        return None
    # Rows that mirror each other, as in METIS, are the strongest evidence.
    (format, fit, warnings), *others = sorted(readings, key=lambda each: each[0] is not METIS)
    for message in warnings:
        source.issue(message)
    for other, rival, _ in others:
        if rival.graph != fit.graph:
            source.warn(
                None,
                f"the file fits two formats: assumed {format.title}, not {other.title}; "
                f"set format (--format) to {format.names[0]!r} or {other.names[0]!r} to choose",
            )
            break
    if options.is_plain:
        return fit.graph
    with source.trial() as later:
        graph = fit.again(options)
    for message in later:
        if message not in warnings:
            source.issue(message)
    return graph
