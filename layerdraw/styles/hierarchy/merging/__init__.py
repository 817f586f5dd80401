"""Let edges share lines: `merge_edges`, and DOT's `concentrate`, `samehead` and `sametail`.

Lines are cut into pieces at junctions, the other phases lay the pieces out as a graph of their
own, and the pieces are then joined into each edge's route. After Newbery, "Edge concentration: a
method for clustering directed graphs" (1989).
"""

from __future__ import annotations

from itertools import accumulate, pairwise
from typing import NamedTuple

from layerdraw.drawing import Drawing
from layerdraw.styles.hierarchy.layers import Draw, Layers, Order, node_layers
from layerdraw.styles.hierarchy.merging.crossings import count_among_curves
from layerdraw.styles.hierarchy.merging.ends import shared_ends
from layerdraw.styles.hierarchy.merging.items import Items
from layerdraw.styles.hierarchy.merging.joining import join
from layerdraw.styles.hierarchy.merging.lines import find_lines
from layerdraw.styles.hierarchy.merging.neighbours import merge_neighbours
from layerdraw.styles.hierarchy.merging.network import Network
from layerdraw.styles.hierarchy.merging.rerouting import Rerouter
from layerdraw.styles.hierarchy.merging.trunks import gather, without_trunks
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part, border_token
from layerdraw.styles.hierarchy.wishes import merges


class _Effort(NamedTuple):
    work: int
    """For rerouting after each search. A unit is one link looked at, about a microsecond."""
    searches: int
    """After the first."""


_EFFORTS = {
    "fast": _Effort(300_000, 0),
    "normal": _Effort(1_500_000, 1),
    "best": _Effort(20_000_000, 4),
}
_PASSES = 3
"""Further passes of rerouting gain under one crossing in a hundred."""
_TALLER = 0.5
"""A picture that is one percent taller must save this percentage of its cost."""


class Merged(NamedTuple):
    """A network, whose `model` the other phases take in place of the graph's."""

    network: Network
    rows: list[Layers]
    """Each part's layers."""
    cost: int


def order_merged(model: Model, ranks: list[int], order: Order) -> Merged:
    """Order the graph, form trunks in that order, and order again with the trunks."""
    effort = _EFFORTS[model.scene.options.effort]
    lines = find_lines(model, merge=True)
    network = without_trunks(model, lines, ranks)
    if _rerouting_work(network) > effort.work:
        # Too large for rerouting to find the trunks. Edges with no direction need layers first.
        if not model.oriented:
            ranks = _improve(network, order, 0).network.layer[: len(ranks)]
        return _improve(gather(model, lines, ranks), order, effort.work)
    best = latest = _improve(network, order, effort.work)
    for _ in range(effort.searches if best.network.homes else 0):
        latest = _improve(latest.network, order, effort.work)
        growth = sum(map(len, latest.rows)) / sum(map(len, best.rows))
        if latest.cost * (1 + _TALLER * (growth - 1)) < best.cost:
            best = latest
    return best


def _rerouting_work(network: Network) -> int:
    """About what one pass takes: every link looks at those of its layer."""
    layer = network.layer
    steps = [0] * (max(layer, default=0) + 1)
    for piece in network.pieces:
        top, bottom = sorted((layer[piece.start], layer[piece.stop]))
        if bottom - top > 1:
            steps[top] += 1
            steps[bottom] -= 1
    return sum(links * links for links in accumulate(steps))


def _improve(network: Network, order: Order, work: int) -> Merged:
    rows = order(network.model, network.layer)
    # One above another, the parts cannot get in each other's way.
    items = Items(network, [row for layers in rows for row in layers])
    merge_neighbours(items)
    rerouter = Rerouter(items)
    for _ in range(_PASSES):
        if not rerouter.improve(work):
            break
    merge_neighbours(items)
    network, layers = items.contracted()
    rows = [layers[a:b] for a, b in pairwise(accumulate(map(len, rows), initial=0))]
    return Merged(network, rows, Rerouter(items).cost() if work else 0)


def draw_network(network: Network, draw: Draw) -> Draw:
    """The last phases for the network's model. They give the drawing of the graph itself."""
    return lambda model, layers, parts: _draw(network, model, layers, parts, draw)


def draw_shared(draw: Draw) -> Draw:
    """The last phases for the graph's own model: edges share what the given order lets them."""

    def shared(model: Model, layers: Layers, parts: list[Part]) -> Drawing:
        count, found = len(model.names), node_layers(model, layers)
        lines = find_lines(model, merges(model.scene))
        network = without_trunks(model, lines, [found[v] for v in range(count)])
        # Each line takes the way of its first edge.
        token = {v: v for v in range(count)}
        token |= {count + line.edges[0]: count + i for i, line in enumerate(lines)}
        borders = range(border_token(model, 0, -1), border_token(model, len(model.clusters), -1))
        token |= {old: new for new, old in enumerate(borders, count + len(lines))}
        layers = [[token[old] for old in row if old in token] for row in layers]
        return _draw(network, model, layers, parts, draw)

    return shared


def _draw(network: Network, model: Model, layers: Layers, parts: list[Part], draw: Draw) -> Drawing:
    merge = merges(model.scene)
    items = Items(network, layers)
    if merge and model.scene.precedent:
        from layerdraw.styles.hierarchy.like.anchors import old_passes

        # The lines that were shared before go first, since one merge may rule out another.
        merge_neighbours(items, old_passes(network.original, model.scene.precedent, items.layer))
    if merge:
        merge_neighbours(items)
    network, layers = items.contracted()
    pieces = network.model
    pieces.shared_ends = shared_ends(network, layers, merge)
    pieces.anchors, pieces.width_limit = model.anchors, model.width_limit
    pieces.stretch = model.stretch
    drawn = draw(pieces, layers, network.parts_like(parts))
    crossings = drawn.report.get("crossings")
    if crossings is None:
        crossings = count_among_curves(pieces, drawn)
    drawing = join(network, drawn)
    drawing.report["crossings"] = crossings
    return drawing
