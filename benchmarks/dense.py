"""Merged edges against plain ones, and real files fitted to 0.7 of their width.

python -m benchmarks.dense [--each]

`--each` gives a row for every graph, and not only for each set.
"""

import sys
import warnings
from collections import Counter

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import print_header, print_row, timed
from tests.support.geometry import figures
from tests.support.ink import ink

DEPENDENCIES = "debtree_curl pydeps_flask pyreverse_requests_packages madge_semver gprof2dot_pip"
MOST_INK, MOST_SPOTS = 0.65, 0.5
WIDE, SHARE = 1500, 0.7


def dense_north():
    graphs = {path.stem: layerdraw.read(path) for path in sorted(CORPUS.glob("north/*.graphml"))}
    return {
        name: graph for name, graph in graphs.items() if len(graph.edges) >= 2 * len(graph.nodes)
    }


def bare(name):
    """The file's nodes and edges, with no attributes."""
    graph, found = layerdraw.read(CORPUS / "tools" / f"{name}.dot"), layerdraw.Graph()
    for id in graph.nodes:
        found.add_node(id)
    for edge in graph.edges:
        found.add_edge(edge.source, edge.target)
    return found


def measured(graph, merge):
    drawing, seconds = timed(layerdraw.layout, graph, merge_edges=merge)
    return Counter(ink(drawing), area=drawing.width * drawing.height, seconds=seconds)


def print_shares(name, plain, merged):
    shares = [merged[key] / max(plain[key], 1) for key in ("ink", "spots", "area")]
    print_row(name, *shares, merged["lies"], float(plain["seconds"]), float(merged["seconds"]))
    return shares[0] <= MOST_INK and shares[1] <= MOST_SPOTS and not merged["lies"]


def merging(each):
    print_header("Merged over plain", "Ink", "Spots", "Area", "Lies", "Plain, s", "Merged, s")
    sets = {"North": dense_north(), "Tools": {name: bare(name) for name in DEPENDENCIES.split()}}
    met = True
    for title, graphs in sets.items():
        totals = Counter(), Counter()
        for name, graph in graphs.items():
            pair = measured(graph, False), measured(graph, True)
            for total, found in zip(totals, pair, strict=True):
                total.update(found)
            if each:
                print_shares(name, *pair)
        met &= print_shares(f"{title} ({len(graphs)})", *totals)
    return met


def along_and_across(drawing):
    size = round(drawing.width, 2), round(drawing.height, 2)
    return size[::-1] if drawing.direction in ("LR", "RL") else size


def fitting():
    print_header(
        "File", "Along", "Across", "Limit", "Along", "Across", "More crossings", "Overlaps"
    )
    met = True
    for path in sorted(CORPUS.glob("tools/*.dot")):
        graph = layerdraw.read(path)
        plain = layerdraw.layout(graph)
        before = along_and_across(plain)
        if before[0] > WIDE:
            narrow = layerdraw.layout(graph, max_width=SHARE * before[0])
            after, found = along_and_across(narrow), figures(narrow)
            overlaps = found["node_overlaps"] + found["edges_through_nodes"]
            more = narrow.report["crossings"] - plain.report["crossings"]
            print_row(path.stem, *map(int, (*before, SHARE * before[0], *after)), more, overlaps)
            met &= after[0] <= SHARE * before[0] and not overlaps
    return met


if __name__ == "__main__":
    warnings.simplefilter("ignore", layerdraw.LayerdrawWarning)
    merged = merging("--each" in sys.argv)
    print()
    sys.exit(not (fitting() and merged))
