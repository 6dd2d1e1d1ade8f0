"""Writes Python code that rebuilds given values, or says which ones to fill in by hand."""

from __future__ import annotations

import ast
import builtins
import sys
from functools import reduce
from importlib import import_module
from typing import Any

import framework
from framework._search import Search
from framework.testing._trial import nested_values

_MODULES = {
    **dict.fromkeys(framework.__all__, "framework"),
    "combinations": "itertools",
    "inf": "math",
    "Decimal": "decimal",
    "Fraction": "fractions",
}
_MAX_CHARACTERS = 300


class Snippet:
    """Collects the imports and the assignments that some expressions need."""

    def __init__(self) -> None:
        self.imports: dict[str, set[str]] = {}
        self.preamble: list[str] = []
        self.assignments: list[str] = []
        self.meanings: dict[str, Any] = {}

    def need(self, module: str, *names: str) -> None:
        self.imports.setdefault(module, set()).update(names)

    def lines(self) -> list[str]:
        imports = [
            f"from {module} import {', '.join(sorted(names))}"
            for module, names in sorted(self.imports.items())
        ]
        return [*imports, *self.preamble, "", *self.assignments]

    def expression_for(
        self, name: str, value: object, code: str | None = None, *within: object
    ) -> str:
        """Return an expression for the value; or else its `name`, which the reader is to set."""
        code = code or repr(value)
        try:
            own = {
                thing.__name__: thing
                for thing in map(_definition_of, nested_values(value, *within))
            }
            nodes = ast.walk(ast.parse(code, mode="eval"))
            used = {node.id for node in nodes if isinstance(node, ast.Name)}
            meanings = {word: self._resolve(word, own) for word in sorted(used)}
            again = eval(code, dict(meanings))
            is_faithful = again == value and (
                not isinstance(value, Search)
                or _extra_attributes(again) == _extra_attributes(value)
            )
        except Exception:
            is_faithful = False
        if not is_faithful:
            shown = " ".join(code.split())[:_MAX_CHARACTERS]
            self.assignments.append(f"{name} = ...  # Fill in your own: {shown}")
            return name
        for word, meaning in meanings.items():
            if word not in self.meanings:
                self._add_import(word, meaning)
        self.meanings |= meanings
        return code

    def assign(self, name: str, value: object, code: str, *within: object) -> str:
        if self.expression_for(name, value, code, *within) != name:
            self.assignments.append(f"{name} = {code}")
        return name

    def _resolve(self, word: str, own: dict[str, Any]) -> Any:
        if word in self.meanings:
            return self.meanings[word]
        if word in own:
            return vars(own[word]).get("_declared", own[word])  # As of a rule that sees the graph.
        return getattr(import_module(_MODULES[word]) if word in _MODULES else builtins, word)

    def _add_import(self, word: str, meaning: Any) -> None:
        if getattr(builtins, word, None) is meaning:
            return
        if word in _MODULES and getattr(import_module(_MODULES[word]), word) is meaning:
            self.need(_MODULES[word], word)
        elif (
            meaning.__module__ == "__main__" or _look_up(meaning.__module__, meaning) is not meaning
        ):
            self.preamble.append(f"# with your own definition of {word}")
        else:
            package, path = meaning.__module__.partition("._")[0], meaning.__qualname__
            is_exported = _look_up(package, meaning) is meaning
            self.need(package if is_exported else meaning.__module__, path.partition(".")[0])
            if path != word:
                self.preamble.append(f"{word} = {path}")


def _definition_of(value: object) -> Any:
    """Return the function or the class that a repr of the value would name."""
    return value if hasattr(value, "__qualname__") else type(value)


def _look_up(module: str, thing: Any) -> Any:
    """Return what the module has under the thing's name, or None."""
    path = thing.__qualname__.split(".")
    return reduce(lambda owner, name: getattr(owner, name, None), path, sys.modules.get(module))


def _extra_attributes(search: Search[Any]) -> dict[str, Any]:
    """Return the attributes that a subclass has set on an instance, which `==` ignores."""
    known = ("name", "rule", "reach", "container", "oracle", "four_point")
    return {name: value for name, value in vars(search).items() if name not in known}
