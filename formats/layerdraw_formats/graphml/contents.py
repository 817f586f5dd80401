"""What one <node>, <edge> or <graph> element says about itself."""

from __future__ import annotations

from collections.abc import Collection

from layerdraw.errors import InputError, warn
from layerdraw.graph import Attrs
from layerdraw_formats.exchange.look import Look
from layerdraw_formats.graphml.events import Element, local_name, text_of
from layerdraw_formats.graphml.keys import Keys
from layerdraw_formats.graphml.yed import read_graphics
from layerdraw_formats.graphml.yed_live import LiveStyles

PORT_NAMES = "graphml_ports"
"""The attribute that holds the ports which a node declares, one a line."""

_STRUCTURE = ("node", "edge", "hyperedge", "graph")


class Contents:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._live = LiveStyles()

    def read(self, element: Element, kind: str) -> tuple[Attrs, Look]:
        data = self._keys.defaults(kind)
        look: Look = {}
        for child in element if len(element) else ():
            name = local_name(child)
            if name == "data":
                if len(child) and "yworks" in child[0].tag:
                    look |= read_graphics(child, data) or self._live.read(child)
                elif (id := child.get("key")) is not None:
                    key = self._keys.find(kind, id)
                    data[key.name] = key.value(child)
                else:
                    raise InputError("a <data> has no key", line=child.sourceline)
            elif name == "desc":
                data["desc"] = text_of(child).strip()
            elif name == "port":
                earlier = [str(data[PORT_NAMES])] if PORT_NAMES in data else []
                ports = (port.get("name", "") for port in child.iter("{*}port"))
                data[PORT_NAMES] = "\n".join([*earlier, *ports])
            elif name == "locator":
                warn("a <locator> points to a graph elsewhere, which is not fetched")
            elif name not in _STRUCTURE and name.lower() in _STRUCTURE:
                raise InputError(
                    f"<{name}> must be spelled <{name.lower()}>", line=child.sourceline
                )
        return data, look


def add_xml_attributes(element: Element, data: Attrs, standard: Collection[str]) -> None:
    """Many programs write `<node id="1" label="A">` where GraphML asks for <data>."""
    for name, value in element.items():
        if name not in standard and not name.startswith(("{", "parse.", "yfiles.")):
            data.setdefault(name, value)
