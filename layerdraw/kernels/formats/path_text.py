"""Coordinates as SVG writes them: rounded to hundredths, with no trailing zeros.

Each function moves its points by (dx, dy) first, and takes time in proportion to their number.
"""

from __future__ import annotations

from collections.abc import Sequence

SPACE, COMMA, MINUS, DOT, ZERO, CURVE, MOVE = 32, 44, 45, 46, 48, 67, 77
# A sign, 17 digits, a point, two decimals and a separator.
NUMBER_BYTES = 22
# Larger numbers are cut to this, so that their hundredths fit 64 bits.
LARGEST = 1e16


def number(value: float) -> str:
    text = bytearray(NUMBER_BYTES)
    end = _write(text, 0, value)
    return text[:end].decode("ascii")


def point_list(points: Sequence[tuple[float, float]], dx: float, dy: float, closed: bool) -> str:
    """`x,y x,y`. A closed list ends with its first point again."""
    count = len(points)
    text = bytearray(2 * NUMBER_BYTES * (count + 1))
    end = 0
    for at in range(count + 1 if closed and count else count):
        x, y = points[at if at < count else 0]
        if at:
            text[end] = SPACE
            end += 1
        end = _write_point(text, end, x + dx, y + dy)
    return text[:end].decode("ascii")


def path_data(curve: Sequence[tuple[float, float]], dx: float, dy: float) -> str:
    """`Mx,yCx,y x,y x,y` for a chain of 3n + 1 Bézier points."""
    count = len(curve)
    text = bytearray(2 * NUMBER_BYTES * count)
    end = 0
    for at in range(count):
        x, y = curve[at]
        text[end] = MOVE if at == 0 else CURVE if at == 1 else SPACE
        end = _write_point(text, end + 1, x + dx, y + dy)
    return text[:end].decode("ascii")


def ellipse_place(corners: Sequence[tuple[float, float]], dx: float, dy: float) -> str:
    """The attributes of the ellipse in the box with these two corners."""
    left, top = corners[0]
    right, bottom = corners[1]
    x, y = (left + right) / 2, (top + bottom) / 2
    centre = f'cx="{number(x + dx)}" cy="{number(y + dy)}"'
    return f'{centre} rx="{number(right - x)}" ry="{number(bottom - y)}"'


def _write_point(text: bytearray, at: int, x: float, y: float) -> int:
    at = _write(text, at, x)
    text[at] = COMMA
    return _write(text, at + 1, y)


def _write(text: bytearray, at: int, value: float) -> int:
    """Put the number at this place, and return where it ends."""
    size = -value if value < 0 else value
    if not size < LARGEST:
        size = LARGEST
    hundredths = int(size * 100 + 0.5)
    if value < 0 and hundredths:
        text[at] = MINUS
        at += 1
    whole, decimals = hundredths // 100, hundredths % 100
    end, rest = at + 1, whole // 10
    while rest:
        end += 1
        rest //= 10
    for place in range(end - 1, at - 1, -1):
        text[place] = ZERO + whole % 10
        whole //= 10
    if decimals:
        text[end] = DOT
        text[end + 1] = ZERO + decimals // 10
        end += 2
        if decimals % 10:
            text[end] = ZERO + decimals % 10
            end += 1
    return end
