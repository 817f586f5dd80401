"""Finds the packages and compiles each kernel that has a `.pxd` beside it."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

DIRECTIVES = {
    "language_level": 3,
    # The annotations are for mypy; the C types are in the .pxd files.
    "annotation_typing": False,
    "infer_types": True,
    "boundscheck": False,
    "wraparound": False,
    "initializedcheck": False,
    "auto_pickle": False,
}
# Cython's array support, built once for all kernels. That halves the time of an install.
RUNTIME = "layerdraw.kernels._runtime"


def kernels() -> list[Extension]:
    flags = [] if os.name == "nt" else ["-O2", "-g0", "-ffp-contract=off"]
    sources = [
        Extension(
            ".".join(types.with_suffix("").parts),
            [types.with_suffix(".py").as_posix()],
            extra_compile_args=flags,
        )
        for types in sorted(Path("layerdraw/kernels").rglob("*.pxd"))
    ]
    extensions = cythonize(
        # Cython names the module after its C file.
        [Extension(RUNTIME, ["_runtime.c"], extra_compile_args=flags), *sources],
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=RUNTIME,
        build_dir="build",
        quiet=True,
    )
    for extension in extensions:
        # With no C compiler the install still succeeds, and the same source runs interpreted.
        extension.optional = True
    return extensions


setup(
    packages=[
        *find_packages(include=["layerdraw", "layerdraw.*"]),
        *find_packages("formats"),
        *find_packages("plugins"),
    ],
    package_dir={
        "layerdraw": "layerdraw",
        "layerdraw_formats": "formats/layerdraw_formats",
        "layerdraw_plugins": "plugins/layerdraw_plugins",
    },
    ext_modules=kernels(),
    options={"build_ext": {"parallel": os.cpu_count() or 1}},
)
