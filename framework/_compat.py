"""What is kept only because released programs or stored pickles rely on it.

Each piece says which promise forces it. Nothing here is a pattern for new code.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from framework._rules.base import LabelRule

MOVED_MODULES = (
    "framework._containers.bridge",
    "framework._formats.reading",
    "framework._formats.source",
    "framework._steps",
)
"""Pickles from version 0.1 look for public names in these modules, which no longer exist."""


class PublicModuleName(str):
    """The `__module__` of a published class: an alias of the module that defines the class.

    `extending.publish` promises both that pickles and tracebacks name the public package, and that
    `inspect.getsource` finds the class. The first two use this text, and `inspect` looks it up in
    `sys.modules`, so no plain string can do both. This one reads as the package, and as a key it
    finds the defining module.
    """

    defining: str

    def __eq__(self, other: object) -> bool:
        return other in (str(self), self.defining)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.defining)

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def give_rule_its_kind(rule: object, graph_rule_mixin: type | None) -> None:
    """Make a composed rule that is being built an instance of the mixin, or for None not one.

    `Greatest` was released as a subclass of `LabelRule`, and `Greatest(WEIGHT)` as an instance of
    `GraphRule`, whose methods take other arguments. Which it is shows only after `__init__`, since
    a user's subclass may choose the value there. So the instance changes its class, once.
    """
    declared: type = getattr(rule, "_declared", type(rule))
    kind = declared if graph_rule_mixin is None else _with_mixin(declared, graph_rule_mixin)
    object.__setattr__(rule, "__class__", kind)


@cache
def _with_mixin(declared: type, mixin: type) -> type:
    names = {name: getattr(declared, name) for name in ("__module__", "__qualname__", "__doc__")}
    return type(declared.__name__, (declared, mixin), names | {"_declared": declared})


def label_of_stored_step(rule: LabelRule[Any], steps: Sequence[int], n: int) -> Any:
    """Return the label of a `Step` that was pickled by version 0.1 or 0.2.

    Such a step holds its rule, the steps that updated its vertex, and the size of the graph. The
    constructor of `Step` takes these three, so it keeps a field for each.
    """
    from framework._rules.builtin import label_after

    return label_after(rule, steps, n)
