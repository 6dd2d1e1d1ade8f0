"""Optional dependencies, imported on first use."""

from __future__ import annotations

import importlib
from typing import Any


def require(module: str, extra: str) -> Any:
    """Import `module`, or say which extra provides it."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            f"{module.partition('.')[0]} is needed for this: "
            f"install the extra with pip install 'lexsearch[{extra}]'",
            name=error.name,
        ) from error
