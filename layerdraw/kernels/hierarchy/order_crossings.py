"""Count crossings from the order of the rows, without looking at each one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.kernels.arrays import ints

if TYPE_CHECKING:
    from layerdraw.kernels.hierarchy.obstacles import Obstacles


def count_in_order(world: Obstacles) -> int:
    """The pairs of segments that change order between two rows and share no end there.

    Needs the ends listed by `Passages`. O(n log n) in the segments, by an accumulator tree (Barth,
    Jünger and Mutzel 2004).
    """
    graph = world.graph
    place = ints(graph.items)
    for row in range(graph.rows):
        for cell in range(graph.row_start[row], graph.row_start[row + 1]):
            # From the right, so that a prefix is all that lies further right.
            place[world.cells[cell]] = graph.row_start[row + 1] - cell
    tree = ints(graph.items + 1)
    goals = ints(graph.edges + 1)
    total = 0
    for row in range(graph.rows - 1):
        width = graph.row_start[row + 2] - graph.row_start[row + 1]
        for at in range(width + 1):
            tree[at] = 0
        for cell in range(graph.row_start[row], graph.row_start[row + 1]):
            item = world.cells[cell]
            count = 0
            if graph.edge_of[item] >= 0:
                goals[0] = place[graph.chain[graph.link_of(item) + 1]]
                count = 1
            elif item < graph.nodes:
                for at in range(world.side_start[2 * item + 1], world.side_start[2 * item + 2]):
                    goals[count] = place[world.next_item(world.ends[at])]
                    count += 1
            for goal in range(count):
                at = goals[goal] - 1
                while at > 0:
                    total += tree[at]
                    at &= at - 1
            for goal in range(count):
                at = goals[goal]
                while at <= width:
                    tree[at] += 1
                    at += at & -at
    return total
