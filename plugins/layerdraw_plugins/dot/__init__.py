"""`layerdraw-dot`: takes the flags of Graphviz's dot, and draws with layerdraw's hierarchy."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from layerdraw.cli import own_the_process

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run as dot would with these arguments, and return the exit status."""
    if arguments is None:
        own_the_process()
    # Only now, so that the imports set off no garbage collection.
    from layerdraw_plugins.dot.run import run

    return run(sys.argv[1:] if arguments is None else arguments)
