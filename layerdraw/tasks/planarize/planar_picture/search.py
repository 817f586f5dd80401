"""Choose the outer face and the sweep that give a compact picture with well-shaped parts."""

from __future__ import annotations

from itertools import accumulate
from typing import NamedTuple

from layerdraw.kernels.rng import Random
from layerdraw.tasks.planarize.planar_picture.sketch import Sketch
from layerdraw.tasks.planarize.planar_picture.sweep import Levels, Mesh

_WORK = 400_000
"""In darts swept."""
_TRIES_PER_DART = 15
_OUTER_FACES = 4


class _Try(NamedTuple):
    cost: float
    levels: Levels


def best_levels(sketch: Sketch, share: float) -> Levels:
    """Fresh sweeps for a third of this share of the budget, then changes to the best."""
    darts = len(sketch.ends)
    tries = max(3, min(_TRIES_PER_DART * darts, int(share * _WORK) // (darts + 30)))
    random = Random(darts)
    faces = sorted(range(len(sketch.faces)), key=lambda face: -len(sketch.faces[face]))
    fresh = (_fresh(sketch, faces[:_OUTER_FACES], random) for _ in range(tries // 3))
    best = min(fresh, key=lambda each: each.cost)
    for _ in range(tries - tries // 3):
        changed = _changed(best.levels, random)
        if changed.cost <= best.cost:
            best = changed
    return best.levels


def _fresh(sketch: Sketch, faces: list[int], random: Random) -> _Try:
    """Wish for the order of the distance from one side of the outer face, or between two."""
    outer = faces[min(random.below(len(faces)), random.below(len(faces)))]
    corners = len(sketch.faces[outer])
    count = 1 + random.below(corners - 1) * random.below(2)
    mesh = Mesh(sketch, outer, random.below(corners), count)
    north, south = (
        _distances(mesh, mesh.ends[around[(len(around) - 1) // 2] ^ 1], len(sketch.ends))
        for around in (mesh.around[mesh.top], mesh.around[mesh.bottom])
    )
    pull = random.below(3) / 2 if count > 1 else 0
    wish = [north[unit] - pull * south[unit] for unit in range(len(sketch.units))]
    return _judged(mesh, _with_faces(sketch, wish, random))


def _with_faces(sketch: Sketch, wish: list[float], random: Random) -> list[float]:
    lateness = (2 + random.below(3)) / 4
    for face in sketch.faces:
        wishes = [wish[sketch.ends[dart]] for dart in face]
        wish.append(min(wishes) + lateness * (max(wishes) - min(wishes)) - 0.01)
    return [*wish, 0]


def _distances(mesh: Mesh, start: int, below: int, most: int = -1) -> dict[int, int]:
    """Breadth first along the darts numbered below a bound, until `most` points are found."""
    distance = {start: 0}
    queue = [start]
    for point in queue:
        for dart in mesh.around[point]:
            if len(queue) == most:
                return distance
            other = mesh.ends[dart ^ 1]
            if dart < below and other not in distance:
                distance[other] = distance[point] + 1
                queue.append(other)
    return distance


def _changed(levels: Levels, random: Random) -> _Try:
    """Move a few neighbouring points up or down, and now and then a limit of the top side."""
    mesh, sketch = levels.mesh, levels.mesh.sketch
    size = len(levels.turn)
    wish: list[float] = list(levels.turn)
    for _ in range(1 + random.below(1 + size // 60)):
        shift = (random.below(2001) - 1000) / 1000 * size / (1 + random.below(3))
        for point in _distances(mesh, random.below(size), len(mesh.ends), 1 << random.below(4)):
            wish[point] += shift
    if random.below(4) == 0:
        corners = len(sketch.faces[mesh.outer])
        step = random.below(7) - 3
        first = (mesh.first - step * random.below(2)) % corners
        mesh = Mesh(sketch, mesh.outer, first, max(1, min(corners - 1, mesh.count + step)))
    return _judged(mesh, wish)


def _judged(mesh: Mesh, wish: list[float]) -> _Try:
    levels = Levels(mesh, mesh.sweep(wish))
    sketch, level, ends = mesh.sketch, levels.level, mesh.ends
    # An edge that passes a row takes a third of a node's width.
    steps = [0] * (levels.depth + 2)
    length = backward = 0
    for dart in levels.links:
        upper, lower = level[ends[dart]] + 1 + (ends[dart] in levels.sides), level[ends[dart ^ 1]]
        length += lower - upper
        backward += sketch.flow[dart]
        steps[upper] += 1
        steps[lower] -= 1
    widths = [passing / 3 for passing in accumulate(steps)]
    ugliness = 0
    for unit in range(len(sketch.units)):
        if sides := levels.sides.get(unit):
            widths[level[unit]] += len(sides.top)
            widths[level[unit] + 1] += len(sides.bottom)
            ugliness += sides.ugliness
        else:
            widths[level[unit]] += 1
    page = max(1.3 * levels.depth, max(widths)) + (levels.depth + max(widths)) / 2
    return _Try(length + 3 * ugliness + backward + page * len(level) ** 0.5 / 8, levels)
