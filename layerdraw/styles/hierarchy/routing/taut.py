"""Routes pulled tight between the nodes, labels and clusters in their way."""

from __future__ import annotations

import operator
from array import array
from collections.abc import Sequence

from layerdraw.geometry.shape import Shape
from layerdraw.kernels.hierarchy.corridors import OVERHEAD, Corridors
from layerdraw.kernels.hierarchy.obstacles import Obstacles
from layerdraw.kernels.hierarchy.passages import Passages
from layerdraw.kernels.hierarchy.rounded_paths import RoundedPaths
from layerdraw.kernels.hierarchy.sweeps import Sweeps
from layerdraw.kernels.hierarchy.taut_paths import TautPaths
from layerdraw.styles.hierarchy.placement.titles import TITLE_CLEARANCE, Titles
from layerdraw.styles.hierarchy.placement.vertical import CLEARANCE, Bands
from layerdraw.styles.hierarchy.routing.ends import Ends, waist_of
from layerdraw.styles.hierarchy.routing.exits import preset_ends
from layerdraw.styles.hierarchy.rows.room import LABEL_GAP, Room

_EDGE_SHARE, _NODE_SHARE = 0.68, 0.45
"""Of the gaps that the placement left, the shares that a tight edge keeps."""
MOST_SMOOTHED = 30_000
_SMOOTHING_WORK = 60_000_000
"""Past so many items, bends are too small on the page to be worth the wait; about half a second."""
_LABEL_OVERHEAD = 2.5
"""Edges pass this far over a label, whose box already has a margin."""
_SLIDING_TITLE = 0.45
"""A title of at most this share of its side has room beside any one edge."""
_LABEL_ROUNDS = 2
"""Labels bend edges, which moves the labels; a few rounds settle most of that."""
_JUNCTION_REACH = 4
"""Branches are upright for so long, which gives them one tangent."""
_ROUND_FLAT = 0.45
"""An octagon with this share of each side flat holds an ellipse."""


def pull_tight(
    room: Room, x: Sequence[float], bands: Bands, ends: Ends, titles: Titles
) -> tuple[RoundedPaths, Obstacles]:
    """The shortest way for each edge that passes every node on the side that the order says.

    The first pass finds where edges would run. The second starts them on their nodes accordingly,
    and goes round the labels, which have been put beside them.
    """
    obstacles = _obstacles(room, x, bands)
    _add_titles(obstacles, room, bands, titles)
    for (node, facing), side in ends.of_side.items():
        preset_ends(obstacles, room, bands, node, facing, side)
    corridors = Corridors(obstacles)
    paths = TautPaths(corridors)
    passages = Passages(paths)
    passages.place_ends(False)
    corridors.build(False)
    paths.pull()
    for _ in range(_LABEL_ROUNDS if room.layered.label_item else 1):
        paths.move_dummies()
        passages.place_ends(True)
        passages.settle_dummies()
        corridors.build(True)
        paths.pull()
    if room.layered.label_item:
        paths.move_dummies()
        passages.fix_labels()
        paths.pull()
    return RoundedPaths(paths), obstacles


def smooth(paths: RoundedPaths, room: Room, with_sweeps: bool) -> None:
    """Straighten the routes from the shortest up, and widen their bends from the longest down.

    In a bundle the long edges lie outside, so each makes room for the next.
    """
    graph = room.layered.graph
    if graph.items > MOST_SMOOTHED:
        return
    sweeps = Sweeps(paths, _SMOOTHING_WORK)
    starts, row_of = graph.chain_start, graph.row_of
    # By place and not by number, so that the order of the statements does not matter.
    bent = sorted(
        sweeps.bent(),
        key=lambda e: (starts[e + 1] - starts[e], row_of[graph.upper(e)], paths.corners(e)),
    )
    for edge in bent:
        sweeps.straighten(edge)
    for edge in bent[::-1] + bent if with_sweeps else ():
        sweeps.smooth(edge)


def _obstacles(room: Room, x: Sequence[float], bands: Bands) -> Obstacles:
    layered = room.layered
    model, shapes = layered.model, layered.model.scene.shapes
    found = Obstacles(layered.graph, array("d", x), array("d", bands.centre), len(bands.titles))
    found.edge_gap, found.node_gap = _EDGE_SHARE * room.gaps[0], _NODE_SHARE * room.gaps[1]
    found.label_gap = LABEL_GAP
    found.placed_left = min(map(operator.sub, x, room.left), default=0)
    found.placed_right = max(map(operator.add, x, room.right), default=0)
    found.is_width_limited = model.width_limit is not None
    looks = {shape: i for i, shape in enumerate(dict.fromkeys(shapes))}
    found.set_nodes(
        array("d", [size for shape in looks for size in _sizes(shape)]),
        array("i", map(looks.__getitem__, shapes)),
    )
    for node in room.widened:
        found.left[node], found.right[node] = x[node] - room.left[node], x[node] + room.right[node]
        found.flat[node] = 1
    for (node, facing), reach in room.held.items():
        found.reach[2 * node + (facing > 0)] = max(reach, shapes[node].height / 2)
    for node in model.junctions:
        found.reach[2 * node] = found.reach[2 * node + 1] = min(
            _JUNCTION_REACH,
            bands.bottom[layered.row_of[node]] - bands.centre[layered.row_of[node]] - CLEARANCE,
        )
    for item in layered.bowed:
        found.is_held[item] = 1
        found.reach[2 * item] = found.reach[2 * item + 1] = -OVERHEAD
        found.label_side[item] = room.label_side
    for e, item in layered.label_item.items():
        found.label_side[item] = room.label_side
        found.label_width[item], height = layered.labels[e]
        found.reach[2 * item] = found.reach[2 * item + 1] = height / 2 + _LABEL_OVERHEAD - OVERHEAD
    if layered.border_of:
        found.cluster_end = array("i", [cluster.end for cluster in model.clusters])
        for node, cluster in enumerate(model.cluster_of):
            found.cluster[node] = cluster
        _add_borders(found, room, x, bands)
    return found


def _sizes(shape: Shape) -> tuple[float, float, float, float]:
    half_width, half_height = shape.width / 2, shape.height / 2
    flat = _ROUND_FLAT
    if shape.polygon and half_width and half_height:
        corners = (abs(x) / half_width + abs(y) / half_height - 1 for x, y in shape.polygon)
        flat = min(1.0, max(flat, *corners))
    return half_width, half_height, flat, waist_of(shape)


def _add_borders(found: Obstacles, room: Room, x: Sequence[float], bands: Bands) -> None:
    layered = room.layered
    for item, (cluster, side) in layered.border_of.items():
        row, (_, top, _, bottom) = layered.row_of[item], bands.boxes[cluster]
        found.cluster[item] = cluster
        found.left[item] = found.right[item] = x[item]
        frame = room.frames[cluster]
        if frame.title and frame.title_side == (side, 0):
            # The title lies along this side. Edges keep out of its strip, but for those that
            # cross the side, if the title has the length to slide away from them.
            if frame.title[1] > _SLIDING_TITLE * (bottom - top):
                found.cluster[item] = 0
            (found.left if side > 0 else found.right)[item] -= side * frame.title[0]
        found.reach[2 * item] = bands.centre[row] - max(top, bands.top[row] + CLEARANCE)
        found.reach[2 * item + 1] = min(bottom, bands.bottom[row] - CLEARANCE) - bands.centre[row]


def _add_titles(found: Obstacles, room: Room, bands: Bands, titles: Titles) -> None:
    layered = room.layered
    by_x = sorted(bands.titles.items(), key=lambda title: title[1], reverse=True)
    for body, (cluster, (left, top, right, bottom)) in enumerate(by_x, layered.graph.items):
        before = titles.slots[cluster].left
        found.next_title[body], found.next_title[before] = found.next_title[before], body
        found.left[body], found.right[body] = (
            left - TITLE_CLEARANCE + 1,
            right + TITLE_CLEARANCE - 1,
        )
        y = bands.centre[layered.row_of[before]]
        is_below = room.frames[cluster].title_side[1] > 0
        inner, outer = sorted((abs(top - y), abs(bottom - y)))
        found.title_from[body - layered.graph.items] = inner - _LABEL_OVERHEAD
        found.reach[2 * body + is_below] = outer
