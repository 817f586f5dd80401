"""The consecutive-ones property: an order of items in which each given set is unbroken.

Sets that overlap (they meet, and neither holds the other) fix each other's order, and the
classes of overlapping sets nest (Fulkerson and Gross, 1965). Dahlhaus's lemma (2000) finds the
classes without listing every overlapping pair, so the cost is that of sorting the input.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_LARGEST_CONFLICT_TO_SHRINK = 60
"""Shrinking takes one whole test for each set."""


@dataclass(frozen=True, slots=True)
class Conflict:
    sets: list[int]
    """The indices of some sets that no order keeps unbroken together."""


def consecutive_order(sets: Sequence[Sequence[int]]) -> list[int] | Conflict:
    """Order the items that appear in the sets so that each set is a run."""
    first_index: dict[frozenset[int], int] = {}
    for index, items in enumerate(sets):
        if items:
            first_index.setdefault(frozenset(items), index)
    rows = sorted(first_index, key=len, reverse=True)
    overlaps = _overlap_graph(rows)
    seen = [False] * len(rows)
    arranged = []
    for start in range(len(rows)):
        if seen[start]:
            continue
        members = _reach(start, overlaps, seen)
        blocks = _arrange(rows[member] for member in members)
        if isinstance(blocks, int):
            # Spreading out again from the set that failed gives a conflict of nearby sets.
            members = _reach(members[blocks], overlaps, [False] * len(rows))
            failed = _arrange(rows[member] for member in members)
            assert isinstance(failed, int)
            return Conflict(sorted(first_index[rows[member]] for member in members[: failed + 1]))
        arranged.append(blocks)
    # A smaller class lies within one block of any larger class that it meets.
    arranged.sort(key=lambda blocks: -sum(map(len, blocks)))
    address: dict[int, list[int]] = defaultdict(list)
    for number, block in enumerate(block for blocks in arranged for block in blocks):
        for item in block:
            address[item].append(number)
    return sorted(sorted(address), key=address.__getitem__)


def shrink(conflict: Conflict, sets: Sequence[Sequence[int]]) -> Conflict:
    """Drop the sets that a small conflict does not need."""
    needed = conflict.sets
    if len(needed) <= _LARGEST_CONFLICT_TO_SHRINK:
        for index in reversed(conflict.sets):
            rest = [other for other in needed if other != index]
            if isinstance(consecutive_order([sets[other] for other in rest]), Conflict):
                needed = rest
    return Conflict(needed)


def _overlap_graph(rows: list[frozenset[int]]) -> list[list[int]]:
    """Enough overlapping pairs to connect each class. The rows are distinct, largest first."""
    holders: dict[int, list[int]] = defaultdict(list)
    for index, row in enumerate(rows):
        for item in row:
            holders[item].append(index)
    for indices in holders.values():
        indices.append(len(rows))
    rank = {item: place for place, item in enumerate(sorted(holders, key=holders.__getitem__))}
    extremes = [(min(row, key=rank.__getitem__), max(row, key=rank.__getitem__)) for row in rows]

    overlaps: list[list[int]] = [[] for _ in rows]
    # The first row to separate two of a row's items separates its lexicographic extremes.
    splitter = list(range(len(rows)))
    for index, (low, high) in enumerate(extremes):
        for a, b in zip(holders[low], holders[high], strict=False):
            if a != b or a >= index:
                splitter[index] = min(a, b, index)
                break
        if splitter[index] < index:
            overlaps[index].append(splitter[index])
            overlaps[splitter[index]].append(index)
    # A row that meets X, and comes between X's splitter and X, overlaps one of the two.
    for indices in holders.values():
        smaller = indices[-2]
        for index in indices[-3::-1]:
            if splitter[smaller] < index:
                low, high = extremes[smaller]
                holds_it = low in rows[index] and high in rows[index]
                other = splitter[smaller] if holds_it else smaller
                overlaps[index].append(other)
                overlaps[other].append(index)
            if splitter[index] < splitter[smaller]:
                smaller = index
    return overlaps


def _reach(start: int, overlaps: list[list[int]], seen: list[bool]) -> list[int]:
    seen[start] = True
    queue = [start]
    for index in queue:
        for other in overlaps[index]:
            if not seen[other]:
                seen[other] = True
                queue.append(other)
    return queue


def _arrange(rows: Iterable[frozenset[int]]) -> list[list[int]] | int:
    """The one order of blocks for rows that each overlap an earlier one, or the first misfit."""
    line = _Line()
    for index, row in enumerate(rows):
        if not line.gather(row):
            return index
    return line.blocks()


class _Line:
    """An ordered partition of items, as a circular list of blocks in which block 0 is the ends."""

    def __init__(self) -> None:
        self.block_of: dict[int, int] = {}
        self.size = [0]
        self.before = [0]
        self.after = [0]

    def gather(self, row: frozenset[int]) -> bool:
        """Split blocks and add new items so that the row is a run of blocks, if that can be."""
        touched: dict[int, list[int]] = defaultdict(list)
        for item in row:
            touched[self.block_of.get(item, 0)].append(item)
        new = touched.pop(0, None)
        if not touched:
            self._insert(new or [], after=0)
            return True
        first = next(iter(touched))
        while self.before[first] in touched:
            first = self.before[first]
        run = [first]
        while self.after[run[-1]] in touched:
            run.append(self.after[run[-1]])
        last = run[-1]
        partial = [block for block in run if len(touched[block]) < self.size[block]]
        if len(run) < len(touched):
            return False
        if not new:
            if any(block not in (first, last) for block in partial):
                return False
        elif self.after[last] == 0 and partial in ([], [first]):
            self._insert(new, after=last)
        elif self.before[first] == 0 and partial in ([], [last]):
            self._insert(new, after=0)
            first = 0
        else:
            return False
        for block in partial:
            self.size[block] -= len(touched[block])
            self._insert(touched[block], after=block if block == first else self.before[block])
        return True

    def blocks(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.size]
        for item, block in self.block_of.items():
            members[block].append(item)
        found = []
        block = self.after[0]
        while block:
            found.append(members[block])
            block = self.after[block]
        return found

    def _insert(self, items: list[int], after: int) -> None:
        block = len(self.size)
        self.size.append(len(items))
        self.before.append(after)
        self.after.append(self.after[after])
        self.before[self.after[after]] = block
        self.after[after] = block
        for item in items:
            self.block_of[item] = block
