import os
from pathlib import Path

import pytest
from hypothesis import settings

import framework
import searches

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SHARED_GRAPHS = Path(__file__).resolve().parents[2] / "shared" / "graphs"


def pytest_configure(config):
    expected = os.environ.get("LEXSEARCH_TEST_MODE")
    if expected and expected != mode():
        raise pytest.UsageError(f"expected the {expected} mode, but it is {mode()}")
    for package in (framework, searches):
        root = Path(package.__file__).parent
        for built in root.rglob("*.so"):
            source = built.with_name(built.name.partition(".")[0] + ".py")
            # In a checkout, which keeps the .pxd files, a stale build would hide an edit.
            if (
                source.with_suffix(".pxd").exists()
                and source.stat().st_mtime > built.stat().st_mtime
            ):
                raise pytest.UsageError(f"{built} is older than its source: run `make build`")


def pytest_report_header():
    return f"lexsearch: {mode()}, from {Path(framework.__file__).parents[1]}"


def mode():
    return "compiled" if framework.COMPILED else "interpreted"


@pytest.fixture
def shared_graphs():
    if not SHARED_GRAPHS.is_dir():
        pytest.skip("the folder of real graphs, ../shared/graphs, is absent")
    return SHARED_GRAPHS
