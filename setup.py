"""Compiles each module that has a sibling `.pxd` file: all of them, or none.

Compiled modules call one another in C, so they cannot mix with interpreted ones. When any fails,
as it does without a C compiler, the install goes on and the same files run interpreted. With
LEXSEARCH_MUST_COMPILE=1 in the environment it fails instead.
"""

from __future__ import annotations

import os
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

sys.path.insert(0, "scripts")
from declarations import compiled_modules, newer_sources

ROOT = Path()
# Not in `build_temp`: an object's path would then hold that twice, and be too long for Windows.
C_FOLDER = Path("build", "c")
MOST_WORKERS = 61  # Windows refuses a larger pool of processes.
SHARED_UTILITIES = "framework._native._cython"
# Floats must round as Python's do: no fused multiply and add, and no extra bits on a 32-bit x86.
FLAGS = ["-O2", "-ftree-vectorize", "-ffp-contract=off", "-fexcess-precision=standard", "-g0"]


def extensions() -> list[Extension]:
    found = [
        Extension(".".join(module.with_suffix("").parts), [module.as_posix()])
        for module in compiled_modules(ROOT)
    ]
    return [Extension(SHARED_UTILITIES, []), *found]


def remove_stale_c_files() -> None:
    """Make Cython translate these again. It would miss some changes, and those to this file."""
    for translated in list(C_FOLDER.rglob("*.c")):
        module = translated.relative_to(C_FOLDER).with_suffix(".py")
        if translated.stat().st_mtime < Path(__file__).stat().st_mtime or (
            module.with_suffix(".pxd").exists() and newer_sources(translated, module, ROOT)
        ):
            translated.unlink()


class BuildAllOrNone(build_ext):
    def run(self) -> None:
        inplace = self.inplace
        try:
            super().run()
        except Exception as error:  # Compilers, linkers and Cython share no error type.
            if os.environ.get("LEXSEARCH_MUST_COMPILE") == "1":
                raise
            print(f"lexsearch will run interpreted: compiling failed: {error!r}", file=sys.stderr)
            for extension in self.extensions:
                built = self.get_ext_filename(extension.name)
                for folder in (self.build_lib, ".") if inplace else (self.build_lib,):
                    Path(folder, built).unlink(missing_ok=True)
            self.inplace = inplace
            self.extensions = self.distribution.ext_modules = []

    def build_extensions(self) -> None:
        self._try_the_compiler()
        self.parallel = min(self.parallel or os.cpu_count() or 1, MOST_WORKERS)
        translated = self._translate()
        for extension in self.extensions:
            extension.sources = translated[extension.name].sources
            if self.compiler.compiler_type != "msvc":
                extension.extra_compile_args = FLAGS
        super().build_extensions()

    def _try_the_compiler(self) -> None:
        """Fail before Cython has spent its time."""
        probe = C_FOLDER / "probe.c"
        probe.parent.mkdir(parents=True, exist_ok=True)
        probe.write_text("#include <Python.h>\n", encoding="utf-8")
        self.compiler.compile([str(probe)], output_dir=self.build_temp)

    def _translate(self) -> dict[str, Extension]:
        from Cython.Build import cythonize
        from Cython.Compiler import Options

        remove_stale_c_files()
        Options.docstrings = False
        translated = cythonize(
            extensions(),
            build_dir=str(C_FOLDER),
            nthreads=self.parallel,
            force=self.force,
            quiet=True,
            shared_utility_qualified_name=SHARED_UTILITIES,
            compiler_directives={
                "annotation_typing": False,
                "auto_pickle": False,
                "binding": False,
                "freethreading_compatible": True,
                "language_level": 3,
            },
        )
        return {extension.name: extension for extension in translated}

    def build_extension(self, extension: Extension) -> None:
        # Past setuptools' base class, which is Cython's and would translate again.
        from distutils.command.build_ext import build_ext as plain

        plain.build_extension(self, extension)


if __name__ == "__main__":
    setup(ext_modules=extensions(), cmdclass={"build_ext": BuildAllOrNone})
