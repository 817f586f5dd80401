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


def more_ints(old: array[int]) -> array[int]:
    """A copy with as much room again."""
    return array("i", bytes(old) + bytes(4 * len(old)))


def more_doubles(old: array[float]) -> array[float]:
    return array("d", bytes(old) + bytes(8 * len(old)))
