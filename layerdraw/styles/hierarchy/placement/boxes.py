"""The clusters' boxes and titles in the drawing."""

from __future__ import annotations

from layerdraw.drawing import PlacedCluster, Route
from layerdraw.geometry import Box, Point
from layerdraw.geometry.curves import between, flatten, within_strip
from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.placement.titles import TITLE_INSET
from layerdraw.styles.hierarchy.placement.vertical import Bands
from layerdraw.styles.hierarchy.rows.room import Room

_MOST_CHECKS = 200_000


def place_clusters(room: Room, bands: Bands, routes: list[Route]) -> list[PlacedCluster]:
    boxes = bands.boxes
    model = room.layered.model
    ids = [cluster.subgraph.id or f"cluster_{c}" for c, cluster in enumerate(model.clusters)]
    lines = []
    sliding = any(frame.title and c not in bands.titles for c, frame in enumerate(room.frames))
    if sliding and len(boxes) * len(routes) <= _MOST_CHECKS:
        lines = [flatten(route.curve) for route in routes]
    placed = []
    for c in range(1, len(boxes)):
        cluster = model.clusters[c]
        left, top, right, bottom = boxes[c]
        placed.append(
            PlacedCluster(
                ids[c],
                cluster.subgraph,
                ids[cluster.parent] if cluster.parent else None,
                [model.names[v] for v in cluster.nodes],
                (left + right) / 2,
                (top + bottom) / 2,
                right - left,
                bottom - top,
                between(title[:2], title[2:], 0.5)
                if (title := bands.titles.get(c))
                else _title_position(room, c, boxes[c], lines),
            )
        )
    return placed


def _title_position(room: Room, cluster: int, box: Box, lines: list[list[Point]]) -> Point | None:
    """Where `labeljust` says; or else in the middle, or the nearest place that no edge crosses."""
    frame, model = room.frames[cluster], room.layered.model
    if frame.title is None:
        return None
    # The title slides along one axis, and sits against a side on the other.
    along = 1 if frame.title_side[0] else 0
    across = 1 - along
    half_length, half_depth = frame.title[along] / 2, frame.title[across] / 2
    if frame.title_side[across] < 0:
        level = box[across] + TITLE_INSET + half_depth
    else:
        level = box[across + 2] - TITLE_INSET - half_depth
    low, high = (
        box[along] + 2 * TITLE_INSET + half_length,
        box[along + 2] - 2 * TITLE_INSET - half_length,
    )
    middle = (low + high) / 2
    side = attributes.text(model.clusters[cluster].subgraph.attrs, "labeljust")[:1]
    if side in ("l", "r"):
        rightward = model.scene.to_frame((1, 0))[along]
        position = high if (side == "r") == (rightward > 0) else low
    else:
        blocked = [
            (min(a[along], b[along]) - half_length - 3, max(a[along], b[along]) + half_length + 3)
            for line in (lines if side != "c" else ())
            for a, b in within_strip(line, across, level - half_depth, level + half_depth)
        ]
        choices = [middle, low, high, *sorted(end for span in blocked for end in span)]
        free = (p for p in choices if low <= p <= high and not any(a < p < b for a, b in blocked))
        position = next(free, middle)
    return (level, position) if along else (position, level)
