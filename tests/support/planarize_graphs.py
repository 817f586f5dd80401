"""Seeded graphs for the planarization tests and benchmarks, as lists of pairs."""

from __future__ import annotations

import random


def bipartite(side: int, size: int, seed: int = 1) -> list[tuple[int, int]]:
    """Uniform, with the nodes below `side` on one side."""
    chosen = random.Random(seed).sample(range(side * side), size)
    return [(code // side, side + code % side) for code in chosen]


def doubly_convex(size: int, seed: int = 1, width: int = 12) -> list[tuple[int, int]]:
    """Connected, shuffled, and with at least that many edges.

    Its rows are intervals that widen, slide to the right with about that width, and narrow.
    """
    rng = random.Random(seed)
    rows = [(0, rng.randrange(width))]
    _narrow(rows, rng.randrange(width), rng)
    rows.reverse()
    total = 0
    while total < size:
        left, right = rows[-1]
        left = min(right, left + rng.randrange(3))
        rows.append((left, max(right, min(left + width, right + rng.randrange(4)))))
        total += rows[-1][1] - left + 1
    _narrow(rows, rng.randrange(width), rng)
    names = list(range(len(rows) + max(right for _, right in rows) + 1))
    rng.shuffle(names)
    edges = [
        (names[row], names[len(rows) + column])
        for row, (left, right) in enumerate(rows)
        for column in range(left, right + 1)
    ]
    rng.shuffle(edges)
    return edges


def _narrow(rows: list[tuple[int, int]], count: int, rng: random.Random) -> None:
    for _ in range(count):
        left, right = rows[-1]
        inner = min(right, left + rng.randrange(3))
        rows.append((inner, max(inner, right - rng.randrange(3))))
