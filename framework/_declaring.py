"""The checks of a search's declaration, which run when it is made or subclassed."""

from __future__ import annotations

from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from framework._containers.base import Container
from framework._containers.builtin import check_pair
from framework._oracles.base import Oracle
from framework._reaches.base import Reach
from framework._rules.base import GraphRule, LabelRule
from framework._strategy import Strategy
from framework._warnings import warn

if TYPE_CHECKING:
    from framework._search import Search

PARTS: dict[str, tuple[type, ...]] = {
    "rule": (LabelRule, GraphRule),
    "reach": (Reach,),
    "container": (Container,),
    "oracle": (Oracle,),
}
_SETTINGS = (*PARTS, "four_point", "least_weight")
_OF_A_RULE = ("initial", "update", "less", "partial", "parent", "ignores_order", "updates_sources")


def check_declaration(search: Search[Any] | type[Search[Any]]) -> None:
    for part, kinds in PARTS.items():
        value = getattr(search, part)
        if not isinstance(value, kinds):
            hint = f": write {value.__name__}(...)" if isinstance(value, type) else ""
            wanted = " or ".join(kind.__name__ for kind in kinds)
            raise TypeError(
                f"{search.name}.{part} must be an instance of {wanted}, not {value!r}{hint}"
            )
    if search.rule.parent not in ("first", "last", "best"):
        raise TypeError(f"a rule's parent is 'first', 'last' or 'best', not {search.rule.parent!r}")
    check_pair(search.container, search.rule)


def serves(container: Container[Any], rule: object) -> bool:
    """Say whether a container accepts a rule."""
    try:
        check_pair(container, rule)
    except (TypeError, AttributeError):
        return False
    return True


def warn_of_misplaced_names(cls: type, root: type) -> None:
    """Warn of what a new subclass of `root` declares where no search will look for it."""
    own = dict(vars(cls))
    for base in cls.__bases__:
        if not issubclass(base, root):  # A mixin.
            own = dict(vars(base)) | own
    for name, value in own.items():
        if name in _OF_A_RULE and _suits_a_rule(name, value) and not issubclass(cls, Strategy):
            warn(
                f"{cls.__name__}.{name} has no effect, since `{name}` belongs on a rule: move it "
                f"to a subclass of LabelRule, and write `rule = YourRule()` in {cls.__name__}"
            )
        elif not name.startswith("_") and name not in _SETTINGS and _looks_like_a_setting(value):
            for meant in get_close_matches(name.lower(), _SETTINGS, 1, 0.7) or _named_in(name):
                is_number = isinstance(value, (int, float))
                if meant not in own and is_number == (meant == "least_weight"):
                    warn(f"{cls.__name__}.{name} has no effect: did you mean `{meant} = ...`?")


def _suits_a_rule(name: str, value: object) -> bool:
    if name == "parent":
        return isinstance(value, str) and value in ("first", "last", "best")
    return value is True or callable(value) or isinstance(value, (staticmethod, classmethod))


def _looks_like_a_setting(value: object) -> bool:
    if isinstance(value, (list, tuple)):
        return any(isinstance(item, Strategy) for item in value)
    return isinstance(value, (Strategy, int, float))


def _named_in(name: str) -> list[str]:
    return [part for part in PARTS if part in name.lower().split("_")][:1]
