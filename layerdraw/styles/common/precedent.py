"""An earlier drawing as layers, in the frame where they run from top to bottom.

Formats round and cut curves differently. What is kept here comes out the same from all of them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from layerdraw.geometry import Box, Point

_SAME_ROUTE = 0.1
"""The formats' rounding shifts a track by less than this, and another way by much more."""


class Track(NamedTuple):
    """An edge's route."""

    passes: dict[int, float]
    """Its x on the layers between its ends, when pulled tight, where the drawing shows its way."""
    points: list[Point]


@dataclass(slots=True)
class Precedent:
    centres: dict[str, Point]
    """The leftmost and the topmost are at 0, and all are rounded to hundredths."""
    layers: dict[str, int]
    levels: list[float]
    """The y of each layer, also of an empty one."""
    tracks: dict[tuple[str, str], list[Track]]
    """For the `ends` of each edge but the loops, from left to right."""
    clusters: dict[str, Box]
    is_turned: bool
    """Whether layers have changed from rows to columns or back, so that distances do not hold."""

    def shows(self, other: Precedent) -> bool:
        """Whether both have the same nodes in the same places, and no common edge runs apart."""
        return (
            self.centres == other.centres
            and self.is_turned == other.is_turned
            and all(
                all(map(self._runs_like, parallel, other.tracks.get(key, ())))
                for key, parallel in self.tracks.items()
            )
        )

    def matches(self, other: Precedent) -> bool:
        """Whether following this drawing gives the same result as following the other did."""
        same_boxes = self.clusters.keys() == other.clusters.keys() and all(
            math.dist(box, other.clusters[id]) <= _SAME_ROUTE for id, box in self.clusters.items()
        )
        knows_edges = all(
            len(self.tracks[key]) <= len(other.tracks.get(key, ())) for key in self.tracks
        )
        is_same = same_boxes and knows_edges and self.layers == other.layers
        return is_same and self.shows(other) and other.shows(self)

    @staticmethod
    def _runs_like(track: Track, other: Track) -> bool:
        return all(
            abs(x - other.passes.get(layer, math.inf)) <= _SAME_ROUTE
            for layer, x in track.passes.items()
        )


def ends(a: str, b: str) -> tuple[str, str]:
    """An edge is matched by its two nodes, whichever way it points."""
    return (a, b) if a < b else (b, a)
