"""Typed views of attribute values, which files give as text."""

from __future__ import annotations

import math

from layerdraw.graph import Attrs


def text(attrs: Attrs, key: str, default: str = "") -> str:
    value = attrs.get(key)
    return default if value is None or value == "" else str(value)


def number(attrs: Attrs, key: str, default: float) -> float:
    """The value's leading word as a finite number (`"1.2 equally"` is 1.2), or the default."""
    value = attrs.get(key)
    if value is None:
        return default
    try:
        found = float(value.split()[0] if isinstance(value, str) else value)
    except (ValueError, IndexError, OverflowError):
        return default
    return found if math.isfinite(found) else default


def flag(attrs: Attrs, key: str, default: bool = False) -> bool:
    word = text(attrs, key).strip().lower()
    if word in ("true", "yes"):
        return True
    if word in ("false", "no"):
        return False
    return number(attrs, key, default) != 0


def is_invisible(attrs: Attrs) -> bool:
    return "style" in attrs and "invis" in str(attrs["style"])
