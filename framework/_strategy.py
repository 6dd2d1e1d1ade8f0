"""What rules, containers and oracles have in common."""

from __future__ import annotations

from abc import ABC
from typing import Any

from typing_extensions import TypeVar

Label = TypeVar("Label", default=Any)


class Strategy(ABC):  # noqa: B024 - each kind of strategy adds its own abstract methods.
    """Gives a subclass that is not an attrs class the equality and repr of one."""

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        settings = (f"{name}={value!r}" for name, value in vars(self).items() if name[0] != "_")
        return f"{type(self).__name__}({', '.join(settings)})"
