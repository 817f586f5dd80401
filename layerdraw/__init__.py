"""Layered graph drawing with few crossings.

The names in `__all__` are the public interface. Every module below this package is private.
"""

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
from layerdraw.version import VERSION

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
