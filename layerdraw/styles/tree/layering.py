"""How many layers a forest takes in each model, and plans for any number that is enough."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from layerdraw.recognize.pathwidth import Labels, RootedForest
from layerdraw.simple import SimpleGraph
from layerdraw.styles.tree.far import FarTable
from layerdraw.styles.tree.near import NearTable
from layerdraw.styles.tree.plan import Plan
from layerdraw.styles.tree.planner import Planner
from layerdraw.styles.tree.subtrees import Subtrees


def layer_ceiling(model: str, pathwidth: int) -> int:
    """The layers that suffice for any forest of this pathwidth (Suderman 2005, chapter 4)."""
    if pathwidth < 2:
        return pathwidth + 1
    if model == "proper":
        return 3 * pathwidth - 2
    return 2 * pathwidth - 1 if model == "short" else (3 * pathwidth + 1) // 2


class _Tree(NamedTuple):
    """Ways to draw one tree, each as the layers that it needs and its root."""

    own_root_on_top: tuple[int, int]
    without_long_edges: tuple[int, int]
    fewest: tuple[int, int]


class Layering:
    """Needs a forest. Each tree has the first of its nodes in `starts` on top if that is free."""

    def __init__(self, simple: SimpleGraph, model: str, starts: Iterable[int]) -> None:
        level_edges = model in ("short", "unconstrained")
        forest = RootedForest.of(simple, starts)
        labels = Labels(forest)
        self.pathwidth = labels.width()
        self.ceiling = layer_ceiling(model, self.pathwidth)
        self.lower_bound = Labels(forest, least=1).width() if level_edges else self.pathwidth + 1
        # The ceilings hold for a root on a main path.
        paths = [labels.main_path(root, self.pathwidth + 1) for root in forest.roots]
        near = NearTable(forest, 3 * self.pathwidth + 1, level_edges)
        far = FarTable(forest, level_edges) if model in ("upright", "unconstrained") else None
        self._subtrees = subtrees = Subtrees(forest, near, far)
        self._trees = []
        for root, path in zip(forest.roots, paths, strict=True):
            own, start = (near[root].exposed, root), path[len(path) // 2]
            tight = subtrees.best_root(near, start)
            fewest = tight if far is None else min(tight, subtrees.best_root(far, start))
            self._trees.append(_Tree(own, tight, min(own, fewest)))
        self.fewest = max((tree.fewest[0] for tree in self._trees), default=0)
        self.without_long_edges = max((min(tree[:2])[0] for tree in self._trees), default=0)

    def plan(self, count: int) -> Plan:
        """A plan on at most `count` layers, none of them empty. Needs `count >= self.fewest`."""
        planner = Planner(self._subtrees)
        blocks = []
        for tree in self._trees:
            way = next(way for way, (needs, _) in enumerate(tree) if needs <= count)
            root = tree[way][1]
            self._subtrees.make_root(root)
            blocks.append(planner.add_tree(root, count, on_top=way == 0))
        plan = planner.plan
        _stack(plan, blocks, count)
        rank = {layer: at for at, layer in enumerate(sorted(set(plan.layers)))}
        plan.layers = [rank[layer] for layer in plan.layers]
        return plan


def _stack(plan: Plan, blocks: list[int], count: int) -> None:
    """Line the trees up, tallest first, and move low ones up or down to where there is room."""
    trees = []
    for block in blocks:
        nodes = plan.nodes_under([block])
        rows = Counter(plan.layers[node] for node in nodes)
        trees.append((max(rows) - min(rows) + 1, min(rows), max(rows.values()), nodes))
    filled = [0] * count
    for height, top, breadth, nodes in sorted(trees, key=lambda tree: -tree[0]):
        start, new_top = min(
            (max(filled[at : at + height]), at) for at in range(count - height + 1)
        )
        filled[new_top : new_top + height] = [start + breadth] * height
        for node in nodes:
            plan.layers[node] += new_top - top
        plan.roots.append(nodes[0])
