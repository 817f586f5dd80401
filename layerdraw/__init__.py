"""Layered graph drawing with few crossings.

The names in `__all__` are the public interface. Every module below this package is private.
Each name is imported on first use, so that a run loads only what it needs.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from layerdraw.version import VERSION

if TYPE_CHECKING:
    from layerdraw.drawing import Drawing
    from layerdraw.errors import InputError, LayerdrawError, LayerdrawWarning, NotDrawable
    from layerdraw.graph import Edge, Escaped, Graph, Html, Node, Subgraph
    from layerdraw.pipeline import layout
    from layerdraw.reading import read
    from layerdraw.recognize.checking import Check, check
    from layerdraw.recognize.decomposition import PathDecomposition, path_decomposition
    from layerdraw.tasks.consensus import Consensus, consensus
    from layerdraw.tasks.order import Ordering, order
    from layerdraw.tasks.planarize import planarize
    from layerdraw.tasks.planarize.result import Planarization
    from layerdraw.tasks.tanglegram import Tanglegram, tanglegram

__version__ = VERSION

__all__ = [
    "Check",
    "Consensus",
    "Drawing",
    "Edge",
    "Escaped",
    "Graph",
    "Html",
    "InputError",
    "LayerdrawError",
    "LayerdrawWarning",
    "Node",
    "NotDrawable",
    "Ordering",
    "PathDecomposition",
    "Planarization",
    "Subgraph",
    "Tanglegram",
    "check",
    "consensus",
    "layout",
    "order",
    "path_decomposition",
    "planarize",
    "read",
    "tanglegram",
]

_MODULE_OF = {
    "Check": "layerdraw.recognize.checking",
    "Consensus": "layerdraw.tasks.consensus",
    "Drawing": "layerdraw.drawing",
    "Edge": "layerdraw.graph",
    "Escaped": "layerdraw.graph",
    "Graph": "layerdraw.graph",
    "Html": "layerdraw.graph",
    "InputError": "layerdraw.errors",
    "LayerdrawError": "layerdraw.errors",
    "LayerdrawWarning": "layerdraw.errors",
    "Node": "layerdraw.graph",
    "NotDrawable": "layerdraw.errors",
    "Ordering": "layerdraw.tasks.order",
    "PathDecomposition": "layerdraw.recognize.decomposition",
    "Planarization": "layerdraw.tasks.planarize.result",
    "Subgraph": "layerdraw.graph",
    "Tanglegram": "layerdraw.tasks.tanglegram",
    "check": "layerdraw.recognize.checking",
    "consensus": "layerdraw.tasks.consensus",
    "layout": "layerdraw.pipeline",
    "order": "layerdraw.tasks.order",
    "path_decomposition": "layerdraw.recognize.decomposition",
    "planarize": "layerdraw.tasks.planarize",
    "read": "layerdraw.reading",
    "tanglegram": "layerdraw.tasks.tanglegram",
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _MODULE_OF:
            raise AttributeError(f"module 'layerdraw' has no attribute {name!r}")
        value = globals()[name] = getattr(_import_module(_MODULE_OF[name]), name)
        return value

    def __dir__():
        return sorted({*globals(), *__all__})
