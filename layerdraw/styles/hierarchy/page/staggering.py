"""Stagger the nodes of a wide layer over several layers.

Every node keeps its place in the order. On the other layers its edges pass there as dummy nodes,
in the order of their far ends, so no crossing is added.
"""

from __future__ import annotations

import math
from itertools import groupby

from layerdraw.graph.walks import group_leaders
from layerdraw.styles.hierarchy.layers import Layers, trim_borders
from layerdraw.styles.hierarchy.page.widths import RIGHT, Cost, Run, Widths
from layerdraw.styles.hierarchy.parts import border_token

_PASSING = (9.0, 6.5, 4.5)
"""Points for each edge that passes between nodes: the first of these that lets the part fit."""
_ABOVE_LEAST = 1.12
"""Where a page cannot be met, the aim: the last tenth would cost most of the layers."""
_MOST_DUMMIES = 400_000
"""For one layer. Staggering n nodes over k layers makes about n * k dummy nodes."""


class Stagger:
    def __init__(self, widths: Widths) -> None:
        self.widths = widths
        self.model = model = widths.model
        ties = [ranked.nodes for ranked in model.rank_sets]
        ties += (list(model.ends[e]) for e in widths.layered.flats)
        self._leader = group_leaders(len(model.names), ties)
        self._size = [0] * len(model.names)
        for leader in self._leader:
            self._size[leader] += 1
        self._ends = {
            self._leader[ranked.nodes[0]]: 0 if ranked.kind in ("min", "source") else -1
            for ranked in model.rank_sets
            if ranked.kind != "same"
        }
        """The groups that stay on the first (0) or last (-1) of the new layers."""
        self._ends.update((self._leader[v], 0) for v in model.pins)

    def least_width(self, layers: Layers) -> float:
        runs = self._runs(trim_borders(self.model, layers), _PASSING[-1])
        return self.widths.spans(runs, lambda run: run.least).width()

    def fit(self, layers: Layers, page: float) -> Layers:
        """The part's layers within the page's width, as far as staggering gets them there."""
        layers, widths = trim_borders(self.model, layers), self.widths
        for passing in _PASSING:
            runs = self._runs(layers, passing)
            if widths.spans(runs, lambda run: run.whole).width() <= page:
                return layers
            least = widths.spans(runs, lambda run: run.least).width()
            if least * _ABOVE_LEAST**2 <= page:
                break
        allowed = widths.allowances(runs, page if least <= page else least * _ABOVE_LEAST)
        found: Layers = []
        for i, own in groupby(runs, key=lambda run: run.layer):
            found += self._split(layers, i, list(own), allowed)
        return trim_borders(self.model, found)

    def _runs(self, layers: Layers, passing: float) -> list[Run]:
        runs = self.widths.runs(layers, passing)
        # A new layer would renumber the pinned ones below it.
        first_free = max(self.model.pins.values(), default=0)
        for run in runs:
            if run.layer < first_free:
                run.least = run.whole
            elif any(self._size[self._leader[v]] > 1 or v in self._ends for v in run.costs):
                base, units = self._units(run)
                widest = max((cost.here for cost in units.values()), default=0)
                run.least = min(run.whole, max(run.least, base + widest))
        return runs

    def _units(self, run: Run) -> tuple[float, dict[int, Cost]]:
        """What cannot move in the run, and by their leaders the groups that move as one."""
        members: dict[int, list[Cost]] = {}
        for v, cost in run.costs.items():
            members.setdefault(self._leader[v], []).append(cost)
        base, units = run.base, {}
        for leader, costs in members.items():
            total = Cost(*map(math.fsum, zip(*costs, strict=True)))
            if len(costs) < self._size[leader] or leader in self._ends:
                base += total.here
            else:
                units[leader] = total
        return base, units

    def _split(
        self, layers: Layers, i: int, runs: list[Run], allowed: dict[tuple[int, int], float]
    ) -> Layers:
        step: dict[int, int] = {}
        units = [self._units(run) for run in runs]
        for run, (base, costs) in zip(runs, units, strict=True):
            steps = [0] * len(costs)
            if costs and run.whole > allowed[run.sides] + 0.01:
                steps = _steps(list(costs.values()), allowed[run.sides] - base)
            step.update(zip(costs, steps, strict=True))
        last = max(step.values(), default=0)
        if not last:
            return [layers[i]]
        # A run that needs fewer layers keeps to the side where it has more edges.
        for _, costs in units:
            if math.fsum(cost.below - cost.above for cost in costs.values()) > 0:
                spare = last - max(map(step.__getitem__, costs))
                step.update((leader, step[leader] + spare) for leader in costs)
        count, first_border = len(self.model.names), border_token(self.model, 0, -1)
        places = [
            {token: at for at, token in enumerate(row)}
            for row in (layers[i - 1], layers[(i + 1) % len(layers)])
        ]
        rows: Layers = [[] for _ in range(last + 1)]
        for run in runs:
            border = [first_border + run.sides[1]] if run.sides[1] != RIGHT else []
            for token in run.tokens + border:
                if token >= count:
                    for row in rows:
                        row.append(token)
                    continue
                leader = self._leader[token]
                at = step.get(leader, self._ends.get(leader, 0) % (last + 1))
                above, below = (self._dummies(token, side, places[side]) for side in (0, 1))
                for k, row in enumerate(rows):
                    row += above if k < at else below if k > at else [token]
        return rows

    def _dummies(self, node: int, side: int, place: dict[int, int]) -> list[int]:
        """The tokens of the node's edges above (0) or below (1) it, from the left."""
        count, ends, layered = len(self.model.names), self.model.ends, self.widths.layered

        def key(e: int) -> tuple[float, int, float]:
            far, facing = sum(ends[e]) - node, 2 * side - 1
            at = place[count + e if count + e in place else far]
            return layered.port_offset(e, node, facing), at, layered.port_offset(e, far, -facing)

        return [count + e for e in sorted(self.widths.edges[side][node], key=key)]


def _steps(costs: list[Cost], room: float) -> list[int]:
    """For each node, which of the new layers it goes to."""
    if math.fsum(cost.below - cost.above for cost in costs) > 0:
        mirrored = _steps([Cost(cost.here, cost.below, cost.above) for cost in costs], room)
        last = max(mirrored)
        return [last - step for step in mirrored]
    most = max(2, _MOST_DUMMIES // len(costs))
    greedy = _fill(costs, room, most)
    # Nodes that take turns are easier to read, which is worth one more layer in a tall stack.
    count = max(greedy) + 1
    for turns in range(2, min(count + (count > 3), len(costs)) + 1)[-3:]:
        steps = [i % turns for i in range(len(costs))]
        if all(_width(costs, steps, k) <= room for k in range(turns)):
            return steps
    return greedy


def _width(costs: list[Cost], steps: list[int], k: int) -> float:
    return math.fsum(
        cost.above if k < step else cost.below if k > step else cost.here
        for cost, step in zip(costs, steps, strict=True)
    )


def _fill(costs: list[Cost], room: float, most: int) -> list[int]:
    """Fill each layer in turn with nodes that are evenly spread among those still waiting."""
    steps = [most] * len(costs)
    waiting = list(range(len(costs)))
    for k in range(most):
        spare = room - _width(costs, steps, k)
        extra = [costs[i].here - costs[i].above for i in waiting]
        fitting = int(len(waiting) * spare / max(1, math.fsum(extra)))
        take = min(len(waiting), max(fitting, math.ceil(len(waiting) / (most - k))))
        while True:
            chosen = [j * len(waiting) // take for j in range(take)]
            if math.fsum(extra[j] for j in chosen) <= spare or (take - 1) * (most - k) < len(extra):
                break
            take -= 1
        for j in chosen:
            steps[waiting[j]] = k
        waiting = [i for i in waiting if steps[i] == most]
        if not waiting:
            break
    return steps
