"""Proper three-layer planarity: decide it and find the layers, in linear time.

After chapter 3 of Suderman, *Layered Graph Drawing* (2005). One class of a connected bipartite
graph takes the middle layer. Each node of the other class goes on the upper or the lower *track*,
where it covers the stretch between its first and last neighbours, and stretches on one track must
not overlap. So a drawing is an order of the middle nodes and a track for each outer node.

Leaves are set aside, which leaves the *core*. A branch at a node is *heavy* if it needs all three
layers, and then can only go to the node's left or right. The heavy branches thus line up along one
*backbone* of nodes and blocks, and all the rest lies along it on whichever track is free.

- `core` takes the leaves off and finds the blocks.
- `branches` sorts the branches at each node into heavy and light.
- `backbone` walks along the backbone and lays down what hangs from it.
- `ends` finds where a block can begin and end, given what is attached to it.
- `ladder` orders the block between those ends.
"""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.errors import NotDrawable
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize import bipartite
from layerdraw.recognize.three_layers.backbone import arrange
from layerdraw.recognize.three_layers.core import Core, Unsafe

Rows = list[list[int]]


def three_layers(simple: SimpleGraph) -> list[list[Rows]]:
    """For each component, its three layers from left to right, for each middle class that works.

    Raises `NotDrawable`, naming an odd cycle, or the node or block that is not safe.
    """
    colour = bipartite.classes(simple)
    core = Core(simple, colour)
    return [list(_drawings(core, nodes)) for nodes in simple.components()]


def why_not_three_layers(simple: SimpleGraph) -> str | None:
    """None for a proper three-layer planar graph; otherwise a sentence that names the cause."""
    try:
        core = Core(simple, bipartite.classes(simple))
        for nodes in simple.components():
            next(_drawings(core, nodes))
    except NotDrawable as reason:
        return str(reason)
    return None


def _drawings(core: Core, nodes: list[int]) -> Iterator[Rows]:
    """The component's layers for each middle class that works; at least one."""
    start = next((node for node in nodes if core.holds(node)), None)
    if start is None:
        yield [nodes[:1], nodes[1:], []]
        return
    reasons = []
    for middle in (0, 1):
        try:
            yield _rows(core, middle, *arrange(core, start, middle))
        except Unsafe as unsafe:
            reasons.append(str(unsafe))
    if len(reasons) == 2:
        if reasons[0] == reasons[1]:
            raise NotDrawable(reasons[0])
        raise NotDrawable(
            f"with {core.simple.names[nodes[0]]} on the middle layer, {reasons[0]}; "
            f"with it on an outer layer, {reasons[1]}"
        )


def _rows(core: Core, middle: int, order: list[int], track: dict[int, int]) -> Rows:
    """Put the leaves back. An outer node's place in `order` is where its own leaves go."""
    position = {node: at for at, node in enumerate(order)}
    covered = [bytearray(len(order)), bytearray(len(order))]
    for node, side in track.items():
        places = [position[other] for other in core.inner[node]] + [position[node]]
        first, last = min(places) + 1, max(places)
        covered[side][first:last] = b"\1" * (last - first)
    tracks: Rows = [[], []]
    between: list[int] = []
    for at, node in enumerate(order):
        leaves = core.leaves[node]
        if core.colour[node] != middle:
            tracks[track[node]].append(node)
            between += leaves
            continue
        between.append(node)
        if covered[0][at] or covered[1][at]:
            above = 0 if covered[0][at] else len(leaves)
        else:
            above = (len(leaves) + (len(tracks[0]) <= len(tracks[1]))) // 2
        tracks[0] += leaves[:above]
        tracks[1] += leaves[above:]
    return [tracks[0], between, tracks[1]]
