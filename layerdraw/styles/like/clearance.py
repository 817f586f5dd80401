"""Whether old positions still give a crossing-free style's guarantee, with new sizes and edges."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from itertools import pairwise

from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between, flatten, within_strip
from layerdraw.styles.common.crossings import crossing_pairs
from layerdraw.styles.common.scene import Scene

_LEAST_GAP = 1.0


def is_clear(scene: Scene, drawing: Drawing) -> bool:
    """No nodes overlap, no edge meets another's node, and only removed edges have crossings.

    The drawing is still in the frame. Takes time about linear in it.
    """
    nodes = list(drawing.nodes.values())
    rows: list[list[int]] = [[] for _ in range(max(node.layer for node in nodes) + 1)]
    for v in sorted(range(len(nodes)), key=lambda v: nodes[v].x):
        rows[nodes[v].layer].append(v)
    lefts = [[nodes[v].x - nodes[v].width / 2 for v in row] for row in rows]
    rights = [[nodes[v].x + nodes[v].width / 2 for v in row] for row in rows]
    tops = [min(nodes[v].y - nodes[v].height / 2 for v in row) for row in rows]
    bottoms = [max(nodes[v].y + nodes[v].height / 2 for v in row) for row in rows]
    for starts, stops in (tops, bottoms), *zip(lefts, rights, strict=True):
        if any(start - stop < _LEAST_GAP for start, stop in zip(starts[1:], stops, strict=False)):
            return False
    if any(abs(nodes[a].y - nodes[b].y) > _LEAST_GAP for row in rows for a, b in pairwise(row)):
        return False

    def enters(v: int, a: Point, b: Point) -> bool:
        node = nodes[v]
        for start, stop in within_strip(
            [a, b], 0, node.x - node.width / 2, node.x + node.width / 2
        ):
            steps = math.ceil(math.dist(start, stop)) + 1
            points = (between(start, stop, k / steps) for k in range(steps + 1))
            if any(scene.shapes[v].contains(x - node.x, y - node.y) for x, y in points):
                return True
        return False

    for ends, route in zip(scene.ends, drawing.edges, strict=True):
        line = flatten(route.curve)
        ys = [y for _, y in line]
        for i in range(bisect_left(bottoms, min(ys)), bisect_right(tops, max(ys))):
            for a, b in within_strip(line, 1, tops[i], bottoms[i]):
                left, right = sorted((a[0], b[0]))
                near = rows[i][bisect_left(rights[i], left) : bisect_right(lefts[i], right)]
                if any(v not in ends and enters(v, a, b) for v in near):
                    return False
    routes = drawing.edges
    return all(routes[a].removed or routes[b].removed for a, b in crossing_pairs(drawing))
