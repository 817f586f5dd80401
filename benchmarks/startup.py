"""The whole command on 10 nodes, beside merely importing its libraries; and a path of 100,000.

python -m benchmarks.startup [--small]
"""

import os
import statistics
import sys
import tempfile
from pathlib import Path

import networkx

import layerdraw
from benchmarks.timing import LAYERDRAW, print_header, print_row, run
from layerdraw import registry
from tests.support.generate import as_dot, dag

MOST_RATIO = 1.6
RUNS = 11
IMPORTS = "import typer, lxml.etree, svgwrite"
# Undirected graphs go through the tests for the crossing-free styles first.
GRAPHS = {
    "directed": (dag(10), True),
    "undirected tree": (networkx.full_rary_tree(2, 10).edges, False),
    "undirected planar": (networkx.circular_ladder_graph(5).edges, False),
    "undirected, not planar": (networkx.petersen_graph().edges, False),
}


def small_graphs(folder):
    commands = {f"`{IMPORTS}`": [sys.executable, "-c", IMPORTS]}
    for kind, (edges, directed) in GRAPHS.items():
        (folder / "small").write_text(as_dot(list(edges), directed=directed))
        graph = layerdraw.read(folder / "small")
        for format in ("dot", "gml", "graphml") if directed else ("graphml",):
            path = folder / f"{kind}.{format}"
            path.write_bytes(registry.graph_writer(format)(graph))
            commands[f"{kind}, {format}"] = [*LAYERDRAW, "-q", path, folder / "out.svg"]
    # In turns, so that a busy moment falls on all alike. The first round fills the caches.
    rounds = [[run(command).seconds for command in commands.values()] for _ in range(RUNS + 1)]
    medians = list(map(statistics.median, zip(*rounds[1:], strict=True)))
    print_header("10 nodes", "CPU ms", "Against the imports")
    for title, seconds in zip(commands, medians, strict=True):
        print_row(title, round(1000 * seconds), seconds / medians[0])
    return max(medians) / medians[0]


def long_path(folder):
    (folder / "path.dot").write_text(as_dot([(n, n + 1) for n in range(99_999)], directed=True))
    print_header("A path of 100,000 nodes, as", "CPU seconds", "MB")
    for format in ("svg", "json", "dot", "graphml", "gml"):
        used = run([*LAYERDRAW, "-q", folder / "path.dot", folder / f"out.{format}"])
        print_row(format, used.seconds, round(used.megabytes))


def main(only_small):
    with tempfile.TemporaryDirectory() as folder:
        # An installed package has its bytecode cached, and a checkout may not.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = os.path.join(folder, "bytecode")
        ratio = small_graphs(Path(folder))
        if not only_small:
            print()
            long_path(Path(folder))
    return ratio > MOST_RATIO


if __name__ == "__main__":
    sys.exit(main("--small" in sys.argv))
