"""Plans that always exist: for outerplanar and 2-outerplanar graphs (thesis, section 5.6).

The outer nodes form the base path on the bottom row, with their chords below it. Every other node
is a handle on the top row. Each function needs a connected graph, and takes near-linear time.
"""

from __future__ import annotations

from collections.abc import Sequence

from layerdraw.recognize.outerplanarity import with_apex
from layerdraw.recognize.planarity import Pair, blocks, embedded, starting_at
from layerdraw.styles.one_bend.plan import RowPlan


def folded(count: int, edges: Sequence[Pair]) -> RowPlan:
    """An outerplanar graph's outer face, folded into two rows at two nodes far apart."""
    around = embedded(count + 1, with_apex(count, edges, range(count)))
    left = _by_distance(around, 0)[-1]
    ring = starting_at(around[count], left)
    fold = ring.index(_by_distance(around, left)[-1])
    return RowPlan([*ring[:fold]], ring[fold:][::-1])


def on_two_levels(
    count: int, edges: Sequence[Pair], outer: set[int], tries: int = 1
) -> list[RowPlan]:
    """Needs outer nodes that can share a face and leave an outerplanar rest.

    The base path may start at any outer node and run either way. Returns up to `tries` of those.
    """
    around = embedded(count + 1, with_apex(count, edges, sorted(outer)))
    starts = [node for node in reversed(_by_distance(around, 0)) if node in outer]
    plans = []
    for number in range(min(tries, 2 * len(starts))):
        if number:
            around = [near[::-1] for near in around]
        base = starting_at(around[count], starts[number // 2])
        legs = [
            (handle, node)
            for node in base
            for handle in starting_at(around[node], count)[1:]
            if handle not in outer
        ]
        plans.append(RowPlan(top_row(count, edges, outer, legs), base))
    return plans


def top_row(
    count: int, edges: Sequence[Pair], base: set[int], legs: list[Pair]
) -> list[int | Pair]:
    """Order the handles, given their edges to the base path from left to right as (handle, base).

    A handle stands at its first leg. Its later legs are straight too until something else comes
    between, and need gates from then on.
    """
    inner = [(a, b) for a, b in edges if a not in base and b not in base]
    legless = _legless_handles(count, inner, legs)
    row: list[int | Pair] = []
    placed = [False] * count
    for number, leg in enumerate(legs):
        handle = leg[0]
        if not placed[handle]:
            placed[handle] = True
            row.append(handle)
        elif row[-1] != handle:
            row.append(leg)
        row += legless.get(number, ())
    return row


def _legless_handles(count: int, inner: list[Pair], legs: list[Pair]) -> dict[int, list[int]]:
    """For each leg, the handles with none that follow it on a walk round their component.

    The walk belongs to an outerplanar embedding whose blocks are turned and ordered as their legs.
    """
    own: list[list[int]] = [[] for _ in range(count)]
    for number, (handle, _) in enumerate(legs):
        own[handle].append(number)
    rings_at = _rings(count, inner)
    children: dict[int, list[list[int]]] = {}
    roots = []
    reached: list[int] = []
    for handle, _ in legs:
        if handle not in children:
            roots.append(handle)
            queue = [handle]
            for node in queue:
                children[node] = [starting_at(ring, node)[1:] for ring in rings_at[node] if ring]
                for ring in rings_at[node]:
                    ring.clear()
                queue += (other for ring in children[node] for other in ring)
            reached += queue

    # What the walk meets at each node, in order: legs (as ~number) and the nodes of its blocks.
    meets: dict[int, list[int]] = {}
    first = [len(legs)] * count
    for node in reversed(reached):
        events = [(number, [~number]) for number in own[node]]
        for ring in children[node]:
            firsts = [first[other] for other in ring if first[other] < len(legs)] or [len(legs)]
            events.append((min(firsts), ring if firsts[0] <= firsts[-1] else ring[::-1]))
        events.sort()
        meets[node] = [item for _, items in events for item in items]
        first[node] = events[0][0] if events else len(legs)

    following: dict[int, list[int]] = {}
    leg = 0
    while roots:
        item = roots.pop()
        if item < 0:
            leg = ~item
            continue
        if not own[item]:
            following.setdefault(leg, []).append(item)
        roots += reversed(meets[item])
    return following


def _rings(count: int, edges: list[Pair]) -> list[list[list[int]]]:
    """For each node of an outerplanar graph, the outer cycles of its blocks."""
    place = [0] * count
    for at, node in enumerate(embedded(count + 1, with_apex(count, edges, range(count)))[count]):
        place[node] = at
    rings_at: list[list[list[int]]] = [[] for _ in range(count)]
    for block in blocks(count, edges):
        ring = sorted({node for edge in block for node in edges[edge]}, key=place.__getitem__)
        for node in ring:
            rings_at[node].append(ring)
    return rings_at


def _by_distance(around: list[list[int]], start: int) -> list[int]:
    """The nodes in breadth-first order, not through the apex, which is the last node."""
    seen = [False] * len(around)
    seen[start] = seen[-1] = True
    queue = [start]
    for node in queue:
        for other in around[node]:
            if not seen[other]:
                seen[other] = True
                queue.append(other)
    return queue
