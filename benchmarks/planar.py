"""Large planar subgraphs: python -m benchmarks.planar [TABLE...] [--quick]

random   the whole command on random graphs, beside OGDF's recorded figures
parts    every method with a quarter of the nodes in cycles, beside the paper's Tables 1 and 2
gap      `auto` against exhaustive search
meshes   planar meshes with stray edges
rome     the Rome graphs, solved and drawn; `--quick` runs a sample of this table only

Every answer is checked. The exit status is 1 if one is wrong or keeps too few edges.
"""

import json
import random
import sys
import tempfile
from pathlib import Path

import networkx as nx

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import LAYERDRAW, print_header, print_row, run, timed
from tests.support import planar_checks as checks
from tests.support.generate import as_dot, uniform

METHODS = ("auto", "vertex-addition", "max-face", "divide", "divide-max-face")
OGDF_KEEPS = {(2_000, 6_000): 2_236, (2_000, 20_000): 3_123, (10_000, 500_000): 15_309}
# Edges removed and seconds. The paper has no figure where a method ran out of memory or time.
PAPER = {
    (2_000, 6_000): {
        "vertex-addition": (3_824, 43),
        "max-face": (2_925, 31_365),
        "divide": (3_824, 45),
        "divide-max-face": (3_276, 29_601),
    },
    (2_000, 20_000): {
        "vertex-addition": (17_451, 198),
        "divide": (17_451, 218),
        "divide-max-face": (17_283, 27_164),
    },
    (10_000, 500_000): {"divide": (487_364, 1_212)},
}


def random_graphs():
    print_header("Nodes", "Edges", "Seed", "Kept", "OGDF kept", "Seconds", "MB")
    for (nodes, size), least in OGDF_KEEPS.items():
        for seed in 1, 2, 3:
            edges = uniform(nodes, size, seed)
            answer, usage = _by_command(edges)
            kept = {frozenset(map(str, edge)) for edge in edges}
            kept -= set(map(frozenset, answer["removed"]))
            checks.check_rotation(answer["rotation"], kept, [])
            print_row(nodes, size, seed, len(kept), least, usage.seconds, round(usage.megabytes))
            assert len(kept) >= least


def _by_command(edges):
    with tempfile.TemporaryDirectory() as folder:
        source, answer = Path(folder, "in.dot"), Path(folder, "answer.json")
        source.write_text(as_dot(edges, directed=False))
        command = [*LAYERDRAW, "planarize", source, "--target", "planar", "--json", "--quiet"]
        with open(answer, "w") as out:
            usage = run(command, stdout=out)
        return json.loads(answer.read_text()), usage


def parts():
    print_header("Nodes", "Edges", "Method", "Removed", "Seconds", "Paper: removed", "seconds")
    for (nodes, size), paper in PAPER.items():
        rng = random.Random(1)
        cycles = checks.random_cycles(range(nodes), nodes // 4, nodes // 8, rng)
        graph = nx.empty_graph(nodes)
        for cycle in cycles:
            nx.add_cycle(graph, cycle)
        others = [edge for edge in uniform(nodes, size) if not graph.has_edge(*edge)]
        graph.add_edges_from(rng.sample(others, size - graph.size()))
        given = layerdraw.Graph.from_networkx(graph)
        for method in METHODS:
            result, seconds = timed(
                layerdraw.planarize, given, "planar", cycles=cycles, method=method
            )
            checks.check_result(graph, cycles, result)
            print_row(nodes, size, method, len(result.removed), seconds, *paper.get(method, "--"))


def gap():
    rng = random.Random(1)
    cases = [checks.small_case(rng, 11) for _ in range(200)]
    optima = [checks.fewest_removed(*case) for case in cases]
    print_header("Method", "Graphs", "At the optimum", "Proven", "Removed", "Fewest", "Worst gap")
    for method in METHODS[:3]:
        gaps, proven = [], 0
        for (graph, cycles), optimum in zip(cases, optima, strict=True):
            result = layerdraw.planarize(graph, "planar", cycles=cycles, method=method)
            checks.check_result(graph, cycles, result)
            assert result.lower_bound <= optimum <= len(result.removed)
            gaps.append(len(result.removed) - optimum)
            proven += result.optimal
        fewest = sum(optima)
        print_row(method, len(cases), gaps.count(0), proven, fewest + sum(gaps), fewest, max(gaps))


def meshes():
    print_header("Mesh", "Nodes", "Stray edges", *METHODS[:3], "Seconds, auto")
    for name, mesh, stray in (
        ("squares", nx.grid_2d_graph(30, 30), 20),
        ("hexagons", nx.hexagonal_lattice_graph(20, 20), 50),
        ("triangles", nx.triangular_lattice_graph(30, 60), 300),
    ):
        graph = checks.with_stray_edges(mesh, stray, random.Random(1))
        runs = [timed(layerdraw.planarize, graph, "planar", method=each) for each in METHODS[:3]]
        for result, _ in runs:
            checks.check_result(graph, [], result)
        print_row(name, len(graph), stray, *(len(result.removed) for result, _ in runs), runs[0][1])


def rome(step=1):
    graphs = [layerdraw.read(path) for path in sorted((CORPUS / "rome").glob("*.graphml"))[::step]]
    print_header("Method", "Graphs", "Removed", "Proven", "Seconds")
    for method in METHODS[:3]:
        runs = [timed(layerdraw.planarize, graph, "planar", method=method) for graph in graphs]
        results = [result for result, _ in runs]
        for graph, result in zip(graphs, results, strict=True):
            checks.check_result(graph.to_networkx(), [], result)
        for result in results[::4] if method == "auto" else ():
            checks.check_drawing(result.draw().to_dict(), result.rotation, [])
        removed = sum(len(result.removed) for result in results)
        proven = sum(result.optimal for result in results)
        print_row(method, len(graphs), removed, proven, sum(seconds for _, seconds in runs))


TABLES = {"random": random_graphs, "parts": parts, "gap": gap, "meshes": meshes, "rome": rome}

if __name__ == "__main__":
    if "--quick" in sys.argv:
        rome(step=12)
    else:
        for table in sys.argv[1:] or TABLES:
            TABLES[table]()
            print()
