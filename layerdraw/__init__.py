"""Layered graph drawing with few crossings.

The names in `__all__` are the public interface. Every module below this package is private.
"""

from layerdraw.checking import Check, check
from layerdraw.drawing import Drawing
from layerdraw.errors import InputError, LayerdrawError, LayerdrawWarning, NotDrawable
from layerdraw.graph import Edge, Escaped, Graph, Html, Node, Subgraph
from layerdraw.ordering.crossing_order import Ordering, order
from layerdraw.ordering.list_synthesis import Consensus, consensus
from layerdraw.ordering.tree_comparison import Tanglegram, tanglegram
from layerdraw.pipeline import layout
from layerdraw.planarize import Planarization, planarize
from layerdraw.reading import read
from layerdraw.recognize.decomposition import PathDecomposition, path_decomposition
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
