"""The look held in the elements of yEd Live, such as <y:Label> and <yjs:ShapeNodeStyle>."""

from __future__ import annotations

import re

from layerdraw_formats.exchange.look import NO_COLOUR, Look
from layerdraw_formats.graphml.events import Element, local_name

_KEY = "{http://www.yworks.com/xml/yfiles-common/markup/3.0}Key"
_REFERENCE = re.compile(r"\{\w+:GraphMLReference (\w+)\}")
_MOST_STEPS = 4


class LiveStyles:
    """Any value may stand in an attribute, in a child element, or in the file's shared data."""

    def __init__(self) -> None:
        self._shared: dict[str, Element] | None = None

    def read(self, holder: Element) -> Look:
        """The look in a <data> element; empty if it holds something else."""
        style = self._resolved(holder[0], holder)
        name = "" if style is None else local_name(style)
        if name in ("List", "Label"):
            texts = (self._property(label, "Text") for label in style.iter("{*}Label"))
            return {"label": "\n".join(text for text in texts if isinstance(text, str))}
        if not name.endswith(("NodeStyle", "EdgeStyle")):
            return {}
        shape = self._property(style, "shape")
        look = {"shape": shape if isinstance(shape, str) else "rectangle"}
        for field, key in (("fill", "fill"), ("line", "stroke")):
            if colour := self._colour(self._property(style, key)):
                look[field] = colour
        return look

    def _property(self, element: Element, name: str) -> Element | str | None:
        value = element.get(name)
        if (
            value is None
            and (child := element.find(f"{{*}}{local_name(element)}.{name}")) is not None
        ):
            value = child[0] if len(child) else child.text
        return self._resolved(value, element)

    def _resolved(self, value: Element | str | None, near: Element) -> Element:
        if isinstance(value, str):
            key = found[1] if (found := _REFERENCE.fullmatch(value)) else None
        else:
            key = None if value is None else value.get("ResourceKey")
        if key is None:
            return value
        if self._shared is None:
            shared = near.getroottree().iterfind("{*}data/{*}SharedData/*")
            self._shared = {element.get(_KEY): element for element in shared}
        return self._shared.get(key)

    def _colour(self, value: Element | str | None) -> str | None:
        """A stroke holds a fill, which holds a colour: `#AARRGGBB` or a name such as DARK_RED."""
        for _ in range(_MOST_STEPS):
            if value is None:
                break
            if isinstance(value, str):
                if value == "{x:Null}":
                    return NO_COLOUR
                is_argb = value.startswith("#") and len(value) == 9
                return f"#{value[3:]}{value[1:3]}" if is_argb else value.replace("_", "")
            parts = (self._property(value, name) for name in ("fill", "color", "value"))
            value = next((part for part in parts if part is not None), None)
        return None
