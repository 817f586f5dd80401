"""The `three-layer` style: straight edges between adjacent layers, and no crossing."""

from __future__ import annotations

from layerdraw.drawing import Drawing
from layerdraw.recognize.three_layers import Rows, three_layers
from layerdraw.styles import straight
from layerdraw.styles.common.scene import Scene


def lay_out(scene: Scene) -> Drawing:
    """Linear time. Raises `NotDrawable` unless the graph is proper three-layer planar."""
    components = three_layers(scene.simple)
    if scene.graph.directed:
        outflow = [0] * len(scene.ids)
        for tail, head in scene.simple.edges:
            outflow[tail] += 1
            outflow[head] -= 1
        parts = [
            min(
                (_pointing_down(rows, scene.simple.neighbours, outflow) for rows in ways),
                key=lambda rows: (_rise(rows[0], rows[2], outflow), _breadth(rows)),
            )
            for ways in components
        ]
    else:
        parts = [min(ways, key=_breadth) for ways in components]
    rows = straight.side_by_side(scene, parts)
    return straight.draw(scene, "three-layer", *straight.place(scene, rows))


def _breadth(rows: Rows) -> int:
    return max(map(len, rows))


def _rise(top: list[int], bottom: list[int], outflow: list[int]) -> int:
    """How many more of these outer nodes' edges point up than down."""
    return sum(outflow[node] for node in bottom) - sum(outflow[node] for node in top)


def _pointing_down(rows: Rows, neighbours: list[list[int]], outflow: list[int]) -> Rows:
    """Cut at each middle node that no outer node spans, and turn the pieces that point up."""
    top, middle, bottom = rows
    position = {node: at for at, node in enumerate(middle)}
    spans = []
    for track, row in enumerate((top, bottom)):
        for node in row:
            places = [position[other] for other in neighbours[node]] or [0]
            spans.append((min(places), max(places), track, node))
    pieces: list[tuple[list[int], list[int]]] = []
    reach = 0
    for first, last, track, node in sorted(spans):
        if first >= reach:
            pieces.append(([], []))
        pieces[-1][track].append(node)
        reach = max(reach, last)
    top, bottom = [], []
    for upper, lower in pieces:
        if _rise(upper, lower, outflow) > 0:
            upper, lower = lower, upper
        top += upper
        bottom += lower
    return [top, middle, bottom]
