"""GML's keys and values, spelled so that Graphviz's `gml2gv`, networkx and igraph all read them."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Iterator

from layerdraw.graph import Attrs, Value
from layerdraw_formats.exchange.data import EXACT, NOT_FINITE, attribute_name, parse_number

KEYWORDS: dict[str, type[Value] | None] = {
    **dict.fromkeys(("id", "fontsize", "outlinewidth"), int),
    **dict.fromkeys(("x", "y", "w", "h", "width"), float),
    **dict.fromkeys(("label", "type", "fill", "outline", "outlinestyle", "style"), str),
    **dict.fromkeys(("text", "fontname", "color"), str),
    **dict.fromkeys(("source", "target", "line", "point", "graphics", "labelgraphics"), None),
}
"""The one type that `gml2gv` takes after each of these keys, in any case and in any list."""

_SPECIAL = re.compile(r'[^ -~]|["&]|\\\Z')
_INTEGERS = range(-(2**31), 2**31)


def readable(data: Attrs) -> Iterator[tuple[str, Value]]:
    """The data in types that its keys allow. What had to change is repeated exactly, for us."""
    for name, value in data.items():
        if isinstance(value, float) and not math.isfinite(value):
            # No spelling of these suits all three. A weight that is left out would count as 1.
            if math.isinf(value) and name.lower() not in KEYWORDS:
                yield name, math.copysign(sys.float_info.max, value)
            yield NOT_FINITE + attribute_name(name, value), str(value)
        elif name.lower() not in KEYWORDS:
            yield name, value
        else:
            converted = _as(KEYWORDS[name.lower()], value)
            if converted is not None:
                yield name, converted
            # The reader keeps any id as text.
            if type(converted) is not type(value) or name == "id":
                yield EXACT + attribute_name(name, value), value


def _as(wanted: type[Value] | None, value: Value) -> Value | None:
    if wanted is str:
        return str(value)
    number = parse_number(value) if isinstance(value, str) else value
    if wanted is None or number is None or not abs(number) < _INTEGERS.stop:
        return value if wanted is type(value) is float else None
    return wanted(number) if wanted(number) == number else None


def spelled(value: Value) -> str:
    """A finite number or a string. `gml2gv` reads no exponent, and GML's integers have 32 bits."""
    if isinstance(value, float):
        digits = str(value)
        if "e" in digits:
            from decimal import Decimal

            digits = f"{Decimal(digits):f}"
        return digits if "." in digits else f"{digits}.0"
    if isinstance(value, int) and value in _INTEGERS:
        return f"{value:d}"
    return f'"{_SPECIAL.sub(_reference, str(value))}"'


def _reference(found: re.Match[str]) -> str:
    return {'"': "&quot;", "&": "&amp;"}.get(found[0]) or f"&#{ord(found[0])};"
