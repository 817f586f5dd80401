"""Gather long lines into trunks before the search, so that it orders few lines and not many."""

from __future__ import annotations

from collections.abc import Hashable
from heapq import heapify, heappop, heappush
from itertools import groupby

from layerdraw.styles.hierarchy.merging.lines import Line
from layerdraw.styles.hierarchy.merging.network import Network, Piece
from layerdraw.styles.hierarchy.model import Model


def without_trunks(model: Model, lines: list[Line], layer: list[int]) -> Network:
    pieces = [Piece(line.tail, line.head, [i]) for i, line in enumerate(lines)]
    return Network(model, lines, pieces, layer, [])


def gather(model: Model, lines: list[Line], layer: list[int]) -> Network:
    """Give each long line to the trunk of its upper or its lower node.

    A trunk has a junction on the last layer before each of its far ends. The trunk that saves the
    most dummy nodes is taken first, as in the greedy method for set cover. O(m log m) for each
    time that a trunk is weighed again.
    """
    ends = [sorted((line.tail, line.head), key=layer.__getitem__) for line in lines]
    passes = [layer[lower] - layer[upper] - 1 for upper, lower in ends]
    stars: dict[tuple[int, int, int, Hashable], list[int]] = {}
    for i, line in enumerate(lines):
        if passes[i] > 0 and not (line.tail in model.ordering or line.head in model.ordering):
            home = _common_cluster(model, line.tail, line.head)
            for side in 0, 1:
                if (key := line.trunk_key(layer, side)) is not None:
                    stars.setdefault((ends[i][side], side, home, key), []).append(i)
    listed = list(stars.items())
    taken = [False] * len(lines)

    def saving(members: list[int]) -> int:
        lengths = [passes[i] for i in members if not taken[i]]
        return sum(lengths) - max(lengths, default=0)

    heap = [(-saving(members), s) for s, (_, members) in enumerate(listed)]
    heapify(heap)
    layer, homes, pieces = list(layer), [], []
    while heap:
        was, s = heappop(heap)
        (hub, side, home, _), members = listed[s]
        now = saving(members)
        if not now:
            continue
        if now < -was:
            heappush(heap, (-now, s))
            continue
        members = sorted((i for i in members if not taken[i]), key=passes.__getitem__)
        step, at, done = 1 - 2 * side, hub, 0
        for length, group in groupby(members, key=passes.__getitem__):
            if len(members) - done > 1:
                layer.append(layer[hub] + step * length)
                homes.append(home)
                pieces.append(_downward(at, len(layer) - 1, members[done:], side))
                at = len(layer) - 1
            for i in group:
                pieces.append(_downward(at, ends[i][1 - side], [i], side))
                taken[i] = True
                done += 1
    pieces += (Piece(line.tail, line.head, [i]) for i, line in enumerate(lines) if not taken[i])
    pieces.sort(key=lambda piece: min(piece.lines))
    return Network(model, lines, pieces, layer, homes)


def _downward(near: int, far: int, lines: list[int], side: int) -> Piece:
    return Piece(far, near, lines) if side else Piece(near, far, lines)


def _common_cluster(model: Model, a: int, b: int) -> int:
    cluster = model.cluster_of[a]
    while not model.holds(cluster, b):
        cluster = model.clusters[cluster].parent
    return cluster
