"""The checks of a search's declaration, which run when it is made or subclassed."""

from __future__ import annotations

import inspect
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
_LIKE_LEAST_WEIGHT = ("least_weight", "min_weight", "minimum_weight")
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
    has_methods = any(map(inspect.isfunction, own.values()))
    for name, value in own.items():
        if name in _OF_A_RULE and _suits_a_rule(name, value) and not issubclass(cls, Strategy):
            warn(
                f"{cls.__name__}.{name} has no effect, since `{name}` belongs on a rule: move it "
                f"to a subclass of LabelRule, and write `rule = YourRule()` in {cls.__name__}"
            )
        elif name not in _SETTINGS and not name.startswith("_"):
            meant = _setting_meant(name, value, has_methods)
            if meant is not None and meant not in own:
                warn(f"{cls.__name__}.{name} has no effect: did you mean `{meant} = ...`?")


def _suits_a_rule(name: str, value: object) -> bool:
    if name == "parent":
        return isinstance(value, str) and value in ("first", "last", "best")
    return value is True or callable(value) or isinstance(value, (staticmethod, classmethod))


def _setting_meant(name: str, value: object, has_methods: bool) -> str | None:
    """Return the setting whose name is nearly this one, if it could take such a value."""
    name = name.lower()
    if isinstance(value, (int, float)):
        return "least_weight" if get_close_matches(name, _LIKE_LEAST_WEIGHT, 1, 0.9) else None
    items = value if isinstance(value, (list, tuple)) else [value]
    if not any(isinstance(item, Strategy) for item in items):
        return None
    # A name such as `tie_rule` may be meant for the class's own methods.
    named = [part for part in PARTS if part in name.split("_") and not has_methods]
    return next(iter(get_close_matches(name, [*PARTS, "four_point"], 1, 0.7) + named), None)
