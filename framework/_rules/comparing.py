"""The default comparison of labels, and guards against the usual faults of a custom rule."""

import copy
import reprlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from numbers import Number
from typing import Any

from framework._strategy import BadAnswer, is_same

_MOST_WATCHED = 48
_STEPS_ALL_CHECKED = 16


def is_plainly_less(a: Any, b: Any) -> bool:
    try:
        return bool(a < b)
    except (TypeError, ValueError) as error:
        raise BadAnswer(
            f"the rule's labels cannot be compared ({error}): "
            "`initial` and `update` must return labels that `less` can order"
        ) from error


def is_less_in_total(a: Any, b: Any) -> bool:
    """Compare plainly, and refuse labels that their own type calls incomparable, as sets may be."""
    if is_plainly_less(a, b):
        return True
    if a is b or type(a) is int or type(a) is float or is_plainly_less(b, a):
        return False
    try:
        is_tie = bool(a <= b or b <= a)
    except (TypeError, ValueError):  # A type that has only `<` cannot tell.
        is_tie = True
    if not is_tie:
        raise _not_total(a, b)
    return False


class SetWatch:
    """Looks among the first sets of a run for proof that a rule's own `less` is no total order.

    Under a total order, labels that tie compare alike with every other.
    """

    def __init__(self, less: Callable[[Any, Any], bool]) -> None:
        self.less = less
        self.met: list[Any] = []
        self.above: list[set[int]] = []  # For each label that was met, the greater ones.

    def see(self, label: Any) -> None:
        if len(self.met) == _MOST_WATCHED or label in self.met:
            return
        self.above.append(set())
        for at, other in enumerate(self.met):
            if self.less(label, other):
                self.above[-1].add(at)
            elif self.less(other, label):
                self.above[at].add(len(self.met))
        self.met.append(copy.copy(label))  # An update may change it in place.
        for one, greater in enumerate(self.above):
            for at in range(one):
                if at not in greater and one not in self.above[at] and greater != self.above[at]:
                    raise _not_total(self.met[at], self.met[one])


def _not_total(a: Any, b: Any) -> BadAnswer:
    return BadAnswer(
        f"the labels {reprlib.repr(a)} and {reprlib.repr(b)} neither compare nor tie: "
        "if the rule's order is partial, declare `partial = True` in it"
    )


def is_immutable(label: Any) -> bool:
    """Say whether a label certainly cannot change, so that vertices may share it."""
    if isinstance(label, tuple):
        for item in label:  # noqa: SIM110 - compiled, a generator would be slower.
            if not is_immutable(item):
                return False
        return True
    return label is None or isinstance(label, (int, float, frozenset, str, bytes, Number))


class SharedLabelWatch:
    """Notices when `update` changes in place an object that `initial` gave to several vertices."""

    def __init__(self, copies: list[tuple[Any, Any]]) -> None:
        self.copies = copies

    def check(self, step: int, last: int) -> None:
        """Compare at the first few steps, then ever more rarely, and at the last."""
        is_due = step < _STEPS_ALL_CHECKED or not step & (step - 1) or step >= last
        for label, before in self.copies if is_due else ():
            if not is_same(label, before):
                raise BadAnswer(
                    f"the rule changed the initial label {reprlib.repr(before)} in place, and "
                    "other vertices share it: make `update` return a new label"
                )


def watch_for_sharing(initial_labels: list[Any]) -> SharedLabelWatch | None:
    """Return a watch on the mutable objects that several of these labels hold, if there are any."""
    seen: set[int] = set()
    shared: dict[int, Any] = {}
    for label in initial_labels:
        for item in () if is_immutable(label) else _mutable_items(label):
            if id(item) in seen and len(shared) < _MOST_WATCHED:
                shared[id(item)] = item
            seen.add(id(item))
    copies = []
    for item in shared.values():
        with suppress(TypeError, copy.Error):  # What cannot be copied cannot be watched.
            before = copy.deepcopy(item)
            if is_same(item, before):
                copies.append((item, before))
    return SharedLabelWatch(copies) if copies else None


def _mutable_items(label: Any) -> Iterator[Any]:
    if isinstance(label, tuple):
        for item in label:
            yield from _mutable_items(item)
    elif not is_immutable(label):
        yield label
