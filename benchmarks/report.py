"""Markdown tables, in which a figure that misses its target says so."""

from __future__ import annotations

from collections.abc import Iterable, Sequence


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def ms(seconds: float) -> str:
    return figure(seconds * 1000)


def at_least(target: float, value: float) -> str:
    return figure(value) if value >= target else f"**{figure(value)} (missed)**"


def at_most(target: float, value: float) -> str:
    return figure(value) if value <= target else f"**{figure(value)} (missed)**"


def table(caption: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"{caption}\n\n| {' | '.join(header)} |\n|---|{'--:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print(flush=True)
