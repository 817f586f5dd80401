"""Keep many edges of a block for which no closed curve through all its nodes was found."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from random import Random

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.planarity import (
    Pair,
    dart_ends,
    dart_faces,
    dart_turns,
    embedded,
    starting_at,
)
from layerdraw.styles.straight.room import pair_of


def opened(count: int, edges: Sequence[Pair], missed: list[int], random: Random) -> list[Pair]:
    """The edges but for one across a face from each missed node. They stay connected."""
    ends = dart_ends(edges)
    turns = dart_turns(count, ends)
    assert turns is not None
    faces = dart_faces(turns)
    face_of = {dart: number for number, face in enumerate(faces) for dart in face}
    corners: dict[int, list[int]] = {node: [] for node in missed}
    for dart, node in enumerate(ends):
        if node in corners:
            corners[node].append(dart)
    gone = set()
    merged: set[int] = set()
    for darts in corners.values():
        face = face_of[random.choice(darts)]
        dart = max(
            random.sample(faces[face], 3), key=lambda d: corners.keys().isdisjoint(edges[d // 2])
        )
        # Each edge that goes joins a fresh face to another, so together they cut nothing off.
        if face not in merged and face != face_of[dart ^ 1]:
            merged.update((face, face_of[dart ^ 1]))
            gone.add(dart // 2)
    return [edge for number, edge in enumerate(edges) if number not in gone]


def on_two_pages(
    count: int, edges: Sequence[Pair], avoided: Sequence[Pair], curve: list[int]
) -> tuple[list[int], list[Pair]]:
    """An order of all nodes, and the edges that do not fit over or under it.

    Needs a connected graph, and a curve that crosses none of the `avoided` edges; a closed one
    names its first node again. Of those edges, all stay that leave and reach the curve on the
    same side. The others do if there is room.
    """
    order = _completed(count, edges, list(dict.fromkeys(curve)))
    place = [0] * count
    for at, node in enumerate(order):
        place[node] = at
    pages = _Page(count), _Page(count)
    sides = _sides(count, avoided, curve)
    others = []
    for a, b in edges:
        low, high = pair_of(place[a], place[b])
        if (side := sides.get((a, b), -1)) == sides.get((b, a)):
            pages[side].add(low, high)
        else:
            others.append((high - low, low, high, (a, b)))
    left_out = []
    for _, low, high, edge in sorted(others):
        if page := next((page for page in pages if page.has_room(low, high)), None):
            page.add(low, high)
        else:
            left_out.append(edge)
    return order, left_out


class _Page:
    """Arcs on one side of a row, as the farthest place that each place is joined to either way."""

    def __init__(self, count: int) -> None:
        self._back = list(range(count))
        self._onward = list(range(count))

    def add(self, low: int, high: int) -> None:
        self._onward[low] = max(self._onward[low], high)
        self._back[high] = min(self._back[high], low)

    def has_room(self, low: int, high: int) -> bool:
        at = low + 1
        while at < high:
            if self._back[at] < low or self._onward[at] > high:
                return False
            at = max(at + 1, self._onward[at])
        return True


def _sides(count: int, edges: Sequence[Pair], path: list[int]) -> dict[Pair, int]:
    """On which side of the path each edge leaves each inner node of it."""
    pairs = dict.fromkeys(pair_of(a, b) for a, b in (*edges, *pairwise(path)))
    around = embedded(count, list(pairs))
    sides = {}
    if path[0] == path[-1]:
        path = [*path, path[1]]
    for before, node, after in zip(path, path[1:], path[2:], strict=False):
        turn = starting_at(around[node], before)
        onward = turn.index(after)
        sides.update({(node, other): int(at > onward) for at, other in enumerate(turn)})
    return sides


def _completed(count: int, edges: Sequence[Pair], path: list[int]) -> list[int]:
    """The path, with each missing node reached depth first from the nodes on it."""
    neighbours = SimpleGraph.from_pairs([""] * count, edges).neighbours
    seen = set(path)
    order = []
    for start in path:
        order.append(start)
        pending = neighbours[start].copy()
        while pending:
            if (node := pending.pop()) not in seen:
                seen.add(node)
                order.append(node)
                pending += neighbours[node]
    return order
