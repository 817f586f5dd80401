"""Loops: on a node's right, or else wherever they meet nothing."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.geometry.shape import Shape
from layerdraw.styles.common.crossings import Line, meeting_lines
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.straight import room
from layerdraw.styles.straight.obstacles import outlines

# Half the angle that loops take up at their node: for one, at most, and the least worth having.
_SPREAD = math.radians(24)
_WIDEST = math.radians(60)
_NARROWEST = math.radians(13)
_SIZES = ((1.0, 1.0), (1.0, 0.5), (0.55, 0.5), (0.25, 0.25))
"""Factors on a loop's reach and on its width, in the order that they are tried."""
_MOUTH = 12.0
"""In points, half the most that one loop's ends lie apart."""
_AIR = 2.0
"""In points, between a loop and anything else."""


class _Pose(NamedTuple):
    """How the loops of one node lie."""

    angle: float
    spread: float
    scale: float


def loop_routes(
    scene: Scene, centres: Sequence[Point], routes: Mapping[int, Route]
) -> dict[int, Route]:
    """The routes of the loops, nested at each node, given those of all other edges."""
    loops = room.loops_by_node(scene)
    if not loops:
        return {}
    taken: dict[int, list[float]] = {node: [] for node in loops}
    for edge, route in routes.items():
        for node, (x, y) in zip(scene.ends[edge], (route.curve[0], route.curve[-1]), strict=True):
            if node in taken:
                taken[node].append(math.atan2(y - centres[node][1], x - centres[node][0]))
    reaches = {node: room.loop_reaches(scene, edges)[:-1] for node, edges in loops.items()}
    poses = {node: _poses(taken[node], len(edges))[::-1] for node, edges in loops.items()}
    _drop_blocked_poses(scene, centres, routes, reaches, poses)
    found = {}
    for node, edges in loops.items():
        pose = poses[node][-1]
        curves = _nested(centres[node], scene.shapes[node], pose, reaches[node])
        for edge, curve in zip(edges, curves, strict=True):
            found[edge] = route = Route(curve)
            width, height = room.label_extent(scene, edge)
            if width:
                (x, y), dx, dy = curve[3], math.cos(pose.angle), math.sin(pose.angle)
                away = (abs(dx) * width + abs(dy) * height) / 2
                route.labels = {"label": (x + dx * away, y + dy * away)}
    return found


def _poses(angles: list[float], count: int) -> list[_Pose]:
    """The ways that leave the node between its edges, the best first."""
    directions = []
    for direction in (0.0, -math.pi / 2, math.pi / 2, math.pi):
        turns = (abs(math.remainder(angle - direction, math.tau)) for angle in angles)
        if (free := min(turns, default=math.pi)) >= _NARROWEST * (2 if direction else 1):
            directions.append((direction, free))
    if around := sorted(angles):
        width, start = max((b - a, a) for a, b in pairwise([*around, around[0] + math.tau]))
        directions.append((start + width / 2, width / 2))
    return [
        _Pose(direction, narrow * min(_SPREAD * count**0.7, 0.8 * free, _WIDEST), scale)
        for scale, narrow in _SIZES
        for direction, free in directions
    ]


def _drop_blocked_poses(
    scene: Scene,
    centres: Sequence[Point],
    routes: Mapping[int, Route],
    reaches: Mapping[int, list[float]],
    poses: Mapping[int, list[_Pose]],
) -> None:
    """Pop each node's ways until the last is clear of nodes, kept edges and other loops."""
    fixed = outlines(scene, centres)
    fixed += (
        Line(route.curve, *scene.ends[edge], curved=True)
        for edge, route in routes.items()
        if not route.removed
    )
    # Unlike other edges, a loop must also miss those of its own node, however near to it.
    no_fans = [(*centre, *centre) for centre in centres]
    waiting = list(poses)
    while waiting:
        probes: list[Line] = []
        for node in waiting:
            roomy = [reach + _AIR for reach in reaches[node]]
            curves = _nested(centres[node], scene.shapes[node], poses[node][-1], roomy)
            probes += (Line(curve, node, node, curved=True) for curve in curves)
        lines = fixed + probes
        blocked = set()
        for pair in meeting_lines(lines, no_fans, len(fixed)):
            other, probe = sorted(pair)
            if other != lines[probe].source:
                blocked.add(lines[probe].source)
        waiting = [node for node in waiting if node in blocked and len(poses[node]) > 1]
        fixed += (probe for probe in probes if probe.source not in blocked)
        for node in waiting:
            poses[node].pop()


def _nested(centre: Point, shape: Shape, pose: _Pose, reaches: list[float]) -> list[list[Point]]:
    """From the innermost loop outwards, each beyond and round the one before."""
    dx, dy = math.cos(pose.angle), math.sin(pose.angle)

    def on_outline(turn: float) -> Point:
        x, y = shape.boundary(math.cos(pose.angle + turn), math.sin(pose.angle + turn))
        return x * dx + y * dy, y * dx - x * dy

    curves = []
    base = on_outline(0)[0]
    # On a long or a large node the mouth stays narrow, and short of the corners.
    mouth = _MOUTH * len(reaches) ** 0.7
    if shape.polygon is not None:
        mouth = min(mouth, 0.45 * (abs(dy) * shape.width + abs(dx) * shape.height))
    widest = min(pose.spread, math.atan2(mouth, base))
    for rank, reach in enumerate(reaches, 1):
        share = rank / len(reaches)
        (a_out, a_side), (b_out, b_side) = on_outline(-widest * share), on_outline(widest * share)
        # On a small one the loop swells beyond its mouth.
        swell = room.LOOP_REACH * pose.scale * pose.spread * share
        a_wide, b_wide = min(a_side, -swell), max(b_side, swell)
        base = max(base, a_out, b_out)
        tip = base + reach * pose.scale
        points = [
            (a_out, a_side),
            ((a_out + tip) / 2, a_wide * 1.25),
            (tip, a_wide * 1.1),
            (tip, 0),
            (tip, b_wide * 1.1),
            ((b_out + tip) / 2, b_wide * 1.25),
            (b_out, b_side),
        ]
        curves.append(
            [(centre[0] + u * dx - v * dy, centre[1] + u * dy + v * dx) for u, v in points]
        )
    return curves
