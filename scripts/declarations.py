"""Which modules are compiled, and from which files. `setup.py` and the tests both ask here."""

from __future__ import annotations

import re
from collections.abc import Iterator
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

_CIMPORT = re.compile(r"^[ \t]*(?:from +([\w.]+) +)?cimport\b *(\([^)]*\)|.*)", re.MULTILINE)


def compiled_modules(root: Path) -> list[Path]:
    """List each `.py` file that has a sibling `.pxd` file, unless Cython only inlines that."""
    return sorted(
        path.with_suffix(".py")
        for package in ("framework", "searches")
        for path in (root / package).rglob("*.pxd")
        if not path.read_text("utf-8").startswith("# header only")
    )


def sources_of(module: Path, root: Path) -> list[Path]:
    """List the module, its `.pxd` file, and each `.pxd` file that one cimports, directly or not.

    Cython's own list misses some, such as `loops.pxd` in `from framework._native cimport loops`.
    """
    declarations = [module.with_suffix(".pxd")]
    for declaration in declarations:  # The list grows meanwhile.
        for name in _cimported_names(declaration.read_text("utf-8")):
            path = root.joinpath(*name.split("."))
            for candidate in (path.with_suffix(".pxd"), path / "__init__.pxd"):
                if candidate not in declarations and candidate.exists():
                    declarations.append(candidate)
    return [module, *declarations]


def newer_sources(built: Path, module: Path, root: Path) -> list[Path]:
    """List the sources of `module` that have changed since the file `built` was made from them."""
    made = built.stat().st_mtime
    return [source for source in sources_of(module, root) if source.stat().st_mtime > made]


def stale_builds(root: Path) -> Iterator[tuple[Path, Path]]:
    """Yield each module that was built in place and is out of date, with a source that is newer."""
    for module in compiled_modules(root):
        for built in filter(Path.exists, map(module.with_suffix, EXTENSION_SUFFIXES)):
            for source in newer_sources(built, module, root)[:1]:
                yield built, source


def _cimported_names(text: str) -> Iterator[str]:
    """Yield each dotted name that may be a module: `from a cimport b` gives `a` and `a.b`."""
    for package, listed in _CIMPORT.findall(re.sub(r"#.*|\\\n", " ", text)):
        names = [item.split()[0] for item in listed.strip("()").split(",") if item.strip()]
        yield from [package, *(f"{package}.{name}" for name in names)] if package else names
