"""A consensus's picture: a column for it and for each list, and a colour for each item."""

from __future__ import annotations

import colorsys
from collections.abc import Hashable, Sequence
from itertools import pairwise

from layerdraw import appearance
from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.geometry import POINTS_PER_INCH, Point
from layerdraw.graph import Attrs, Graph
from layerdraw.solvers.ordering.rankings import Ranking
from layerdraw.solvers.ordering.votes import distance
from layerdraw.tasks.pictures import line, on_page, sideways_scene

_MOST_LISTS = 12
"""More columns than this cannot be read side by side."""
_ROW_GAP = 6.0
_ITEM: Attrs = {"shape": "box", "style": "rounded,filled", "height": 0.3, "margin": "0.1,0.03"}
_TITLE: Attrs = {"shape": "plaintext", "width": 0, "height": 0, "margin": "0.02", "fontsize": 12}


def draw_consensus(
    order: Sequence[Hashable], rankings: Sequence[Ranking], distances: Sequence[int]
) -> Drawing:
    columns = _columns(order, rankings, distances)
    graph = Graph(directed=False)
    rank = {item: at for at, item in enumerate(order)}
    for layer, (title, items) in enumerate(columns):
        graph.add_node(f"{layer}", **_TITLE, label=title)
        for item in items:
            ink, fill = _colours(rank[item], len(order))
            look: Attrs = {"color": ink, "fillcolor": fill, "penwidth": 1 if layer else 2}
            graph.add_node(f"{layer}/{rank[item] + 1}", **_ITEM, **look, label=str(item))
    shapes = appearance.node_shapes(graph, "LR")
    boxes = [shape for id, shape in zip(graph.nodes, shapes, strict=True) if "/" in id]
    width = max((shape.width for shape in boxes), default=0.0)
    row = max((shape.height for shape in boxes), default=0.0) + _ROW_GAP
    gap = max(48.0, min(len(order) * row / 8, 200))
    pitch = max(width + gap, *(shape.width + _ROW_GAP for shape in shapes))

    centres: dict[str, Point] = {}
    layers = []
    for layer, (_, items) in enumerate(columns):
        centres[f"{layer}"] = -row / 2 - shapes[0].height / 2, layer * pitch
        for at, item in enumerate(items):
            id = f"{layer}/{rank[item] + 1}"
            centres[id] = at * row, layer * pitch
            graph.add_node(id, width=round(width / POINTS_PER_INCH, 4))
        layers += [layer] * (len(items) + 1)
    routes, crossings = [], 0
    for layer, ((_, items), (_, following)) in enumerate(pairwise(columns)):
        place = {item: at for at, item in enumerate(following)}
        shared = [item for item in items if item in place]
        crossings += distance(Ranking({item: at for at, item in enumerate(shared)}), place)
        for item in shared:
            a, b = (f"{column}/{rank[item] + 1}" for column in (layer, layer + 1))
            graph.add_edge(a, b, color=graph.nodes[a].attrs["color"], penwidth=1.5)
            (start, left), (end, right) = centres[a], centres[b]
            routes.append(line((start, left + width / 2), (end, right - width / 2)))
    drawing = on_page(sideways_scene(graph), "consensus", list(centres.values()), layers, routes)
    drawing.report["crossings"] = crossings
    return drawing


def _columns(
    order: Sequence[Hashable], rankings: Sequence[Ranking], distances: Sequence[int]
) -> list[tuple[str, list[Hashable]]]:
    """Each column's title and items."""
    total = sum(one.votes * own for one, own in zip(rankings, distances, strict=True))
    if len(rankings) > _MOST_LISTS:
        warn(f"of {len(rankings):,} different lists, the {_MOST_LISTS} with most votes are drawn")
    by_votes = sorted(range(len(rankings)), key=lambda at: -rankings[at].votes)
    rank = {item: at for at, item in enumerate(order)}
    columns = [(f"Consensus\ndistance {total:,}", list(order))]
    for at in sorted(by_votes[:_MOST_LISTS]):
        ranking = rankings[at]
        name = ranking.name or str(at + 1)
        name = f"List {name}" if name.isdecimal() and len(name) < 4 else name
        times = f" × {ranking.votes:,}" if ranking.votes > 1 else ""
        items = sorted(ranking.places, key=lambda item: (ranking.places[item], rank[item]))
        columns.append((f"{name}{times}\n{distances[at]:,} off", items))
    return columns


def _colours(rank: int, count: int) -> tuple[str, str]:
    """A line's colour and a fill, from blue for the first item to red for the last."""
    hue = 0.68 * (1 - rank / max(1, count - 1))
    ink, fill = (
        "#" + "".join(f"{round(255 * part):02x}" for part in colorsys.hls_to_rgb(hue, light, 0.62))
        for light in (0.44, 0.9)
    )
    return ink, fill
