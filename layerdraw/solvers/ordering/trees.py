"""Rooted trees whose children may be put in any order, and the best order against a fixed side."""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

from layerdraw.solvers.budget import PYTHON_STEP, Budget
from layerdraw.solvers.ordering import one_sided
from layerdraw.solvers.ordering.linear_ordering import Row

Link = tuple[int, int]
"""A leaf of the first tree and a leaf of the second."""

_FEW_TO_INSERT = 32
"""Up to this many, inserting one at a time beats sorting the whole list."""


@dataclass(slots=True)
class Tree:
    """Node 0 is the root, and a node's number is below its children's."""

    children: list[list[int]]

    @staticmethod
    def star(leaves: int) -> Tree:
        """A layer whose order is free: its node i is the leaf i + 1."""
        return Tree([list(range(1, leaves + 1)), *([] for _ in range(leaves))])

    def copy(self) -> Tree:
        return Tree([children[:] for children in self.children])

    def leaves(self) -> list[int]:
        """In their present order."""
        found, stack = [], [0]
        while stack:
            node = stack.pop()
            if self.children[node]:
                stack += reversed(self.children[node])
            else:
                found.append(node)
        return found

    def places(self) -> list[int]:
        """By node, where each leaf stands."""
        place = [0] * len(self.children)
        for at, leaf in enumerate(self.leaves()):
            place[leaf] = at
        return place


def count_crossings(trees: Sequence[Tree], links: Iterable[Link]) -> int:
    """The pairs of links that cross in the present orders. O(m log m)."""
    first, second = (tree.places() for tree in trees)
    ends = sorted((first[a], second[b]) for a, b in links)
    return one_sided.count_crossings([[(end, 1) for _, end in ends]], [0])


def keep_way_up(trees: Sequence[Tree], given: Sequence[int]) -> None:
    """Mirror both trees, if that brings the first one's leaves nearer to the given order."""
    place = trees[0].places()
    turned = one_sided.count_crossings([[(place[leaf], 1) for leaf in given]], [0])
    if 4 * turned > len(given) * (len(given) - 1):
        for tree in trees:
            for children in tree.children:
                children.reverse()


def arrange(
    trees: Sequence[Tree], side: int, links: Iterable[Link], method: str, budget: Budget
) -> tuple[float, int]:
    """Reorder one of the two trees against the other. Returns the gap and the search's steps.

    Two links cross or not by the order of the children of the node where they part, so each
    node's children are a one-sided problem of their own. Besides those it takes O(n log² n)
    comparisons, by looking up the links of the smaller children among those of the largest.
    """
    tree, place = trees[side], trees[1 - side].places()
    ends: list[list[int]] = [[] for _ in tree.children]
    for link in links:
        insort(ends[link[side]], place[link[1 - side]])
    gap, steps = 0.0, 0
    for node in reversed(range(len(ends))):
        children = tree.children[node]
        if not children:
            continue
        largest = max(children, key=lambda child: len(ends[child]))
        many = ends[largest]
        few = sorted(chain.from_iterable(ends[child] for child in children if child != largest))
        budget.spend(PYTHON_STEP * (40 + 5 * len(few)))
        if len(children) == 2:
            lead = sum(bisect_left(many, end) + bisect_right(many, end) - len(many) for end in few)
            if lead and (lead > 0) != (children[0] == largest):
                children.reverse()
        elif few:
            rows = _rows([ends[child] for child in children], many, few)
            solution = one_sided.solve(rows, method, budget)
            children[:] = [children[at] for at in solution.order]
            gap, steps = gap + solution.gap, steps + solution.steps
        ends[node] = _merged(many, few)
        for child in children:
            ends[child] = []
    return gap, steps


def _rows(blocks: list[list[int]], many: list[int], few: list[int]) -> list[Row]:
    """Of the largest block's ends, those between the same two other ends become one entry."""
    if len(many) <= 2 * len(few):
        return [list(Counter(ends).items()) for ends in blocks]
    pooled, done = [], 0
    for end in dict.fromkeys(few):
        for stop in (bisect_left(many, end), bisect_right(many, end)):
            if stop > done:
                pooled.append((many[(done + stop) // 2], stop - done))
                done = stop
    if done < len(many):
        pooled.append((many[(done + len(many)) // 2], len(many) - done))
    return [pooled if ends is many else list(Counter(ends).items()) for ends in blocks]


def _merged(many: list[int], few: list[int]) -> list[int]:
    if len(few) > _FEW_TO_INSERT:
        many += few
        many.sort()
    else:
        for end in few:
            insort(many, end)
    return many
