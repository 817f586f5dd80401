"""Check the one-bend style and the 2-outerplanarity test on generated graphs.

python -m benchmarks.one_bend [--quick] [--large NODES]

Exits with status 1 on a wrong answer or a faulty drawing.
"""

import argparse
import random
import statistics
import sys

import networkx as nx

import layerdraw
from benchmarks.timing import print_header, print_row, timed
from layerdraw.graph import as_graph
from tests.support import outerplanar_graphs as graphs
from tests.support.embeddings import borderline, has_levels
from tests.support.one_bend_checks import dressed, faults, recognised


def generated(count):
    """Half the drawings are tidied; a time limit of zero leaves the others as constructed."""
    print_header("Generator", "Graphs", "Recognised", "Drawn with no fault", "Median width a node")
    wrong = 0
    for name, generate in graphs.GENERATORS.items():
        known = clean = 0
        widths = []
        for seed in range(count):
            graph = generate(random.Random(seed).randint(4, 250 if seed % 10 == 9 else 50), seed)
            known += recognised(graph)
            options = {"effort": "fast", "time_limit": 0} if seed % 4 > 1 else {}
            plain = seed % 3 > 0
            drawing = layerdraw.layout(
                graph if plain else dressed(graph, seed), "one-bend", **options
            )
            if found := faults(drawing):
                print(f"{name}, seed {seed}: {found}", file=sys.stderr)
            clean += not found
            widths += [drawing.width / len(graph)] * plain
        print_row(name, count, known, clean, f"{statistics.median(widths):.0f} pt")
        wrong += 2 * count - known - clean
    return wrong


def against_all_embeddings(count):
    print_header("Against all embeddings", "Graphs", "2-outerplanar", "Answers that match")
    atlas = [graph for graph in nx.graph_atlas_g() if count > 20 or len(graph) < 7]
    pairs = [graph for seed in range(count) for graph in borderline(seed, recognised)]
    wrong = 0
    for name, some in (("all small graphs", atlas), ("one edge from the other answer", pairs)):
        truth = [has_levels(graph, 2) for graph in some]
        right = sum(recognised(graph) == answer for graph, answer in zip(some, truth, strict=True))
        print_row(name, len(some), sum(truth), right)
        wrong += len(some) - right
    return wrong


def searched(count):
    """Planar graphs that are not 2-outerplanar. Not finding a drawing is no fault."""
    print_header("Not 2-outerplanar", "Graphs", "Found", "Faulty", "Slowest, s")
    seeds = range(count)
    kinds = {
        "icosahedron": [graphs.shuffled(nx.icosahedral_graph(), seed) for seed in seeds],
        "dodecahedron": [graphs.shuffled(nx.dodecahedral_graph(), seed) for seed in seeds],
        "9 by 9 grid": [graphs.shuffled(nx.grid_2d_graph(9, 9), seed) for seed in seeds],
        "30 by 30 grid": [graphs.shuffled(nx.grid_2d_graph(30, 30), seed) for seed in seeds],
        "triangulations of 40 nodes": [graphs.triangulation(40, seed) for seed in seeds],
        "triangulations of 200 nodes": [graphs.triangulation(200, seed) for seed in seeds],
        "stacked icosahedron (not Hamiltonian)": [
            graphs.shuffled(graphs.stacked(nx.icosahedral_graph()), seed) for seed in seeds
        ],
        "N^2 (has no drawing)": [graphs.shuffled(graphs.thesis_n2(), seed) for seed in seeds],
    }
    wrong = 0
    for name, some in kinds.items():
        drawings, seconds = zip(*(timed(_attempt, graph) for graph in some), strict=True)
        found = [drawing for drawing in drawings if drawing]
        faulty = sum(bool(faults(drawing)) for drawing in found)
        print_row(name, count, len(found), faulty, max(seconds))
        wrong += faulty + sum(map(recognised, some))
    return wrong


def _attempt(graph):
    try:
        return layerdraw.layout(graph, "one-bend")
    except layerdraw.NotDrawable:
        return None


def large(nodes):
    """The drawings are too big for `measure`, whose boxes all overlap; layerdraw counts instead."""
    from layerdraw.styles.common.crossings import count_crossings

    print_header("Graph", "Nodes", "Seconds", "Width a node", "Height a node", "Crossings")
    wrong = 0
    for name in ("regions, with cut nodes", "regions, biconnected", "glued solids"):
        graph = as_graph(graphs.GENERATORS[name](nodes, 1))
        drawing, seconds = timed(layerdraw.layout, graph, "one-bend")
        count = len(graph.nodes)
        crossings = count_crossings(drawing)
        print_row(name, count, seconds, drawing.width / count, drawing.height / count, crossings)
        wrong += crossings
    return wrong


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--large", type=int, metavar="NODES", help="only a few graphs of this size")
    options = parser.parse_args()
    if options.large:
        return large(options.large) > 0
    wrong = 0
    for table, quick, full in (
        (generated, 20, 500),
        (against_all_embeddings, 10, 500),
        (searched, 1, 10),
    ):
        wrong += table(quick if options.quick else full)
        print()
    return wrong > 0


if __name__ == "__main__":
    sys.exit(main())
