"""Three-layer planarity against the known answers, and against a search from the definition.

python -m benchmarks.three_layer [--quick]
"""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator

import networkx as nx

import layerdraw
from benchmarks.corpus import CORPUS
from tests.support import layered_graphs
from tests.support.measure import Geometry, measure

FAULTS = ("crossings", "fan_crossings", "edges_through_nodes", "node_overlaps")


def faults(drawing: layerdraw.Drawing) -> int:
    """What `measure` finds wrong in the JSON form of the drawing."""
    data = drawing.to_dict()
    nodes = {n["id"]: (n["x"], n["y"], n["width"], n["height"]) for n in data["nodes"]}
    figures = measure(
        Geometry(nodes, [(e["source"], e["target"], e["points"]) for e in data["edges"]])
    )
    return sum(figures[key] for key in FAULTS)


def known(step: int) -> Iterator[tuple[nx.Graph, bool]]:
    for line in (CORPUS / "answers" / "three-layer.txt").read_text().splitlines()[::step]:
        answer, code = line.split()
        yield nx.from_graph6_bytes(code.encode()), answer == "yes"


def generated(count: int) -> Iterator[tuple[nx.Graph, bool]]:
    """Graphs that fit by construction, in several pieces or one."""
    for seed in range(count):
        edges = layered_graphs.three_layer(5 + seed % 120, seed, seed % 10 / 9, seed % 4 > 0)
        yield nx.Graph(edges), True


def run(name: str, cases: Iterator[tuple[nx.Graph, bool]]) -> bool:
    tally: Counter[str] = Counter()
    for graph, fits in cases:
        tally["yes" if fits else "no"] += 1
        try:
            drawing = layerdraw.layout(graph, "three-layer")
        except layerdraw.NotDrawable:
            tally["wrong"] += fits
            continue
        tally["wrong"] += not fits
        is_proper = drawing.report["layers"] <= 3 and layered_graphs.is_proper_and_plane(drawing)
        tally["faulty"] += not is_proper or faults(drawing) > 0
    print(
        f"{name}: {tally['yes'] + tally['no']:,} graphs ({tally['yes']:,} fit), "
        f"{tally['wrong']} wrong answers, {tally['faulty']} faulty drawings"
    )
    return not tally["wrong"] and not tally["faulty"]


def main() -> int:
    step = 25 if "--quick" in sys.argv else 1
    results = [
        run("known answers", known(step)),
        run("made to fit", generated(2000 // step)),
        run("near the boundary", layered_graphs.nearly_three_layer(5000 // step)),
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
