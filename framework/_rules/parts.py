"""What a rule is made of. Each rule says so once, and plans and oracles read that."""

from __future__ import annotations

import enum
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias, TypeVar

import attrs

from framework._rules.base import LabelRule, comparison
from framework._rules.values import ONE, Offer, atoms_of, is_constant
from framework._rules.visit import Visit, seen_by_part
from framework._strategy import is_built_in, is_overridden

_T = TypeVar("_T")


class Operation(enum.Enum):
    """What an offer does to a label. Only the rule's own code knows what a `CUSTOM` one does."""

    APPEND = enum.auto()
    PREPEND = enum.auto()
    GREATEST = enum.auto()
    CHEAPEST = enum.auto()
    SUM = enum.auto()
    FIXED = enum.auto()
    CUSTOM = enum.auto()


def _spelled_alike(value: Offer | None) -> Offer | None:
    return ONE if type(value) is int and value == 1 else value


@attrs.frozen(cache_hash=True)
class Part:
    """One label: it begins as `start`, and the `operation` applies each offer of the `value`.

    `rule` defines it; where it `is_least`, the loser under that rule wins. Parts that give the
    same labels are equal, however they were written.
    """

    rule: Any = attrs.field(eq=False)
    operation: Operation
    value: Offer | None = attrs.field(default=None, converter=_spelled_alike)
    start: Offer | None = None
    is_least: bool = False

    def reversed(self) -> Part:
        return attrs.evolve(self, is_least=not self.is_least)

    @property
    def is_sequence(self) -> bool:
        return self.operation in (Operation.APPEND, Operation.PREPEND)

    @property
    def is_custom(self) -> bool:
        return self.operation is Operation.CUSTOM

    @property
    def starts_alike(self) -> bool:
        """Whether all vertices are known to begin with one label."""
        return isinstance(self.rule, LabelRule) if self.is_custom else is_constant(self.start)


Parts: TypeAlias = tuple[Part, ...]


def parts_of(rule: Any) -> Parts:
    """Return the parts of a rule, the most significant first."""
    if hasattr(rule, "_made_of") and is_built_in(rule) and not _asks_for_best_parents(rule):
        parts: Parts = rule._made_of()
        return parts
    return (Part(rule, Operation.CUSTOM),)


def _asks_for_best_parents(rule: Any) -> bool:
    """The fast forms know those only of the rules that come with them."""
    return is_overridden(rule, "parent") and rule.parent == "best"


def guide_of(parts: Parts) -> int:
    """Return which of the parts gives the vertices their parents."""
    return next((at for at, part in enumerate(parts) if part.rule._gives_parents), 0)


Bidding: TypeAlias = tuple[Callable[[Any, Visit[Any]], Any], Callable[[Any, Any], bool]]


def bidding(rule: Any) -> Bidding:
    """Return what an update bids to be the "best" parent, and the `less` of such bids."""
    parts = parts_of(rule)
    at = guide_of(parts)
    guide = parts[at].rule

    def bid_of_a_part(label: Any, visit: Visit[Any]) -> Any:
        return guide._bid(label[at], seen_by_part(visit, at))

    return bid_of_a_part if len(parts) > 1 else guide._bid, comparison(guide)


def without_tiebreakers(parts: Parts) -> Parts:
    """Leave out the last parts that never change, and so only refine a priority."""
    while parts and parts[-1].operation is Operation.FIXED:
        parts = parts[:-1]
    return parts


def read_by(parts: Parts) -> list[Offer]:
    """Return the named values, the data and the numbers that the built-in parts read."""
    values = (value for part in parts for value in (part.value, part.start))
    return list(dict.fromkeys(atom for value in values for atom in atoms_of(value)))


def by_parts(table: Mapping[Any, _T]) -> dict[Parts, _T]:
    """Make a table of rules serve every rule that is made of the same."""
    return {parts_of(rule): entry for rule, entry in table.items()}
