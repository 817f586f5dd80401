"""What the crossing-free styles share: coordinates for ordered layers, and routes for edges.

A style reads the graph from `scene.simple` alone. Loops, repeated edges, labels and the edges that
`--planarize` has taken out are all dealt with here.
"""

from layerdraw.styles.straight.parts import side_by_side
from layerdraw.styles.straight.placement import place
from layerdraw.styles.straight.room import reaches
from layerdraw.styles.straight.routes import draw, without

__all__ = ["draw", "place", "reaches", "side_by_side", "without"]
