"""Among orders that cost the same, prefer the one that reads like the input."""

from __future__ import annotations

from itertools import pairwise

from layerdraw.styles.hierarchy.ordering.arrangement import Arrangement, Rows


def follow_input_order(arrangement: Arrangement, rows: Rows) -> Rows:
    """Mirror the rows if most of them read backward, and sort nodes that are interchangeable."""
    problem = arrangement.problem
    twins = _twins(arrangement)
    if not (problem.pairs or problem.corners or any(problem.tail_port) or any(problem.head_port)):
        # Twins will be sorted either way, so they have no vote among themselves.
        kind = {v: group[0][0] for group in twins for v, _ in group}
        votes = sum(
            (a < b) - (a > b)
            for row in rows
            for a, b in pairwise(kind.get(v, v) for v in row if v < problem.residents)
        )
        if votes < 0:
            rows = [row[::-1] for row in rows]
    if not twins:
        return rows
    count = arrangement.count
    place = {v: i for i, v in enumerate(entry for row in rows for entry in row) if v < count}
    renamed: dict[int, int] = {}
    for group in twins:
        as_drawn = sorted(group, key=lambda twin: place[twin[0]])
        # Two groups that share a link would each rename it.
        if not any(count + link in renamed for _, links in group for link in links):
            for (old, old_links), (new, links) in zip(as_drawn, group, strict=True):
                renamed[old] = new
                renamed.update(
                    (count + a, count + b) for a, b in zip(old_links, links, strict=True)
                )
    return [[renamed.get(entry, entry) for entry in row] for row in rows]


def _twins(arrangement: Arrangement) -> list[list[tuple[int, list[int]]]]:
    """Groups of nodes with like links to the same neighbours; each with its links, matched up."""
    problem = arrangement.problem
    columns = problem.minlen, problem.thickness, problem.pull, problem.tail_port, problem.head_port
    kinds = list(zip(*columns, strict=True))
    tail, head = problem.tail, problem.head
    paired = {v for pair in problem.pairs for v in (pair.left, pair.right)}
    groups: dict[object, list[tuple[int, list[int]]]] = {}
    for v in range(problem.residents):
        if v not in paired:
            ends = sorted(
                (tail[e] + head[e] - v, tail[e] == v and kinds[e][0] > 0, kinds[e], e)
                for e in arrangement.links_of[v]
            )
            pin = problem.layer[v] if problem.pinned[v] else -1
            key = problem.cluster[v], pin, tuple(end[:3] for end in ends)
            groups.setdefault(key, []).append((v, [end[3] for end in ends]))
    return [group for group in groups.values() if len(group) > 1]
