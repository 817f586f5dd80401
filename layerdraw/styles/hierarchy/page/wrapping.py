"""Move clusters that stand side by side below each other, as words wrap to the next line."""

from __future__ import annotations

import copy
import math
from dataclasses import replace
from itertools import pairwise, product

from layerdraw.graph.walks import strong_components
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints
from layerdraw.styles.hierarchy.layers import Layers, Order, trim_borders
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT, Model
from layerdraw.styles.hierarchy.page.widths import RIGHT, Widths
from layerdraw.styles.hierarchy.parts import bounds

_PASSING = 9.0
_FILL = 0.9
"""Of the page, for a line of clusters. The edges to later lines need the rest."""
_WORK_PER_ARC = 50_000
_TIGHTNESS = 2 * ORDINARY_WEIGHT
"""What a layer more costs a cluster, for each of its members."""


class Wrap:
    """Each call of `again` adds lines, and keeps the earlier ones."""

    def __init__(self, model: Model, order: Order) -> None:
        self.order = order
        self.model = model = copy.copy(model)
        model.scene = copy.copy(model.scene)
        model.scene.options = replace(model.scene.options, keep_layers=True)
        self._stacks: list[list[list[int]]] = []
        """Lines of clusters, each below the one before."""

    def again(self, widths: Widths, rows: list[Layers], page: float) -> list[Layers] | None:
        """New layers in a new order, or None if no clusters are left to wrap."""
        layer = widths.layered.layer
        found = [
            lines
            for layers in rows
            for lines in self._lines(widths, trim_borders(self.model, layers), page)
            if lines not in self._stacks
        ]
        if not found or self.model.pins:
            return None
        self._stacks += found
        ranks = self._ranks(layer)
        return None if ranks is None else self.order(self.model, ranks)

    def _lines(self, widths: Widths, layers: Layers, page: float) -> list[list[list[int]]]:
        """Break the widest set of siblings on the part's longest path, if that is too long."""
        model, layer = self.model, widths.layered.layer
        runs = widths.runs(layers, _PASSING)
        # A run may be staggered, but not to a column while its neighbours could make room.
        spans = widths.spans(runs, lambda run: max(run.least, min(run.whole, page / 3)))
        x = dict(spans.longest_path())
        if x[RIGHT] <= page:
            return []
        families: dict[int, dict[int, float]] = {}
        for side in x:
            if side > RIGHT and side % 2 and side - 1 in x:
                family = families.setdefault(model.clusters[side // 2].parent, {})
                family[side // 2] = x[side] - x[side - 1] + model.scene.node_gap
        crowded = [family for family in families.values() if len(family) > 1]
        if not crowded:
            return []
        family = max(crowded, key=lambda family: round(math.fsum(family.values())))
        total = math.fsum(family.values())
        # Lines of about equal length, as few as leave room for the rest of the path.
        count = max(2, math.ceil(total / max(_FILL * page - (x[RIGHT] - total), page / 3)))
        room = min(total - 1, _FILL * page, total / count + max(family.values()) / 2)
        lines: list[list[int]] = [[]]
        filled = 0.0
        for cluster in self._in_flow(list(family), layer):
            if lines[-1] and filled + family[cluster] > room:
                lines.append([])
                filled = 0
            lines[-1].append(cluster)
            filled += family[cluster]
        return [lines]

    def _in_flow(self, clusters: list[int], layer: list[int]) -> list[int]:
        """The clusters in an order in which paths lead on; else by their top, and input order."""
        model, count = self.model, len(layer)
        item = list(range(count))
        top = {}
        for cluster in clusters:
            members = model.members(cluster)
            top[cluster] = min(layer[v] for v in members)
            for v in members:
                item[v] = members[0]
        below: list[list[int]] = [[] for _ in item]
        for ends in model.ends:
            upper, lower = sorted(ends, key=layer.__getitem__)
            if layer[upper] < layer[lower]:
                below[item[upper]].append(item[lower])
        component = strong_components(below)
        depth = [0] * count
        wanted = {item[model.members(cluster)[0]] for cluster in clusters}
        for v in sorted(range(count), key=component.__getitem__):
            for lower in below[v]:
                if component[lower] != component[v]:
                    after = depth[component[v]] + (v in wanted)
                    depth[component[lower]] = max(depth[component[lower]], after)
        return sorted(clusters, key=lambda c: (depth[component[model.members(c)[0]]], top[c], c))

    def _ranks(self, layer: list[int]) -> list[int] | None:
        """The shortest edges with the lines stacked. No edge turns, and no rank set is parted."""
        model = self.model
        program = DifferenceConstraints(len(layer))
        for e, ends in enumerate(model.ends):
            upper, lower = sorted(ends, key=layer.__getitem__)
            span = layer[lower] - layer[upper]
            program.require(upper, lower, min(span, max(1, model.minlen[e])))
            program.shorten(upper, lower, model.weight[e] + 1)
            if not span:
                program.require(lower, upper, 0)
        for ranked in model.rank_sets:
            for a, b in pairwise([*ranked.nodes, ranked.nodes[0]]):
                program.require(a, b, 0)
        for ranked, below, gap in bounds(model):
            for v in model.members(ranked.scope):
                upper, lower = (ranked.nodes[0], v)[::below]
                program.require(upper, lower, min(gap, layer[lower] - layer[upper]))
        linked = {v for ends in model.ends for v in ends}
        sides = [(program.variable(), program.variable()) for _ in model.clusters]
        for c, (cluster, (top, bottom)) in enumerate(zip(model.clusters, sides, strict=True)):
            members = model.members(c)
            first = min(layer[v] for v in members)
            program.shorten(top, bottom, _TIGHTNESS * len(members) if c else 1)
            program.require(sides[cluster.parent][0], top, 0)
            program.require(bottom, sides[cluster.parent][1], 0)
            for v in cluster.nodes:
                program.require(top, v, 0)
                program.require(v, bottom, 0)
                if v not in linked:
                    # Loose nodes keep their rows.
                    program.attract(top, v, layer[v] - first, _TIGHTNESS * len(members) + 1)
        penalty = sum(map(abs, program.pull)) + 1
        for upper_line, lower_line in (pair for lines in self._stacks for pair in pairwise(lines)):
            for a, b in product(upper_line, lower_line):
                program.require(sides[a][1], sides[b][0], 1, penalty)
        solved = program.solve(_WORK_PER_ARC * len(program.arcs))
        return solved and [value - solved[sides[0][0]] for value in solved[: len(layer)]]
