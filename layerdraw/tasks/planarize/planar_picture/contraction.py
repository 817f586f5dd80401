"""A connected plane graph in which each part is shrunk to one *unit*, and so is each other node."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from layerdraw.recognize.planarity import dart_faces
from layerdraw.tasks.planarize.planar_picture.plane_graph import PlaneGraph


class PinRows(NamedTuple):
    """How a part lies on its two layers, all from left to right."""

    top: list[int]
    bottom: list[int]
    passing: tuple[list[int], list[int], list[int], list[int]]
    """The darts that pass beside the top row on the left and right, then beside the bottom row."""

    @property
    def distortion(self) -> int:
        return 2 * (abs(len(self.top) - len(self.bottom)) // 2) + sum(map(len, self.passing))


class Contraction:
    """Darts 2k and 2k + 1 are the two directions of link k; a link holds all repeats of an edge."""

    def __init__(self, plane: PlaneGraph, nodes: list[int]) -> None:
        self.units: list[list[int]] = []
        for node in nodes:
            part, place = plane.pin_of.get(node, (None, 0))
            if place == 0:
                self.units.append([node] if part is None else plane.cycles[part])
        self.ends: list[int] = []
        self.pin: list[int] = []
        """The place of each dart's node in its unit."""
        self.dummies: list[list[int]] = []
        """The dummy nodes that stand for each link in the rows that it passes."""
        self.flow: list[int] = []
        """For each dart, how many directed edges run against it."""
        self.around: list[list[int]] = [[] for _ in self.units]
        self._add_links(plane)
        turns = array("i", self.ends)
        for darts in self.around:
            for i, dart in enumerate(darts):
                turns[darts[i - 1]] = dart
        self.faces = dart_faces(turns)

    def _add_links(self, plane: PlaneGraph) -> None:
        scene = plane.scene
        waiting: dict[tuple[int, int], int] = {}
        for unit, members in enumerate(self.units):
            for place, node in enumerate(members):
                neighbours = plane.rotation[node]
                if len(members) > 1:
                    at = neighbours.index(members[place - 1])
                    neighbours = (neighbours[at + 1 :] + neighbours[:at])[:-1]
                for other in neighbours:
                    edges = plane.edges_between[node, other]
                    dart = waiting.pop((node, other), len(self.ends))
                    if dart == len(self.ends):
                        waiting[other, node] = dart + 1
                        for column in self.ends, self.pin, self.flow:
                            column += 0, 0
                        dummies = [len(scene.ids) + e for e in edges]
                        self.dummies.append(dummies[::-1] if plane.is_mirrored else dummies)
                    self.ends[dart], self.pin[dart] = unit, place
                    if scene.graph.directed:
                        self.flow[dart] = sum(scene.ends[e][1] == node for e in edges)
                    self.around[unit].append(dart)

    def rows_alone(self) -> list[list[int]]:
        """The rows of a contraction with no link."""
        (members,) = self.units
        half = (len(members) + 1) // 2
        return [row for row in (members[:half], members[half:][::-1]) if row]

    def pin_rows(self, part: int, arriving: Sequence[int], leaving: Sequence[int]) -> PinRows:
        """Share a part's pins between two rows, for these darts from above and to below.

        Both lists run clockwise. Only the pins at the corners can be reached from the far side.
        """
        pins, first = self.units[part], self.around[part].index([*arriving, *leaving][0])
        size = len(pins)
        wrapped = set(self.around[part][:first])
        above = [self.pin[dart] + size * (dart in wrapped) for dart in arriving]
        below = [self.pin[dart] + size * (dart in wrapped) for dart in leaving]
        # The top row runs from pin `left` to pin `right`, counted on past the last.
        lowest = below[-1] - size if below else above[-1] - size + 1
        highest = above[0] + 1 if above else below[0]
        options = []
        for left in range(lowest, highest + 1):
            least = max(left, above[-1] - 1 if above else left)
            most = min(left + size - 2, below[0] if below else left + size)
            for half in (size // 2, (size + 1) // 2) if least <= most else ():
                right = max(least, min(most, left + half - 1))
                cost = 2 * (abs(2 * (right - left + 1) - size) // 2)
                cost += above.count(left - 1) + above.count(right + 1)
                cost += below.count(right) + below.count(left + size)
                options.append((cost, left % size, left, right))
        _, _, left, right = min(options)

        def at(darts: Sequence[int], places: list[int], place: int) -> list[int]:
            return [dart for dart, own in zip(darts, places, strict=True) if own == place]

        return PinRows(
            [pins[i % size] for i in range(left, right + 1)],
            [pins[i % size] for i in range(left + size - 1, right, -1)],
            (
                at(arriving, above, left - 1),
                at(arriving, above, right + 1),
                at(leaving, below, left + size)[::-1],
                at(leaving, below, right)[::-1],
            ),
        )
