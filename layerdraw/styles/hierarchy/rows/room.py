"""How much room each item and each row takes, and how far apart neighbours must stay."""

from __future__ import annotations

import math
from collections import Counter
from itertools import pairwise

from layerdraw.drawing import Route
from layerdraw.graph import attributes
from layerdraw.styles.common.labels import LABEL_GAP as LABEL_GAP
from layerdraw.styles.common.labels import overflow_of
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.rows.flats import Flat, plan_flats
from layerdraw.styles.hierarchy.rows.layered import Layered

_CLUSTER_MARGIN = 10
"""Between a cluster's box and its members: dot's 8, and a little for our rounded corners."""
_TITLE_MARGIN = 5
"""Above and below a title; twice this beside it."""
_SHORTEST_FLAT = 28
"""An edge along a row shows at least two arrowheads and a piece of line."""
_ALONG_LABEL = 6 * LABEL_GAP
"""What such an edge needs beside each label: an arrowhead's length at either end."""
_END_LABEL_SHARE = 0.7
"""Of the height of a head or tail label, what the row provides; the channel has the rest."""
_MOST_TIERS = 4
"""Further out, a label no longer seems to belong to its end."""
PORT_STUB = 13
"""An edge leaves a port squarely for about the length of an arrowhead."""

Spacing = tuple[int, int, float]
"""A left item, a right item, and the least distance between their positions."""


class Frame:
    """The space between a cluster's box and what it holds."""

    def __init__(self, layered: Layered, cluster: int) -> None:
        scene = layered.model.scene
        subgraph = layered.model.clusters[cluster].subgraph
        words = attributes.text(subgraph.attrs, "margin").replace(",", " ")
        margin = max(0, attributes.number({"margin": words}, "margin", _CLUSTER_MARGIN))
        self.padding = {(-1, 0): margin, (1, 0): margin, (0, -1): margin, (0, 1): margin}
        self.least_width = self.least_height = 0.0
        self.title = scene.label_size(subgraph) if cluster else None
        at_bottom = attributes.text(subgraph.attrs, "labelloc").startswith("b")
        dx, dy = scene.to_frame((0, 1 if at_bottom else -1))
        self.title_side = int(dx), int(dy)
        if self.title:
            width, height = self.title
            self.padding[self.title_side] = max(margin, _TITLE_MARGIN) + _TITLE_MARGIN
            self.padding[self.title_side] += width if dx else height
            self.least_width = width + 4 * _TITLE_MARGIN
            self.least_height = height + 4 * _TITLE_MARGIN


class Room:
    """Needs the rows in their final order, and no coordinates. Its cost is linear in the items.

    Items that keep `left`, `right` and the gaps apart, in rows that keep `reach` apart, leave room
    for every loop, arch, label and way round to a port.
    """

    def __init__(self, layered: Layered, square: bool) -> None:
        self.layered = layered
        self.square = square
        """Whether the edges are orthogonal."""
        scene = layered.model.scene
        node_gap = scene.node_gap
        self.gaps = (min(max(node_gap * 0.9, 6), 16), min(max(node_gap * 1.2, 8), 24), node_gap)
        """Between two neighbours, by how many of them are nodes."""
        self.label_side = -1 if scene.sideways else 1
        passing = [0.0] * (len(layered.row_of) - layered.nodes)
        halves = [shape.width / 2 for shape in scene.shapes]
        self.left, self.right = halves + passing, halves + passing
        # How far each row reaches up (-1) and down (1) from its centre line.
        self.reach = {facing: [0.0] * layered.graph.rows for facing in (-1, 1)}
        for row, shape in set(zip(layered.row_of, scene.shapes, strict=False)):
            self.reach[-1][row] = self.reach[1][row] = max(self.reach[1][row], shape.height / 2)
        self.widened: set[int] = set()
        """The nodes that take more room than their shape."""
        self.held: dict[tuple[int, int], float] = {}
        """By node and facing, how far its loops and the lanes of its ports reach."""
        self.loops: dict[int, Route] = {}
        self.stubbed: set[tuple[int, int]] = set()
        """The rows and facings where edges leave ports."""
        self.flats = plan_flats(layered)
        self.frames = [Frame(layered, c) for c in range(len(layered.model.clusters))]
        self.end_labels: dict[tuple[int, int], dict[int, float]] = {}
        """By node and facing, the width of the head or tail label of each edge that has one."""
        lanes = self._add_lanes()
        if layered.loops:
            self._add_loops(lanes)
        if square:
            from layerdraw.styles.hierarchy.rows.sides import side_margins

            for node, margin in side_margins(layered).items():
                for side in (-1, 1):
                    self._widen(node, side * (halves[node] + margin))
        self._add_outside_labels()
        for e, item in layered.label_item.items():
            width, height = layered.labels[e]
            self._widen(item, self.label_side * (width + LABEL_GAP))
            self._hold(item, 0, height / 2)
        for flat in self.flats:
            if not flat.facing and flat.edge in layered.labels:
                self._hold(
                    flat.left, -1, layered.labels[flat.edge][1] + LABEL_GAP - self.level(flat)
                )
        self.core = {facing: list(reach) for facing, reach in self.reach.items()}
        """The same as `reach`, without the arches."""
        for flat in self.flats:
            if flat.facing:
                height = layered.labels.get(flat.edge, (0, 0))[1]
                base = self.core[flat.facing][layered.row_of[flat.left]]
                self._hold(flat.left, flat.facing, base + flat.offset + height + 2)

    def level(self, flat: Flat) -> float:
        """The highest point of a straight flat edge, from the centre line."""
        found = (self.layered.port_at(flat.edge, node) for node in (flat.left, flat.right))
        return min((port.box[1] + port.box[3]) / 2 if port else flat.offset for port in found)

    def spacings(self, rows: list[list[int]]) -> list[Spacing]:
        """The least distances between neighbours in these rows."""
        layered, left, right = self.layered, self.left, self.right
        count, border_of = layered.nodes, layered.border_of
        gaps = self.gaps
        found = []
        for row in rows:
            for a, b in pairwise(row):
                gap = gaps[(a < count) + (b < count)]
                if a in border_of or b in border_of:
                    gap = self._border_gap(a, b, max(gap, gaps[1]))
                found.append((a, b, right[a] + gap + left[b]))
        return found

    def spans(self) -> list[Spacing]:
        """The least distances that titles and the labels of flat edges need."""
        layered = self.layered
        found: list[Spacing] = [
            (borders.left[0], borders.right[0], frame.least_width)
            for borders, frame in zip(layered.borders[1:], self.frames[1:], strict=True)
        ]
        return found + self.label_spans()

    def label_spans(self) -> list[Spacing]:
        """The least distances for edges that show only between two items of one row.

        Those are flat edges, and edges that stop at a cluster which stands beside their other end.
        """
        layered = self.layered
        pairs = [(flat.left, flat.right, flat.edge) for flat in self.flats]
        if layered.border_of:
            edges = layered.model.scene.graph.edges
            clipped = (
                e for e, edge in enumerate(edges) if edge.attrs and any(layered.model.clips(e))
            )
            pairs += [(*pair, e) for e in clipped if (pair := self._side_by_side(e))]
        return [(a, b, self.right[a] + self._shown_length(e) + self.left[b]) for a, b, e in pairs]

    def _shown_length(self, edge: int) -> float:
        scene = self.layered.model.scene
        owner = scene.graph.edges[edge]
        sizes = [scene.label_size(owner, key) for key in ("taillabel", "headlabel")]
        widths = [size[0] for size in (*sizes, self.layered.labels.get(edge)) if size]
        return max(_SHORTEST_FLAT, math.fsum(width + _ALONG_LABEL for width in widths))

    def _side_by_side(self, edge: int) -> tuple[int, int] | None:
        """The items that face each other in a row that both visible ends of the edge are in."""
        layered, row_of = self.layered, self.layered.row_of
        tail, head = (
            {
                row_of[left]: (left, right)
                for left, right in (
                    zip(layered.borders[c].left, layered.borders[c].right, strict=True)
                    if c
                    else [(node, node)]
                )
            }
            for node, c in zip(layered.model.ends[edge], layered.model.clips(edge), strict=True)
        )
        row = next((row for row in tail if row in head), None)
        if row is None:
            return None
        first, second = sorted((tail[row], head[row]), key=lambda s: layered.rows[row].index(s[0]))
        return first[1], second[0]

    def _border_gap(self, a: int, b: int, outside: float) -> float:
        (before, opens), (after, closes) = (self.layered.border_of.get(i, (0, 0)) for i in (a, b))
        if opens >= 0 and closes <= 0:
            return outside
        inside = self.frames[before].padding[-1, 0] if opens < 0 else 0
        return max(2, inside + (self.frames[after].padding[1, 0] if closes > 0 else 0))

    def _widen(self, item: int, x: float) -> None:
        if item < self.layered.nodes:
            self.widened.add(item)
        self.left[item], self.right[item] = max(self.left[item], -x), max(self.right[item], x)

    def _hold_clear(self, node: int, facing: int, distance: float) -> None:
        """Make room for something of the node's that other edges must go round."""
        self.held[node, facing] = max(distance, self.held.get((node, facing), 0))
        self._hold(node, facing, distance)

    def _hold(self, item: int, facing: int, distance: float) -> None:
        row = self.layered.row_of[item]
        for each in (facing,) if facing else (-1, 1):
            if distance > self.reach[each][row]:
                self.reach[each][row] = distance

    def _add_loops(self, lanes: dict[tuple[int, int], int]) -> None:
        from layerdraw.styles.hierarchy.rows.loops import draw_loops

        model, layer = self.layered.model, self.layered.layer
        # How many more edges leave each node downward than upward.
        downward: Counter[int] = Counter()
        for a, b in model.ends if model.ports else ():
            way = (layer[a] < layer[b]) - (layer[a] > layer[b])
            downward[a] += way
            downward[b] -= way
        for node in self.layered.loops:
            quiet = -1 if downward[node] > 0 else 1
            taken = max(lanes.get((node, side), 0) for side in (-1, 1))
            lane = ports.FIRST_LANE + ports.LANE_STEP * taken
            for e, loop in draw_loops(self.layered, node, self.square, lane, quiet).items():
                self.loops[e] = loop.route
                for x, y in loop.outline:
                    self._widen(node, x)
                    self._hold_clear(node, 1 if y > 0 else -1, abs(y))

    def _add_outside_labels(self) -> None:
        """Room for the words round a node: its `xlabel`, what overflows, and its edges' ends'."""
        layered = self.layered
        scene = layered.model.scene
        for v, node in enumerate(scene.graph.nodes.values()):
            if node.attrs and (size := scene.label_size(node, "xlabel")):
                self._widen(v, -self.label_side * (scene.shapes[v].width / 2 + size[0] + 2))
                self._hold(v, 0, size[1] / 2)
            if "fixedsize" in node.attrs and (box := overflow_of(scene, node)):
                for facing, x, y in (-1, *box[:2]), (1, *box[2:]):
                    self._widen(v, x)
                    self._hold(v, facing, facing * y)
        heights: dict[tuple[int, int], list[float]] = {}
        for e, edge in enumerate(scene.graph.edges):
            if not ("taillabel" in edge.attrs or "headlabel" in edge.attrs):
                continue
            for v, key in zip(scene.ends[e], ("taillabel", "headlabel"), strict=True):
                size = scene.label_size(edge, key)
                if size and layered.is_chain(e):
                    facing = 1 if layered.graph.upper(e) == v else -1
                    self.end_labels.setdefault((v, facing), {})[e] = size[0]
                    heights.setdefault((v, facing), []).append(size[1])
                elif size:
                    self._hold(v, 0, size[1] + 2 * LABEL_GAP)
        for (v, facing), each in heights.items():
            # Two labels stand outside the fan; the rest share the node's width, in tiers.
            inner = sorted(self.end_labels[v, facing].values())[:-2]
            tiers = math.fsum(inner) / max(scene.shapes[v].width, *inner, 1)
            depth = max(each) * (_END_LABEL_SHARE + min(tiers, _MOST_TIERS))
            self._hold(v, facing, scene.shapes[v].height / 2 + depth)

    def _add_lanes(self) -> dict[tuple[int, int], int]:
        """Make room for the edges that may go round a node, and count them by node and side."""
        layered = self.layered
        model = layered.model
        facings = {flat.edge: flat.facing for flat in self.flats}
        lanes: dict[tuple[int, int], int] = {}
        for e, node in model.shared_ends:
            if layered.is_chain(e):
                facing = 1 if layered.graph.upper(e) == node else -1
                self._hold_clear(node, facing, model.scene.shapes[node].height / 2 + PORT_STUB)
                self.stubbed.add((layered.row_of[node], facing))
        for e, pair in model.ports.items():
            for node, port in zip(model.ends[e], pair, strict=True):
                facing = facings.get(e, 0)
                if layered.is_chain(e):
                    facing = 1 if layered.graph.upper(e) == node else -1
                if port is None or not facing:
                    continue
                shape = model.scene.shapes[node]
                if layered.is_chain(e):
                    self._hold_clear(node, facing, shape.height / 2 + PORT_STUB)
                    self.stubbed.add((layered.row_of[node], facing))
                exits = {side: ports.exit_of(port, shape, facing, side) for side in (-1, 1)}
                for side in sorted({ports.lane_side(exits[s], facing, s) for s in exits} - {0}):
                    lanes[node, side] = lanes.get((node, side), 0) + 1
                    lane = ports.FIRST_LANE + ports.LANE_STEP * (lanes[node, side] - 1)
                    self._widen(node, side * (shape.width / 2 + lane))
                    if exits[side].dy:
                        self._hold_clear(node, -facing, shape.height / 2 + lane + ports.LANE_STEP)
        return lanes
