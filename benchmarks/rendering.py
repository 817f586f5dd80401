"""How long SVG takes to write, and what `-T ranks` saves dot.

python -m benchmarks.rendering [svg] [ranks]
"""

import random
import sys
from itertools import pairwise

import pygraphviz

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import print_header, print_row, timed
from layerdraw import registry
from tests.support.measure import from_dot, measure

LOOKS = {"bare": {}, "rounded, filled": {"shape": "box", "style": "rounded,filled"}}


def random_tree(size, look):
    rng = random.Random(1)
    graph = layerdraw.Graph()
    for node in range(size):
        graph.add_node(f"node {node}", **look)
        if node:
            graph.add_edge(f"node {rng.randrange(node // 2, node)}", f"node {node}")
    return graph


def svg_speed():
    """The peer is the bundled Graphviz, which is given our layout, parsed already."""
    print_header("nodes", "look", "layerdraw s", "MB", "Graphviz s", "MB")
    for size in (10_000, 100_000):
        for name, look in LOOKS.items():
            drawing = layerdraw.layout(random_tree(size, look), effort="fast")
            ours, our_seconds = timed(drawing.render, "svg")
            peer = pygraphviz.AGraph(string=drawing.render("dot").decode())
            theirs, their_seconds = timed(peer.draw, format="svg", prog="nop2")
            peer.close()
            print_row(size, name, our_seconds, len(ours) / 1e6, their_seconds, len(theirs) / 1e6)


def placed(text, program):
    done = pygraphviz.AGraph(string=text.decode()).draw(format="dot", prog=program)
    return from_dot(pygraphviz.AGraph(string=done.decode()))


def ranks_gain():
    totals, kept = [0, 0, 0], 0
    paths = sorted((CORPUS / "north").glob("*.graphml"))
    for path in paths:
        graph = layerdraw.read(path)
        drawing = layerdraw.layout(graph)
        alone = placed(registry.graph_writer("dot")(graph), "dot")
        hinted, ours = placed(drawing.render("ranks"), "dot"), placed(drawing.render("dot"), "nop2")
        for at, found in enumerate(map(measure, (alone, hinted, ours))):
            totals[at] += found["crossings"] + found["fan_crossings"]
        order = sorted(drawing.nodes, key=lambda id: (drawing.nodes[id].layer, drawing.nodes[id].x))
        kept += all(hinted.nodes[a][1::-1] < hinted.nodes[b][1::-1] for a, b in pairwise(order))
    print_header("North graphs", "dot", "ranks, then dot", "layerdraw", "layers and order kept")
    print_row(len(paths), *totals, kept)


if __name__ == "__main__":
    parts = {"svg": svg_speed, "ranks": ranks_gain}
    for part in sys.argv[1:] or parts:
        parts[part]()
        print()
