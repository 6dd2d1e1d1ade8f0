"""For packages that are built on the framework, as `searches` is."""

from framework._graph.as_declared import as_declared
from framework._native.runtime import check_signals
from framework.extending import loops
from framework.extending._arrays import step_arrays, weight_array
from framework.extending._publishing import publish

__all__ = [
    "as_declared",
    "breathe",
    "check_signals",
    "loops",
    "publish",
    "step_arrays",
    "weight_array",
]

breathe = check_signals  # Its released name.

publish(__name__)
