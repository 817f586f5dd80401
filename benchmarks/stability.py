"""How much of a picture a small edit changes, afresh and with --like, beside dot.

python -m benchmarks.stability [--seeds N] [--every K]

Takes the North graphs with at least 25 nodes and at most 200 edges. "Flipped" is the mean share of
node pairs that change sides, and crossings are totals. Each drawing is followed through its SVG.
"""

import argparse
import random
import sys
import tempfile
from pathlib import Path
from statistics import fmean
from types import SimpleNamespace

import pygraphviz

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import print_header, print_row
from tests.support.edits import EDITS, centres, edited, flipped, new_leaf, shuffle

IN_A_ROW = 20
MOST_FLIPPED_AFRESH, MOST_FLIPPED = 0.10, 0.025
MOST_CROSSINGS, MOST_CROSSINGS_IN_A_ROW = 1.25, 1.5


def like(graph, previous):
    with tempfile.TemporaryDirectory() as folder:
        previous.save(path := Path(folder, "previous.svg"))
        return layerdraw.layout(graph, like=path)


def by_dot(graph):
    peer = pygraphviz.AGraph(directed=True, strict=False)
    peer.add_nodes_from(graph.nodes)
    peer.add_edges_from((edge.source, edge.target) for edge in graph.edges)
    peer.layout("dot")
    points = {str(node): map(float, node.attr["pos"].split(",")) for node in peer}
    return SimpleNamespace(nodes={id: SimpleNamespace(x=x, y=y) for id, (x, y) in points.items()})


def crossings(drawings):
    return sum(drawing.report["crossings"] for drawing in drawings)


def report(name, trials):
    """Print a row for trials of (before, afresh, like, flipped by dot), and return its figures."""
    before, afresh, followed, dots = zip(*trials, strict=True)
    flips = [fmean(map(flipped, before, after)) for after in (afresh, followed)]
    ratio = crossings(followed) / max(1, crossings(afresh))
    shares = (f"{share:.3f}" for share in (fmean(dots), *flips))
    print_row(name, *shares, crossings(afresh), crossings(followed), ratio)
    return *flips, ratio


def one_edit(graph, before, edit, seed):
    changed = edited(graph, edit, seed)
    by_peer = flipped(by_dot(graph), by_dot(changed))
    return before, layerdraw.layout(changed), like(changed, before), by_peer


def many_edits(graph, before, seed):
    rng, changed, followed = random.Random(seed), graph, before
    for _ in range(IN_A_ROW):
        changed = edited(changed, rng.choice(EDITS), rng.random())
        followed = like(changed, followed)
    return before, layerdraw.layout(changed), followed, flipped(by_dot(graph), by_dot(changed))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=1, help="edits of each kind to each graph")
    parser.add_argument("--every", type=int, default=1, help="take only every K-th graph")
    arguments = parser.parse_args()
    graphs = map(layerdraw.read, sorted((CORPUS / "north").glob("*.graphml")))
    graphs = [g for g in graphs if len(g.nodes) >= 25 and len(g.edges) <= 200][:: arguments.every]
    cases = [
        (graph, drawing, f"{number} {seed}")
        for number, (graph, drawing) in enumerate((g, layerdraw.layout(g)) for g in graphs)
        for seed in range(arguments.seeds)
    ]
    print(f"{len(graphs)} graphs\n")
    flips = "Flipped: dot", "afresh", "--like"
    print_header("Edit", *flips, "Crossings: afresh", "--like", "Ratio")
    met, trials = {}, []
    for edit in EDITS:
        own = [one_edit(graph, drawing, edit, seed) for graph, drawing, seed in cases]
        afresh, _, _ = report(edit.__name__.replace("_", " "), own)
        trials += own
        if edit is new_leaf:
            met["a new leaf, afresh"] = afresh <= MOST_FLIPPED_AFRESH
    _, flips, ratio = report("all four", trials)
    met["flips"], met["crossings"] = flips <= MOST_FLIPPED, ratio <= MOST_CROSSINGS
    _, _, ratio = report(f"{IN_A_ROW} in a row", [many_edits(*case) for case in cases])
    met["crossings in a row"] = ratio <= MOST_CROSSINGS_IN_A_ROW

    edits = [followed for _, _, followed, _ in trials]
    same = sum(like(drawing.graph, drawing).render() == drawing.render() for drawing in edits)
    drawings = edits + [drawing for _, drawing, _ in cases]
    still = sum(centres(like(edited(d.graph, shuffle, 0), d)) == centres(d) for d in drawings)
    print(f"\nThe same bytes on a second run: {same} of {len(edits)}")
    print(f"No node moves when the statements are shuffled: {still} of {len(drawings)}")
    met["same bytes"], met["shuffled"] = same == len(edits), still == len(drawings)
    if missed := [name for name, is_met in met.items() if not is_met]:
        sys.exit(f"missed: {', '.join(missed)}")


if __name__ == "__main__":
    main()
