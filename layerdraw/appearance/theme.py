"""The two themes. Every colour in a picture is a pair, and the writer picks one side or both.

Fills that the user chose stay as they are. Lines and text that would vanish on the dark theme's
own backgrounds are lightened, and text with no colour takes whichever ink reads best.
"""

from __future__ import annotations

import colorsys
from functools import lru_cache
from typing import NamedTuple


class Colour(NamedTuple):
    light: str
    dark: str


PAPER = Colour("#ffffff", "#14181f")
INK = Colour("#1b2430", "#e8edf4")
EDGE = Colour("#566273", "#8e9bad")
OUTLINE = Colour("#3f4f66", "#a3b2c7")
SURFACE = Colour("#f1f5fb", "#232c3a")
GREY_FILL = Colour("#d9dee5", "#3b4554")
CLUSTER_OUTLINE = Colour("#9aa5b4", "#586576")
CLUSTER_SURFACE = Colour("#64748b0d", "#94a3b812")
REGION = Colour("#f5b84240", "#f5b84230")
REMOVED = Colour("#d1453b", "#f0837a")
MISSING = Colour("#e08a83", "#a8564f")
MISSING_SURFACE = Colour("#d1453b1a", "#f0837a1a")

_READABLE = 4.5
_VISIBLE = 3


def fixed(value: str) -> Colour:
    return Colour(value, value)


def _channels(value: str) -> list[float]:
    return [int(value[at : at + 2], 16) / 255 for at in (1, 3, 5)]


def _value(channels: list[float] | tuple[float, ...]) -> str:
    return "#" + "".join(f"{round(channel * 255):02x}" for channel in channels)


def opacity(value: str) -> float:
    return int(value[7:] or "ff", 16) / 255


def _luminance(value: str) -> float:
    r, g, b = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(value)
    )
    return 0.2126 * r + 0.7152 * g + 0.0722 * b


def contrast(one: str, other: str) -> float:
    """The contrast ratio of WCAG 2, from 1 to 21."""
    low, high = sorted((_luminance(one), _luminance(other)))
    return (high + 0.05) / (low + 0.05)


def _mix(top: str, bottom: str, share: float) -> str:
    pairs = zip(_channels(top), _channels(bottom), strict=True)
    return _value([a * share + b * (1 - share) for a, b in pairs])


@lru_cache(maxsize=4096)
def over(top: Colour, backdrop: Colour, share: float = 1) -> Colour:
    """What shows where a colour, perhaps translucent, covers this share of a backdrop."""
    sides = zip(top, backdrop, strict=True)
    return Colour(*(_mix(a, b, opacity(a) * share) for a, b in sides))


@lru_cache(maxsize=4096)
def against(backdrop: Colour, role: Colour, chosen: str | None = None) -> Colour:
    """The colour for a line or text on the backdrop: the user's choice, or else the role's."""
    if chosen is None:
        return Colour(*(_best(role, side) for side in backdrop))
    if backdrop.light == backdrop.dark:
        return fixed(chosen)
    return Colour(chosen, _lightened(chosen, backdrop.dark))


def _best(role: Colour, backdrop: str) -> str:
    if backdrop in PAPER:
        return role[PAPER.index(backdrop)]
    best = max(role, key=lambda value: contrast(value, backdrop))
    if contrast(best, backdrop) < (_READABLE if role == INK else _VISIBLE):
        return max("#000000", "#ffffff", key=lambda value: contrast(value, backdrop))
    return best


def _lightened(value: str, backdrop: str) -> str:
    if contrast(value, backdrop) >= _READABLE or contrast("#ffffff", backdrop) < _READABLE:
        return value
    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(value))
    # Mirroring a grey keeps black the strongest ink.
    lightness = max(lightness, 0.9 - lightness) if saturation < 0.2 else lightness
    while True:
        lighter = _value(colorsys.hls_to_rgb(hue, min(lightness, 1), saturation))
        if contrast(lighter, backdrop) >= _READABLE:
            return lighter + value[7:]
        lightness += 0.03
