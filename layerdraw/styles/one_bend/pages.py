"""Keep many edges of a block for which no closed curve through all its nodes was found."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from layerdraw.recognize.planarity import Pair, embedded, starting_at
from layerdraw.simple import SimpleGraph
from layerdraw.styles.straight.room import pair_of


def on_two_pages(
    count: int, edges: Sequence[Pair], path: list[int]
) -> tuple[list[int], list[Pair]]:
    """An order of all nodes, and the edges that do not fit over or under it.

    Needs a connected graph, and a path that a curve can follow without crossing an edge. Edges
    that leave and reach the path on the same side all stay; the others do if there is room.
    """
    order = _completed(count, edges, path)
    place = [0] * count
    for at, node in enumerate(order):
        place[node] = at
    pages = _Page(count), _Page(count)
    sides = _sides(count, edges, path)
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
