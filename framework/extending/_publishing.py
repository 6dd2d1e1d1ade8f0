"""Makes pickles, reprs and tracebacks name things by their public paths."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Iterable, Mapping
from types import ModuleType
from typing import Any

from framework._compat import PublicModuleName


def publish(name: str, moved: Mapping[str, Iterable[str]] | None = None) -> None:
    """Make the package `name` the home of the classes and functions in its `__all__`.

    Pickles and tracebacks then name that path, so private modules may move, and `inspect` still
    finds the source. A package in `__all__` is published too. `moved` maps each former module,
    which old pickles may name, to the modules that now have its contents.
    """
    for old, homes in (moved or {}).items():
        stand_in = sys.modules[old] = ModuleType(old)
        for contents in (vars(sys.modules[home]).items() for home in homes):
            vars(stand_in).update(item for item in contents if not item[0].startswith("__"))
    exported = _exports(name)
    for home, value in exported:
        if inspect.ismodule(value):
            exported += _exports(value.__name__)
        elif inspect.isfunction(value) and "._" in value.__module__:
            value.__module__ = home
        elif inspect.isclass(value) and "._" in value.__module__:
            exported += [(home, part) for part in vars(value).values() if inspect.isclass(part)]
            _move(value, home)


def _exports(name: str) -> list[tuple[str, Any]]:
    package = sys.modules[name]
    return [(name, getattr(package, public)) for public in package.__all__]


def _move(kind: Any, package: str) -> None:
    home = PublicModuleName(package)
    home.defining = kind.__module__
    line = vars(kind).get("__firstlineno__")
    kind.__module__ = home
    if line is not None:  # From Python 3.13, a class that moves forgets it.
        kind.__firstlineno__ = line
