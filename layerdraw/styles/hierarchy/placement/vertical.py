"""Where the rows lie, and the boxes of the clusters."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from layerdraw.geometry import Box
from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.rows.room import PORT_STUB, Room

CLEARANCE = 2
"""How far a row's band reaches past what it holds."""
_LOWEST_CHANNEL = 6
_STEEPNESS = 0.16


@dataclass(slots=True)
class Bands:
    """Each row fills a band. Between two bands lies a channel that holds nothing but edges."""

    centre: list[float]
    top: list[float]
    bottom: list[float]
    boxes: list[Box]
    """The box of each cluster; that of number 0 means nothing."""
    titles: list[Box]


def channel_heights(room: Room, x: list[float]) -> list[float]:
    """The height that each channel needs so that its edges are not too shallow to follow."""
    layered = room.layered
    widest = [0.0] * len(layered.rows)
    row_of = layered.row_of
    for chain in layered.chains.values():
        for a, b in pairwise(chain):
            run = abs(x[a] - x[b])
            if run > widest[row_of[a]]:
                widest[row_of[a]] = run
    return [min(_STEEPNESS * run, 4 * run**0.5) for run in widest]


def stack_rows(room: Room, x: list[float], needed: list[float]) -> Bands:
    layered = room.layered
    scene = layered.model.scene
    channels = []
    for i in range(len(layered.rows) - 1):
        share = 0.5 if layered.is_extra[i] or layered.is_extra[i + 1] else 1
        stubs = PORT_STUB * (((i, 1) in room.stubbed) + ((i + 1, -1) in room.stubbed))
        asked = share * (scene.layer_gap - stubs / 2) - 2 * CLEARANCE
        channels.append(max(asked, needed[i], _LOWEST_CHANNEL))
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
        [],
    )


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
        for facing, row in ends[c].items():
            overhang[facing] = max(overhang[facing], room.reach[facing][row])
            overhang[facing] += frame.padding[0, facing]
        height = centre[ends[c][1]] - centre[ends[c][-1]] + overhang[-1] + overhang[1]
        for facing, row in ends[c].items():
            overhang[facing] += max(0, frame.least_height - height) / 2
            reach[facing][row] = max(reach[facing][row], overhang[facing])
            if ends[parent][facing] == row:
                overhangs[parent][facing] = max(overhangs[parent][facing], overhang[facing])
    return overhangs
