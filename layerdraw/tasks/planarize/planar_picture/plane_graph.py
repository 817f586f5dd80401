"""The kept edges as a graph of their own, which the hierarchy style's last phases can draw."""

from __future__ import annotations

import math
from dataclasses import replace

from layerdraw.drawing import Route
from layerdraw.geometry import Point
from layerdraw.geometry.curves import between
from layerdraw.graph import Attrs, Edge, Graph, Node
from layerdraw.graph.walks import breadth_first_order
from layerdraw.solvers.planarize.planar.instance import rims_of
from layerdraw.styles.common.scene import Scene
from layerdraw.tasks.planarize.planar import PlanarSubgraph

_CONSTRAINTS = frozenset(
    {"layer", "ordering", "group", "tailport", "headport", "minlen", "lhead", "ltail"}
)
_MOST_LANES = 400
"""With more jumpers than this, dummy nodes for them would swamp the picture."""
_TURN_REACH = 14
"""In points, the handles of the curve round a turn."""
_TURN: Attrs = {"shape": "circle", "label": "", "width": 0.45, "fixedsize": True}


class PlaneGraph:
    """Nodes keep their numbers.

    An edge from a part to itself, other than its rim, gets a new node to go round: its *turn*.
    """

    def __init__(self, whole: Scene, subgraph: PlanarSubgraph) -> None:
        index = whole.index
        self.cycles = [[index[id] for id in cycle] for cycle in subgraph.cycles]
        self.pin_of = {
            pin: (part, i) for part, cycle in enumerate(self.cycles) for i, pin in enumerate(cycle)
        }
        self.rotation = [[index[other] for other in subgraph.rotation[id]] for id in whole.ids]
        self.is_mirrored = whole.direction in ("BT", "LR")
        """Whether the page shows the frame's mirror image."""
        self.jumpers: list[int] = []
        self._pieces: dict[int, tuple[int, int | None]] = {}
        """The first piece of each edge, and its turn."""
        self._turns: dict[tuple[int, int], list[int]] = {}
        """What stands in the first pin's rotation in place of the second."""
        self._graph = graph = Graph(whole.graph.directed, whole.graph.name)
        graph.attrs, graph.image_folders = _free(whole.graph.attrs), whole.graph.image_folders
        graph.nodes = {id: Node(id, _free(node.attrs)) for id, node in whole.graph.nodes.items()}
        self._add_edges(whole)
        self.first_lane = len(graph.edges)
        """Edges from this one on are jumpers, where those are few enough to make room for."""
        if len(self.jumpers) <= min(len(whole.ids) // 2 + 20, _MOST_LANES):
            for e in self.jumpers:
                self._pieces[e] = len(graph.edges), None
                graph.edges.append(Edge(whole.graph.edges[e].source, whole.graph.edges[e].target))
        self.scene = Scene(graph, replace(whole.options, direction=whole.direction))
        self.edges_between: dict[tuple[int, int], list[int]] = {}
        for e, (a, b) in enumerate(self.scene.ends[: self.first_lane]):
            self.edges_between[b, a] = self.edges_between.setdefault((a, b), [])
            self.edges_between[a, b].append(e)

    def _add_edges(self, whole: Scene) -> None:
        graph = self._graph
        kept = [set(around) for around in self.rotation]
        undrawn_rims = set()
        for cycle in self.cycles:
            for a, b in rims_of(cycle):
                self._turns[a, b], self._turns[b, a] = [b], [a]
                undrawn_rims |= {(a, b), (b, a)}
        for e, (edge, (a, b)) in enumerate(zip(whole.graph.edges, whole.ends, strict=True)):
            if a != b and b not in kept[a]:
                self.jumpers.append(e)
            elif self.share_a_part(a, b) and (a, b) not in undrawn_rims:
                self._pieces[e] = len(graph.edges), len(graph.nodes)
                turn = self._add_turn(a, b)
                graph.edges += Edge(edge.source, turn, _free(edge.attrs)), Edge(turn, edge.target)
            else:
                undrawn_rims -= {(a, b), (b, a)}
                self._pieces[e] = len(graph.edges), None
                graph.edges.append(Edge(edge.source, edge.target, _free(edge.attrs)))
        for (a, b), turns in self._turns.items():
            at = self.rotation[a].index(b)
            self.rotation[a][at : at + 1] = turns

    def share_a_part(self, a: int, b: int) -> bool:
        return a in self.pin_of and b in self.pin_of and self.pin_of[a][0] == self.pin_of[b][0]

    def _pin_before(self, pin: int) -> int:
        part, place = self.pin_of[pin]
        return self.cycles[part][place - 1]

    def _add_turn(self, a: int, b: int) -> str:
        number = len(self._graph.nodes)
        id = f"turn {number}"
        while id in self._graph.nodes:
            id += "'"
        self._graph.add_node(id, **_TURN)
        self.rotation.append([a] if a == b else [a, b])
        if a == b:
            self._turns[a, self._pin_before(a)].append(number)
            return id
        # Turns between the same two pins nest, and keep outside the rim if there is one.
        a, b = sorted((a, b))
        if self._pin_before(b) == a:
            a, b = b, a
        self._turns.setdefault((a, b), []).append(number)
        self._turns.setdefault((b, a), []).insert(0, number)
        return id

    def components(self, nodes: list[int]) -> list[list[int]]:
        """The nodes by what the kept edges hold together."""
        seen: set[int] = set()
        found = []
        for start in nodes:
            if start not in seen:
                found.append(sorted(breadth_first_order(self.rotation, start)))
                seen.update(found[-1])
        return found

    def whole_routes(self, pieces: list[Route]) -> dict[int, Route]:
        """The routes by their edges' numbers in the whole graph."""
        routes = {}
        for e, (piece, turn) in self._pieces.items():
            routes[e] = replace(pieces[piece], removed=piece >= self.first_lane)
            if turn is not None:
                there, back = pieces[piece].curve, pieces[piece + 1].curve
                bend = _onward(there[-2], there[-1]), _onward(back[1], back[0])
                routes[e].curve = [*there, *bend, *back]
        return routes


def _free(attrs: Attrs) -> Attrs:
    return {key: value for key, value in attrs.items() if key not in _CONSTRAINTS}


def _onward(before: Point, end: Point) -> Point:
    return between(before, end, 1 + _TURN_REACH / (math.dist(before, end) or 1))
