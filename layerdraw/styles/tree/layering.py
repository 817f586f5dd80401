"""How many layers a forest takes in each model, and plans for any number that is enough."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.pathwidth import Labels, RootedForest
from layerdraw.recognize.three_layers import why_not_three_layers
from layerdraw.styles.common.skyline import Skyline
from layerdraw.styles.tree.long_edges import LongEdgeTable
from layerdraw.styles.tree.plan import TreePlan
from layerdraw.styles.tree.planner import TreePlanner
from layerdraw.styles.tree.short_edges import ShortEdgeTable
from layerdraw.styles.tree.subtrees import Subtrees

LEVEL_MODELS = ("short", "unconstrained")
"""The models that allow an edge within a layer."""


def layer_ceiling(model: str, pathwidth: int) -> int:
    """The layers that suffice for any forest of this pathwidth (Suderman 2005, chapter 4)."""
    if pathwidth < 2:
        return pathwidth + 1
    if model == "proper":
        return 3 * pathwidth - 2
    return 2 * pathwidth - 1 if model == "short" else (3 * pathwidth + 1) // 2


class _Rooting(NamedTuple):
    layers: int
    root: int
    on_top: bool = False


class _Rootings(NamedTuple):
    """Ways to draw one tree, the likeliest to please first."""

    own_root_on_top: _Rooting
    without_long_edges: _Rooting
    fewest: _Rooting


class Layering:
    """Needs a forest. A tree's own root is the first of its nodes in `starts`.

    That root goes on top, or with `roots_below` at the bottom, if this costs no layer.
    """

    def __init__(
        self, simple: SimpleGraph, model: str, starts: Iterable[int], roots_below: bool = False
    ) -> None:
        self._roots_below = roots_below
        level_edges = model in LEVEL_MODELS
        forest = RootedForest.of(simple, starts)
        labels = Labels(forest)
        self.pathwidth = labels.width()
        self.ceiling = layer_ceiling(model, self.pathwidth)
        if level_edges:
            self.lower_bound = Labels(forest, least=1).width()
        else:
            self.lower_bound = self.pathwidth + bool(forest.roots)
        # The ceilings hold for a root on a main path.
        paths = [labels.main_path(root, self.pathwidth + 1) for root in forest.roots]
        short = ShortEdgeTable(forest, 3 * self.pathwidth + 1, level_edges)
        long = LongEdgeTable(forest, level_edges) if model in ("upright", "unconstrained") else None
        self._subtrees = subtrees = Subtrees(forest, short, long)
        self._trees = []
        for root, path in zip(forest.roots, paths, strict=True):
            own, start = _Rooting(short[root].exposed, root, True), path[len(path) // 2]
            tight = _Rooting(*subtrees.best_root(short, start))
            fewest = (
                tight if long is None else min(tight, _Rooting(*subtrees.best_root(long, start)))
            )
            self._trees.append(_Rootings(own, tight, min(own, fewest)))
        self.fewest = max((tree.fewest.layers for tree in self._trees), default=0)
        self.without_long_edges = max((min(tree[:2]).layers for tree in self._trees), default=0)
        if model == "proper" and self.lower_bound == 3 < self.fewest:
            self.lower_bound += why_not_three_layers(simple) is not None

    def plan(self, count: int, aim: int | None = None, *, keep_on_top: bool = True) -> TreePlan:
        """A plan on at most `count` layers, none of them empty. Needs `count >= self.fewest`.

        A tree whose own root is not on top has the middle of its main path near the layer `aim`.
        """
        planner = TreePlanner(self._subtrees)
        blocks = []
        for tree in self._trees:
            rootings = tree if keep_on_top else (*tree[1:], tree.own_root_on_top)
            rooting = next(rooting for rooting in rootings if rooting.layers <= count)
            self._subtrees.make_root(rooting.root)
            layer = (count - 1) / 2 if aim is None else aim
            blocks.append(planner.add_tree(rooting.root, count, None if rooting.on_top else layer))
        plan = planner.plan
        trees = [plan.nodes_under([block]) for block in blocks]
        for tree, nodes in zip(self._trees, trees, strict=True):
            _turn_up(plan.layers, nodes, tree.own_root_on_top.root)
        _stack(plan, trees, count)
        used = sorted(set(plan.layers), reverse=self._roots_below)
        rank = {layer: at for at, layer in enumerate(used)}
        plan.layers = [rank[layer] for layer in plan.layers]
        return plan


def _turn_up(layers: list[int], nodes: list[int], root: int) -> None:
    """Turn a tree over if its root lies in the lower half."""
    ends = min(layers[node] for node in nodes) + max(layers[node] for node in nodes)
    if 2 * layers[root] > ends:
        for node in nodes:
            layers[node] = ends - layers[node]


def _stack(plan: TreePlan, members: list[list[int]], count: int) -> None:
    """Line the trees up, tallest first, and move low ones up or down to where there is room."""
    trees = []
    for nodes in members:
        rows = Counter(plan.layers[node] for node in nodes)
        trees.append((max(rows) - min(rows) + 1, min(rows), max(rows.values()), nodes))
    skyline = Skyline()
    for height, top, breadth, nodes in sorted(trees, key=lambda tree: -tree[0]):
        new_top = skyline.best_fit(height, breadth, count)
        for node in nodes:
            plan.layers[node] += new_top - top
        plan.roots.append(nodes[0])
