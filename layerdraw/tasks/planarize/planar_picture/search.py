"""Choose the outer face and the sweep that give a compact picture with well-shaped parts."""

from __future__ import annotations

from itertools import accumulate
from typing import NamedTuple

from layerdraw.kernels.rng import Random
from layerdraw.tasks.planarize.planar_picture.contraction import Contraction
from layerdraw.tasks.planarize.planar_picture.sweep import SweepLayers, Triangulation

_WORK = 400_000
"""The darts that all sweeps together may pass."""
_TRIES_PER_DART = 15
"""A small graph has few different sweeps."""
_OUTER_FACES = 4
"""The outer face is one of the longest few, which leave most room round the rest."""
# Costs, where a layer of edge length or an edge that points up costs 1.
_DISTORTION_COST = 3
"""For each pin by which a part is lopsided, and each edge that must pass beside it."""
_PAGE_COST = 1 / 8
"""For the page's size, times the root of the number of points, so that it keeps its weight."""
_LAYER_HEIGHT = 1.3
"""In nodes' widths."""


class _Candidate(NamedTuple):
    cost: float
    layers: SweepLayers


def best_layers(contraction: Contraction, share: float) -> SweepLayers:
    """Fresh sweeps for a third of this share of the budget, then changes to the best."""
    darts = len(contraction.ends)
    tries = max(3, min(_TRIES_PER_DART * darts, int(share * _WORK) // (darts + 30)))
    random = Random(darts)
    faces = sorted(range(len(contraction.faces)), key=lambda face: -len(contraction.faces[face]))
    fresh = (_fresh(contraction, faces[:_OUTER_FACES], random) for _ in range(tries // 3))
    best = min(fresh, key=lambda each: each.cost)
    for _ in range(tries - tries // 3):
        changed = _changed(best.layers, random)
        if changed.cost <= best.cost:
            best = changed
    return best.layers


def _fresh(contraction: Contraction, faces: list[int], random: Random) -> _Candidate:
    """Wish for the order of the distance from one side of the outer face, or between two."""
    outer = faces[min(random.below(len(faces)), random.below(len(faces)))]
    corners = len(contraction.faces[outer])
    count = 1 + random.below(corners - 1) * random.below(2)
    triangulation = Triangulation(contraction, outer, random.below(corners), count)
    north, south = (
        _distances(
            triangulation,
            triangulation.ends[around[(len(around) - 1) // 2] ^ 1],
            len(contraction.ends),
        )
        for around in (
            triangulation.around[triangulation.top],
            triangulation.around[triangulation.bottom],
        )
    )
    pull = random.below(3) / 2 if count > 1 else 0
    wish = [north[unit] - pull * south[unit] for unit in range(len(contraction.units))]
    return _judged(triangulation, _with_faces(contraction, wish, random))


def _with_faces(contraction: Contraction, wish: list[float], random: Random) -> list[float]:
    lateness = (2 + random.below(3)) / 4
    for face in contraction.faces:
        wishes = [wish[contraction.ends[dart]] for dart in face]
        wish.append(min(wishes) + lateness * (max(wishes) - min(wishes)) - 0.01)
    return [*wish, 0]


def _distances(
    triangulation: Triangulation, start: int, below: int, most: int = -1
) -> dict[int, int]:
    """Breadth first along the darts numbered below a bound, until `most` points are found."""
    distance = {start: 0}
    queue = [start]
    for point in queue:
        for dart in triangulation.around[point]:
            if len(queue) == most:
                return distance
            other = triangulation.ends[dart ^ 1]
            if dart < below and other not in distance:
                distance[other] = distance[point] + 1
                queue.append(other)
    return distance


def _changed(layers: SweepLayers, random: Random) -> _Candidate:
    """Move a few neighbouring points up or down, and now and then a limit of the top side."""
    triangulation, contraction = layers.triangulation, layers.triangulation.contraction
    size = len(layers.turn)
    wish: list[float] = list(layers.turn)
    for _ in range(1 + random.below(1 + size // 60)):
        shift = (random.below(2001) - 1000) / 1000 * size / (1 + random.below(3))
        for point in _distances(
            triangulation, random.below(size), len(triangulation.ends), 1 << random.below(4)
        ):
            wish[point] += shift
    if random.below(4) == 0:
        corners = len(contraction.faces[triangulation.outer])
        step = random.below(7) - 3
        first = (triangulation.first - step * random.below(2)) % corners
        triangulation = Triangulation(
            contraction,
            triangulation.outer,
            first,
            max(1, min(corners - 1, triangulation.count + step)),
        )
    return _judged(triangulation, wish)


def _judged(triangulation: Triangulation, wish: list[float]) -> _Candidate:
    layers = SweepLayers(triangulation, triangulation.sweep(wish))
    contraction, layer, ends = triangulation.contraction, layers.layer, triangulation.ends
    # An edge that passes a row takes a third of a node's width.
    steps = [0] * (layers.depth + 2)
    length = backward = 0
    for dart in layers.links:
        upper, lower = (
            layer[ends[dart]] + 1 + (ends[dart] in layers.pin_rows),
            layer[ends[dart ^ 1]],
        )
        length += lower - upper
        backward += contraction.flow[dart]
        steps[upper] += 1
        steps[lower] -= 1
    widths = [passing / 3 for passing in accumulate(steps)]
    distortion = 0
    for unit in range(len(contraction.units)):
        if pin_rows := layers.pin_rows.get(unit):
            widths[layer[unit]] += len(pin_rows.top)
            widths[layer[unit] + 1] += len(pin_rows.bottom)
            distortion += pin_rows.distortion
        else:
            widths[layer[unit]] += 1
    page = max(_LAYER_HEIGHT * layers.depth, max(widths)) + (layers.depth + max(widths)) / 2
    return _Candidate(
        length + _DISTORTION_COST * distortion + backward + page * len(layer) ** 0.5 * _PAGE_COST,
        layers,
    )
