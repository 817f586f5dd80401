"""The whole command on large dependency graphs, beside dot's layout alone.

python -m benchmarks.large [NODES...]
"""

import sys
import tempfile
from pathlib import Path

import layerdraw
from benchmarks.engines import by_dot
from benchmarks.timing import LAYERDRAW, print_header, print_row, run
from tests.support.generate import as_dot, dag
from tests.support.measure import measure, read

SIZES = (1_000, 3_000, 10_000, 100_000)
AGAINST_DOT = {1_000: (3, 0.85), 3_000: (15, 0.90)}
"""The least speed-up, and the largest share of dot's crossings."""
MOST_GROWTH = 20
HUGE, HUGE_SECONDS, HUGE_MEGABYTES = 100_000, 120, 4096
MEASURED_UP_TO = 10_000


def main(sizes):
    missed, seconds = [], {}
    with tempfile.TemporaryDirectory() as name:
        source, picture, geometry = (Path(name, f"g.{suffix}") for suffix in ("dot", "svg", "json"))
        print_header("Nodes", "Seconds", "MB", "Crossings", "dot, s", "dot's", "Speed", "Share")
        for size in sizes:
            source.write_text(as_dot(dag(size), directed=True))
            command = [*LAYERDRAW, "-q", "--effort", "fast" if size >= HUGE else "normal", source]
            usage = run([*command, picture])
            seconds[size], crossings, beside = usage.seconds, "", [""] * 4
            if size <= MEASURED_UP_TO:
                run([*command, geometry])
                ours = measure(read(geometry))
                crossings = ours["crossings"] + ours["fan_crossings"]
                upward = ours["edges"] - ours["downward_edges"]
                if ours["node_overlaps"] or ours["edges_through_nodes"] or upward:
                    missed.append(f"a clean drawing of {size} nodes: {ours}")
            if size in AGAINST_DOT:
                dot = by_dot(layerdraw.read(source))
                speed, share = dot["seconds"] / usage.seconds, crossings / dot["crossings"]
                beside = [dot["seconds"], dot["crossings"], speed, share]
                if speed < AGAINST_DOT[size][0] or share > AGAINST_DOT[size][1]:
                    missed.append(f"speed or crossings at {size} nodes")
            if size == HUGE and (usage.seconds > HUGE_SECONDS or usage.megabytes > HUGE_MEGABYTES):
                missed.append(f"time or memory at {size} nodes")
            print_row(size, usage.seconds, round(usage.megabytes), crossings, *beside)
    if seconds.get(10_000, 0) > MOST_GROWTH * seconds.get(1_000, float("inf")):
        missed.append("growth from 1,000 to 10,000 nodes")
    return "\n".join(f"missed: {line}" for line in missed) or None


if __name__ == "__main__":
    sys.exit(main(list(map(int, sys.argv[1:])) or SIZES))
