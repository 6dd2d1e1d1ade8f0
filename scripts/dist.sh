#!/usr/bin/env bash
# Puts an sdist and a manylinux wheel in dist/, once the installed wheel has passed its tests.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
unset PYTHONPATH

"${PYTHON:-python3}" -m venv "$outside/venv"
PATH=$outside/venv/bin:$PATH
pip install -q --disable-pip-version-check 'auditwheel>=6.4' build patchelf

# The wheel is built from the sdist, which shows that the sdist is whole.
LEXSEARCH_MUST_COMPILE=1 python -m build --quiet --outdir "$outside/built"
cd "$outside"
auditwheel repair --wheel-dir dist built/*.whl
mv built/*.tar.gz dist

# These are the tests that cibuildwheel runs: see pyproject.toml.
pip install -q --disable-pip-version-check dist/*.whl hypothesis networkx 'pytest>=8.4'
tar -xf dist/*.tar.gz --strip-components=1 --no-wildcards-match-slash --wildcards \
    '*/docs' '*/examples' '*/pyproject.toml' '*/scripts' '*/tests'
lexsearch --version
LEXSEARCH_TEST_MODE=compiled python -m pytest -q -rfE -p without_peers @tests/for_wheels.txt

rm -rf "$checkout/dist"
mv dist "$checkout"
ls "$checkout/dist"
