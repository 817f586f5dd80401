"""A first subgraph for graphs that nearly fit: edges on short cycles first, for as long as they do.

An edge that spoils a mesh or a board joins far places, and so lies on no short cycle.
"""

from __future__ import annotations

from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance

_SEEN_AT_MOST = 48
"""The search for a short cycle through an edge gives up after this many nodes."""
_HUB = 1000
"""An edge with more neighbours than this counts as far, which keeps the cost linear."""
_FAR = 1 << 30, 0


def short_cycles_first(block: Instance, work: int, deadline: Deadline) -> list[int]:
    """A connected subgraph that fits. Edges go in by runs that double, so few misfits are cheap."""
    neighbours = block.neighbours
    order = sorted(
        range(block.rims, len(block.edges)),
        key=lambda edge: _FAR if deadline.passed() else _detour(neighbours, *block.edges[edge]),
    )
    embedder = Embedder(block.nodes, block.rims)
    kept = list(range(block.rims))
    ends = block.ends(kept)
    done, step = 0, 1
    while done < len(order) and embedder.work < work and not deadline.passed():
        run = order[done : done + step]
        longer = ends + block.ends(run)
        if embedder.fits(longer):
            kept += run
            ends = longer
            done += step
            step *= 2
        elif len(run) > 1:
            step = max(1, len(run) // 4)
        else:
            done += 1
    return block.connect(kept, order)


def _detour(neighbours: list[list[int]], a: int, b: int) -> tuple[int, int]:
    """The length of the shortest other way between an edge's ends, and minus how many there are."""
    if len(neighbours[a]) + len(neighbours[b]) > _HUB:
        return _FAR
    near, far = set(neighbours[a]) - {b}, set(neighbours[b]) - {a}
    seen = {a, b} | near | far
    length = 2
    while not (common := near & far):
        if not near or len(seen) > _SEEN_AT_MOST:
            return _FAR
        if len(near) > len(far):
            near, far = far, near
        near = {other for node in near for other in neighbours[node][:_HUB]}
        near -= seen - far
        seen |= near
        length += 1
    return length, -len(common)
