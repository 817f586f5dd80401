"""`order`, `tanglegram` and `consensus` against known answers and beside other methods.

python -m benchmarks.ordering [--quick] [thesis] [pace] [free] [consensus]

`thesis` solves the 1,900 graphs of Table 8.2 by each method. `pace` runs the command on each PACE
2024 instance, with its default budget and 4 GB, and recounts the solution; `--details FILE` saves
a row an instance. The exit status is 1 if an answer or a claim of optimality is wrong.
"""

import argparse
import csv
import gzip
import json
import random
import re
import resource
import sys
import tempfile
from bisect import bisect_right, insort
from collections import defaultdict
from pathlib import Path
from statistics import mean

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import LAYERDRAW, print_header, print_row, run, timed
from tests.support.ordering_checks import EXACT, GUESSES, bipartite, newick, random_tree

_MEMORY = 4 * 10**9


def thesis(quick):
    rows = defaultdict(list)
    with gzip.open(CORPUS / "answers" / "one-sided-crossings.jsonl.gz", "rt") as lines:
        for case in map(json.loads, lines):
            if not quick or case["index"] < 10:
                rows[case["series"], case["side"], len(case["edges"])].append(case)
    print_header("Nodes a layer", "Edges", "Mean optimum", *(f"{m} s" for m in EXACT), "Mean steps")
    seconds, right, over = defaultdict(float), defaultdict(int), defaultdict(int)
    for (_, side, edges), cases in rows.items():
        before, steps = seconds.copy(), []
        for case in cases:
            graph = layerdraw.Graph(directed=False)
            for node in range(2 * side):
                graph.add_node(str(node))
            for a, b in case["edges"]:
                graph.add_edge(str(a), str(b))
            for method in EXACT + GUESSES:
                result, time = timed(layerdraw.order, graph, range(side, 2 * side), method=method)
                seconds[method] += time
                right[method] += result.optimal and result.crossings == case["crossings"]
                over[method] += result.crossings - case["crossings"]
                if method == "search":
                    steps.append(result.steps)
        optimum = mean(float(case["crossings"]) for case in cases)
        print_row(
            side, edges, optimum, *(seconds[m] - before[m] for m in EXACT), float(mean(steps))
        )
    count = sum(map(len, rows.values()))
    print()
    print_header("Method", f"Proven and equal, of {count:,}", "Crossings over the optima", "CPU s")
    for method in seconds:
        print_row(method, right[method], over[method], seconds[method])
    return all(right[method] == count for method in EXACT)


def pace(quick, details):
    with open(CORPUS / "pace" / "optima.csv") as file:
        optima = {(row["set"], row["instance"]): row["optimum"] for row in csv.DictReader(file)}
    titles = "Set", "Instances", "Proven", "Wrong", "Worst excess %", "CPU s", "Longest s", "MB"
    print_header(*titles)
    faults = 0
    for name in ("tiny", "medium", "cutwidth-public", "exact-public"):
        paths = sorted((CORPUS / "pace" / name).glob("*.gr"))
        rows = []
        for path in paths[:: 20 if quick else 1]:
            answer, counted, usage = _solve_pace(path)
            known = int(optima.get((name, path.stem)) or -1)
            # With no published optimum, the excess is measured from the lower bound.
            least = answer["lower_bound"] if known < 0 else known
            is_right = answer["lower_bound"] <= least <= counted == answer["crossings"]
            excess = 100 * (counted - least) / max(1, least)
            rows.append(
                (answer["optimal"], not is_right, excess, usage.seconds, int(usage.megabytes))
            )
            if details:
                bounds = counted, answer["lower_bound"], known
                print(name, path.stem, *bounds, *rows[-1], sep=",", file=details, flush=True)
        proven, wrong, excess, seconds, memory = zip(*rows, strict=True)
        counts = len(rows), sum(proven), sum(wrong)
        print_row(name, *counts, f"{max(excess):.4f}", sum(seconds), max(seconds), max(memory))
        faults += sum(wrong)
    return faults == 0


def _solve_pace(path):
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "out"), "w+") as out:
        solution = Path(folder, "out.sol")
        usage = run(
            [*LAYERDRAW, "order", path, solution, "--json", "--quiet"],
            stdout=out,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY)),
        )
        out.seek(0)
        return json.load(out), _recount(path, solution), usage


def _recount(instance, solution):
    lines = [line.split() for line in instance.read_text().splitlines() if line[:1] != "c"]
    fixed, free = map(int, lines[0][2:4])
    place = {int(node): at for at, node in enumerate(solution.read_text().split())}
    assert sorted(place) == list(range(fixed + 1, fixed + free + 1))
    edges = [sorted(map(int, line)) for line in lines[1:] if len(line) == 2]
    seen, total = [], 0
    for _, end in sorted((place[b], a) for a, b in edges):
        total += len(seen) - bisect_right(seen, end)
        insort(seen, end)
    return total


def _similar_trees(rng, count):
    """A random binary tree, and a copy in which a tenth of the leaves swap with one nearby."""
    text = newick(random_tree(rng, [f"x{i}" for i in range(count)], 2))
    leaves = re.findall(r"x\d+", text)
    for _ in range(count // 10):
        a = rng.randrange(count)
        b = min(count - 1, a + rng.randint(1, 20))
        leaves[a], leaves[b] = leaves[b], leaves[a]
    return text, re.sub(r"x\d+", lambda _: leaves.pop(), text)


def free():
    """Both sides free, beside sweeps of barycenters."""
    print_header("Input", "Barycenter", "auto", "Lower bound", "CPU s")
    for side, edges in (12, 50), (15, 60), (20, 40), (30, 60), (100, 200), (500, 1000):
        graph = bipartite(random.Random(1), side, side, edges)[0]
        _compare(f"{side} + {side} nodes, {edges:,} edges", "crossings", layerdraw.order, graph)
    for count, degree in (100, 5), (200, 2), (400, 2):
        rng, names = random.Random(1), [f"x{i}" for i in range(count)]
        trees = [newick(random_tree(rng, names, degree)) for _ in "lr"]
        title = f"Unrelated trees, {count} leaves, up to {degree} children"
        _compare(title, "crossings", layerdraw.tanglegram, *trees)
    for count in 1000, 3000:
        trees = _similar_trees(random.Random(1), count)
        _compare(f"Similar trees, {count:,} leaves", "crossings", layerdraw.tanglegram, *trees)


def consensus():
    """Lists that are one order with noise, beside the order of mean places."""
    print_header("Input", "Barycenter", "auto", "Lower bound", "CPU s")
    for items, lists, noise in (30, 9, 1000), (50, 9, 1000), (100, 15, 20), (1000, 15, 20):
        rng = random.Random(1)
        rankings = [sorted(range(items), key=lambda i: rng.gauss(i, noise)) for _ in range(lists)]
        kind = "unrelated" if noise > items else "similar"
        _compare(f"{lists} {kind} lists of {items:,}", "distance", layerdraw.consensus, rankings)


def _compare(title, cost, solve, *inputs):
    guess = solve(*inputs, method="barycenter")
    result, seconds = timed(solve, *inputs)
    print_row(title, getattr(guess, cost), getattr(result, cost), result.lower_bound, seconds)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--details", type=argparse.FileType("w"))
    options = parser.parse_args()
    parts = {
        "thesis": lambda: thesis(options.quick),
        "pace": lambda: pace(options.quick, options.details),
        "free": free,
        "consensus": consensus,
    }
    outcomes = []
    for name in options.parts or list(parts)[: 2 if options.quick else None]:
        outcomes.append(parts[name]())
        print()
    return int(False in outcomes)


if __name__ == "__main__":
    sys.exit(main())
