"""Between the free data of GraphML and GML and the graph's attributes, which have DOT's names.

Data may be called `width` or `group` and mean something else than DOT does. Such data is set
aside as `data_width`. In the other direction, an attribute that would not be read back as itself
is written as `graphviz_width`. Each direction undoes the other.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Container

from layerdraw.appearance import is_known_shape
from layerdraw.appearance.colours import first_colour
from layerdraw.graph import Attrs, Escaped, Html, Value
from layerdraw_formats.dot.quoting import escape
from layerdraw_formats.vetting import VETTED, is_acceptable, is_safe_link

SET_ASIDE = "data_"
EXACT = "graphviz_"
NOT_FINITE = "graphviz_nonfinite_"
_MARKED: dict[str, type[str]] = {"graphviz_html_": Html, "graphviz_escaped_": Escaped}
_LONGEST_CAPTION = 60

_STYLES = "filled|solid|dashed|dotted|bold|invis|rounded|diagonals|striped|wedged|radial|tapered"
_ALWAYS_DATA = (
    *("width", "height", "size", "margin", "pad", "pos", "group", "id", "target", "sides"),
    *("orientation", "skew", "distortion", "regular", "ratio", "rotate", "scale", "page"),
    *("center", "landscape", "layout", "layers", "resolution", "cluster", "ordering"),
)


def _matches(pattern: str) -> Callable[[str], object]:
    return lambda value: re.fullmatch(pattern, value, re.I)


_MEANT_FOR_DOT: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(_ALWAYS_DATA, lambda value: False),
    "color": first_colour,
    "shape": is_known_shape,
    "style": _matches(rf"(?:(?:{_STYLES})[, ]*)+"),
    "dir": _matches("forward|back|both|none"),
    "rank": _matches("same|min|max|source|sink"),
    "image": _matches(r"[^:]*\.(?:png|jpe?g|gif|svg|webp)"),
}
"""For each name that is also an everyday word: whether a value is one of DOT's."""

_CAPTIONS = {
    "node": (
        *("Label", "LABEL", "Vertex Label", "VertexLabel", "mainText"),
        *("name", "Name", "NAME", "desc"),
    ),
    "edge": ("Label", "LABEL", "Edge Label", "EdgeLabel", "labelE"),
}
"""What other programs call a label, the likeliest first."""
_IMPLYING = frozenset((*_CAPTIONS["node"], *_CAPTIONS["edge"], "r", "url", "description"))
_SPECIAL = frozenset((*_MEANT_FOR_DOT, *_IMPLYING, *VETTED, "label"))


def is_ordinary(name: str) -> bool:
    """Whether data of this name becomes an attribute just as it is."""
    return name not in _SPECIAL and not name.startswith(EXACT)


def has_exact_label(data: Attrs) -> bool:
    return any(f"{prefix}label" in data for prefix in (EXACT, *_MARKED))


def from_data(data: Attrs, kind: str) -> Attrs:
    """The attributes of a `node`, an `edge` or a `graph`. Raises InputError past a limit."""
    attrs: Attrs = {}
    exact: Attrs = {}
    for name, value in data.items():
        if name.startswith(NOT_FINITE) and value in ("nan", "inf", "-inf"):
            exact[name.removeprefix(NOT_FINITE)] = float(value)
        elif name.startswith(EXACT):
            prefix = next((prefix for prefix in _MARKED if name.startswith(prefix)), EXACT)
            exact[name.removeprefix(prefix)] = _MARKED[prefix](value) if prefix != EXACT else value
        elif name == "label":
            attrs[name] = str(value)
        elif value != "":
            attrs[attribute_name(name, value)] = value
    attrs |= _implied(attrs, kind, given=attrs | exact) | exact
    if VETTED.isdisjoint(attrs):
        return attrs
    return {key: value for key, value in attrs.items() if is_acceptable(key, value)}


def to_data(attrs: Attrs, kind: str, label: str, reserved: Container[str] = ()) -> Attrs:
    """The data that `from_data` turns into these attributes. `label` is the label as plain text."""
    data: Attrs = {}
    implying = _IMPLYING if _implied(attrs, kind, given=attrs) else ()
    for key, value in attrs.items():
        name = key.removeprefix(SET_ASIDE)
        if key == "label":
            data[key] = label
            if value == label or (isinstance(value, Escaped) and value == escape(label)):
                continue
        if isinstance(value, Html | Escaped):
            prefix = next(prefix for prefix, type in _MARKED.items() if isinstance(value, type))
            data[prefix + key] = str(value)
        elif name != key and _is_data(name, value) and name not in reserved and value != "":
            data[name] = value
        elif key in reserved or key in implying or key == "label" or _is_misread(key, value):
            data[EXACT + key] = value
        else:
            data[key] = value
    return data


def attribute_name(name: str, value: Value) -> str:
    """The attribute that this data is read as."""
    return SET_ASIDE + name if _is_data(name, value) else name.removeprefix(EXACT)


def _is_data(name: str, value: Value) -> bool:
    return name in _MEANT_FOR_DOT and not _MEANT_FOR_DOT[name](str(value))


def _is_misread(key: str, value: Value) -> bool:
    return value == "" or key.startswith(EXACT) or _is_data(key, value)


def _implied(attrs: Attrs, kind: str, given: Attrs) -> Attrs:
    """What the conventions of Gephi, igraph, Cytoscape and yEd add to the given attributes."""
    if kind == "graph" or _IMPLYING.isdisjoint(attrs):
        return {}
    implied: Attrs = {}
    if "description" in attrs or "desc" in attrs:
        implied["tooltip"] = str(attrs.get("description") or attrs.get("desc"))
    for name in _CAPTIONS[kind]:
        if name in attrs and (name != "desc" or len(str(attrs[name])) <= _LONGEST_CAPTION):
            implied.setdefault("label", str(attrs[name]))
    if "url" in attrs and is_safe_link(str(attrs["url"])):
        implied["URL"] = str(attrs["url"])
    channels = [value for name in "rgb" if type(value := attrs.get(name)) is int]
    # Black is what Gephi writes for "no colour".
    is_colour = len(channels) == 3 and any(channels) and all(0 <= c <= 255 for c in channels)
    if is_colour and "color" not in given and "fillcolor" not in given:
        colour = f"#{bytes(channels).hex()}"
        implied |= {"fillcolor": colour, "style": "filled"} if kind == "node" else {"color": colour}
        if kind == "node" and 3 * channels[0] + 6 * channels[1] + channels[2] < 1100:
            implied["fontcolor"] = "white"
    return {key: value for key, value in implied.items() if key not in given}


def parse_number(text: str) -> int | float | None:
    """An int where the text has that form, else a float, else None."""
    if "_" in text or not text.isascii():
        return None
    try:
        return int(text) if text.strip().lstrip("+-").isdigit() else float(text)
    except ValueError:
        return None
