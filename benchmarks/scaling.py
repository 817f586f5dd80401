"""Time and memory of the four crossing-free styles at 10,000 and 100,000 nodes.

python -m benchmarks.scaling [--runs N] [STYLE or FAMILY]...

Each figure is for `layout` alone, in a fresh process that has already drawn a small graph of the
family: CPU seconds, and the growth of the peak resident memory. Exits with 1 if a target is missed.
"""

import argparse
import gc
import json
import pickle
import subprocess
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

import layerdraw
from benchmarks.timing import at_two_sizes, print_header, print_row, timed
from tests.hierarchy.support import graph_of

SMALL, LARGE = 10_000, 100_000
MOST_GROWTH = 13
MOST_SECONDS = 30


def families():
    """Imported late, so that the measured processes hold no memory that a generator has freed."""
    from tests.support import layered_graphs, outerplanar_graphs, tree_graphs

    def path(nodes):
        return list(pairwise(range(nodes)))

    def fan(hub, nodes):
        return [(hub, node) for node in range(2, nodes)]

    return {
        ("two-layer", "caterpillar"): layered_graphs.caterpillar,
        ("two-layer", "star"): lambda n: [(0, 1), *fan(0, n)],
        ("two-layer", "single edges"): lambda n: path(n)[::2],
        ("three-layer", "random"): layered_graphs.three_layer,
        ("three-layer", "many components"): lambda n: layered_graphs.three_layer(n, 1, 0.6, False),
        ("three-layer", "cycle"): lambda n: [*path(n), (0, n - 1)],
        ("three-layer", "two hubs"): lambda n: fan(0, n) + fan(1, n),
        ("tree", "uniform"): tree_graphs.uniform_tree,
        ("tree", "binary"): tree_graphs.complete_tree,
        ("tree", "hubs"): tree_graphs.hub_tree,
        ("one-bend", "cut nodes"): outerplanar_graphs.two_outerplanar,
        ("one-bend", "biconnected"): lambda n: outerplanar_graphs.two_outerplanar(
            n, cut_nodes=False
        ),
        ("one-bend", "double wheel"): lambda n: fan(0, n) + fan(1, n) + path(n)[2:],
    }


def megabytes(field):
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024


def measure_here(file):
    style, warm_up, edges = pickle.loads(Path(file).read_bytes())
    layerdraw.layout(graph_of(warm_up, False), style, effort="fast")
    graph = graph_of(edges, False)
    gc.collect()
    before = megabytes("VmRSS")
    drawing, seconds = timed(layerdraw.layout, graph, style)
    assert drawing.report["crossings"] == 0
    print(json.dumps([seconds, megabytes("VmHWM") - before]))


def measure(style, make, runs):
    """Seconds and megabytes at each size."""
    with tempfile.TemporaryDirectory() as folder:
        for nodes in SMALL, LARGE:
            Path(folder, str(nodes)).write_bytes(pickle.dumps((style, make(40), make(nodes))))

        def once(nodes):
            command = [sys.executable, "-m", "benchmarks.scaling", "--measure", f"{folder}/{nodes}"]
            return json.loads(subprocess.check_output(command))

        return at_two_sizes(once, SMALL, LARGE, runs)


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("only", nargs="*")
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--measure", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.measure:
        return measure_here(arguments.measure)
    print_header("Style", "Family", "10,000, s", "100,000, s", "Ratio", "MB", "MB", "Ratio")
    missed = False
    for (style, family), make in families().items():
        if arguments.only and {style, family}.isdisjoint(arguments.only):
            continue
        (time, memory), (more_time, more_memory) = measure(style, make, arguments.runs)
        ratios = more_time / time, more_memory / memory
        missed |= max(ratios) > MOST_GROWTH or more_time > MOST_SECONDS
        print_row(
            *(style, family, time, more_time, f"{ratios[0]:.1f}"),
            *(round(memory), round(more_memory), f"{ratios[1]:.1f}"),
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
