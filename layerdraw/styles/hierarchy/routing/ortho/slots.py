"""Where orthogonal edges meet their nodes, and how far each such place may slide along its row."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from layerdraw.graph import attributes
from layerdraw.kernels.isotonic import Isotonic
from layerdraw.styles.hierarchy.routing.ends import End, Ends
from layerdraw.styles.hierarchy.rows.room import Room
from layerdraw.styles.hierarchy.rows.sides import (
    END_GAP,
    FIRST_LANE,
    LANE_STEP,
    NODE_CLEARANCE,
    Sides,
    sides_of,
)

Range = tuple[float, float]

_PORT_GAP = 7.0
"""Between the ends of one port, which should still be seen to belong to it: an arrowhead."""
_PORT_WEIGHT = 100.0
"""An end without a port gives way to one with a port."""


@dataclass(slots=True, eq=False)
class Slot:
    """One line at a node: an end, or all the ends of a bus. `x` is where it runs upright."""

    ends: list[End]
    node: int
    fan: Fan
    x: float = 0
    low: float = 0
    high: float = 0
    """The stretch of the top or the bottom that it may use."""
    wish: float = 0
    """Where it would be with nothing to line up with."""
    side: int = 0
    """-1 or 1 if it runs beside the node, having left through the left or the right."""
    y: float = 0
    """Where it meets that side, from the node's centre."""
    is_lined_up: bool = False
    """It stays where it is. The other slots spread out between such ones."""

    @property
    def is_bus(self) -> bool:
        return len(self.ends) > 1

    @property
    def is_lane(self) -> bool:
        """Whether it comes round the node from a port."""
        return bool(self.ends[0].lead)

    @property
    def may_turn(self) -> bool:
        """Whether it is free to leave through the left or the right."""
        return not self.is_bus and self.ends[0].lead is None and not self.ends[0].is_arch


@dataclass(slots=True, eq=False)
class Fan:
    """The slots of one node toward one channel. They never change their order."""

    facing: int
    direct: list[Slot] = field(default_factory=list)
    """On the top or the bottom, from the left."""
    beside: dict[int, list[Slot]] = field(default_factory=lambda: {-1: [], 1: []})
    """By side, from the outermost."""
    gap: float = END_GAP
    is_rigid: bool = False
    """Too crowded for any direct slot to slide."""

    @property
    def slots(self) -> list[Slot]:
        return [*self.beside[-1], *self.direct, *self.beside[1]]


class Slots:
    """The slots of all visible edges, and what each item of a row occupies now."""

    def __init__(
        self, room: Room, x: Sequence[float], ends: Ends, contrary: Collection[tuple[int, int]]
    ) -> None:
        """At the `contrary` nodes and facings, the first slot to turn takes its second choice."""
        self.room = room
        self.layered = layered = room.layered
        self.shapes = layered.model.scene.shapes
        self.x = list(x)
        """Dummy nodes slide."""
        self.neighbour = {side: [-1] * len(x) for side in (-1, 1)}
        for row in layered.rows:
            for a, b in pairwise(row):
                self.neighbour[1][a], self.neighbour[-1][b] = b, a
        self.extent = {-1: list(room.left), 1: list(room.right)}
        """How far each item reaches to either side, without the slots beside it."""
        self._closed = self._closed_sides()
        for node, shape in enumerate(self.shapes):
            for side in (-1, 1):
                if not self._closed.get((node, side)):
                    self.extent[side][node] = shape.width / 2
        known = {shape: sides_of(shape) for shape in dict.fromkeys(self.shapes)}
        self.sides: list[Sides] = [known[shape] for shape in self.shapes]
        self.fans: list[list[Fan]] = [[] for _ in self.shapes]
        for (node, facing), found in ends.of_side.items():
            self.fans[node].append(self._fan(node, facing, found))
        by_end = {
            (end.edge, node): slot
            for node, fans in enumerate(self.fans)
            for fan in fans
            for slot in fan.slots
            for end in slot.ends
        }
        self.of_edge = {
            e: (by_end[e, chain[0]], by_end[e, chain[-1]])
            for e, chain in layered.chains.items()
            if (e, chain[0]) in by_end
        }
        self.choices: dict[tuple[int, int], list[int]] = {}
        """By diamond and facing where either side would have done, the diamond's edges."""
        for node, fans in enumerate(self.fans):
            for fan in fans:
                self._relieve(node, fan, (node, fan.facing) in contrary)
        self.spread()

    def direct_range(self, slot: Slot) -> Range:
        """Where the slot may lie on the top or the bottom, leaving room for the others there."""
        fan = slot.fan
        if fan.is_rigid or slot.is_bus:
            return slot.x, slot.x
        at = fan.direct.index(slot)
        low, high = slot.low, slot.high
        for steps, other in enumerate(reversed(fan.direct[:at]), 1):
            low = max(low, (other.x if other.is_lined_up else other.low) + steps * fan.gap)
        for steps, other in enumerate(fan.direct[at + 1 :], 1):
            high = min(high, (other.x if other.is_lined_up else other.high) - steps * fan.gap)
        return min(low, slot.x), max(high, slot.x)

    def side_ranges(self, slot: Slot, side: int) -> list[Range]:
        """Where the slot may run on this side of its node; its present range first, if it has one.

        It may cross the borders of clusters that hold just one of its ends, but not run on them.
        """
        node, beside = slot.node, slot.fan.beside[side]
        if slot.side:
            if slot.is_lane and not self._owns_lanes(slot):
                return [(slot.x, slot.x)]
            at = beside.index(slot)
        elif self._may_turn(slot, side):
            at = len(beside)
        else:
            return []
        # Distances grow outward.
        near = side * self.x[node] + self.shapes[node].width / 2 + FIRST_LANE
        if at + 1 < len(beside):
            near = side * beside[at + 1].x + LANE_STEP
        if slot.is_lane:
            near = side * slot.x
        far = side * beside[at - 1].x - LANE_STEP if at else math.inf
        model, item, spans = self.layered.model, node, []
        tail, head = model.ends[slot.ends[0].edge]
        while True:
            spans.append((near, min(far, side * self.wall(item, side))))
            item = self.neighbour[side][item]
            cluster, _ = self.layered.border_of.get(item, (0, 0))
            if not cluster or model.holds(cluster, tail) == model.holds(cluster, head):
                break
            near = max(near, side * self.x[item] + NODE_CLEARANCE)
        spans = [(a, b) for a, b in spans if a <= b]
        if slot.side:
            now = side * slot.x
            present = next(((a, b) for a, b in spans if a - 1e-6 <= now <= b + 1e-6), (now, now))
            spans = [present, *(span for span in spans if span != present)]
        return spans if side > 0 else [(-b, -a) for a, b in spans]

    def turn(self, slot: Slot, side: int) -> None:
        """Let a direct slot leave through this side."""
        slot.fan.direct.remove(slot)
        slot.fan.beside[side].append(slot)
        slot.side = side

    def wall(self, item: int, side: int) -> float:
        """How far to this side of the item an edge may run in its row."""
        other = self.neighbour[side][item]
        if other < 0:
            return side * math.inf
        return self.outer_edge(other, -side) - side * self.clearance(other)

    def outer_edge(self, item: int, side: int) -> float:
        """How far the item reaches to this side; for a border, with any slot that crosses it."""
        edge = side * self.x[item] + self.extent[side][item]
        while item in self.layered.border_of:
            item = self.neighbour[-side][item]
        for fan in self.fans[item] if 0 <= item < len(self.fans) else ():
            if fan.beside[side]:
                edge = max(edge, side * fan.beside[side][0].x)
        return side * edge

    def clearance(self, item: int) -> float:
        is_dummy = item >= len(self.fans) and item not in self.layered.border_of
        return LANE_STEP if is_dummy else NODE_CLEARANCE

    def spread(self) -> None:
        """Renew the wishes, and space the slots that are not lined up between those that are."""
        for node, fans in enumerate(self.fans):
            for fan in fans:
                if fan.direct:
                    self._spread_fan(node, fan)

    def finish(self) -> None:
        """Share each left and right side among its slots, and hand the places to the ends."""
        for node, fans in enumerate(self.fans):
            for side in (-1, 1):
                # From the top, so that the turns nest.
                turned = [
                    slot
                    for fan in sorted(fans, key=lambda fan: fan.facing)
                    for slot in fan.beside[side][:: fan.facing]
                    if not slot.is_lane
                ]
                if len(turned) > 1:
                    half = self.sides[node].across
                    step = max(END_GAP, 2 * half / len(turned))
                    for i, slot in enumerate(turned):
                        slot.y = (i - (len(turned) - 1) / 2) * step
            for fan in fans:
                for slot in fan.slots:
                    for end in slot.ends:
                        end.x = slot.x

    def _closed_sides(self) -> dict[tuple[int, int], bool]:
        """The sides of nodes that no slot may turn to; true where something there takes room."""
        room, scene = self.room, self.layered.model.scene
        closed = {}
        for flat in room.flats:
            if not flat.facing:
                closed[flat.left, 1] = closed[flat.right, -1] = False
        for v, node in enumerate(scene.graph.nodes.values()):
            if "xlabel" in node.attrs:
                closed[v, -room.label_side] = True
        for e, route in room.loops.items():
            v = scene.ends[e][0]
            for x, _ in (*route.curve, *(route.labels or {}).values()):
                if abs(x) >= scene.shapes[v].width / 2:
                    closed[v, 1 if x > 0 else -1] = True
        return closed

    def _fan(self, node: int, facing: int, ends: list[End]) -> Fan:
        model, sides, centre = self.layered.model, self.sides[node], self.x[node]
        fan = Fan(facing)

        def line(end: End) -> tuple[str, int]:
            if end.shared is not None:
                return "bus", end.shared
            if sides.is_point and end.lead is None and not end.is_arch:
                return "point", 0
            return "edge", end.edge

        lines: dict[tuple[str, int], list[End]] = {}
        for end in ends:
            if not attributes.is_invisible(model.scene.graph.edges[end.edge].attrs):
                lines.setdefault(line(end), []).append(end)
        order = {end.edge: i for i, end in enumerate(ends)}
        # A bus stands where its middle edge does.
        for group in sorted(lines.values(), key=lambda group: order[group[len(group) // 2].edge]):
            end = group[0]
            slot = Slot(group, node, fan, end.x, centre - sides.along, centre + sides.along, end.x)
            if end.lead:
                slot.side = 1 if end.x > centre else -1
                fan.beside[slot.side].append(slot)
                self._closed.setdefault((node, slot.side), False)
            else:
                fan.direct.append(slot)
        for side, lanes in fan.beside.items():
            lanes.sort(key=lambda slot: -side * slot.x)
        if any(slot.ends[0].lead is not None for slot in fan.direct):
            self._fit_ports(node, fan)
        elif sides.is_point and len(fan.direct) > 1:
            # Arches keep beside the stem, and join the point from there.
            stem = next((i for i, s in enumerate(fan.direct) if not s.ends[0].is_arch), 0)
            for i, slot in enumerate(fan.direct):
                slot.x = slot.low = slot.high = centre + (i - stem) * _PORT_GAP / len(fan.direct)
                slot.is_lined_up = True
            fan.is_rigid = True
        return fan

    def _fit_ports(self, node: int, fan: Fan) -> None:
        """Set the ends of ports side by side. Each may slide within its field, or to its point."""
        centre, half = self.x[node], self.shapes[node].width / 2
        line = Isotonic(len(fan.direct))
        for slot in fan.direct:
            is_free = slot.ends[0].lead is None
            line.add(centre if is_free else slot.x, 1 if is_free else _PORT_WEIGHT, _PORT_GAP)
        line.solve(centre - half, centre + half)
        fan.gap = min(_PORT_GAP, 2 * half / len(fan.direct))
        sharing = Counter(slot.x for slot in fan.direct)
        for i, slot in enumerate(fan.direct):
            if port := self.layered.port_at(slot.ends[0].edge, node):
                play = fan.gap * (sharing[slot.x] - 1)
                if not (port.heading and port.heading[0]):
                    play = max(play, (port.box[2] - port.box[0]) / 2 - _PORT_GAP)
                slot.low = max(slot.x - play, centre - half)
                slot.high = min(slot.x + play, centre + half)
            slot.x = slot.wish = line.x[i]
            slot.low, slot.high = min(slot.low, slot.x), max(slot.high, slot.x)

    def _may_turn(self, slot: Slot, side: int) -> bool:
        node, sides = slot.node, self.sides[slot.node]
        if not slot.may_turn or slot is not slot.fan.direct[-1 if side > 0 else 0]:
            return False
        used = sum(len(fan.beside[side]) for fan in self.fans[node])
        return (node, side) not in self._closed and used < sides.capacity(sides.across)

    def _owns_lanes(self, slot: Slot) -> bool:
        """Whether all that runs on the slot's side of the node is of its own fan."""
        others = (fan for fan in self.fans[slot.node] if fan is not slot.fan)
        taken = self._closed[slot.node, slot.side] or any(f.beside[slot.side] for f in others)
        return not taken and all(len(s.ends[0].lead or ()) == 1 for s in slot.fan.beside[slot.side])

    def _relieve(self, node: int, fan: Fan, is_contrary: bool) -> None:
        """Turn the outer slots of a crowded top or bottom to the sides, even at a bend's cost."""
        sides, centre = self.sides[node], self.x[node]
        half = self.shapes[node].width / 2
        while len(fan.direct) > sides.capacity(sides.along) and not sides.is_point:
            outermost = {-1: fan.direct[0], 1: fan.direct[-1]}
            choices = [
                (side * (slot.ends[0].toward - centre) > 0, -len(fan.beside[side]), pull, side)
                for side, slot in outermost.items()
                for pull in [side * (slot.ends[0].toward - centre)]
                if self._may_turn(slot, side)
                and side * (self.wall(node, side) - centre) + 1e-6
                >= half + FIRST_LANE + LANE_STEP * len(fan.beside[side])
            ]
            if not choices:
                return
            side = max(choices)[-1]
            if sides.is_diamond and len(choices) == len(fan.direct) == 2:
                self.choices[node, fan.facing] = [
                    end.edge
                    for each in self.fans[node]
                    for slot in each.slots
                    for end in slot.ends
                    if not end.is_arch
                ]
                side = -side if is_contrary else side
            self.turn(outermost[side], side)
            for lane, slot in enumerate(reversed(fan.beside[side])):
                slot.x = centre + side * (half + FIRST_LANE + LANE_STEP * lane)

    def _spread_fan(self, node: int, fan: Fan) -> None:
        sides, centre, slots = self.sides[node], self.x[node], fan.direct
        has_ports = any(slot.ends[0].lead is not None for slot in slots)
        if sides.is_point and fan.is_rigid:
            return
        if not has_ports:
            count = len(slots)
            if count > sides.capacity(sides.along) or sides.is_diamond:
                self._pack(node, fan)
                return
            fan.is_rigid = False
            step = max(END_GAP, 2 * sides.along / count)
            for i, slot in enumerate(slots):
                slot.wish = centre + (i - (count - 1) / 2) * step
        at = 0
        for is_lined_up, group in groupby(slots, key=lambda slot: slot.is_lined_up):
            loose = list(group)
            before, at = at - 1, at + len(loose)
            if is_lined_up:
                continue
            high = slots[at].x if at < len(slots) else math.inf
            for slot in reversed(loose):
                high = slot.x = min(slot.high, high - fan.gap)
            low = slots[before].x if before >= 0 else -math.inf
            for slot in loose:
                low = slot.x = max(low + fan.gap, slot.low, min(slot.wish, slot.x))

    def _pack(self, node: int, fan: Fan) -> None:
        """Even steps along a crowded side. On a diamond, one slot takes the corner."""
        sides, centre, slots = self.sides[node], self.x[node], fan.direct
        middle = (len(slots) - 1) / 2
        if sides.is_diamond:
            inner = math.floor(middle), math.ceil(middle)
            middle = min(inner, key=lambda i: abs(slots[i].ends[0].toward - centre))
        step = sides.along / max(1, middle, len(slots) - 1 - middle)
        step = min(step, 2 * END_GAP)
        fan.is_rigid = True
        for i, slot in enumerate(slots):
            slot.x = slot.wish = centre + (i - middle) * step
