"""How calm a drawing is, from DOT with coordinates, whichever program wrote it.

area       width times height, in square inches
shrink     how many times the picture must shrink to fit a screen of 1,600 by 1,000 points
turning    how far all edges turn, in right angles
wiggles    changes of an edge's sense of turning, where it turns at least 10 degrees on both sides
hugging    points of edge that run within 3 points of another edge, off nodes and crossings
crooked    edges that are all that leaves one node and all that enters another, but not upright
strays     nodes outside the layer that most of their peers are in. Peers are nodes that directed
           edges cannot tell apart (colour refinement), such as the same job run for five samples
"""

import math
from collections import Counter, defaultdict
from itertools import groupby, pairwise

import networkx
import pygraphviz
import shapely

from tests.support import measure

SCREEN = (1600, 1000)
LEAST_LOBE = math.radians(10)
HUG_DISTANCE = 3.0
HUG_ANGLE = math.radians(10)
HUG_STEP = 6.0
UPRIGHT = 1.0


def turns_of(points: list[measure.Point]) -> list[float]:
    headings = [
        math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(points) if math.dist(a, b) > 0.5
    ]
    return [(b - a + math.pi) % math.tau - math.pi for a, b in pairwise(headings)]


def wiggles_of(turns: list[float]) -> int:
    lobes = [sum(run) for _, run in groupby((t for t in turns if abs(t) > 1e-3), lambda t: t > 0)]
    return sum(a * b < 0 for a, b in pairwise(x for x in lobes if abs(x) >= LEAST_LOBE))


def _hugging(geometry: measure.Geometry, routes: list[list[measure.Point]]) -> float:
    owners, pieces, headings = [], [], []
    for owner, route in enumerate(routes):
        for a, b in pairwise(shapely.LineString(route).segmentize(HUG_STEP).coords):
            owners.append(owner)
            pieces.append(shapely.LineString([a, b]))
            headings.append(math.atan2(b[1] - a[1], b[0] - a[0]))
    if not pieces:
        return 0
    middles = shapely.centroid(pieces)
    fans = list(measure._boxes(geometry, margin=measure.FAN_MARGIN).values())
    by_a_node = set(shapely.STRtree(fans).query(middles, "intersects")[0].tolist())
    near = shapely.STRtree(pieces).query(middles, "dwithin", distance=HUG_DISTANCE)
    hugged = {
        i
        for i, j in zip(*near.tolist(), strict=True)
        if owners[i] != owners[j] and abs(math.sin(headings[i] - headings[j])) < math.sin(HUG_ANGLE)
    }
    return sum(pieces[i].length for i in hugged - by_a_node)


def _strays(graph: pygraphviz.AGraph, level: dict[str, int]) -> int:
    if not graph.is_directed():
        return 0
    edges = [(str(a), str(b)) for a, b in graph.edges()]
    # Unconnected parts may be packed anywhere, so each starts with a colour of its own.
    parts = networkx.connected_components(networkx.Graph(edges))
    colour = {node: number for number, part in enumerate(parts) for node in part}
    while True:
        seen = {node: [(0, own)] for node, own in colour.items()}
        for a, b in edges:
            seen[a].append((1, colour[b]))
            seen[b].append((2, colour[a]))
        names: dict[tuple, int] = {}
        finer = {n: names.setdefault(tuple(sorted(s)), len(names)) for n, s in seen.items()}
        if len(names) == len(set(colour.values())):
            break
        colour = finer
    levels = defaultdict(Counter)
    for node, own in colour.items():
        levels[own][level[node]] += 1
    return sum(counts.total() - max(counts.values()) for counts in levels.values())


def calm(graph: pygraphviz.AGraph) -> dict[str, float]:
    geometry = measure.from_dot(graph)
    figures = measure.measure(geometry)
    edges = [edge for edge in geometry.edges if edge[0] != edge[1]]
    routes = [points for _, _, points in edges]
    turns = [turns_of(route) for route in routes]
    leaving, entering = (Counter(edge[end] for edge in edges) for end in (0, 1))
    across = int((graph.graph_attr.get("rankdir") or "TB").upper() in ("LR", "RL"))
    size = figures["width"], figures["height"]
    return figures | {
        "area": round(size[0] * size[1] / measure.POINTS_PER_INCH**2, 1),
        "shrink": round(max(1, size[0] / SCREEN[0], size[1] / SCREEN[1]), 2),
        "turning": round(sum(abs(t) for each in turns for t in each) / (math.pi / 2), 1),
        "wiggles": sum(map(wiggles_of, turns)),
        "hugging": round(_hugging(geometry, routes)),
        "crooked": graph.is_directed()
        * sum(
            leaving[a] == entering[b] == 1
            and abs(geometry.nodes[a][across] - geometry.nodes[b][across]) > UPRIGHT
            for a, b, _ in edges
        ),
        "strays": _strays(graph, {n: round(box[1 - across]) for n, box in geometry.nodes.items()}),
    }
