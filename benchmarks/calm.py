"""How calm the hierarchy's pictures are, and how long they take, as totals against dot's.

python -m benchmarks.calm             the three sets, and a DAG of 1,000 nodes
python -m benchmarks.calm --quick     the three sets, with no time target
"""

import io
import sys
import time
import warnings

import pygraphviz

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import print_header, print_row
from tests.support.calm import calm
from tests.support.generate import as_dot, dag

FIGURES = ("tangles", "wiggles", "turning", "crooked", "hugging", "edge_length", "area", "shrink")
EVERYWHERE = {
    "wiggles": 1.25,
    "hugging": 0.5,
    "shrink": 1,
    "worst edge_length": 1.5,
    "worst area": 2,
}
DIRECTED = {**EVERYWHERE, "turning": 1.4, "crooked": 0.9, "edge_length": 1.05, "seconds": 1.1}
MOST = {
    "tools": {**DIRECTED, "tangles": 0.26, "strays": 7},
    "north": {**DIRECTED, "tangles": 0.38, "strays": 28},
    "rome": {**EVERYWHERE, "tangles": 0.23, "turning": 1.1, "edge_length": 0.8},
    "dag": {"tangles": 0.85, "shrink": 1.5},
}


def texts_of(name):
    if name == "dag":
        return [as_dot(dag(1000), directed=True)]
    if name == "tools":
        paths = sorted((CORPUS / name).glob("*.dot"))
        return [path.read_text("utf-8").replace("concentrate", "_concentrate") for path in paths]
    return [plain_dot(layerdraw.read(path)) for path in sorted((CORPUS / name).glob("*.graphml"))]


def plain_dot(graph):
    kind, arrow = ("digraph", "->") if graph.directed else ("graph", "--")
    lines = [*graph.nodes, *(f"{edge.source} {arrow} {edge.target}" for edge in graph.edges)]
    return kind + " {\n" + "\n".join(lines) + "\n}\n"


def both(text):
    """Our figures, and dot's. Times are those of the layout in process, by the wall clock."""
    graph, peer = layerdraw.read(io.StringIO(text)), pygraphviz.AGraph(string=text)
    start = time.perf_counter()
    drawing = layerdraw.layout(graph, style="hierarchy")
    middle = time.perf_counter()
    peer.layout("dot")
    end = time.perf_counter()
    ours = pygraphviz.AGraph(string=drawing.render("dot").decode())
    return figures_of(ours, middle - start), figures_of(peer, end - middle)


def figures_of(placed, seconds):
    found = calm(placed)
    return found | {"tangles": found["crossings"] + found["fan_crossings"], "seconds": seconds}


def compared(rows):
    def total(figure, who):
        return sum(row[who][figure] for row in rows)

    found = {key: total(key, 0) / (total(key, 1) or 1) for key in (*FIGURES, "seconds")}
    for key in "edge_length", "area":
        found[f"worst {key}"] = max(ours[key] / max(1, peer[key]) for ours, peer in rows)
    faults = total("node_overlaps", 0) + total("edges_through_nodes", 0)
    return found | {
        "strays": total("strays", 0),
        "dot's strays": total("strays", 1),
        "faults": faults,
    }


def main(quick):
    warnings.simplefilter("ignore")
    names = [name for name in MOST if name != "dag" or not quick]
    sets = {name: compared([both(text) for text in texts_of(name)]) for name in names}
    print_header("", *sets)
    for figure in sets["north"]:
        print_row(figure, *(found[figure] for found in sets.values()))
    missed = [
        f"missed: {name}, {figure}"
        for name, found in sets.items()
        for figure, most in {**MOST[name], "faults": 0}.items()
        if found[figure] > most and not (quick and figure == "seconds")
    ]
    return "\n".join(missed) or None


if __name__ == "__main__":
    sys.exit(main("--quick" in sys.argv))
