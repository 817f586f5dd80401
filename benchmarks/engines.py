"""Run layerdraw and its peers on the same graphs, and judge every drawing by its geometry."""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

import pygraphviz

import layerdraw
from benchmarks.timing import timed
from tests.support.measure import Geometry, from_dot, from_json, measure

NODE_PACKAGES = ("elkjs@0.13", "@dagrejs/dagre@3.1")


def judged(geometry, seconds):
    figures = measure(geometry)
    layers = len({round(y) for _, y, _, _ in geometry.nodes.values()})
    both = figures["crossings"] + figures["fan_crossings"]
    return {**figures, "both": both, "layers": layers, "seconds": seconds}


def by_layerdraw(graph, **options):
    drawing, seconds = timed(layerdraw.layout, graph, **options)
    return judged(from_json(json.dumps(drawing.to_dict())), seconds)


def by_dot(graph):
    peer = pygraphviz.AGraph(directed=graph.directed, strict=False)
    peer.add_nodes_from(graph.nodes)
    peer.add_edges_from((edge.source, edge.target) for edge in graph.edges)
    _, seconds = timed(peer.layout, prog="dot")
    return judged(from_dot(peer), seconds)


def by_node_peers(graphs):
    """The figures of elkjs and of dagre for each graph; nothing if Node is missing."""
    if not (shutil.which("node") and shutil.which("npm")):
        return {}
    plain = [(list(g.nodes), [(edge.source, edge.target) for edge in g.edges]) for g in graphs]
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            ["npm", "install", "--silent", "--prefix", folder, *NODE_PACKAGES], check=True
        )
        for peer in "elk", "dagre":
            command = ["node", Path(__file__).with_name("peers.mjs"), peer, folder]
            answers = json.loads(subprocess.check_output(command, input=json.dumps(plain).encode()))
            found[peer] = [_judged_answer(*g, a) for g, a in zip(plain, answers, strict=True)]
    return found


def _judged_answer(nodes, edges, answer):
    boxes = {id: (x, y, 54, 36) for id, (x, y) in zip(nodes, answer["centres"], strict=True)}
    routes = [
        (*edge, [(point["x"], point["y"]) for point in route])
        for edge, route in zip(edges, answer["routes"], strict=True)
    ]
    return judged(Geometry(boxes, routes), answer["seconds"])
