"""The rows that forbid cycles among the spines, found by minimum cuts.

A spine that meets a set of nodes leaves it or ends in it, once in each direction. So with the
links as capacities, and each spine's ends joined to a sink, a spine node can send two units to the
sink. Where it cannot, the nodes that it reaches make a broken row. A node that has been tried
joins the sink and its flow stays (Hao and Orlin, 1994), which keeps the later searches short.

Every row holds for all forests of caterpillars. The search stops when the allowance is spent, so it
may miss some that are broken.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import pairwise

from layerdraw.solvers.planarize.programs import Row
from layerdraw.solvers.planarize.stages import Run
from layerdraw.solvers.planarize.two_layer.piece import Piece

_ZERO = 1e-6
_LEAST_EXCESS = 0.02
"""A row that is broken by less would hardly move the bound."""
_WORK_A_VISIT = 40
"""The steps for each node that a search for a path reaches."""


def subtour_rows(piece: Piece, values: list[float], run: Run) -> list[Row]:
    """Rows that the values, those of the links and then of the nodes, do not satisfy."""
    on_spine = values[piece.size :]
    network = _Network(piece, values, run)
    # One row for all the cycles together, or the next solution just cuts them up differently.
    sets = [network.cut_off()]
    whole = [node for node, value in enumerate(on_spine) if value > 1 - _ZERO]
    sets += (network.join_sink(node, 2) for node in whole)
    for node, others in enumerate(piece.neighbours):
        if all(on_spine[other] <= 1 - _ZERO for other in (node, *others)):
            sets.append(network.bottleneck([node, *others]))
    partial = [node for node, value in enumerate(on_spine) if _LEAST_EXCESS < value <= 1 - _ZERO]
    partial.sort(key=lambda node: -on_spine[node])
    sets += (network.join_sink(node, 2 * on_spine[node]) for node in partial)
    rows = {}
    for nodes in filter(None, sets):
        if run.allowance > 0 and (row := _row(piece, _filled(piece, nodes, on_spine), values)):
            run.spend(5 * _WORK_A_VISIT * len(row[0]))
            rows[tuple(row[0])] = row
    return list(rows.values())


def _filled(piece: Piece, nodes: list[int], on_spine: list[float]) -> set[int]:
    """With the nodes off the spines through which a cycle in the set could take another way."""
    inside = set(nodes)
    touched: set[int] = set()
    for node in nodes:
        for other in piece.neighbours[node]:
            if on_spine[other] < _ZERO:
                (inside if other in touched else touched).add(other)
    return inside


def _row(piece: Piece, inside: set[int], values: list[float]) -> Row | None:
    """In a set that holds a spine node, there are fewer links than spine nodes."""
    nodes = sorted(inside)
    links = [
        edge
        for node in nodes
        for edge, other in zip(piece.incident[node], piece.neighbours[node], strict=True)
        if node < other and other in inside
    ]
    counted = [piece.size + node for node in nodes]
    # Where some spine node must be in the set, it need not be said which.
    certain = any(piece.leafy[node] or inside.issuperset(piece.neighbours[node]) for node in nodes)
    if not certain:
        counted.remove(max(counted, key=values.__getitem__))
    excess = (
        math.fsum(values[link] for link in links) - math.fsum(values[c] for c in counted) + certain
    )
    if excess < _LEAST_EXCESS / 2:
        return None
    return links + counted, [1] * len(links) + [-1] * len(counted), -certain


class _Network:
    """The room left for flow, between nodes and from each node to the sink."""

    def __init__(self, piece: Piece, values: list[float], run: Run) -> None:
        self._run = run
        self._room = [
            {other: values[e] for e, other in zip(edges, others, strict=True) if values[e] > _ZERO}
            for edges, others in zip(piece.incident, piece.neighbours, strict=True)
        ]
        self._to_sink = [
            2 * on_spine - math.fsum(room.values())
            for on_spine, room in zip(values[piece.size :], self._room, strict=True)
        ]

    def cut_off(self) -> list[int]:
        """The nodes with no way to the sink, if there is a cycle among them."""
        reached = [room > _ZERO for room in self._to_sink]
        queue = [node for node, is_end in enumerate(reached) if is_end]
        for node in queue:
            for other in self._room[node]:
                if not reached[other]:
                    reached[other] = True
                    queue.append(other)
        rest = [node for node, has_way in enumerate(reached) if not has_way]
        return rest if any(self._room[node] for node in rest) else []

    def join_sink(self, node: int, need: float) -> list[int]:
        """The set that keeps the node from sending so much, if there is one."""
        blocked = self._send([node], need, [])
        for member in blocked or [node]:
            self._to_sink[member] = 2.0 * len(self._room)
        return blocked

    def bottleneck(self, nodes: list[int]) -> list[int]:
        """The same for nodes of which one must be on a spine. The flow is taken back."""
        sent: list[tuple[list[int], float]] = []
        blocked = self._send(nodes, 2, sent)
        for path, amount in sent:
            self._push(path, -amount)
        return blocked

    def _send(
        self, sources: list[int], need: float, sent: list[tuple[list[int], float]]
    ) -> list[int]:
        while need > _LEAST_EXCESS and self._run.allowance > 0:
            before, node = self._way_out(sources)
            self._run.spend(_WORK_A_VISIT * (len(before) + 5))
            if node < 0:
                return list(before)
            path, amount = [node], min(need, self._to_sink[node])
            while before[node] >= 0:
                amount = min(amount, self._room[before[node]][node])
                node = before[node]
                path.append(node)
            self._push(path, amount)
            sent.append((path, amount))
            need -= amount
        return []

    def _way_out(self, sources: Iterable[int]) -> tuple[dict[int, int], int]:
        """A breadth-first tree up to the first node with room to the sink, or else -1."""
        before = dict.fromkeys(sources, -1)
        queue = list(before)
        for node in queue:
            if self._to_sink[node] > _ZERO:
                return before, node
            for other, room in self._room[node].items():
                if room > _ZERO and other not in before:
                    before[other] = node
                    queue.append(other)
        return before, -1

    def _push(self, path: list[int], amount: float) -> None:
        """The path runs from the sink back to a source."""
        self._to_sink[path[0]] -= amount
        for head, tail in pairwise(path):
            self._room[tail][head] -= amount
            self._room[head][tail] += amount
