"""The arrays that kernels work on."""

from __future__ import annotations

from array import array


def ints(count: int, value: int = 0) -> array[int]:
    """32-bit integers: `int[::1]` in a `.pxd`."""
    return array("i", (value,)) * count


def longs(count: int, value: int = 0) -> array[int]:
    """64-bit integers: `long long[::1]` in a `.pxd`."""
    return array("q", (value,)) * count


def doubles(count: int, value: float = 0.0) -> array[float]:
    """Floats: `double[::1]` in a `.pxd`."""
    return array("d", (value,)) * count
