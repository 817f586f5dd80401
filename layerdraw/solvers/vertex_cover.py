"""A small set of edges that holds every crossing: a vertex cover of the graph of crossings."""

from __future__ import annotations

import heapq
from collections.abc import Iterable


def small_cover(pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Items such that every pair has one, and none of which can be spared.

    Keeps an item with the fewest rivals left and gives up those rivals, which is optimal while it
    has only one. Then makes every swap of one kept item for two. Takes O(m log m) for m pairs,
    apart from the swaps.
    """
    rivals: dict[int, set[int]] = {}
    for a, b in pairs:
        rivals.setdefault(a, set()).add(b)
        rivals.setdefault(b, set()).add(a)
    kept = _independent(rivals)
    _swap_one_for_two(rivals, kept)
    return sorted(rivals.keys() - kept)


def _independent(rivals: dict[int, set[int]]) -> set[int]:
    degree = {item: len(others) for item, others in rivals.items()}
    heap = sorted((count, item) for item, count in degree.items())
    kept = set()
    while heap:
        _, item = heapq.heappop(heap)
        if degree.pop(item, None) is None:
            continue
        kept.add(item)
        given_up = [rival for rival in rivals[item] if degree.pop(rival, None) is not None]
        touched = [other for rival in given_up for other in rivals[rival] if other in degree]
        for other in touched:
            degree[other] -= 1
        for other in set(touched):
            heapq.heappush(heap, (degree[other], other))
    return kept


def _swap_one_for_two(rivals: dict[int, set[int]], kept: set[int]) -> None:
    blockers = {item: len(others & kept) for item, others in rivals.items()}
    queue = sorted(kept)
    for item in queue:
        freed: list[int] = []
        for rival in sorted(rivals[item]):
            if blockers[rival] == 1 and rivals[rival].isdisjoint(freed):
                freed.append(rival)
        if len(freed) < 2:
            continue
        kept.remove(item)
        kept.update(freed)
        queue += freed
        for changed, step in ((item, -1), *((rival, 1) for rival in freed)):
            for other in rivals[changed]:
                blockers[other] += step
