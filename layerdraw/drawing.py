"""The drawing that goes out. Units are points, y grows downward, and positions are centres."""

from __future__ import annotations

import os
from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any

from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten
from layerdraw.graph import Graph, Subgraph
from layerdraw.light_dataclasses import dataclass, field


@dataclass(slots=True)
class PlacedNode:
    x: float
    y: float
    width: float
    height: float
    layer: int
    xlabel: Point | None = None


@dataclass(slots=True)
class Route:
    """How one edge runs, from its source to its target."""

    curve: list[Point]
    """3n + 1 cubic Bézier points, outline to outline. Writers shorten it for the arrowheads."""
    centre_line: list[Point] | None = None
    """In the crossing-free styles: the two or three points from centre to centre."""
    removed: bool = False
    """Left out to make the rest fit, and drawn dashed."""
    labels: dict[str, Point] | None = None
    """The centres of `label`, `xlabel`, `headlabel` and `taillabel`, where the edge has them."""
    implied: bool = False
    """Hidden by `reduce`, since other paths lead from its source to its target."""

    @property
    def points(self) -> list[Point]:
        """The route as a polyline."""
        return self.centre_line or flatten(self.curve)


@dataclass(slots=True)
class PlacedCluster:
    id: str
    subgraph: Subgraph
    parent: str | None
    nodes: list[str]
    """Its direct members."""
    x: float
    y: float
    width: float
    height: float
    label: Point | None = None


@dataclass(slots=True)
class Region:
    """A shaded polygon behind the nodes, such as a part that must not be turned over."""

    outline: list[Point]
    nodes: list[str]


class _NodesByObject(dict[Any, PlacedNode]):
    """Nodes by id, which are also found by the caller's own objects."""

    _ids: Mapping[Hashable, str] = {}

    @classmethod
    def of(cls, nodes: Mapping[str, PlacedNode], ids: Mapping[Hashable, str]) -> _NodesByObject:
        table = cls(nodes)
        table._ids = ids
        return table

    def __missing__(self, node: Hashable) -> PlacedNode:
        if node not in self:
            raise KeyError(node)
        return self[self._ids[node]]

    def __contains__(self, node: object) -> bool:
        return super().__contains__(node) or super().__contains__(self._ids.get(node))

    def get(self, node: Hashable, default: Any = None, /) -> Any:
        return self[node] if node in self else default  # noqa: SIM401

    def copy(self) -> _NodesByObject:
        return self.of(self, self._ids)


@dataclass(eq=False, repr=False)
class Drawing:
    """A graph with its geometry. `nodes` and `edges` run parallel to the graph's."""

    graph: Graph
    style: str
    nodes: dict[Any, PlacedNode]
    """Keyed by id. A look-up also takes the caller's own node object."""
    edges: list[Route]
    clusters: list[PlacedCluster] = field(default_factory=list)
    """Parents come before their children."""
    regions: list[Region] = field(default_factory=list)
    width: float = 0
    height: float = 0
    direction: str = "TB"
    label: Point | None = None
    """The centre of the graph's own label."""
    report: dict[str, Any] = field(default_factory=dict)
    """`layers` and `crossings`, and whatever else the style knows."""
    notes: list[str] = field(default_factory=list)
    """Phrases for the one-line summary, such as why the style was chosen."""

    if not TYPE_CHECKING:  # A type checker would then let any attribute be set.

        def __setattr__(self, name: str, value: Any) -> None:
            if name == "nodes" and self.graph.objects:
                ids = {node: id for id, node in self.graph.objects.items()}
                value = _NodesByObject.of(value, ids)
            super().__setattr__(name, value)

    def __repr__(self) -> str:
        return f"<layerdraw.Drawing: {self.style}, {len(self.nodes)} nodes, {self.report}>"

    def to_dict(self) -> dict[str, Any]:
        """The drawing in the JSON format `layerdraw/1`."""
        from layerdraw.registry import document_maker

        return document_maker()(self)

    def render(self, format: str = "svg", *, theme: str | None = None) -> bytes:
        """The bytes of the file that `save` would write. A web page follows its reader's theme."""
        from layerdraw.options import WriteOptions
        from layerdraw.registry import drawing_writer

        usual = "auto" if format == "html" else "light"
        return drawing_writer(format)(self, WriteOptions(theme=usual if theme is None else theme))

    def save(
        self, path: str | os.PathLike[str], format: str | None = None, *, theme: str | None = None
    ) -> None:
        """Write the drawing, whole or not at all. The format defaults to the path's suffix."""
        from layerdraw.files import format_of_path, write_whole

        write_whole(path, self.render(format or format_of_path(path), theme=theme))

    def to_svgwrite(self, *, theme: str = "light") -> Any:
        """The picture as an `svgwrite.Drawing`, to add to."""
        from layerdraw.registry import svgwrite_maker

        return svgwrite_maker()(self, theme)

    def _repr_svg_(self) -> str:
        return self.render("svg").decode()
