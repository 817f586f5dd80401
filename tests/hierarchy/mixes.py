"""Random graphs that mix all that a hierarchy honours, and what must hold of their drawings."""

import math
import random
from itertools import combinations

import shapely

from layerdraw import Graph, Subgraph, appearance
from tests.support.geometry import figures

FEATURES = ("clusters", "ranks", "ports", "labels", "outside", "sizes", "knobs", "pins", "cycles")
WORDS = ("a", "yes", "a longer label", "two\nlines", "日本語", "x\ny\nz")
SHAPES = ("box", "ellipse", "diamond", "circle", "point", "triangle", "plaintext", "cylinder")
COMPASS = ("n", "ne", "e", "se", "s", "sw", "w", "nw")


def mixed_graph(seed, features, most_nodes=14):
    rng = random.Random(seed)
    graph = Graph(directed=rng.random() < 0.85)
    graph.attrs["rankdir"] = rng.choice(("TB", "TB", "LR", "BT", "RL"))
    ids = [f"n{i}" for i in range(rng.randint(1, most_nodes))]

    def sometimes(feature, chance):
        return feature in features and rng.random() < chance

    for id in ids:
        attrs = graph.add_node(id).attrs
        if sometimes("sizes", 0.6):
            attrs.update(shape=rng.choice(SHAPES), label=rng.choice(WORDS))
        if sometimes("ports", 0.4):
            attrs.update(shape="record", label=rng.choice(("<p>p|<q>q|<r>r", "<p>p|{<q>q|<r>r}|s")))
        if sometimes("outside", 0.2):
            attrs["xlabel"] = rng.choice(WORDS)
        if sometimes("pins", 0.25):
            attrs["layer"] = rng.randrange(5)
        if sometimes("knobs", 0.15):
            attrs.update(rng.choice(({"ordering": "out"}, {"ordering": "in"}, {"group": "g"})))
    for _ in range(rng.randint(0, 2 * len(ids))):
        ends = [rng.randrange(len(ids)) for _ in range(2)]
        if "cycles" not in features:
            ends = sorted(set(ends))
        if len(ends) < 2:
            continue
        attrs = graph.add_edge(ids[ends[0]], ids[ends[1]]).attrs
        for end, key in zip(ends, ("tailport", "headport"), strict=True):
            if sometimes("ports", 0.4):
                fields = ("p", "q", "r", "p:s", "q:n", "r:e")
                is_record = graph.nodes[ids[end]].attrs.get("shape") == "record"
                attrs[key] = rng.choice(fields if is_record else COMPASS)
        if sometimes("labels", 0.4):
            attrs["label"] = rng.choice(WORDS)
        if sometimes("outside", 0.3):
            attrs[rng.choice(("xlabel", "headlabel", "taillabel"))] = rng.choice(WORDS)
        if sometimes("knobs", 0.3):
            knobs = ("minlen", 0), ("minlen", 3), ("weight", 0), ("weight", 9), ("constraint", "no")
            attrs.update([rng.choice(knobs)])
    if "clusters" in features:
        _add_clusters(graph, rng)
    for _ in range(rng.randint(1, 3) if "ranks" in features else 0):
        kind = rng.choice(("same", "same", "same", "min", "max", "source", "sink"))
        nodes = rng.sample(ids, min(len(ids), rng.randint(1, 3)))
        graph.subgraphs.append(Subgraph(attrs={"rank": kind}, nodes=nodes))
    return graph


def _add_clusters(graph, rng):
    clusters = []
    for i in range(rng.randint(1, 5)):
        attrs = {"label": rng.choice(WORDS)} if rng.random() < 0.6 else {}
        cluster = Subgraph(f"cluster_{i}", attrs, is_cluster=True)
        rng.choice([graph, graph, *clusters]).subgraphs.append(cluster)
        clusters.append(cluster)
    home = {id: rng.choice(clusters) for id in graph.nodes if rng.random() < 0.7}
    for id, cluster in home.items():
        cluster.nodes.append(id)
    graph.attrs["compound"] = "true"
    for edge in graph.edges:
        for end, key in (edge.source, "ltail"), (edge.target, "lhead"):
            if end in home and rng.random() < 0.1:
                edge.attrs[key] = home[end].id


def box(x, y, width, height, inset=0.05):
    dx, dy = max(0, width / 2 - inset), max(0, height / 2 - inset)
    return shapely.box(x - dx, y - dy, x + dx, y + dy)


def label_boxes(drawing):
    graph = drawing.graph
    wanted = [(graph.nodes[id], "xlabel", node.xlabel) for id, node in drawing.nodes.items()]
    wanted += [(cluster.subgraph, "label", cluster.label) for cluster in drawing.clusters]
    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        keys = "label", "xlabel", "headlabel", "taillabel"
        wanted += [(edge, key, (route.labels or {}).get(key)) for key in keys]
    return [
        box(*centre, *appearance.label_size(graph, owner, key))
        for owner, key, centre in wanted
        if key in owner.attrs
    ]


def check_drawing(drawing):
    graph = drawing.graph
    assert list(drawing.nodes) == list(graph.nodes)
    assert len(drawing.edges) == len(graph.edges)
    found = figures(drawing)
    assert found["edges_through_nodes"] == 0, "an edge passes through a node"
    nodes = {id: box(n.x, n.y, n.width, n.height) for id, n in drawing.nodes.items()}
    solid = [*nodes.values(), *label_boxes(drawing)]
    assert not any(a.intersects(b) for a, b in combinations(solid, 2)), "nodes or labels overlap"
    page = shapely.box(0, 0, drawing.width, drawing.height)
    assert all(page.covers(each) for each in solid), "off the page"

    frames = {c.id: box(c.x, c.y, c.width, c.height) for c in drawing.clusters}
    for cluster in drawing.clusters:
        members = cluster.subgraph.members()
        for id, node in nodes.items():
            holds = frames[cluster.id].covers if id in members else frames[cluster.id].disjoint
            assert holds(node), "a stranger in a cluster, or a member outside"
        assert not cluster.parent or frames[cluster.parent].covers(frames[cluster.id]), "nesting"
    for a, b in combinations(drawing.clusters, 2):
        assert a.parent != b.parent or frames[a.id].disjoint(frames[b.id]), "clusters overlap"

    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        assert len(route.curve) % 3 == 1 and len(route.curve) > 1, "no curve"
        assert all(math.isfinite(value) for point in route.curve for value in point)
        for point, id, key in (
            (route.curve[0], edge.source, "ltail"),
            (route.curve[-1], edge.target, "lhead"),
        ):
            goals = [nodes[id], *([frames[edge.attrs[key]].exterior] if key in edge.attrs else [])]
            assert min(goal.distance(shapely.Point(point)) for goal in goals) < 0.5, "a loose end"
    return found
