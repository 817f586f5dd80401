"""The inner loops: typed Python over integers and arrays, with C types in a `.pxd` beside each.

They keep to integer arithmetic that fits its C type, so that compiled and interpreted results
agree, and never use negative indices. `LAYERDRAW_INTERPRETED=1` ignores the compiled modules.
"""

import os
import sys
from importlib.machinery import EXTENSION_SUFFIXES, SOURCE_SUFFIXES, FileFinder, SourceFileLoader

_FORCED = os.environ.get("LAYERDRAW_INTERPRETED", "") not in ("", "0")

if _FORCED:
    sys.path_importer_cache[__path__[0]] = FileFinder(
        __path__[0], (SourceFileLoader, SOURCE_SUFFIXES)
    )


def is_compiled() -> bool:
    """Whether every kernel runs as machine code."""
    files = set(os.listdir(__path__[0]))
    return not _FORCED and all(
        any(name.removesuffix(".pxd") + suffix in files for suffix in EXTENSION_SUFFIXES)
        for name in files
        if name.endswith(".pxd")
    )
