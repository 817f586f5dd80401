"""Merge the items that stand side by side and come from the same places.

Two such items are reached by the same paths, so merging them makes no new path, as when the states
of an automaton are merged. The order stays, so no crossing is added.
"""

from __future__ import annotations

from collections.abc import Callable

from layerdraw.styles.hierarchy.merging.items import Items

Place = Callable[[int, int], float | None]
"""From an edge and a layer to where the edge passed it in an earlier drawing."""


def merge_neighbours(items: Items, place: Place | None = None) -> None:
    """Sweep down and up until nothing merges. A sweep takes about linear time.

    With `place`, only the items that have the same place merge.
    """
    while _sweep(items, 0, place) | _sweep(items, 1, place):
        pass


def _sweep(items: Items, side: int, place: Place | None) -> bool:
    """Merge by what lies above (0) or below (1), going away from it."""
    changed = False
    for row in items.rows[:: 1 - 2 * side]:
        kept: list[int] = []
        previous: object = None
        for item in row:
            sources: object = _sources(items, item, side)
            if sources and place:
                edge = items.lines[items.links[side][item][0].lines[0]].edges[0]
                sources = sources, place(edge, items.layer[item])
            if sources is not None and sources == previous:
                _merge(items, kept[-1], item, side)
                changed = True
            else:
                kept.append(item)
            previous = sources
        row[:] = kept
    return changed


def _sources(items: Items, item: int, side: int) -> list[tuple[int, int | None]] | None:
    """What the item's links lead to, and how they look. None if it cannot merge."""
    if item < items.nodes:
        return None
    links = items.links[side][item]
    if len(links) > 1:
        links.sort(key=lambda link: link.ends[side])
        if not all(items.lines[i].needs_no_branch for link in links for i in link.lines):
            return None
    found = []
    for link in links:
        end, key = link.ends[side], None
        if end < items.nodes:
            key = items.keys[side][link.lines[0]]
            if key is None:
                return None
        found.append((end, key))
    return found


def _merge(items: Items, kept: int, item: int, side: int) -> None:
    toward, away = items.links[side], items.links[1 - side]
    for link, twin in zip(toward[kept], list(toward[item]), strict=True):
        link.lines += twin.lines
        items.unlink(twin)
    for link in away[item]:
        link.ends[side] = kept
    away[kept] += away[item]
    away[item] = []
