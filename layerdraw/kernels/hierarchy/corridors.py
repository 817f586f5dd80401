"""The corridor of each edge: the corners that it must pass on its left and on its right."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import doubles, ints, more_doubles, more_ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.obstacles import Obstacles

# How far above or below a corner an edge passes. Two of these fit the lowest channel.
OVERHEAD = 4.5
# The least room between two edges, which keeps their order clear of rounding errors.
_HAIR = 0.05
# How far a parallel edge may stray from where it is held.
_PLAY = 2.0


class Corridors:
    """Only nodes, labels, titles and cluster borders are walls; other edges only thicken them.

    In each half of a row, an edge keeps from a wall a margin, and a gap for each edge between the
    two. So of two edges, the left one's left walls hold the right one further off, and the same
    on the right. Shortest paths in such corridors keep their order, and cross only if the order of
    the rows makes them (the thick paths of Duncan, Efrat, Kobourov and Wenk 2002). Building takes
    linear time, and a corridor time for each wall that is taller than those nearer the edge.
    """

    def __init__(self, obstacles: Obstacles) -> None:
        graph = obstacles.graph
        self.obstacles = obstacles
        self.graph = graph
        # A passage is 2d + facing for dummy node d, or `2 * items + end`.
        passages = 2 * graph.items + 2 * graph.edges
        self.offset = doubles(passages)
        self.left_wall = ints(passages)
        self.line = ints(graph.items + graph.edges)
        walls = 2 * len(obstacles.left) + 2 * graph.rows + 1
        self.body = ints(walls, -1)
        self.wall_before = doubles(walls)
        self.wall_after = doubles(walls)
        self.height = doubles(walls)
        # The next wall to the left (2w) and right (2w + 1) that this one does not hide.
        self.beyond = ints(2 * walls)
        # Edges with offsets in this range cross the border anyway, and may do so anywhere.
        self.open_from = doubles(walls)
        self.open_to = doubles(walls)
        self.gate_y = doubles(64)
        self.gate_x = doubles(64)
        self.gate_from = doubles(64)
        self.gate_side = ints(64)
        self.gate_slack = doubles(64)
        self.gates: int = 0
        self.overhead: float = OVERHEAD
        self.hair: float = _HAIR
        self.play: float = _PLAY

    def build(self, with_labels: bool) -> None:
        self.with_labels: bool = with_labels
        self.walls: int = 1
        for row in range(self.graph.rows):
            for facing in range(2):
                first = self.walls
                self._line_up(row, facing)
                self.body[self.walls] = -1
                self._link_walls(first)
                self.walls += 1

    def _line_up(self, row: int, facing: int) -> None:
        """List the walls and passages of half a row, with the room that adds up from the left."""
        world = self.obstacles
        graph = self.graph
        self.total: float = 0.0
        self.last_x: float = -1e18
        self.last_margin: float = 0.0
        self.passing: int = 0
        for cell in range(graph.row_start[row], graph.row_start[row + 1]):
            item = world.cells[cell]
            if graph.edge_of[item] >= 0:
                self._add_dummy(item, facing)
            else:
                self._add_wall(item, facing, world.node_gap)
                if item < graph.nodes:
                    self._add_ends(item, facing)
            title = world.next_title[item]
            while title >= 0:
                if world.reach[2 * title + facing] > 0:
                    self._add_title(title, facing)
                title = world.next_title[title]

    def _advance(self, x: float, margin: float) -> None:
        self.total += max(self.hair, min(margin, x - self.last_x))

    def _add_dummy(self, item: int, facing: int) -> None:
        world = self.obstacles
        side = world.label_side[item] if self.with_labels else 0
        if side < 0:
            self._add_wall(item, facing, world.edge_gap)
            self.last_margin = world.label_gap
        self._advance(world.x[item], self.last_margin)
        self._add_passage(2 * item + facing, self.walls - 1)
        self.last_x = world.x[item]
        self.last_margin = world.edge_gap
        if side > 0:
            self._add_wall(item, facing, world.label_gap)
            self.last_margin = world.edge_gap

    def _add_passage(self, passage: int, wall: int) -> None:
        self.offset[passage] = self.total
        self.left_wall[passage] = wall
        self.line[self.passing] = passage
        self.passing += 1

    def _add_wall(self, body: int, facing: int, margin: float) -> None:
        world = self.obstacles
        self._advance(world.left[body], margin)
        self._open_wall(body, facing)
        self.last_x = world.right[body]
        self.last_margin = world.node_gap

    def _open_wall(self, body: int, facing: int) -> None:
        wall = self.walls
        self.walls += 1
        self.body[wall] = body
        self.height[wall] = self.obstacles.reach[2 * body + facing]
        self.wall_before[wall] = self.total
        self.wall_after[wall] = self.total
        # Until `_link_walls`, the number of passages before the wall.
        self.beyond[2 * wall] = self.passing

    def _add_title(self, title: int, facing: int) -> None:
        """A title hangs over the row, so it takes no room in the line."""
        self._open_wall(title, facing)
        self.wall_after[self.walls - 1] += self.obstacles.edge_gap

    def _add_ends(self, node: int, facing: int) -> None:
        world = self.obstacles
        first = world.side_start[2 * node + facing]
        for at in range(first, world.side_start[2 * node + facing + 1]):
            end = world.ends[at]
            if at > first:
                self.last_x = world.end_x[world.ends[at - 1]]
                self._advance(world.end_x[end], world.edge_gap)
            self._add_passage(2 * self.graph.items + end, self.walls - 1)
        self.wall_after[self.walls - 1] = self.total
        self.last_x = world.right[node]

    def _link_walls(self, first: int) -> None:
        for wall in range(first, self.walls):
            self._find_opening(wall)
        for wall in range(first, self.walls):
            self._link(wall, 0)
        for wall in range(self.walls - 1, first - 1, -1):
            self._link(wall, 1)

    def _link(self, wall: int, rightward: int) -> None:
        other = wall + 2 * rightward - 1
        while self._is_solid(wall) and self._is_solid(other):
            if self.height[other] > self.height[wall]:
                break
            other = self.beyond[2 * other + rightward]
        self.beyond[2 * wall + rightward] = other

    def _is_solid(self, wall: int) -> bool:
        """Whether it is a node or a label, and so hides what is lower and further off."""
        body = self.body[wall]
        return 0 <= body < self.graph.items and self.graph.edge_of[body] != -2

    def _find_opening(self, wall: int) -> None:
        body = self.body[wall]
        self.open_from[wall] = self.wall_before[wall]
        self.open_to[wall] = self.wall_before[wall]
        if body >= self.graph.items or self._is_solid(wall):
            return
        cluster = self.obstacles.cluster[body]
        at = self.beyond[2 * wall] - 1
        while at >= 0 and self.obstacles.leaves(self._edge_of(self.line[at]), cluster):
            self.open_from[wall] = self.offset[self.line[at]]
            at -= 1
        at = self.beyond[2 * wall]
        while at < self.passing and self.obstacles.leaves(self._edge_of(self.line[at]), cluster):
            self.open_to[wall] = self.offset[self.line[at]]
            at += 1

    def _edge_of(self, passage: int) -> int:
        item = passage >> 1
        return self.graph.edge_of[item] if item < self.graph.items else item - self.graph.items

    def collect(self, edge: int) -> None:
        """Fill the gates of the edge, from the top down. Side -1 is a least x, and 1 a greatest.

        The wall behind a gate runs from the height `gate_from` to the gate, `gate_slack` further
        out. A gate with negative slack has no wall: it only steers.
        """
        graph = self.graph
        world = self.obstacles
        self.gates = 0
        self.top: float = world.end_y[2 * edge]
        self.bottom: float = world.end_y[2 * edge + 1]
        self._collect_end(2 * edge)
        for link in range(graph.chain_start[edge] + 1, graph.chain_start[edge + 1] - 1):
            item = graph.chain[link]
            y = world.y[graph.row_of[item]]
            for facing in range(2):
                wall = self.left_wall[2 * item + facing]
                self._collect_walls(2 * item + facing, wall, -1, y, 2 * facing - 1)
                self._collect_walls(2 * item + facing, wall + 1, 1, y, 2 * facing - 1)
            if world.is_held[item] and self.with_labels:
                self._add_gate(y, y, world.x[item] - self.play, -1, self.play)
                self._add_gate(y, y, world.x[item] + self.play, 1, self.play)
        self._collect_end(2 * edge + 1)

    def _collect_end(self, end: int) -> None:
        world = self.obstacles
        node = world.node_of(end)
        passage = 2 * self.graph.items + end
        y = world.y[self.graph.row_of[node]]
        sign = -1 if end & 1 else 1
        self._collect_walls(passage, self.left_wall[passage] - 1, -1, y, sign)
        self._collect_walls(passage, self.left_wall[passage] + 1, 1, y, sign)
        if world.is_preset[node]:
            y += sign * (self.height[self.left_wall[passage]] + self.overhead)
            slack = self.overhead if world.end_hold[end] < 0 else -1.0
            self._add_gate(y, y, world.end_low[end], -1, slack)
            self._add_gate(y, y, world.end_high[end], 1, slack)

    def _collect_walls(self, passage: int, wall: int, side: int, y: float, sign: int) -> None:
        """The corners of the walls from this one on, to one side and in one half of the row."""
        world = self.obstacles
        offset = self.offset[passage]
        hidden = -1e9
        while self.body[wall] >= 0:
            body = self.body[wall]
            height = self.height[wall]
            if self._gives_way(body, passage):
                wall += side
                continue
            if height > hidden and not self._is_open(wall, offset):
                if side < 0:
                    room = max(0.0, offset - self.wall_after[wall])
                    x = world.right[body] + room
                else:
                    room = max(0.0, self.wall_before[wall] - offset)
                    x = world.left[body] - room
                flat = world.flat[body]
                outer = y + sign * (height + self.overhead)
                inner = y
                if body >= self.graph.items:
                    inner += sign * world.title_from[body - self.graph.items]
                    self._add_gate(inner, inner, x, side, room)
                else:
                    hidden = height
                if flat < 1:
                    self._add_gate(y + sign * flat * height, y, x, side, room)
                    x += side * (1 - flat) * (world.right[body] - world.left[body]) / 2
                    inner = y + sign * height
                self._add_gate(outer, inner, x, side, room)
            wall = self.beyond[2 * wall + (side + 1) // 2]

    def _gives_way(self, body: int, passage: int) -> bool:
        """Until the labels are fixed, an edge's own does not hold it off."""
        world = self.obstacles
        if world.labels_fixed or body != passage >> 1 or body >= self.graph.items:
            return False
        return world.label_width[body] > 0

    def _is_open(self, wall: int, offset: float) -> bool:
        return self.open_from[wall] < self.open_to[wall] and (
            self.open_from[wall] <= offset <= self.open_to[wall]
        )

    def _add_gate(self, y: float, wall_from: float, x: float, side: int, slack: float) -> None:
        if not self.top + self.hair < y < self.bottom - self.hair:
            return
        if self.gates == len(self.gate_y):
            self._grow()
        at = self.gates
        self.gates += 1
        while at > 0 and self.gate_y[at - 1] > y:
            self.gate_y[at] = self.gate_y[at - 1]
            self.gate_x[at] = self.gate_x[at - 1]
            self.gate_from[at] = self.gate_from[at - 1]
            self.gate_side[at] = self.gate_side[at - 1]
            self.gate_slack[at] = self.gate_slack[at - 1]
            at -= 1
        self.gate_y[at] = y
        self.gate_x[at] = x
        self.gate_from[at] = wall_from
        self.gate_side[at] = side
        self.gate_slack[at] = slack

    def _grow(self) -> None:
        self.gate_y = more_doubles(self.gate_y)
        self.gate_x = more_doubles(self.gate_x)
        self.gate_from = more_doubles(self.gate_from)
        self.gate_side = more_ints(self.gate_side)
        self.gate_slack = more_doubles(self.gate_slack)
