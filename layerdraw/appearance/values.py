"""DOT's compound values: style lists, pairs of lengths, bounded numbers."""

from __future__ import annotations

import re
from functools import lru_cache

from layerdraw.geometry import POINTS_PER_INCH
from layerdraw.graph import Attrs, attributes

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_LARGEST = 1e7


def numbers(text: str) -> list[float]:
    """The numbers in the text, so that `12pt` is 12 and `7,10!` is 7 and 10."""
    is_bare = not text or (text.isascii() and text.replace(".", "", 1).isdigit())
    words = text.split() if is_bare else re.findall(_NUMBER, text)
    return [max(-_LARGEST, min(float(word), _LARGEST)) for word in words]


def bounded(attrs: Attrs, key: str, default: float, low: float, high: float = _LARGEST) -> float:
    found = numbers(str(attrs[key])) if key in attrs else None
    return max(low, min(found[0], high)) if found else default


def inches(attrs: Attrs, key: str) -> tuple[float, float] | None:
    """`x` or `x,y` in inches, as points."""
    found = [max(0.0, n) * POINTS_PER_INCH for n in numbers(attributes.text(attrs, key))[:2]]
    return (found[0], found[-1]) if found else None


def styles(attrs: Attrs) -> dict[str, str]:
    """The words of `style`, each with its argument: `setlinewidth(2)` has the argument `2`."""
    return _styles(attributes.text(attrs, "style"))


@lru_cache(maxsize=256)
def _styles(text: str) -> dict[str, str]:
    if not text or text.isalpha():
        return dict.fromkeys(text.lower().split(), "")
    return dict(re.findall(r"([^\s,()]+)\s*(?:\(([^()]*)\))?", text.lower()))
