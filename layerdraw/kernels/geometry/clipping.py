"""Cut curves where they leave the outlines of their nodes."""

from __future__ import annotations

import math
from array import array


class Outlines:
    """Nodes by number. A node's look gives its half width and height, and its polygon if any.

    Look k has the polygon's x and y from `corners[2 * first[k]]` up to `corners[2 * first[k + 1]]`.
    With no corners it is an ellipse. A cut costs a bisection, each step linear in the corners.
    """

    def __init__(
        self,
        x: array[float],
        y: array[float],
        look: array[int],
        halves: array[float],
        first: array[int],
        corners: array[float],
    ) -> None:
        self.x = x
        self.y = y
        self.look = look
        self.halves = halves
        self.first = first
        self.corners = corners

    def contains(self, node: int, x: float, y: float) -> bool:
        """Whether the outline lies further out on the ray from the centre through this point."""
        x -= self.x[node]
        y -= self.y[node]
        look = self.look[node]
        if abs(x) > self.halves[2 * look] or abs(y) > self.halves[2 * look + 1]:
            return False
        if x == 0 and y == 0:
            return True
        if self.first[look] == self.first[look + 1]:
            x /= max(1e-9, self.halves[2 * look])
            y /= max(1e-9, self.halves[2 * look + 1])
            return x * x + y * y <= 1
        ax = self.corners[2 * self.first[look + 1] - 2]
        ay = self.corners[2 * self.first[look + 1] - 1]
        for corner in range(self.first[look], self.first[look + 1]):
            bx = self.corners[2 * corner]
            by = self.corners[2 * corner + 1]
            across = x * (by - ay) - y * (bx - ax)
            if (
                across != 0
                and -1e-9 <= (ax * y - ay * x) / across <= 1 + 1e-9
                and (ax * (by - ay) - ay * (bx - ax)) / across >= 1
            ):
                return True
            ax = bx
            ay = by
        return False

    def cut_start(self, curve: list[tuple[float, float]], node: int) -> None:
        """Make the Bézier chain start where it leaves the node, if it starts inside and does."""
        if self.halves[2 * self.look[node]] == 0 or not self._holds(curve, 0, node):
            return
        at = 0
        while at + 3 < len(curve) and self._holds(curve, at + 3, node):
            at += 3
        if at + 3 >= len(curve):
            return
        ax, ay = curve[at]
        bx, by = curve[at + 1]
        cx, cy = curve[at + 2]
        dx, dy = curve[at + 3]
        low = 0.0
        t = 1.0
        # To a hundredth of a point.
        enough = 0.01 / (math.sqrt((dx - ax) * (dx - ax) + (dy - ay) * (dy - ay)) + 0.01)
        while t - low > enough:
            m = (low + t) / 2
            if self.contains(node, _cubic(ax, bx, cx, dx, m), _cubic(ay, by, cy, dy, m)):
                low = m
            else:
                t = m
        if t == 1 and at + 4 < len(curve):
            del curve[: at + 3]
            return
        u = 1 - t
        curve[at] = (_cubic(ax, bx, cx, dx, t), _cubic(ay, by, cy, dy, t))
        curve[at + 1] = (
            u * u * bx + 2 * u * t * cx + t * t * dx,
            u * u * by + 2 * u * t * cy + t * t * dy,
        )
        curve[at + 2] = (u * cx + t * dx, u * cy + t * dy)
        if at:
            del curve[:at]

    def _holds(self, curve: list[tuple[float, float]], at: int, node: int) -> bool:
        x, y = curve[at]
        return self.contains(node, x, y)

    def cut_both(self, curve: list[tuple[float, float]], start: int, stop: int) -> None:
        """Cut a chain at both its nodes, and leave it reversed."""
        self.cut_start(curve, start)
        curve.reverse()
        self.cut_start(curve, stop)


def _cubic(a: float, b: float, c: float, d: float, t: float) -> float:
    u = 1 - t
    return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d)
