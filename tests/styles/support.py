"""Graphs dressed in all that a file can hold, and a strict look at their drawings."""

import random
from itertools import combinations, pairwise

import networkx as nx
import shapely.affinity

import layerdraw
from layerdraw.appearance.forms import SHAPES
from layerdraw.geometry.curves import flatten
from layerdraw.options import DIRECTIONS
from tests.support import layered_graphs, outerplanar_graphs, tree_graphs
from tests.support.geometry import figures
from tests.support.measure import Geometry, measure

FAULTS = ("crossings", "fan_crossings", "edges_through_nodes", "node_overlaps")
FITTING = {
    "two-layer": layered_graphs.caterpillar,
    "three-layer": layered_graphs.three_layer,
    "tree": tree_graphs.recursive_tree,
    "one-bend": outerplanar_graphs.two_outerplanar,
}
DRESSES = ("shapes", "sizes", "loops", "repeats", "labels", "gaps")


def graph_of(text, directed=False):
    """From paths such as `a-b-c d-e f`."""
    graph = layerdraw.Graph(directed=directed)
    for path in text.split():
        names = path.split("-")
        graph.add_node(names[0])
        for a, b in pairwise(names):
            graph.add_edge(a, b)
    return graph


def dressed(edges, seed, dresses=DRESSES):
    rng = random.Random(seed)
    graph = layerdraw.Graph(directed=rng.random() < 0.5, attrs={"rankdir": rng.choice(DIRECTIONS)})
    for a, b in edges:
        for _ in range(rng.choice((1, 1, 1, 2, 3, 5)) if "repeats" in dresses else 1):
            graph.add_edge(*map(str, rng.sample((a, b), 2)))
    for id, node in graph.nodes.items():
        if "shapes" in dresses:
            node.attrs["shape"] = rng.choice(sorted(SHAPES))
        if "sizes" in dresses and rng.random() < 0.4:
            node.attrs.update(width=rng.choice((0.1, 1, 4)), height=rng.choice((0.1, 1, 3)))
        for _ in range(rng.choice((0, 0, 0, 1, 3)) if "loops" in dresses else 0):
            graph.add_edge(id, id)
    for edge in graph.edges:
        if "labels" in dresses and rng.random() < 0.4:
            edge.attrs["label"] = rng.choice(("1", "a longer label", "two\nlines"))
    if "gaps" in dresses:
        graph.attrs.update(nodesep=rng.choice((0.02, 0.25, 1)), ranksep=rng.choice((0.02, 0.5, 2)))
    return graph


def misfit(nodes, seed):
    return list(nx.gnm_random_graph(nodes, nodes * (2 + seed % 4) // 2, seed).edges)


def faults(drawing):
    """What is wrong, by name. Removed edges may cross edges, and nothing else is excused."""
    boxes = {id: (n.x, n.y, n.width, n.height) for id, n in drawing.nodes.items()}
    routes = list(zip(drawing.graph.edges, drawing.edges, strict=True))
    found = {}
    for name, line in (("points", lambda r: r.points), ("curve", lambda r: flatten(r.curve))):
        kept = [(e.source, e.target, line(route)) for e, route in routes if not route.removed]
        measured = measure(Geometry(boxes, kept))
        found.update({f"{key} by {name}": measured[key] for key in FAULTS})
    whole = figures(drawing)
    found["miscounted"] = drawing.report["crossings"] - whole["crossings"] - whole["fan_crossings"]
    found["removed edges through nodes"] = whole["edges_through_nodes"]
    if drawing.style != "hierarchy":
        found.update(_strict_faults(drawing, routes))
    return {name: count for name, count in found.items() if count}


def _strict_faults(drawing, routes):
    """By the ellipse in each node's box, not its core, and with the loops."""
    ids = list(drawing.nodes)
    bodies = [
        shapely.affinity.scale(shapely.Point(n.x, n.y).buffer(1), n.width / 2, n.height / 2)
        for n in drawing.nodes.values()
    ]
    lines = [shapely.LineString(flatten(route.curve)) for _, route in routes]
    ends = [{edge.source, edge.target} for edge, _ in routes]
    kept = [i for i, (_, route) in enumerate(routes) if not route.removed]
    return {
        "touching nodes": sum(a.intersects(b) for a, b in combinations(bodies, 2)),
        "grazed nodes": sum(
            ids[node] not in own
            for own, line in zip(ends, lines, strict=True)
            for node in shapely.intersects(bodies, line).nonzero()[0]
        ),
        "crossed loops": sum(
            lines[i].intersects(lines[j]) for i in kept if len(ends[i]) == 1 for j in kept if i != j
        ),
        "hidden edges": len(routes) - len({line.normalize().wkb for line in lines}),
    }
