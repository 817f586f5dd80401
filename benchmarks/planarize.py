"""Two-layer planarization: python -m benchmarks.planarize [TABLE...] [--quick]

thesis   the 2,600 graphs of Table 8.1 by `auto`; `--quick` runs a sample of this table only
search   its rows of up to 50 edges by `search` alone, beside the thesis's mean steps
large    random graphs of 1,000 + 1,000 nodes and 2,000 edges
linear   forests and doubly convex graphs of 10,000 and 100,000 edges

The exit status is 1 if an answer of Table 8.1 is wrong or unproven.
"""

import gzip
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from functools import partial
from pathlib import Path
from statistics import mean

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import LAYERDRAW, at_two_sizes, print_header, print_row, run, timed
from tests.hierarchy.support import graph_of
from tests.support.generate import as_dot
from tests.support.planarize_checks import is_biplanar
from tests.support.planarize_graphs import bipartite, doubly_convex
from tests.support.tree_graphs import uniform_tree

# The mean steps of TLP-6 and of TLP-C.
THESIS_STEPS = {
    ("dense", 20): (5, 2),
    ("dense", 25): (8, 2),
    ("dense", 30): (25, 5),
    ("dense", 35): (90, 14),
    ("dense", 40): (595, 76),
    ("dense", 45): (1_829, 85),
    ("dense", 50): (53_416, 4_694),
    ("sparse", 40): (495, 95),
}


def _rows(per_row=100):
    rows = defaultdict(list)
    with gzip.open(CORPUS / "answers" / "two-layer-planarization.jsonl.gz", "rt") as lines:
        for case in map(json.loads, lines):
            if case["index"] < per_row:
                rows[case["series"], case["size"]].append(case)
    return rows


def _solve(edges, method="auto"):
    graph = graph_of(edges, False)
    result, seconds = timed(layerdraw.planarize, graph, method=method)
    removed = {frozenset(map(int, pair)) for pair in result.removed}
    assert is_biplanar(edge for edge in edges if frozenset(edge) not in removed)
    return result, seconds


def _solve_row(cases, method):
    results, seconds = zip(*(_solve(case["edges"], method) for case in cases), strict=True)
    for case, result in zip(cases, results, strict=True):
        assert result.optimal and len(result.removed) == case["removed"], case
    return results, sum(seconds)


def thesis(per_row=100):
    print_header("Nodes a side", "Edges", "Proven and equal", "Mean removed", "CPU s")
    count = total = 0
    for (_, size), cases in _rows(per_row).items():
        results, seconds = _solve_row(cases, "auto")
        removed = mean(float(len(result.removed)) for result in results)
        print_row(cases[0]["side"], size, len(results), removed, seconds)
        count, total = count + len(results), total + seconds
    print_row("All", "", count, "", total)


def search():
    print_header("Series", "Edges", "Mean steps", "TLP-6", "TLP-C", "CPU s")
    rows = _rows()
    for row, published in THESIS_STEPS.items():
        results, seconds = _solve_row(rows[row], "search")
        print_row(*row, mean(float(result.steps) for result in results), *published, seconds)


def large():
    print_header("Seed", "Removed", "Lower bound", "CPU s")
    for seed in range(1, 7):
        result, seconds = _solve(bipartite(1_000, 2_000, seed))
        print_row(seed, len(result.removed), result.lower_bound, seconds)


def linear():
    print_header("Graph", "Timed", "10,000 edges, CPU s", "100,000 edges", "Ratio")
    for name, make in ("Forest", uniform_tree), ("Doubly convex", doubly_convex):
        for what, measure in ("the call", _time_call), ("the command", _time_command):
            [short], [long] = at_two_sizes(partial(measure, make), 10_000, 100_000, rounds=3)
            print_row(name, what, f"{short:.3f}", f"{long:.3f}", f"{long / short:.1f}")


def _time_call(make, size):
    result, seconds = _solve(make(size))
    assert result.optimal
    return [seconds]


def _time_command(make, size):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in.dot")
        source.write_text(as_dot(make(size), directed=False))
        command = [*LAYERDRAW, "planarize", source, "--quiet"]
        return [run(command, stdout=subprocess.DEVNULL).seconds]


TABLES = {"thesis": thesis, "search": search, "large": large, "linear": linear}

if __name__ == "__main__":
    if "--quick" in sys.argv:
        thesis(per_row=10)
    else:
        for table in sys.argv[1:] or TABLES:
            TABLES[table]()
            print()
