"""The tree style against exhaustive search, on the worst cases, and on 100,000 nodes.

    python -m benchmarks.trees [small] [random] [worst] [large] [--quick]

A wrong answer, a broken bound or a fault in a drawing's geometry ends the run with status 1.
"""

import argparse
from collections import Counter

import networkx

import layerdraw
from benchmarks.timing import print_header, print_row, timed
from layerdraw.options import TREE_MODELS
from tests.support import tree_checks as checks
from tests.support import tree_graphs as graphs
from tests.support.tree_graphs import LARGE, random_trees

WIDEST = 3
"""No drawing may be wider or taller than this many times all its nodes in one row."""


def judge(title, trees, oracle):
    """Check every tree in every model, and count how far the layers are from the lower bound."""
    excess, count = {model: Counter() for model in TREE_MODELS}, 0
    for count, tree in enumerate(trees, 1):
        decomposition = layerdraw.path_decomposition(tree)
        checks.check_decomposition(tree, decomposition)
        assert oracle is None or decomposition.width == oracle(tree), list(tree.edges)
        tree = (checks.dressed if count % 2 else checks.shuffled)(tree, count)
        for model in TREE_MODELS:
            report = checks.checked_drawing(tree, model).report
            assert report["pathwidth"] == decomposition.width
            excess[model][report["layers"] - report["layers_lower_bound"]] += 1
    worst = max(max(found) for found in excess.values())
    print_row(title, count, *(found[0] for found in excess.values()), worst)


def _tally_header():
    at_bound = (f"At the lower bound, {model}" for model in TREE_MODELS)
    print_header("Trees", "Number", *at_bound, "Most layers over it")


def small(quick):
    most = 9 if quick else 14
    _tally_header()
    judge(f"all, up to {most} nodes", checks.all_trees(most), checks.pathwidth_by_search)


def at_random(quick):
    _tally_header()
    for count, fewest, most, oracle in (
        (100, 15, 24, checks.pathwidth_by_search),
        (400, 25, 100, checks.pathwidth_by_branches),
        (100, 100, 1000, None),
    ):
        trees = random_trees(count // 25 if quick else count, fewest, most)
        judge(f"random, up to {most:,} nodes", trees, oracle)


def worst(quick):
    print_header("Tree", "Nodes", "Pathwidth", *(f"{model} (ceiling)" for model in TREE_MODELS))
    for letter, make, largest in (
        ("S^", graphs.worst_short, 2 if quick else 3),
        ("P^", graphs.worst_proper, 2 if quick else 3),
        ("T^", graphs.worst_unconstrained, 5 if quick else 9),
        ("Lemma 4.30, h = ", graphs.worst_of_pathwidth, 3 if quick else 5),
    ):
        for k in range(2, largest + 1):
            tree = checks.shuffled(networkx.Graph(make(k)), k)
            reports = [checks.checked_drawing(tree, model).report for model in TREE_MODELS]
            cells = (f"{report['layers']} ({report['layers_ceiling']})" for report in reports)
            print_row(f"{letter}{k}", len(tree), reports[0]["pathwidth"], *cells)


def large(quick):
    print_header("Tree", "Nodes", "Model", "Layers", "At least", "Width", "Height", "CPU s")
    for name, make in LARGE.items():
        graph = layerdraw.Graph.from_networkx(networkx.Graph(make(300 if quick else 100_000)))
        for model in TREE_MODELS:
            drawing, seconds = timed(layerdraw.layout, graph, "tree", tree_model=model)
            checks.check_model(drawing, model)
            checks.check_order(drawing)
            one_row = sum(node.width + 18 for node in drawing.nodes.values())
            assert max(drawing.width, drawing.height) <= WIDEST * one_row
            layers = drawing.report["layers"], drawing.report["layers_lower_bound"]
            size = f"{drawing.width / one_row:.2f} rows", f"{drawing.height / one_row:.3f} rows"
            print_row(name, len(graph.nodes), model, *layers, *size, seconds)


PARTS = {"small": small, "random": at_random, "worst": worst, "large": large}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all if none")
    parser.add_argument("--quick", action="store_true")
    arguments = parser.parse_args()
    for part in arguments.parts or PARTS:
        PARTS[part](arguments.quick)
        print()
