"""The whole command on large dependency graphs, beside the layout alone of dot and of igraph.

python -m benchmarks.large [NODES...]

Times are by the wall clock, so run it on an idle machine.
"""

import sys
import tempfile
import time
from pathlib import Path

import igraph

import layerdraw
from benchmarks.engines import by_dot
from benchmarks.timing import LAYERDRAW, print_header, print_row, run
from tests.support.generate import as_dot, dag
from tests.support.measure import Geometry, measure, read

SIZES = (1_000, 3_000, 10_000, 100_000)
AGAINST_DOT = {1_000: (3, 0.85), 3_000: (15, 0.90)}
"""The least speed-up, and the largest share of dot's crossings."""
LARGE, HUGE = 10_000, 100_000
AGAINST_IGRAPH = {"normal": (2, 1.1 * 452_398), "fast": (1, 1.1 * 592_287)}
"""On the large graph: the most time against igraph's, and the most crossings."""
MOST_GROWTH = {"normal": (1_000, LARGE, 20), "fast": (LARGE, HUGE, 15)}
HUGE_MEGABYTES = 1024
ROUNDS = 3


def by_igraph(size):
    """Its seconds, and a function that gives its layout as lines through its dummy nodes."""
    graph = igraph.Graph(dag(size), directed=True)
    start = time.perf_counter()
    layout = graph.layout_sugiyama()
    seconds = time.perf_counter() - start

    def geometry():
        points = [(72 * x, 72 * y) for x, y in layout.coords]
        routes = [
            (a, b, [points[a], *((72 * x, 72 * y) for x, y in bends), points[b]])
            for (a, b), bends in zip(graph.get_edgelist(), layout.edge_routing, strict=True)
        ]
        return Geometry({v: (*points[v], 54, 36) for v in range(size)}, routes)

    return seconds, geometry


def our_crossings(command, folder, missed):
    run([*command, folder / "g.json"])
    found = measure(read(folder / "g.json"))
    upward = found["edges"] - found["downward_edges"]
    if found["node_overlaps"] or found["edges_through_nodes"] or upward:
        missed.append(f"a clean drawing: {found}")
    return found["crossings"] + found["fan_crossings"]


def compare(size, folder, seconds, missed):
    source = folder / "g.dot"
    source.write_text(as_dot(dag(size), directed=True))
    efforts = ["normal"] * (size < HUGE) + ["fast"] * (size >= LARGE)
    commands = {effort: [*LAYERDRAW, "-q", "--effort", effort, source] for effort in efforts}
    usages, peers = {effort: [] for effort in efforts}, []
    # In turns, so that a busy moment falls on all alike; the quickest of each counts.
    for _ in range(ROUNDS if size < HUGE else 1):
        for effort, command in commands.items():
            usages[effort].append(run([*command, folder / "g.svg"]))
        peers += [by_igraph(size)] if size <= LARGE else []
    crossings = {}
    for effort, command in commands.items():
        usage = min(usages[effort], key=lambda usage: usage.wall_seconds)
        seconds[effort, size] = usage.wall_seconds
        crossings[effort] = our_crossings(command, folder, missed) if size <= LARGE else ""
        name = "layerdraw" if effort == "normal" else "`--effort fast`"
        # A small run is charged with the memory of this process, from which it was forked.
        megabytes = round(usage.megabytes) if size == HUGE else ""
        print_row(size, name, usage.wall_seconds, megabytes, crossings[effort])
        if size == HUGE and usage.megabytes > HUGE_MEGABYTES:
            missed.append(f"memory at {size} nodes")
    if peers:
        quickest, geometry = min(peers, key=lambda peer: peer[0])
        print_row(size, "igraph", quickest, "", measure(geometry())["crossings"])
        for effort, (slower, most) in AGAINST_IGRAPH.items() if size == LARGE else ():
            if seconds[effort, size] > slower * quickest or crossings[effort] > most:
                missed.append(f"time or crossings beside igraph, with effort {effort}")
    if size in AGAINST_DOT:
        dot, (faster, share) = by_dot(layerdraw.read(source)), AGAINST_DOT[size]
        print_row(size, "dot", dot["seconds"], "", dot["crossings"])
        is_slow = faster * seconds["normal", size] > dot["seconds"]
        if is_slow or crossings["normal"] > share * dot["crossings"]:
            missed.append(f"time or crossings beside dot at {size} nodes")


def main(sizes):
    missed, seconds = [], {}
    print_header("Nodes", "Program", "Seconds", "MB", "Crossings")
    with tempfile.TemporaryDirectory() as folder:
        for size in sizes:
            compare(size, Path(folder), seconds, missed)
    for effort, (small, large, most) in MOST_GROWTH.items():
        if seconds.get((effort, large), 0) > most * seconds.get((effort, small), float("inf")):
            missed.append(f"growth from {small:,} to {large:,} nodes")
    return "\n".join(f"missed: {line}" for line in missed) or None


if __name__ == "__main__":
    sys.exit(main(list(map(int, sys.argv[1:])) or SIZES))
