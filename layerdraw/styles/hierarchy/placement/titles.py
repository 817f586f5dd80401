"""A place for each cluster's title, between the edges that enter the cluster past it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.rows.room import Room

TITLE_INSET = 5
TITLE_CLEARANCE = 7
"""Between a title and an edge, which may end in an arrowhead."""
_GOING_ROUND = 45
"""An edge that has to go round the title is as bad as a cluster this many points wider."""
_OFF_CENTRE = 0.1
"""And so is this share of the title's distance from where it should be."""
_FAN_SHARE = 0.36
"""Several edges spread over this share of their node's width, to either side."""


class Slot(NamedTuple):
    """Two items of a row, and how far from each the centre of the title between them must be."""

    left: int
    right: int
    from_left: float
    from_right: float


class Titles:
    """Only titles above or below the rows have slots; one beside them slides along its side."""

    def __init__(self, room: Room) -> None:
        self.room = room
        self.layered = layered = room.layered
        self.slots: dict[int, Slot] = {}
        """By cluster."""
        model = layered.model
        self._edges: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
        """By item and facing: each visible edge there, and the item that it comes from."""
        if any(frame.title and frame.title_side[1] for frame in room.frames):
            for e, chain in layered.chains.items():
                if not attributes.is_invisible(model.scene.graph.edges[e].attrs):
                    for upper, lower in pairwise(chain):
                        self._edges[upper, 1].append((e, lower))
                        self._edges[lower, -1].append((e, upper))

    def choose(self, clusters: list[int], x: Sequence[float]) -> list[Slot]:
        """Give these clusters the slots that disturb least, and return the new ones."""
        frames = self.room.frames
        titled = [c for c in clusters if frames[c].title and frames[c].title_side[1]]
        self.slots.update((c, self._best_slot(c, x)) for c in titled)
        return [self.slots[c] for c in titled]

    def centre(self, cluster: int, x: Sequence[float]) -> float | None:
        """The title's x; None if it has no slot, or one that is too narrow."""
        slot = self.slots.get(cluster)
        if slot is None or self._shortfall(slot, x) > 1:
            return None
        return self._nearest(cluster, slot, x)

    def _nearest(self, cluster: int, slot: Slot, x: Sequence[float]) -> float:
        low, high = x[slot.left] + slot.from_left, x[slot.right] - slot.from_right
        return min(max(self._wish(cluster, x), low), high) if low <= high else (low + high) / 2

    def _shortfall(self, slot: Slot, x: Sequence[float]) -> float:
        return max(0.0, slot.from_left + slot.from_right - x[slot.right] + x[slot.left])

    def _side(self, cluster: int) -> str:
        attrs = self.layered.model.clusters[cluster].subgraph.attrs
        return attributes.text(attrs, "labeljust")[:1]

    def _wish(self, cluster: int, x: Sequence[float]) -> float:
        borders = self.layered.borders[cluster]
        left, right = x[borders.left[0]], x[borders.right[0]]
        return {"l": left, "r": right}.get(self._side(cluster), (left + right) / 2)

    def _best_slot(self, cluster: int, x: Sequence[float]) -> Slot:
        layered, frame = self.layered, self.room.frames[cluster]
        facing, half = frame.title_side[1], (frame.title or (0, 0))[0] / 2
        borders, at = layered.borders[cluster], 0 if facing < 0 else -1
        row = layered.rows[layered.row_of[borders.left[at]]]
        # The things that the title stands between, each with the room on its left and its right.
        posts = [(borders.left[at], 0.0, 2.0 * TITLE_INSET)]
        ways: list[tuple[float, float]] = []
        for item in row[row.index(borders.left[at]) : row.index(borders.right[at])]:
            edges = self._edges.get((item, facing), [])
            if sources := [other for e, other in edges if not self._stops_outside(e, cluster)]:
                posts.append((item, *self._spread(item, [e for e, _ in edges])))
                ways += ((x[item], x[source]) for source in sources)
        posts.append((borders.right[at], 2.0 * TITLE_INSET, 0.0))
        slots = [
            Slot(a, b, half + after, half + before)
            for (a, _, after), (b, before, _) in pairwise(posts)
        ]
        if self._side(cluster) in ("l", "r"):
            return slots[0 if self._side(cluster) == "l" else -1]

        def price(slot: Slot) -> float:
            centre = self._nearest(cluster, slot, x)
            going_round = sum((a < centre) != (b < centre) for a, b in ways)
            off_centre = abs(centre - self._wish(cluster, x))
            return self._shortfall(slot, x) + _GOING_ROUND * going_round + _OFF_CENTRE * off_centre

        return min(slots, key=lambda slot: round(price(slot)))

    def _spread(self, item: int, edges: list[int]) -> tuple[float, float]:
        """How far to the left and right of the item a title keeps, for these edges of it."""
        layered = self.layered
        left = right = 0.0
        if item < layered.nodes and any(layered.port_at(e, item) for e in edges):
            left, right = self.room.left[item], self.room.right[item]
        elif len(edges) > 1:
            left = right = _FAN_SHARE * layered.model.scene.shapes[item].width
        return left + TITLE_CLEARANCE, right + TITLE_CLEARANCE

    def _stops_outside(self, edge: int, cluster: int) -> bool:
        """Whether `lhead` or `ltail` ends the edge at this cluster's box, or at one round it."""
        model = self.layered.model
        return any(0 < clip <= cluster < model.clusters[clip].end for clip in model.clips(edge))
