"""Where the rows lie, and the boxes of the clusters."""

from __future__ import annotations

import math
from array import array
from itertools import pairwise

from layerdraw.geometry import Box
from layerdraw.graph import attributes
from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.hierarchy.placement.titles import TITLE_INSET, Titles
from layerdraw.styles.hierarchy.rows.room import PORT_STUB, Frame, Room

CLEARANCE = 2
"""How far a row's band reaches past what it holds."""
_LOWEST_CHANNEL = 6
_STEEPNESS, _STEEPNESS_BY_ROOT = 0.16, 4
"""A channel wants this share of its widest edge's run, or for a very wide one, of its root."""
_LEAST_GROWTH, _MOST_GROWTH, _MOST_TIGHT_GROWTH = 0.08, 0.15, 0.35
"""The shares of the picture's height that steeper edges may always, and at most, add to it. Where
nearly all edges are short, the search has spent no height on crossings, so there is more left."""
_TIGHT_SPAN = 1.3
"""In layers, for the mean edge."""
_SCREEN = (1600, 1000)
_ROUNDING = 0.05
_OLD_ENOUGH = 0.8
"""An old gap with this share of the room that new layers want is left as it is."""


@dataclass(slots=True)
class Bands:
    """Each row fills a band. Between two bands lies a channel that holds nothing but edges."""

    centre: list[float]
    top: list[float]
    bottom: list[float]
    boxes: list[Box]
    """The box of each cluster; that of number 0 means nothing."""
    titles: dict[int, Box]
    """By cluster, the titles that have a place between the edges."""


def channel_heights(room: Room, x: array[float]) -> list[float]:
    """The height that each channel wants, so that its edges are not too shallow to follow.

    All get less where the picture would grow much, or would have to shrink to fit a screen.
    """
    scene = room.layered.model.scene
    runs = room.layered.graph.widest_runs(x)
    usual = _usual_channels(room)
    extra = [
        max(0.0, min(_STEEPNESS * run, _STEEPNESS_BY_ROOT * math.sqrt(run)) - height)
        for run, height in zip(runs, usual, strict=False)
    ]
    if not any(extra):
        return [0.0] * len(runs)
    height = math.fsum(usual + room.reach[1] + room.reach[-1]) + 2 * CLEARANCE * len(usual)
    along, across = _SCREEN[::-1] if scene.sideways else _SCREEN
    fitting = across * max(1, (max(x) - min(x)) / along)
    layer, ends = room.layered.layer, room.layered.model.ends
    is_tight = sum([abs(layer[a] - layer[b]) for a, b in ends]) < _TIGHT_SPAN * len(ends)
    most = _MOST_TIGHT_GROWTH if is_tight else _MOST_GROWTH
    spare = min(max(fitting - height, _LEAST_GROWTH * height), most * height)
    share = min(1, spare / math.fsum(extra))
    return [each + share * more if more else 0 for each, more in zip(usual, extra, strict=True)]


def _usual_channels(room: Room) -> list[float]:
    """What `ranksep` asks for. A row of labels or of junctions lies within one such gap."""
    layered = room.layered
    model = layered.model
    is_thin = layered.is_extra
    if model.junctions:
        held = {layered.row_of[v] for v in range(layered.nodes) if v not in model.junctions}
        is_thin = [row not in held for row in range(len(is_thin))]
    channels = []
    for i in range(len(is_thin) - 1):
        share = 0.5 if is_thin[i] or is_thin[i + 1] else 1
        stubs = PORT_STUB * (((i, 1) in room.stubbed) + ((i + 1, -1) in room.stubbed))
        asked = share * (model.scene.layer_gap - stubs / 2) - 2 * CLEARANCE
        channels.append(max(asked, _LOWEST_CHANNEL))
    return channels


def stack_rows(room: Room, x: array[float], needed: list[float], titles: Titles) -> Bands:
    """Put the rows one below another, with at least the `needed` channel under each."""
    layered = room.layered
    model = layered.model
    scene = model.scene
    channels = list(map(max, _usual_channels(room), needed))
    reach = {facing: list(values) for facing, values in room.reach.items()}
    overhangs = _frame_clusters(room, reach, _centres(room.reach, channels))
    for i, channel in enumerate(channels):
        # A cluster's frame may take up part of the gap that the nodes asked for.
        framing = reach[1][i] - room.reach[1][i] + reach[-1][i + 1] - room.reach[-1][i + 1]
        channels[i] = max(channel - framing / 2, min(channel, 20), needed[i])
    centre = _centres(reach, channels)
    if "equally" in attributes.text(scene.graph.attrs, "ranksep") and not any(layered.is_extra):
        pitch = max((b - a for a, b in pairwise(centre)), default=0)
        centre = [pitch * i for i in range(len(centre))]
    if model.anchors:
        # Orthogonal edges need their tracks, where curves only want their height.
        lowest = [max(_LOWEST_CHANNEL, each if room.square else 0) for each in needed]
        centre = _anchored(room, centre, _centres(reach, lowest[: len(channels)]))
    centre = [model.stretch[1] * y for y in centre]
    boxes: list[Box] = [(0, 0, 0, 0)]
    for borders, overhang in zip(layered.borders[1:], overhangs[1:], strict=True):
        top = centre[layered.row_of[borders.left[0]]] - overhang[-1]
        bottom = centre[layered.row_of[borders.left[-1]]] + overhang[1]
        boxes.append((x[borders.left[0]], top, x[borders.right[0]], bottom))
    return Bands(
        centre,
        [y - up - CLEARANCE for y, up in zip(centre, reach[-1], strict=True)],
        [y + down + CLEARANCE for y, down in zip(centre, reach[1], strict=True)],
        boxes,
        {
            c: _title_box(room.frames[c], middle, boxes[c])
            for c in titles.slots
            if (middle := titles.centre(c, x)) is not None
        },
    )


def _title_box(frame: Frame, middle: float, box: Box) -> Box:
    width, height = frame.title or (0, 0)
    top = box[1] + TITLE_INSET if frame.title_side[1] < 0 else box[3] - TITLE_INSET - height
    return middle - width / 2, top, middle + width / 2, top + height


def _anchored(room: Room, fresh: list[float], tightest: list[float]) -> list[float]:
    """Each row where most of its anchors are, or further down if the rows above need the room.

    Rows with no anchor share the space between those that have one, as in a fresh drawing. A new
    layer gets the room that it would have there.
    """
    layered = room.layered
    heights: dict[int, list[float]] = {}
    for node, (_, y) in layered.model.anchors.items():
        heights.setdefault(layered.row_of[node], []).append(y)
    old = sorted((row, sorted(ys)[len(ys) // 2]) for row, ys in heights.items())
    first, y = old[0]
    centre = [y + each - fresh[first] for each in fresh[: first + 1]]
    for (above, old_top), (below, old_bottom) in pairwise(old):
        least, most = tightest[below] - tightest[above], fresh[below] - fresh[above]
        span = old_bottom - old_top
        if span < least - _ROUNDING or (
            not all(layered.is_extra[above + 1 : below]) and span < _OLD_ENOUGH * most
        ):
            span = most
        share, top = (span - least) / (most - least or 1), centre[-1]
        for row in range(above + 1, below):
            tight = tightest[row] - tightest[above]
            centre.append(top + tight + share * (fresh[row] - fresh[above] - tight))
        centre.append(top + span)
    last = old[-1][0]
    return centre + [centre[last] + each - fresh[last] for each in fresh[last + 1 :]]


def _centres(reach: dict[int, list[float]], channels: list[float]) -> list[float]:
    centre = [0.0]
    for i, channel in enumerate(channels):
        centre.append(centre[-1] + reach[1][i] + channel + 2 * CLEARANCE + reach[-1][i + 1])
    return centre[: len(reach[1])]


def _frame_clusters(
    room: Room, reach: dict[int, list[float]], centre: list[float]
) -> list[dict[int, float]]:
    """How far each box reaches past its first (-1) and last (1) row's centre. Grows `reach`."""
    layered = room.layered
    clusters = layered.model.clusters
    overhangs = [{-1: 0.0, 1: 0.0} for _ in clusters]
    ends = [
        {-1: layered.row_of[b.left[0]], 1: layered.row_of[b.left[-1]]}
        if b.left
        else {-1: -1, 1: -1}
        for b in layered.borders
    ]
    for c in reversed(range(1, len(clusters))):
        overhang, frame, parent = overhangs[c], room.frames[c], clusters[c].parent
        for facing in -1, 1:
            overhang[facing] = max(overhang[facing], _own_reach(room, c, facing))
            overhang[facing] += frame.padding[0, facing]
        height = centre[ends[c][1]] - centre[ends[c][-1]] + overhang[-1] + overhang[1]
        for facing, row in ends[c].items():
            overhang[facing] += max(0, frame.least_height - height) / 2
            reach[facing][row] = max(reach[facing][row], overhang[facing])
            if ends[parent][facing] == row:
                overhangs[parent][facing] = max(overhangs[parent][facing], overhang[facing])
    return overhangs


def _own_reach(room: Room, cluster: int, facing: int) -> float:
    """How far what the cluster holds in its first (-1) or last (1) row reaches from the centre."""
    layered = room.layered
    borders, at = layered.borders[cluster], 0 if facing < 0 else -1
    index = layered.row_of[borders.left[at]]
    row = layered.rows[index]
    inside = row[row.index(borders.left[at]) : row.index(borders.right[at])]
    nodes = [item for item in inside if item < layered.nodes]
    # Only the whole row's reach knows of arches and labels.
    members = set(inside)
    if not members.isdisjoint(layered.label_item.values()) or any(
        flat.left in members and (flat.facing or flat.edge in layered.labels) for flat in room.flats
    ):
        return room.reach[facing][index]
    shapes = layered.model.scene.shapes
    return max((max(shapes[v].height / 2, room.held.get((v, facing), 0)) for v in nodes), default=0)
