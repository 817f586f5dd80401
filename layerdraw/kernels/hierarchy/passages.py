"""Where edges pass the rows and leave their nodes: in order, apart, and on their way."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints
from layerdraw.kernels.isotonic import Isotonic

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.taut_paths import TautPaths

# Arrowheads are about this wide, so ends should be this far apart on the outline.
_END_GAP = 9.0
# Parallel edges that are held apart are this many edge gaps from each other.
_BOW = 1.6
# An upright edge gives way this much less than the others.
_FIRM = 20.0
# How far labels, and the edges beside them, may move out of the room that they were given.
_LEEWAY = 30.0
# Labels make room for edges up to this slope; a flatter one bends as it passes.
_FLATTEST = 4.0


class Passages:
    """Refines `Obstacles` from a first routing, in which all edges start at their node's centre.

    Nothing changes the side on which an edge passes a node. Near linear time.
    """

    def __init__(self, paths: TautPaths) -> None:
        self.paths = paths
        self.obstacles = self.paths.obstacles
        self.graph = self.paths.graph
        most = self.graph.items + self.graph.edges
        self.line = Isotonic(most)
        self.key = doubles(max(self.graph.items, 2 * self.graph.edges))
        self.extent = doubles(2 * self.graph.items)
        self.end_gap: float = _END_GAP
        self.bow: float = _BOW
        self.firm: float = _FIRM
        self.leeway: float = _LEEWAY
        self.flattest: float = _FLATTEST
        self._list_ends()

    def _list_ends(self) -> None:
        world = self.obstacles
        starts = world.side_start
        for end in range(2 * self.graph.edges):
            if self.graph.is_chain(end >> 1):
                starts[2 * world.node_of(end) + 2 - (end & 1)] += 1
        for side in range(2 * self.graph.nodes):
            starts[side + 1] += starts[side]
        filled = ints(2 * self.graph.nodes)
        for end in range(2 * self.graph.edges):
            if self.graph.is_chain(end >> 1):
                side = 2 * world.node_of(end) + 1 - (end & 1)
                world.ends[starts[side] + filled[side]] = end
                filled[side] += 1

    def _sort(self, things: array[int], start: int, stop: int) -> None:
        """By `key`, and then by number (Shell 1959)."""
        step = 1
        while 9 * step < stop - start:
            step = 3 * step + 1
        while step:
            for i in range(start + step, stop):
                thing = things[i]
                at = i
                while at - step >= start and self._precedes(thing, things[at - step]):
                    things[at] = things[at - step]
                    at -= step
                things[at] = thing
            step //= 3

    def _precedes(self, a: int, b: int) -> bool:
        return self.key[a] < self.key[b] or (self.key[a] == self.key[b] and a < b)

    def place_ends(self, spread: bool) -> None:
        """Order the ends of each node by where they lead. Without `spread`, all but coincide."""
        world = self.obstacles
        for side in range(2 * self.graph.nodes):
            node = side >> 1
            start = world.side_start[side]
            stop = world.side_start[side + 1]
            for at in range(start, stop):
                self.key[world.ends[at]] = self._key_of(world.ends[at], node)
            self._sort(world.ends, start, stop)
            if not world.is_preset[node] and stop > start:
                self._spread(node, start, stop, spread)

    def _key_of(self, end: int, node: int) -> float:
        world = self.obstacles
        item = world.next_item(end)
        if world.is_preset[node]:
            return world.end_low[end] + world.end_high[end] + _tie(world.x[item] - world.x[node])
        if item < self.graph.nodes and world.is_preset[item]:
            return world.x[item] + _tie(self._key_of(end ^ 1, item) / 2 - world.x[item])
        return world.x[item]

    def _spread(self, node: int, start: int, stop: int, spread: bool) -> None:
        """Start edges on the node's centre line, each shifted toward where it goes.

        An upright edge stays in the middle. Wide nodes and crowded ones use more of their width.
        """
        world = self.obstacles
        waist = world.waist[node]
        half_height = world.reach[2 * node]
        shift = waist
        if stop - start < 3:
            shift = min(
                waist, max(0.0, 0.45 * (world.right[node] - world.left[node]) - half_height)
            )
        self.line.clear()
        last_lean = 0.0
        for at in range(start, stop):
            if not spread:
                self.line.add(0.0, 1.0, 0.25)
                continue
            slope = self._outward_slope(world.ends[at])
            lean = slope / (abs(slope) + 1)
            # Ends that lean apart are already apart where they reach the outline.
            gap = (self.end_gap - 1.5 * half_height * abs(lean - last_lean)) / (1.2 - abs(lean))
            weight = self.firm if abs(slope) < 0.02 else 1.0
            self.line.add(shift * lean, weight, min(max(gap, 1.0), 3 * self.end_gap))
            last_lean = lean
        self.line.solve(-waist, waist)
        for at in range(start, stop):
            world.end_x[world.ends[at]] = world.x[node] + self.line.x[at - start]
            world.end_y[world.ends[at]] = world.y[self.graph.row_of[node]]

    def _outward_slope(self, end: int) -> float:
        if end & 1:
            return -self.paths.slope_of(self.paths.start[(end >> 1) + 1] - 2)
        return self.paths.slope_of(self.paths.start[end >> 1])

    def settle_dummies(self) -> None:
        """Sort the dummy nodes between each two walls by x, and make room for their labels."""
        graph = self.graph
        world = self.obstacles
        leeway = world.node_gap if world.is_width_limited else self.leeway
        for row in range(graph.rows):
            start = graph.row_start[row]
            low = world.placed_left - leeway
            for cell in range(start, graph.row_start[row + 1]):
                item = world.cells[cell]
                if graph.edge_of[item] < 0:
                    self._settle(start, cell, low, world.left[item])
                    start = cell + 1
                    low = world.right[item]
            self._settle(start, graph.row_start[row + 1], low, world.placed_right + leeway)

    def _settle(self, start: int, stop: int, low: float, high: float) -> None:
        world = self.obstacles
        if start == stop:
            return
        for cell in range(start, stop):
            self.key[world.cells[cell]] = world.x[world.cells[cell]]
        self._sort(world.cells, start, stop)
        taken = low
        spare = high - low
        gaps = 2 * world.node_gap
        slants = 1e-9
        for cell in range(start, stop):
            item = world.cells[cell]
            following = world.x[world.cells[cell + 1]] if cell + 1 < stop else high
            self._measure(item, world.x[item] - taken, following - world.x[item])
            taken = world.x[item] + self.extent[2 * item + 1]
            spare -= self._label_room(item)
            slants += self._slant_room(item, item)
            if cell > start:
                gaps += self._gap(world.cells[cell - 1], item)
                slants += self._slant_gap(world.cells[cell - 1], item)
        # Where room is short, the allowance for slanted edges goes first.
        share = max(0.0, min(1.0, spare / gaps))
        slant_share = max(0.0, min(1.0, (spare - gaps) / slants))
        self.line.clear()
        behind = 0.0
        for cell in range(start, stop):
            item = world.cells[cell]
            self._extend(item, slant_share)
            gap = behind + self.extent[2 * item]
            if cell > start:
                gap += share * self._gap(world.cells[cell - 1], item)
                gap += slant_share * self._slant_gap(world.cells[cell - 1], item)
            self.line.add(world.x[item], 1.0, gap)
            behind = self.extent[2 * item + 1]
        margin = share * world.node_gap
        self.line.solve(low + margin + self.extent[2 * world.cells[start]], high - margin - behind)
        for cell in range(start, stop):
            self._put(world.cells[cell], self.line.x[cell - start])

    def _gap(self, before: int, item: int) -> float:
        world = self.obstacles
        return world.edge_gap * (self.bow if world.is_held[item] and world.is_held[before] else 1.0)

    def _slant_gap(self, before: int, item: int) -> float:
        """What a slanted edge needs to clear the label of its neighbour."""
        side = self.obstacles.label_side[item]
        if self.obstacles.label_side[before] > 0:
            return self._slant_room(item, before) if side >= 0 else 0.0
        return self._slant_room(before, item) if side < 0 else 0.0

    def _label_room(self, item: int) -> float:
        width = self.obstacles.label_width[item]
        return width + self.obstacles.label_gap if width > 0 else 0.0

    def _slant_room(self, item: int, labelled: int) -> float:
        """How much further off a label must be to clear an edge that is not upright."""
        world = self.obstacles
        if world.label_width[labelled] == 0:
            return 0.0
        reach = world.reach[2 * labelled] + self.paths.corridors.overhead
        return min(abs(world.slope[item]), self.flattest) * reach

    def _measure(self, item: int, free_left: float, free_right: float) -> None:
        """Turn the label to the other side if only there it disturbs no edge."""
        world = self.obstacles
        side = world.label_side[item]
        if world.label_width[item] > 0:
            needed = self._label_room(item) + 2 * self._slant_room(item, item) + world.edge_gap
            own = free_right if side > 0 else free_left
            other = free_left if side > 0 else free_right
            if own < needed <= other:
                world.label_side[item] = -side
        self._extend(item, 1.0)

    def _extend(self, item: int, share: float) -> None:
        side = self.obstacles.label_side[item]
        if side:
            self.extent[2 * item + (1 - side) // 2] = 0.0
            self.extent[2 * item + (1 + side) // 2] = self._label_room(item)
            self.extent[2 * item + (1 + side) // 2] += share * self._slant_room(item, item)

    def _put(self, item: int, x: float) -> None:
        world = self.obstacles
        world.x[item] = x
        if world.label_side[item] > 0:
            world.right[item] = x + self.extent[2 * item + 1]
            world.left[item] = world.right[item] - world.label_width[item]
        elif world.label_side[item] < 0:
            world.left[item] = x - self.extent[2 * item]
            world.right[item] = world.left[item] + world.label_width[item]

    def fix_labels(self) -> None:
        """Move each label off its edge as far as there is room; the edge must do the rest."""
        graph = self.graph
        world = self.obstacles
        world.labels_fixed = True
        for row in range(graph.rows):
            for cell in range(graph.row_start[row], graph.row_start[row + 1]):
                item = world.cells[cell]
                if world.label_width[item] > 0:
                    beyond = cell + world.label_side[item]
                    is_last = not graph.row_start[row] <= beyond < graph.row_start[row + 1]
                    self._clear_own_edge(item, -1 if is_last else world.cells[beyond])

    def _clear_own_edge(self, item: int, neighbour: int) -> None:
        world = self.obstacles
        side = world.label_side[item]
        inner = world.left[item] if side > 0 else world.right[item]
        step = side * (world.x[item] - inner) + self._slant_room(item, item) + world.label_gap
        free = 1e9
        if neighbour >= 0:
            taken = world.x[neighbour] - side * self._slant_room(neighbour, item)
            if self.graph.edge_of[neighbour] < 0 or world.label_side[neighbour] == -side:
                taken = world.left[neighbour] if side > 0 else world.right[neighbour]
            free = side * (taken - inner) - world.label_width[item] - world.edge_gap
        # With room to spare, the edge may yet swing out this way; the label will close up to it.
        step = min(step + self.leeway, (step + free) / 2, free)
        world.left[item] += side * max(0.0, step)
        world.right[item] += side * max(0.0, step)


def _tie(value: float) -> float:
    """Rises with the value, but is too small to do more than break a tie."""
    return value / (abs(value) + 100_000) / 64
