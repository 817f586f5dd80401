"""Layered graph drawing with few crossings.

The names in `__all__` are the public interface. Every module below this package is private.
"""

from layerdraw.drawing import Drawing
from layerdraw.errors import InputError, LayerdrawError, LayerdrawWarning, NotDrawable
from layerdraw.graph import Edge, Escaped, Graph, Html, Node, Subgraph
from layerdraw.pipeline import layout
from layerdraw.reading import read
from layerdraw.version import VERSION

__version__ = VERSION

__all__ = [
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
    "Subgraph",
    "layout",
    "read",
]
