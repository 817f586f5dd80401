#!/usr/bin/env python3
"""Seeded graphs for benchmarks at any size.

generate.py dag NODES [SEED]              a dependency-like DAG, as DOT on standard output
generate.py random NODES EDGES [SEED]     a uniform simple graph, as DOT
"""

from __future__ import annotations

import random
import sys


def dag(nodes: int, seed: int = 1) -> list[tuple[int, int]]:
    """Each node depends on one to three earlier ones, mostly recent: about 1.8 edges a node."""
    rng = random.Random(seed)
    reach = 2 * nodes**0.5
    edges = set()
    for node in range(1, nodes):
        for _ in range(rng.choice((1, 1, 2, 2, 3))):
            edges.add((max(0, node - 1 - int(rng.expovariate(1 / reach))), node))
    return sorted(edges)


def uniform(nodes: int, size: int, seed: int = 1) -> list[tuple[int, int]]:
    rng = random.Random(seed)
    edges = set()
    while len(edges) < size:
        a, b = sorted(rng.sample(range(nodes), 2))
        edges.add((a, b))
    return sorted(edges)


def as_dot(edges: list[tuple[int, int]], directed: bool) -> str:
    kind, arrow = ("digraph", "->") if directed else ("graph", "--")
    return f"{kind} {{\n" + "".join(f"  {a} {arrow} {b}\n" for a, b in edges) + "}\n"


if __name__ == "__main__":
    family, *numbers = sys.argv[1:]
    make = {"dag": dag, "random": uniform}[family]
    sys.stdout.write(as_dot(make(*map(int, numbers)), directed=family == "dag"))
