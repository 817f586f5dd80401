"""Judges of planar subgraphs that share no code with the solvers."""

from __future__ import annotations

import itertools
import math
import random

import networkx as nx
import shapely


def rim_pairs(cycles):
    return {frozenset((cycle[i - 1], pin)) for cycle in cycles for i, pin in enumerate(cycle)}


def check_rotation(rotation, kept, cycles) -> None:
    """The rotation embeds exactly the kept pairs in the plane, each cycle empty and clockwise."""
    darts = [(node, other) for node, around in rotation.items() for other in around]
    assert len(darts) == len(set(darts)) == 2 * len(kept)
    assert {frozenset(dart) for dart in darts} == kept >= rim_pairs(cycles)
    embedding = nx.PlanarEmbedding()
    embedding.set_data(rotation)
    embedding.check_structure()
    for cycle in cycles:
        for i, pin in enumerate(cycle):
            around = rotation[pin]
            assert around[around.index(cycle[i - 1]) - 1] == cycle[(i + 1) % len(cycle)]


def check_result(graph: nx.Graph, cycles, result) -> int:
    """Check what `layerdraw.planarize` returned, and count the kept edges."""
    pairs = {frozenset(edge) for edge in graph.edges() if edge[0] != edge[1]}
    removed = {frozenset(pair) for pair in result.removed}
    assert len(removed) == len(result.removed) >= result.lower_bound and removed <= pairs
    assert set(result.rotation) == set(graph)
    kept = (pairs | rim_pairs(cycles)) - removed
    check_rotation(result.rotation, kept, cycles)
    return len(kept)


def check_drawing(document, rotation, cycles) -> None:
    """The JSON drawing shows the rotation: no kept edges meet; parts are empty and clockwise."""
    nodes = {node["id"]: node for node in document["nodes"]}
    centre = {id: (node["x"], node["y"]) for id, node in nodes.items()}
    edges = [edge for edge in document["edges"] if edge["source"] != edge["target"]]
    assert all(edge["removed"] != (edge["target"] in rotation[edge["source"]]) for edge in edges)
    kept = [edge for edge in edges if not edge["removed"]]
    lines = shapely.STRtree([shapely.LineString(edge["points"]) for edge in kept])
    for i, j in lines.query(lines.geometries, "intersects").T:
        assert i == j, [(kept[k]["source"], kept[k]["target"]) for k in (i, j)]
    leaving = {id: [] for id in nodes}
    for edge in kept:
        for end, other, at in ("source", "target", 0), ("target", "source", -1):
            (x, y), (cx, cy) = edge["points"][at], centre[edge[end]]
            leaving[edge[end]].append((math.atan2(y - cy, x - cx), edge[other]))
    for id, around in rotation.items():
        drawn = [other for _, other in sorted(leaving[id])]
        drawn = [other for i, other in enumerate(drawn) if other != drawn[i - 1]] or drawn[:1]
        start = drawn.index(around[0]) if around else 0
        assert drawn[start:] + drawn[:start] == around, f"at {id}: {drawn}, not {around}"
    regions = document.get("regions", [])
    assert [region["nodes"] for region in regions] == cycles
    rims = rim_pairs(cycles)
    for region in regions:
        # With y downward, clockwise on the page is what shapely calls counter-clockwise.
        assert shapely.LinearRing([centre[pin] for pin in region["nodes"]]).is_ccw
        shade = shapely.Polygon(region["points"])
        assert shade.is_valid and shade.exterior.is_ccw
        for id, point in centre.items():
            assert shade.intersects(shapely.Point(point)) == (id in region["nodes"])
        for i in lines.query(shade.buffer(-0.1), "intersects"):
            assert frozenset((kept[i]["source"], kept[i]["target"])) in rims


def fits(pairs, cycles) -> bool:
    """Whether the pairs, rims included, can be embedded as asked. Exponential, for small graphs.

    With one cycle a hub inside it settles the matter, since the whole picture can be mirrored.
    With more, edges are added in every way that keeps the embedding plane.
    """
    graph = nx.Graph(tuple(pair) for pair in pairs)
    hubs = [(("hub", i), pin) for i, cycle in enumerate(cycles) for pin in cycle]
    if not nx.is_planar(nx.Graph([*graph.edges, *hubs])):
        return False
    if len(cycles) < 2:
        return True
    blocks = (nx.Graph(edges) for edges in nx.biconnected_component_edges(graph))
    return all(_block_fits(block, cycles) for block in blocks)


def _block_fits(block: nx.Graph, cycles) -> bool:
    cycles = [cycle for cycle in cycles if block.has_edge(*cycle[:2])]
    if len(cycles) < 2:
        return True
    wanted = {pin: (c[i - 1], c[(i + 1) % len(c)]) for c in cycles for i, pin in enumerate(c)}
    order = {node: i for i, node in enumerate(nx.dfs_preorder_nodes(block))}
    edges = sorted(
        (sorted(edge, key=order.get) for edge in block.edges),
        key=lambda edge: (order[edge[1]], -order[edge[0]]),
    )
    pending = [(0, dict.fromkeys(block, ()))]
    while pending:
        done, rotation = pending.pop()
        if done == len(edges):
            return True
        a, b = edges[done]
        for i, j in itertools.product(range(len(rotation[a]) or 1), range(len(rotation[b]) or 1)):
            if rotation[b] and not _same_face(rotation, (a, rotation[a][i]), (b, rotation[b][j])):
                continue
            grown = {
                **rotation,
                a: (*rotation[a][:i], b, *rotation[a][i:]),
                b: (*rotation[b][:j], a, *rotation[b][j:]),
            }
            if all(_allows(grown[node], *wanted[node]) for node in (a, b) if node in wanted):
                pending.append((done + 1, grown))
    return False


def _allows(around, before, after) -> bool:
    return not {before, after} <= set(around) or around[around.index(before) - 1] == after


def _same_face(rotation, start, goal) -> bool:
    dart = start
    while dart != goal:
        around = rotation[dart[1]]
        dart = dart[1], around[(around.index(dart[0]) + 1) % len(around)]
        if dart == start:
            return False
    return True


def can_remove(pairs, cycles, count: int) -> bool:
    """Whether removing `count` edges is enough, by trying every choice in an obstruction."""
    rims = rim_pairs(cycles)
    pending = [(sorted(pairs - rims, key=sorted), [], count)]
    while pending:
        free, held, left = pending.pop()
        if fits([*rims, *held, *free], cycles):
            return True
        if left == 0:
            continue
        core = list(free)
        for pair in free:
            if not fits([*rims, *held, *(other for other in core if other != pair)], cycles):
                core.remove(pair)
        for i in range(len(core)):
            rest = [other for other in free if other not in core[: i + 1]]
            pending.append((rest, held + core[:i], left - 1))
    return False


def random_cycles(nodes, pins: int, longest: int, rng: random.Random):
    """Disjoint cycles of 3 to `longest` nodes, with up to `pins` nodes in all."""
    pool = rng.sample(list(nodes), pins)
    cycles = []
    while len(pool) >= 3:
        size = rng.randint(3, min(longest, len(pool)))
        cycles.append([pool.pop() for _ in range(size)])
    return cycles


def small_case(rng: random.Random, most_nodes: int):
    """A graph of six or more nodes with some cycles, dense enough that it seldom fits."""
    nodes = rng.randint(6, most_nodes)
    cycles = random_cycles(range(nodes), rng.choice((0, nodes // 2, nodes)), 5, rng)
    graph = nx.empty_graph(nodes)
    graph.add_edges_from(map(tuple, sorted(map(sorted, rim_pairs(cycles)))))
    size = min(rng.randint(2 * nodes - 2, 2 * nodes + 5), nodes * (nodes - 1) // 2)
    while graph.size() < size:
        graph.add_edge(*rng.sample(range(nodes), 2))
    return graph, cycles


def fewest_removed(graph: nx.Graph, cycles) -> int:
    pairs = {frozenset(edge) for edge in graph.edges} | rim_pairs(cycles)
    return next(count for count in itertools.count() if can_remove(pairs, cycles, count))


def with_stray_edges(graph: nx.Graph, count: int, rng: random.Random) -> nx.Graph:
    """The graph with random edges added, and shuffled so that their order gives nothing away."""
    graph = nx.convert_node_labels_to_integers(graph)
    size = graph.size() + count
    while graph.size() < size:
        graph.add_edge(*rng.sample(range(len(graph)), 2))
    name = rng.sample(range(len(graph)), len(graph))
    return nx.Graph(rng.sample([(name[a], name[b]) for a, b in graph.edges], size))
