"""A rule written out on the command line. It is parsed, and never run as code."""

from __future__ import annotations

import ast
import math
import operator
from typing import Any

import framework
from framework import Search

_PARTS = "Append Prepend Greatest Cheapest Sum Count FewestLeft Ready Fixed Least"
_VALUES = "I N_MINUS_I ONE WEIGHT LABEL DEGREE IN_DEGREE Data Target minimum maximum"
_NAMES = {name: getattr(framework, name) for name in f"{_PARTS} {_VALUES}".split()}
_INFINITY = ("inf", "math.inf", "float('inf')")
_OPERATORS: dict[type, Any] = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}


def is_expression(text: str) -> bool:
    return text.rstrip().endswith(")")


def search_of(expression: str) -> Search[Any]:
    """Return the search with this rule. Its name is the expression, so that `verify` finds it."""
    try:
        tree = ast.parse(expression.strip(), mode="eval").body
        return Search(_value(tree), name=ast.unparse(tree))
    except (SyntaxError, TypeError, ValueError, AttributeError, RecursionError) as error:
        cause = error.msg if isinstance(error, SyntaxError) else error
        raise ValueError(f"cannot read the rule {expression!r}: {cause}") from None


def _value(node: ast.expr) -> Any:
    match node:
        case ast.Constant(int() | float() | None as number):
            return number
        case ast.Name(name) if name in _NAMES:
            return _NAMES[name]
        case ast.Name("min" | "max" as name):
            raise ValueError(f"write {name}imum(a, b) in place of {name}")
        case ast.Name("Computed"):
            raise ValueError(
                "Computed needs a Python function: declare the rule in a file and give "
                "file.py:name, or give the numbers with --data and write Data('name')"
            )
        case ast.Name() | ast.Attribute() | ast.Call() if ast.unparse(node) in _INFINITY:
            return math.inf
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand)
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left), _value(right))
        case ast.Attribute(rule, "then"):
            return _value(rule).then
        case ast.Call(ast.Name("Data"), [ast.Constant(str(name))], []):
            return framework.Data(name)
        case ast.Call(part, items, keywords):
            make = _value(part)
            named = {str(keyword.arg): _value(keyword.value) for keyword in keywords}
            return make(*map(_value, items), **named)
    raise ValueError(
        f"{ast.unparse(node)} is not allowed: use {', '.join(_NAMES)}, .then, numbers, inf, "
        "+, - and *; a name of data goes in quotes"
    )
