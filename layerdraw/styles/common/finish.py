"""Put a style's drawing on the page: turn it, label it, and move it inside the margins."""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw import appearance
from layerdraw.appearance.marks import box_around
from layerdraw.drawing import Drawing
from layerdraw.geometry import Box, Point
from layerdraw.graph import attributes
from layerdraw.kernels.geometry.framing import Extent, Motion
from layerdraw.styles.common.scene import Scene

MARGIN = 8
_TITLE_GAP = 8


def finish(scene: Scene, drawing: Drawing) -> Drawing:
    """Complete the drawing in place. Coordinates end up rounded to hundredths of a point."""
    if scene.direction != "TB":
        _move(drawing, Motion(scene.direction, 0, 0, False))
    if scene.sideways:
        for node in drawing.nodes.values():
            node.width, node.height = node.height, node.width
        for cluster in drawing.clusters:
            cluster.width, cluster.height = cluster.height, cluster.width
    left, top, right, bottom = _add_title(drawing, _bounds(drawing))
    dx, dy = round(MARGIN - left, 2), round(MARGIN - top, 2)
    shift(drawing, dx, dy)
    drawing.width = round(right - left + 2 * MARGIN, 2)
    drawing.height = round(bottom - top + 2 * MARGIN, 2)
    layers = len({node.layer for node in drawing.nodes.values()})
    drawing.report = {"layers": layers, **drawing.report}
    return drawing


def shift(drawing: Drawing, dx: float, dy: float) -> None:
    """Move everything, and round it to hundredths."""
    _move(drawing, Motion("TB", dx, dy, True))


def _move(drawing: Drawing, motion: Motion) -> None:
    moved, all_moved = motion.point, motion.points
    for node in drawing.nodes.values():
        node.x, node.y = moved((node.x, node.y))
        node.xlabel = node.xlabel and moved(node.xlabel)
    for route in drawing.edges:
        route.curve = all_moved(route.curve)
        route.centre_line = route.centre_line and all_moved(route.centre_line)
        route.labels = route.labels and {key: moved(at) for key, at in route.labels.items()}
    for cluster in drawing.clusters:
        cluster.x, cluster.y = moved((cluster.x, cluster.y))
        cluster.label = cluster.label and moved(cluster.label)
    for region in drawing.regions:
        region.outline = all_moved(region.outline)
    drawing.label = drawing.label and moved(drawing.label)


def _around(centre: Point, size: tuple[float, float] | None) -> Box:
    return box_around(centre, *(size or (0, 0)))


def _boxes(drawing: Drawing) -> Iterator[Box]:
    graph, nodes = drawing.graph, drawing.nodes.values()
    if nodes:
        yield (
            min([node.x - node.width / 2 for node in nodes]),
            min([node.y - node.height / 2 for node in nodes]),
            max([node.x + node.width / 2 for node in nodes]),
            max([node.y + node.height / 2 for node in nodes]),
        )
    for owner in [owner for owner in graph.nodes.values() if owner.attrs]:
        node = drawing.nodes[owner.id]
        if box := appearance.label_overflow(graph, owner, drawing.direction):
            yield node.x + box[0], node.y + box[1], node.x + box[2], node.y + box[3]
        if node.xlabel:
            yield _around(node.xlabel, appearance.label_size(graph, owner, "xlabel"))
    for cluster in drawing.clusters:
        yield _around((cluster.x, cluster.y), (cluster.width, cluster.height))
    extent = Extent()
    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        extent.add_curve(route.curve)
        if route.labels:
            for key, centre in route.labels.items():
                yield _around(centre, appearance.label_size(graph, edge, key))
    yield extent.left, extent.top, extent.right, extent.bottom
    for region in drawing.regions:
        xs, ys = zip(*region.outline, strict=True)
        yield min(xs), min(ys), max(xs), max(ys)


def _bounds(drawing: Drawing) -> Box:
    if not drawing.nodes and not drawing.clusters:
        return 0, 0, 0, 0
    lefts, tops, rights, bottoms = zip(*_boxes(drawing), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def _add_title(drawing: Drawing, bounds: Box) -> Box:
    """Place the graph's label by `labelloc` and `labeljust`, and return the new bounds."""
    graph = drawing.graph
    size = appearance.label_size(graph, graph)
    if size is None:
        return bounds
    left, top, right, bottom = bounds
    width, height = size
    spare = max(0.0, width - (right - left)) / 2
    left, right = left - spare, right + spare
    side = attributes.text(graph.attrs, "labeljust")[:1]
    x = {"l": left + width / 2, "r": right - width / 2}.get(side, (left + right) / 2)
    if attributes.text(graph.attrs, "labelloc").startswith("t"):
        top -= height + _TITLE_GAP
        drawing.label = x, top + height / 2
    else:
        bottom += height + _TITLE_GAP
        drawing.label = x, bottom - height / 2
    return left, top, right, bottom
