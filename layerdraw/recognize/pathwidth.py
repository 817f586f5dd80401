"""The exact pathwidth of a forest, by the labels of Ellis, Sudborough and Turner (1994).

A tree needs width k + 1 exactly when some node has three branches that need k. A node is critical
when two of its children's subtrees need as much as its own does. A subtree's label lists its width,
then, if it holds a critical node, the width of what is left without that node's subtree, and so on.
The widths fall, so a label is a bit mask, and joining labels takes constant time for each child.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from layerdraw.graph.simple import SimpleGraph

_NAMES_SHOWN = 8
"""A reason should fit on a line or two."""


@dataclass(slots=True)
class RootedForest:
    roots: list[int]
    order: list[int]
    """Parents come before their children."""
    parent: list[int]
    """-1 at a root."""
    children: list[list[int]]

    @staticmethod
    def of(simple: SimpleGraph, starts: Iterable[int] | None = None) -> RootedForest:
        """A breadth-first spanning forest. Each tree's root is the first of its nodes in starts."""
        count = len(simple.names)
        forest = RootedForest([], [], [-1] * count, [[] for _ in range(count)])
        seen = [False] * count
        for root in range(count) if starts is None else starts:
            if seen[root]:
                continue
            seen[root] = True
            queue = [root]
            for node in queue:
                for other in simple.neighbours[node]:
                    if not seen[other]:
                        seen[other] = True
                        forest.parent[other] = node
                        forest.children[node].append(other)
                        queue.append(other)
            forest.roots.append(root)
            forest.order += queue
        return forest

    def path_to_root(self, node: int) -> list[int]:
        path = [node]
        while self.parent[path[-1]] >= 0:
            path.append(self.parent[path[-1]])
        return path


class Labels:
    """The label of every subtree, found in linear time.

    `least` is the width given to a single node: 0 for pathwidth, and 1 for the number of layers
    that the rule of three branches forces on a drawing (Suderman 2005, Lemma 4.1).
    """

    def __init__(self, forest: RootedForest, least: int = 0) -> None:
        self.forest = forest
        self.masks = masks = [1 << least] * len(forest.parent)
        self.is_critical = critical = [False] * len(masks)
        # The last width of a label, if no critical node goes with it.
        plain = masks.copy()
        for node in reversed(forest.order):
            if not forest.children[node]:
                continue
            once = twice = thrice = plain_once = plain_twice = 0
            for child in forest.children[node]:
                mask = masks[child]
                thrice |= twice & mask
                twice |= once & mask
                once |= mask
                plain_twice |= plain_once & plain[child]
                plain_once |= plain[child]
            # Above this width, each width is that of one critical node, and passes up unchanged.
            bit = 1 << (twice | plain_once | 1 << least).bit_length() - 1
            above = once & -2 * bit
            if bit & (thrice | once & ~plain_once | twice & ~plain_twice | once & 1):
                # One wider. Where that meets a critical node's width, the sum carries it on up.
                masks[node] = above + 2 * bit
            else:
                masks[node] = above + bit
                critical[node] = bool(bit & twice)
            plain[node] = 0 if critical[node] else masks[node] & -masks[node]

    def width(self) -> int:
        return max((self.masks[root].bit_length() - 1 for root in self.forest.roots), default=0)

    def width_of(self, root: int, below: int) -> int:
        """The first width in the subtree's label that is less than `below`, or -1."""
        return (self.masks[root] & (1 << below) - 1).bit_length() - 1

    def main_path(self, root: int, below: int) -> list[int]:
        """A path whose removal lowers `width_of(root, below)` (Suderman 2005, Corollary 4.38)."""
        masks, children = self.masks, self.forest.children
        bit = 1 << self.width_of(root, below)

        def descend(node: int) -> list[int]:
            path = [node]
            while len(heavy := [c for c in children[path[-1]] if masks[c] & bit]) == 1:
                path += heavy
            return path

        path = descend(root)
        fork = path[-1]
        if not self.is_critical[fork]:
            return path
        left, right = (descend(child) for child in children[fork] if masks[child] & bit)
        return [*reversed(left), fork, *right]


def is_forest(simple: SimpleGraph) -> bool:
    count, size = len(simple.names), len(simple.edges)
    return size <= count and size == count - len(simple.components())


def why_not_forest(simple: SimpleGraph) -> str | None:
    """None for a forest; otherwise a sentence that names the nodes of a cycle."""
    forest = RootedForest.of(simple)
    for a, b in simple.edges:
        if forest.parent[a] != b and forest.parent[b] != a:
            up, down = forest.path_to_root(a), forest.path_to_root(b)
            while up[-2] == down[-2]:
                del up[-1], down[-1]
            names = [simple.names[node] for node in (*reversed(up), *down[:-1])]
            more = len(names) - _NAMES_SHOWN
            listed = ", ".join(names[:_NAMES_SHOWN]) + (f" and {more} more" if more > 0 else "")
            return f"the nodes {listed} form a cycle"
    return None


def pathwidth(simple: SimpleGraph) -> int | None:
    """The pathwidth of a forest, in linear time; None if the graph has a cycle."""
    return Labels(RootedForest.of(simple)).width() if is_forest(simple) else None
