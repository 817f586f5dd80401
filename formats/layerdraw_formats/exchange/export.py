"""A graph or a drawing as the items that GraphML and GML list: groups, nodes and edges."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass

from layerdraw import appearance
from layerdraw.drawing import Drawing, PlacedCluster, PlacedNode, Route
from layerdraw.errors import warn
from layerdraw.geometry import Point
from layerdraw.graph import Attrs, Edge, Graph, Node, Subgraph, attributes
from layerdraw_formats.exchange.assembly import GROUP_ENDS, IMPLIED
from layerdraw_formats.exchange.data import EXACT, parse_number, to_data
from layerdraw_formats.exchange.look import Look, hide, look_of
from layerdraw_formats.names import unused_name
from layerdraw_formats.vetting import VETTED, without_script_links


@dataclass(slots=True)
class Item:
    """A node, or a group if it has members."""

    id: str
    data: Attrs
    look: Look
    centre: Point | None
    size: tuple[float, float]
    parent: Item | None = None
    members: list[Item] | None = None


@dataclass(slots=True)
class Link:
    source: Item
    target: Item
    data: Attrs
    look: Look
    points: list[Point]
    """The whole route, or nothing."""


class Export:
    """`reserved` holds the names that the format keeps for itself, for each kind of element."""

    def __init__(
        self, subject: Graph | Drawing, format: str, reserved: Mapping[str, Container[str]]
    ) -> None:
        self.drawing = subject if isinstance(subject, Drawing) else None
        self.graph = graph = subject.graph if isinstance(subject, Drawing) else subject
        self._format = format
        self._reserved = reserved
        self._plain_looks = {k: look_of({}, k, "", graph.directed) for k in ("node", "edge")}
        self.data = self._describe(graph, "graph")[0]
        if graph.strict:
            self.data[f"{EXACT}strict"] = True
        if self.drawing and (self.drawing.direction != "TB" or "rankdir" in self.data):
            self.data["rankdir"] = self.drawing.direction
        self.nodes = {id: self._node(node) for id, node in graph.nodes.items()}
        self.groups: dict[Subgraph, Item] = {}
        self.top = self._nest()

    def links(self) -> Iterator[Link]:
        is_compound = attributes.flag(self.graph.attrs, "compound")
        named = {s.id: item for s, item in self.groups.items()} if is_compound else {}
        for position, edge in enumerate(self.graph.edges):
            data, look = self._describe(edge, "edge")
            ends = {"source": self.nodes[edge.source], "target": self.nodes[edge.target]}
            for end, (key, member_key) in GROUP_ENDS.items() if named else ():
                if key in data and str(data[key]) in named:
                    data[member_key], ends[end] = ends[end].id, named[str(data.pop(key))]
            if isinstance(weight := data.get("weight"), str):
                # DOT has only text, and other programs take no text for a weight.
                number = parse_number(weight)
                data["weight"] = number if number is not None and str(number) == weight else weight
            points = self._route(self.drawing.edges[position], data, look) if self.drawing else []
            yield Link(ends["source"], ends["target"], data, look, points)

    def _describe(self, owner: Graph | Subgraph | Node | Edge, kind: str) -> tuple[Attrs, Look]:
        attrs = owner.attrs if VETTED.isdisjoint(owner.attrs) else without_script_links(owner.attrs)
        has_text = kind == "node" or "label" in attrs
        label = attrs.get("label", owner.id if isinstance(owner, Node) else "")
        if has_text and (type(label) is not str or "record" in str(attrs.get("shape"))):
            label = appearance.plain_label(self.graph, owner)
        label = str(label)
        if not attrs and kind in self._plain_looks and "<" not in label:
            return {}, {**self._plain_looks[kind], "label": label}
        element = "node" if kind == "group" else kind
        data = to_data(attrs, element, label, self._reserved.get(element, ()))
        return data, look_of(attrs, kind, label, self.graph.directed)

    def _node(self, node: Node) -> Item:
        data, look = self._describe(node, "node")
        if self.drawing is None:
            return _unplaced(node.id, data, look)
        placed = self.drawing.nodes[node.id]
        data["layer_index"] = placed.layer
        if "filled" in attributes.text(node.attrs, "style") and look["fill"].startswith("#"):
            for channel, value in zip("rgb", bytes.fromhex(look["fill"][1:]), strict=True):
                data.setdefault(channel, value)
        return _placed(node.id, data, look, placed)

    def _route(self, route: Route, data: Attrs, look: Look) -> list[Point]:
        if route.removed:
            data["removed"] = True
            look["line_type"] = "dashed"
        if route.implied:
            data[IMPLIED] = True
            hide(look)
        return route.points

    def _nest(self) -> list[Item]:
        """The outermost items. A group stands where its first node would."""
        homes, parents = self._homes()
        boxes = {c.subgraph: c for c in self.drawing.clusters} if self.drawing else {}
        used = dict.fromkeys(self.nodes, 1) if homes else {}
        top = []
        for id, item in self.nodes.items():
            home = homes.get(id)
            while home is not None:
                is_new = home not in self.groups
                if is_new:
                    name = unused_name(home.id or "group", used)
                    data, look = self._describe(home, "group")
                    box = boxes.get(home)
                    group = _placed(name, data, look, box) if box else _unplaced(name, data, look)
                    self.groups[home] = group
                item.parent = group = self.groups[home]
                group.members = group.members or []
                group.members.append(item)
                if not is_new:
                    break
                item, home = group, parents[home]
            else:
                top.append(item)
        if any(cluster not in self.groups for cluster in parents):
            warn(f"{self._format} cannot hold a cluster with no nodes of its own; it was left out")
        return top

    def _homes(self) -> tuple[dict[str, Subgraph], dict[Subgraph, Subgraph | None]]:
        """Each node's innermost cluster, and each cluster's."""
        homes: dict[str, Subgraph] = {}
        parents: dict[Subgraph, Subgraph | None] = {}
        nearest: dict[Subgraph | None, Subgraph | None] = {None: None}
        for subgraph, around in self.graph.walk_subgraphs():
            home = nearest[subgraph] = subgraph if subgraph.is_cluster else nearest[around]
            if subgraph.is_cluster:
                parents[subgraph] = nearest[around]
            else:
                lost = "rank constraints" if "rank" in subgraph.attrs else "plain subgraphs"
                warn(f"{self._format} cannot hold {lost}; their nodes and edges are kept")
            for id in subgraph.nodes if home else ():
                if home and (id not in homes or _is_within(home, homes[id], parents)):
                    homes[id] = home
                elif not _is_within(homes[id], home, parents):
                    warn(f"{self._format} cannot hold a node in two clusters; it is in the first")
        return homes, parents


def _is_within(
    inner: Subgraph | None, outer: Subgraph | None, parents: dict[Subgraph, Subgraph | None]
) -> bool:
    while inner is not None and inner is not outer:
        inner = parents[inner]
    return inner is outer


def _placed(id: str, data: Attrs, look: Look, box: PlacedNode | PlacedCluster) -> Item:
    centre, size = (box.x, box.y), (round(box.width, 2), round(box.height, 2))
    data.update(zip(("x", "y", "width", "height"), map(float, (*centre, *size)), strict=True))
    return Item(id, data, look, centre, size)


def _unplaced(id: str, data: Attrs, look: Look) -> Item:
    """With room for its label in an editor, and at the position that its data gives, if any."""
    lines = look["label"].split("\n")
    size = max(54, 9 * max(map(len, lines)) + 18), 18 * len(lines) + 18
    centre = None
    if "x" in data and "y" in data:
        centre = attributes.number(data, "x", 0), attributes.number(data, "y", 0)
    return Item(id, data, look, centre, size)


def decimal(number: float) -> str:
    """To a hundredth, and always with a point, which GML needs to tell it from an integer."""
    text = f"{number:.2f}"
    return text[:-1] if text[-1] == "0" else text
