"""DOT's colours: names, schemes, RGB, HSV and lists. Values are `#rrggbb` or `#rrggbbaa`."""

from __future__ import annotations

import colorsys
import math
import re
from functools import cache, lru_cache

from layerdraw.appearance.fonts import table_lines
from layerdraw.appearance.values import numbers

TRANSPARENT = "#ffffff00"


@cache
def _scheme_lines() -> dict[str, str]:
    return dict(line.split(" ", 1) for line in table_lines("colours.txt"))


@lru_cache(maxsize=64)
def _scheme(name: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in _scheme_lines().get(name, "").split())


@lru_cache(maxsize=4096)
def parse_colour(text: str, scheme: str = "") -> str | None:
    """One colour in any of DOT's notations, or None if it is not a colour."""
    text = text.strip().lower()
    if text.startswith("#"):
        digits = text[1:].replace(" ", "")
        digits = "".join(2 * digit for digit in digits) if len(digits) == 3 else digits
        return _plain(digits) if re.fullmatch(r"[0-9a-f]{6}([0-9a-f]{2})?", digits) else None
    if text.lstrip(".")[:1].isdigit() and re.fullmatch(r"[\d.]+([\s,]+[\d.]+){2,3}", text):
        hsv = [min(number, 1.0) for number in numbers(text)]
        if len(hsv) not in (3, 4):
            return None
        channels = [*colorsys.hsv_to_rgb(*hsv[:3]), *hsv[3:]]
        return _plain("".join(f"{int(channel * 255):02x}" for channel in channels))
    if text.startswith("/"):
        named, slash, text = text[1:].rpartition("/")
        scheme = named or (scheme if slash else "")
    name = text.replace(" ", "")
    if name in ("none", "transparent", "invis"):
        return TRANSPARENT
    found = (
        _scheme(scheme.lower()).get(name) or _scheme("x11").get(name) or _scheme("svg").get(name)
    )
    return found and _plain(found)


def _plain(digits: str) -> str:
    return "#" + (digits[:6] if digits[6:] == "ff" else digits)


def parse_colours(text: str, scheme: str = "") -> list[tuple[str, float | None]]:
    """The known colours of a list such as `red;0.3:blue`, each with its share if it has one."""
    found = []
    for part in text.split(":"):
        name, _, share = part.partition(";")
        if colour := parse_colour(name, scheme):
            shares = numbers(share)
            found.append((colour, max(0.0, shares[0]) if shares else None))
    return found


def first_colour(text: str, scheme: str = "") -> str | None:
    found = parse_colours(text, scheme) if text else None
    return found[0][0] if found else None


def spans(colours: list[tuple[str, float | None]]) -> list[tuple[str, float, float]]:
    """Each colour with the part of 0 to 1 that it covers. Those with no share split the rest."""
    rest = max(0.0, 1 - math.fsum(share or 0 for _, share in colours))
    unshared = sum(share is None for _, share in colours)
    found, start = [], 0.0
    for place, (colour, share) in enumerate(colours, 1):
        size = rest / unshared if share is None else share
        end = 1.0 if place == len(colours) else min(1.0, start + size)
        if end > start:
            found.append((colour, start, end))
        start = end
    return found
