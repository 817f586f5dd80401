"""Judges of one-bend drawings, and graphs dressed to strain them."""

import json
import random

import networkx as nx

from layerdraw.graph import as_graph
from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize.outerplanarity import is_two_outerplanar
from tests.support.measure import from_json, measure

FAULTS = ("crossings", "fan_crossings", "edges_through_nodes", "node_overlaps")


def recognised(graph):
    return is_two_outerplanar(SimpleGraph.of(as_graph(graph)))


def faults(drawing):
    """What is wrong with the edges that were kept, judged from the JSON alone."""
    data = drawing.to_dict()
    data["edges"] = [edge for edge in data["edges"] if not edge["removed"]]
    figures = measure(from_json(json.dumps(data)))
    across = "x" if drawing.direction in ("LR", "RL") else "y"
    lines = [edge["points"] for edge in data["edges"] if edge["source"] != edge["target"]]
    found = {key: figures[key] for key in FAULTS}
    found["extra_layers"] = max(0, len({node[across] for node in data["nodes"]}) - 2)
    found["extra_bends"] = sum(len(points) > 3 for points in lines)
    return {key: count for key, count in found.items() if count}


def dressed(graph, seed):
    """The graph with unequal nodes, labels, loops and repeated edges."""
    rng = random.Random(seed)
    result = nx.MultiDiGraph() if seed % 2 else nx.MultiGraph()
    for node in graph:
        lines = ("word" * rng.choice((1, 1, 2, 6)) for _ in range(rng.choice((1, 1, 2, 7))))
        shape = rng.choice(("ellipse", "ellipse", "box", "box", "circle", "diamond", "point"))
        result.add_node(node, label="\n".join(lines), shape=shape)
    for edge in [*graph.edges, *((node, node) for node in graph if rng.random() < 0.1)]:
        for _ in range(rng.choice((1,) * 12 + (2, 3))):
            label = {"label": "label" * rng.randint(1, 2)} if rng.random() < 0.15 else {}
            result.add_edge(*edge[:: rng.choice((1, -1))], **label)
    return result
