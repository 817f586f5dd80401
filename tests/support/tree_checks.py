"""Judges of the tree style that share no code with it: exhaustive searches, and the geometry."""

import math
import random
from itertools import count, pairwise

import networkx
import shapely
from shapely import affinity

import layerdraw
from tests.support.measure import Geometry, measure

FAULTS = ("crossings", "fan_crossings", "edges_through_nodes", "node_overlaps")
_SHAPES = ("ellipse", "box", "box", "circle", "diamond")


def all_trees(most_nodes):
    yield networkx.empty_graph(1)
    for nodes in range(2, most_nodes + 1):
        yield from networkx.nonisomorphic_trees(nodes)


def shuffled(graph, seed):
    """The same graph with its nodes and edges in another order."""
    rng = random.Random(seed)
    result = networkx.empty_graph(rng.sample(list(graph), len(graph)))
    result.add_edges_from(rng.sample(list(graph.edges), len(graph.edges)))
    return result


def dressed(graph, seed):
    """A shuffled copy whose nodes have several shapes, and labels of unequal sizes."""
    rng = random.Random(seed)
    result = shuffled(graph, seed)
    for attrs in result.nodes.values():
        lines = ["word " * rng.choice((1, 1, 1, 2, 5))] * rng.choice((1, 1, 1, 2, 4))
        attrs.update(label="\n".join(lines), shape=rng.choice(_SHAPES))
    return result


def _neighbour_masks(graph):
    bit = {node: 1 << at for at, node in enumerate(graph)}
    return [sum(bit[other] for other in graph[node]) for node in graph]


def pathwidth_by_search(graph):
    """The vertex separation number, which equals the pathwidth, over all orders of the nodes."""
    around = _neighbour_masks(graph)
    nodes, everything = range(len(around)), (1 << len(around)) - 1
    for width in count():
        seen, stack = {0}, [0]
        while stack:
            placed = stack.pop()
            if placed == everything:
                return width
            for more in {placed | 1 << node for node in nodes} - seen:
                seen.add(more)
                if sum(1 for n in nodes if more >> n & 1 and around[n] & ~more) <= width:
                    stack.append(more)


def pathwidth_by_branches(tree):
    """The width passes k exactly when some node has three branches of width k (Scheffler 1989)."""
    known = {}

    def branches(nodes, centre):
        for first in nodes.intersection(tree[centre]):
            queue = [(first, centre)]
            for node, came in queue:
                queue += [(other, node) for other in tree[node] if other != came and other in nodes]
            yield frozenset(node for node, _ in queue)

    def reaches(nodes, width):
        if width < 2 or len(nodes) < 7:
            return len(nodes) > width and width < 2
        if (nodes, width) not in known:
            known[nodes, width] = any(
                sum(reaches(branch, width - 1) for branch in branches(nodes, node)) >= 3
                for node in nodes
                if len(tree[node]) >= 3
            )
        return known[nodes, width]

    return next(width for width in count() if not reaches(frozenset(tree), width + 1))


def fits_by_search(graph, layers, level_edges):
    """Whether there is a proper drawing, or with level edges a short one, on so many layers.

    Tries every way to add the nodes from left to right. A new node's earlier neighbours must be
    the last on their layers, and the node that it hides must have no neighbour still to come.
    """
    around = _neighbour_masks(graph)
    of_bit = {0: 0} | {1 << node: mask for node, mask in enumerate(around)}
    seen, stack = set(), [(0, (0,) * layers)]
    while stack:
        placed, last = stack.pop()
        if placed == (1 << len(around)) - 1:
            return True
        for layer, hidden in enumerate(last):
            visible = sum(last[max(0, layer - 1) : layer + 2]) - (0 if level_edges else hidden)
            for bit, others in of_bit.items():
                more = placed | bit
                if more != placed and not (others & placed & ~visible or of_bit[hidden] & ~more):
                    row = (*last[:layer], bit, *last[layer + 1 :])
                    state = more, tuple(end if of_bit[end] & ~more else 0 for end in row)
                    if state not in seen:
                        seen.add(state)
                        stack.append(state)
    return False


def check_decomposition(graph, decomposition):
    places = {node: [] for node in graph}
    for at, bag in enumerate(decomposition.bags):
        for node in bag:
            places[node].append(at)
    for found in places.values():
        assert found == list(range(found[0], found[-1] + 1)), "a node's bags are not consecutive"
    for a, b in graph.edges():
        assert max(places[a][0], places[b][0]) <= min(places[a][-1], places[b][-1]), (a, b)
    assert decomposition.width == max(map(len, decomposition.bags), default=1) - 1


def ceiling(model, width):
    if model == "proper":
        return max(width + 1, 3 * width - 2)
    return max(width + 1, 2 * width - 1 if model == "short" else math.ceil(3 * width / 2))


def check_model(drawing, model):
    """Layers are lines in order, edges are straight and of the model's kinds, and bounds hold."""
    nodes, report = drawing.nodes, drawing.report
    lines = sorted({(node.layer, node.y) for node in nodes.values()})
    assert [layer for layer, _ in lines] == list(range(report["layers"]))
    assert all(upper[1] < lower[1] for upper, lower in pairwise(lines))
    for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True):
        a, b = nodes[edge.source], nodes[edge.target]
        if not route.removed:
            assert route.points == [(a.x, a.y), (b.x, b.y)]
            assert a.layer != b.layer or model in ("short", "unconstrained")
            assert abs(a.layer - b.layer) <= 1 or model in ("upright", "unconstrained")
    assert report["layers_ceiling"] == ceiling(model, report["pathwidth"])
    assert report["layers_lower_bound"] <= report["layers"] <= report["layers_ceiling"], report


def check_geometry(drawing):
    """`measure` finds no fault, no boxes touch, and no edge touches another node's outline."""
    boxes = {id: (n.x, n.y, n.width, n.height) for id, n in drawing.nodes.items()}
    edges = [
        (edge.source, edge.target, route.points)
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True)
        if not route.removed
    ]
    found = measure(Geometry(boxes, edges))
    assert not any(found[fault] for fault in FAULTS), found
    ids = list(boxes)
    index = shapely.STRtree(
        [shapely.box(x - w / 2, y - h / 2, x + w / 2, y + h / 2) for x, y, w, h in boxes.values()]
    )
    assert index.query(index.geometries, "intersects").shape[1] == len(ids), "nodes touch"
    if edges:
        lines = [shapely.LineString(points) for _, _, points in edges]
        for edge, node in index.query(lines, "intersects").T:
            if ids[node] not in edges[edge][:2]:
                outline = index.geometries[node]
                shape = drawing.graph.nodes[ids[node]].attrs.get("shape", "ellipse")
                if shape in ("ellipse", "circle"):
                    x, y, width, height = boxes[ids[node]]
                    outline = affinity.scale(shapely.Point(x, y).buffer(0.5), width, height)
                assert not outline.intersects(lines[edge]), (edges[edge][:2], ids[node])


def check_order(drawing):
    """No crossing, overlap or edge through a node's centre line, by sorting: for large drawings."""
    nodes = drawing.nodes
    ys = {node.layer: node.y for node in nodes.values()}
    rows, strips = {layer: [] for layer in ys}, {layer: [] for layer in ys}
    for node in nodes.values():
        rows[node.layer].append((node.x - node.width / 2, node.x + node.width / 2))
    for edge in drawing.graph.edges:
        a, b = sorted((nodes[edge.source], nodes[edge.target]), key=lambda node: node.layer)
        passed = range(a.layer + 1, b.layer)
        xs = [a.x + (b.x - a.x) * (ys[layer] - a.y) / (b.y - a.y) for layer in passed]
        for layer, x in zip(passed, xs, strict=True):
            rows[layer].append((x, x))
        for layer, ends in zip(range(a.layer, b.layer), pairwise([a.x, *xs, b.x]), strict=False):
            strips[layer].append(ends)
    assert all(a[1] < b[0] for row in rows.values() for a, b in pairwise(sorted(row)))
    assert all(a[1] <= b[1] for strip in strips.values() for a, b in pairwise(sorted(strip)))


def checked_drawing(graph, model, **options):
    drawing = layerdraw.layout(graph, "tree", tree_model=model, **options)
    check_model(drawing, model)
    check_geometry(drawing)
    return drawing
