"""Make room for an arrowhead at the end of a Bézier chain, and set its points there.

Only the four operations and square roots are used, so compiled and interpreted results agree.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import sqrt

# An edge shorter than this many times its arrows gets smaller arrows, so that some line shows.
LEAST_ROOM = 1.25
# How near, in points, a cut must come to the length asked for, and the steps allowed for that.
TOLERANCE = 0.05
FALSE_POSITION_STEPS, STEPS = 4, 14


def shortened(
    curve: list[tuple[float, float]], tail: float, head: float
) -> list[tuple[float, float]] | None:
    """The curve without what arrows of these lengths cover; None if there is no room for any."""
    needed = LEAST_ROOM * (tail + head)
    count = len(curve)
    if needed == 0 or count < 4:
        return None
    x, y = curve[0]
    room = _distance(curve[count - 1], x, y)
    if room < needed:
        # A loop ends near its start, and has its room further out.
        for point in curve:
            room = max(room, 0.75 * _distance(point, x, y))
        if room < 0.1:
            return None
    scale = room / needed if room < needed else 1.0
    if tail:
        curve = _cut(curve[::-1], tail * scale)[::-1]
    if head:
        curve = _cut(curve, head * scale)
    return curve


def placed(
    points: Sequence[tuple[float, float]],
    base: tuple[float, float],
    tip: tuple[float, float],
    setback: float,
) -> list[tuple[float, float]]:
    """Points of an arrow from (0, 0) back to (1, 0), moved to run from near the tip to the base."""
    x, y = tip
    base_x, base_y = base
    length = _distance(base, x, y)
    back = min(setback, length / 3) / length if length else 0.0
    x, y = x + (base_x - x) * back, y + (base_y - y) * back
    dx, dy = base_x - x, base_y - y
    moved = []
    for u, v in points:
        moved.append((x + u * dx - v * dy, y + u * dy + v * dx))
    return moved


def _cut(curve: list[tuple[float, float]], length: float) -> list[tuple[float, float]]:
    """The curve up to where it comes within this distance of its end."""
    at = len(curve) - 4
    tip_x, tip_y = curve[at + 3]
    while True:
        ax, ay = curve[at]
        bx, by = curve[at + 1]
        cx, cy = curve[at + 2]
        dx, dy = curve[at + 3]
        low, over = 0.0, _length(ax - tip_x, ay - tip_y) - length
        if over >= 0:
            break
        # The piece starts too near, but may bulge far enough in its middle.
        x, y = (ax + 3 * (bx + cx) + dx) / 8, (ay + 3 * (by + cy) + dy) / 8
        low, over = 0.5, _length(x - tip_x, y - tip_y) - length
        if over >= 0 or at < 3:
            over = max(over, 1e-6)
            break
        at -= 3
    high, under = 1.0, _length(dx - tip_x, dy - tip_y) - length
    abx = aby = ux = uy = x = y = 0.0
    # False position, which is exact at once on a straight piece; halving keeps it from stalling.
    for step in range(STEPS):
        share = over / (over - under) if step < FALSE_POSITION_STEPS and under < 0 else 0.5
        t = low + (high - low) * share
        s = 1 - t
        abx, aby = ax * s + bx * t, ay * s + by * t
        bcx, bcy = bx * s + cx * t, by * s + cy * t
        ux, uy = abx * s + bcx * t, aby * s + bcy * t
        x = ux * s + (bcx * s + (cx * s + dx * t) * t) * t
        y = uy * s + (bcy * s + (cy * s + dy * t) * t) * t
        excess = _length(x - tip_x, y - tip_y) - length
        if -TOLERANCE < excess < TOLERANCE:
            break
        if excess > 0:
            low, over = t, excess
        else:
            high, under = t, excess
    kept = curve[: at + 1]
    kept.append((abx, aby))
    kept.append((ux, uy))
    kept.append((x, y))
    return kept


def _distance(point: tuple[float, float], x: float, y: float) -> float:
    u, v = point
    return _length(u - x, v - y)


def _length(dx: float, dy: float) -> float:
    return sqrt(dx * dx + dy * dy)
