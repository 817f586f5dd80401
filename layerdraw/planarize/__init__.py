"""The fewest edges to remove so that the rest can be drawn with no crossing.

`layerdraw.planarize` names the function, so reach the modules here with `from ... import`.
"""

from layerdraw.planarize.api import planarize
from layerdraw.planarize.result import Planarization

__all__ = ["Planarization", "planarize"]
