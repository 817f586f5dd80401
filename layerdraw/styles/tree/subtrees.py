"""A forest whose roots can move, with the size and the needs of every subtree kept up to date."""

from __future__ import annotations

from typing import Any

from layerdraw.recognize.pathwidth import RootedForest
from layerdraw.styles.tree.kinds import KindTable
from layerdraw.styles.tree.long_edges import LongEdgeTable
from layerdraw.styles.tree.short_edges import ShortEdgeTable


class Subtrees:
    def __init__(
        self, forest: RootedForest, short: ShortEdgeTable, long: LongEdgeTable | None
    ) -> None:
        self.forest = forest
        self.short = short
        self.long = long
        self.sizes = [1] * len(forest.parent)
        for node in reversed(forest.order):
            if forest.parent[node] >= 0:
                self.sizes[forest.parent[node]] += self.sizes[node]

    def make_root(self, node: int) -> None:
        """Takes time for each node on the way from the present root, and for their children."""
        forest, sizes = self.forest, self.sizes
        path = forest.path_to_root(node)
        root = path.pop()
        for child in reversed(path):
            forest.children[root].remove(child)
            forest.children[child].append(root)
            forest.parent[root], forest.parent[child] = child, -1
            sizes[root], sizes[child] = sizes[root] - sizes[child], sizes[root]
            self._update(root)
            root = child
        self._update(root)

    def best_root(self, table: KindTable[Any], start: int) -> tuple[int, int]:
        """The fewest layers that the table finds for a tree, and a root that gives them.

        A better path than any through `start` lies within its neediest branch, and all the rest
        must then fit beside that path. The search follows such branches while the rest does fit.
        """
        self.make_root(start)
        best = table[start].free, start
        root, behind = start, -1
        while behind < 0 or table[behind].exposed < best[0]:
            onward = [child for child in self.forest.children[root] if child != behind]
            if not onward:
                break
            root, behind = max(onward, key=table.codes.__getitem__), root
            self.make_root(root)
            if table[root].free < best[0]:
                best = table[root].free, root
        return best

    def _update(self, node: int) -> None:
        self.short.update(node)
        if self.long is not None:
            self.long.update(node)
