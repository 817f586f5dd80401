"""--reduce on 100,000 edges in several shapes: python -m benchmarks.reduction

Each shape runs in a process of its own, beside Graphviz's tred if that is installed. The time is
for finding the implied edges; the memory is the whole process's. `--draw` adds the whole command.
"""

import random
import shutil
import subprocess
import sys
import tempfile
from itertools import combinations, pairwise, product
from pathlib import Path

import layerdraw
from benchmarks.timing import LAYERDRAW, print_header, print_row, run, timed
from layerdraw.graph.implied import implied_edges

EDGES = 100_000
PEER_SECONDS = 60


def scattered(nodes):
    rng = random.Random(0)
    return [rng.sample(range(nodes), 2) for _ in range(EDGES)]


def near(nodes):
    rng = random.Random(0)
    return [(tail := rng.randrange(nodes), tail + rng.randint(1, 40)) for _ in range(EDGES)]


def both_ways(pairs):
    return [arc for a, b in pairs for arc in ((a, b), (b, a))]


def grid(side):
    cells = list(product(range(side), range(side - 1)))
    rows = [(y * side + x, y * side + x + 1) for y, x in cells]
    return rows + [(y * side + x, (y + 1) * side + x) for x, y in cells]


SHAPES = {
    "random, acyclic": lambda: map(sorted, scattered(20_000)),
    "deep, acyclic": lambda: near(10_000),
    "complete, acyclic": lambda: combinations(range(448), 2),
    "path": lambda: pairwise(range(EDGES + 1)),
    "path with shortcuts": lambda: [(v, v + step) for v in range(EDGES // 2) for step in (1, 2)],
    "grid": lambda: grid(224),
    "random, with cycles": lambda: scattered(20_000),
    "grid, both ways": lambda: both_ways(grid(159)),
    "path, both ways": lambda: both_ways(pairwise(range(EDGES // 2 + 1))),
}


def reduce_one(shape, path):
    graph = layerdraw.Graph()
    for tail, head in SHAPES[shape]():
        graph.add_edge(str(tail), str(head))
    implied, seconds = timed(implied_edges, graph)
    graph.save(path)
    print(len(graph.nodes), len(graph.edges), len(implied), seconds)


def peer(path):
    if not shutil.which("tred"):
        return "-"
    command = ["sh", "-c", f'ulimit -t {PEER_SECONDS}; exec tred "$0"', path]
    try:
        return run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).seconds
    except subprocess.CalledProcessError:
        return f"failed, or over {PEER_SECONDS}"


def main(draw):
    whole = ["Drawn, s", "Drawn, MB"] if draw else []
    print_header("Shape", "Nodes", "Edges", "Hidden", "s", "MB", "tred, s", *whole)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph.dot")
        for shape in SHAPES:
            with tempfile.TemporaryFile() as output:
                usage = run([sys.executable, "-m", __spec__.name, shape, path], stdout=output)
                output.seek(0)
                *counts, seconds = output.read().split()
            cells = [*map(int, counts), float(seconds), round(usage.megabytes), peer(path)]
            if draw:
                drawn = run([*LAYERDRAW, path, path.with_suffix(".svg"), "--reduce", "--quiet"])
                cells += [drawn.seconds, round(drawn.megabytes)]
            print_row(shape, *cells)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        reduce_one(*sys.argv[1:])
    else:
        main("--draw" in sys.argv)
