"""Whether the compiled modules are in use. The build makes all of them or none."""

import warnings
from importlib.machinery import EXTENSION_SUFFIXES

from framework._native import sorting

COMPILED: bool = str(sorting.__file__).endswith(tuple(EXTENSION_SUFFIXES))

_LARGE = 100_000  # With so many vertices or edges, an interpreted search is felt to be slow.

owes_warning = not COMPILED


def warn_if_large(vertices: int, edges: int) -> None:
    """Tell the user of an interpreted install, once. pip hid the message when compiling failed."""
    global owes_warning
    if max(vertices, edges) >= _LARGE:
        owes_warning = False
        warnings.warn(
            "lexsearch runs interpreted, which is tens of times slower, because it was not "
            "compiled when it was installed. Install a C compiler and Python's headers, and then "
            "install lexsearch again with `pip install --force-reinstall --no-cache-dir`. Set "
            "LEXSEARCH_MUST_COMPILE=1 for that command to see why compiling fails",
            RuntimeWarning,
            stacklevel=1,  # The install is at fault, and no line of the user's.
        )
