"""`pytest -p without_peers` skips each test that needs a large library which is not installed.

It is for platforms where NumPy and its like cannot be had. A test file's `import numpy` then gives
a stand-in, so that the file's other tests still run. lexsearch itself never sees a stand-in.
"""

import builtins
import importlib.util
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from framework import _extras

PEERS = ("dask", "distributed", "igraph", "matplotlib", "numpy", "pandas", "PIL", "polars")
PEERS += ("psutil", "pyarrow", "pydot", "rustworkx", "scipy", "tqdm")
MISSING = {name for name in PEERS if importlib.util.find_spec(name) is None}
TESTS = str(Path(__file__).parent)

real_import = builtins.__import__
is_collecting = True


class StandIn:
    """While tests are collected, any use of it gives it back. In a test, any use is a skip."""

    def __init__(self, peer):
        self._peer = peer

    def _use(self, *args, **kwargs):
        if not is_collecting:
            pytest.skip(f"needs {self._peer}")
        return self

    def __getattr__(self, name):
        if name.startswith(("_", "pytest")) or name == "values":  # What pytest asks of any object.
            raise AttributeError(name)
        return self._use()

    def __iter__(self):
        return iter([self._use()])

    __call__ = __getitem__ = __setitem__ = __neg__ = __le__ = __ge__ = _use
    __add__ = __sub__ = __mul__ = __rmul__ = __truediv__ = __floordiv__ = _use


def missing_peer(error):
    """Name the library whose absence is this error, or raise it again."""
    peer = (error.name or "").partition(".")[0]
    if peer not in MISSING:
        raise error
    return peer


def import_or_stand_in(*args, **kwargs):
    try:
        return real_import(*args, **kwargs)
    except ModuleNotFoundError as error:
        if not sys._getframe(1).f_code.co_filename.startswith(TESTS):
            raise
        return StandIn(missing_peer(error))._use()


def import_or_skip(name):
    """Import for a feature that needs an extra. The command would turn the error into a status."""
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        pytest.skip(f"needs {missing_peer(error)}", allow_module_level=True)


def peer_in(value):
    """Name the library of a stand-in among a test's parameters."""
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, (list, tuple)):
        return next(filter(None, map(peer_in, value)), None)
    return value._peer if isinstance(value, StandIn) else None


def pytest_configure():
    builtins.__import__ = import_or_stand_in
    _extras.importlib = SimpleNamespace(import_module=import_or_skip)


def pytest_collection_finish():
    global is_collecting
    is_collecting = False


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    if peer := peer_in(getattr(item, "funcargs", None)):
        pytest.skip(f"needs {peer}")
    try:
        return (yield)
    except ModuleNotFoundError as error:  # As when NetworkX needs NumPy.
        pytest.skip(f"needs {missing_peer(error)}")
    except pytest.fail.Exception as failure:  # `pytest.warns` turns that error into this.
        if isinstance(failure.__context__, ModuleNotFoundError):
            pytest.skip(f"needs {missing_peer(failure.__context__)}")
        raise
