"""Crossings, size and time on the North and Rome graphs, beside dot, elkjs and dagre.

python -m benchmarks.crossings [--plot FILE]     everything
python -m benchmarks.crossings --quick           default effort beside dot, and no time target
"""

import argparse
import sys

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.engines import by_dot, by_layerdraw, by_node_peers
from benchmarks.timing import print_header, print_row

OURS = {
    "layerdraw": {},
    "layerdraw --effort best": {"effort": "best"},
    "layerdraw --effort fast": {"effort": "fast"},
    "layerdraw --keep-layers": {"keep_layers": True},
}
MOST_CROSSINGS = {
    "layerdraw": {"north": 0.50, "rome": 0.28},
    "layerdraw --effort best": {"north": 0.43, "rome": 0.19},
}
MOST = {"layers": 1.15, "edge_length": 1.4, "seconds": 3}
MOST_WORSE = 3


def total(results, key):
    return sum(figures[key] for figures in results)


def counted(engine, figures):
    """Crossings beside a shared node count against layerdraw, and not against its peers."""
    return figures["both" if engine in OURS else "crossings"]


def report(name, engine, results, dot, timed):
    """Print a row, and return the targets that it misses."""
    crossings = sum(counted(engine, figures) for figures in results)
    share = crossings / total(dot, "crossings")
    worse = sum(ours["both"] > theirs["both"] for ours, theirs in zip(results, dot, strict=True))
    ratios = {key: total(results, key) / total(dot, key) for key in MOST}
    print_row(name.title(), engine, crossings, f"{share:.3f}", worse, *ratios.values())
    if engine not in OURS:
        return []
    missed = [key for key in ("node_overlaps", "edges_through_nodes") if total(results, key)]
    if name == "north" and total(results, "downward_edges") < total(results, "edges"):
        missed.append("downward_edges")
    if engine in MOST_CROSSINGS:
        if not timed or engine != "layerdraw":
            del ratios["seconds"]
        missed += [key for key, ratio in ratios.items() if ratio > MOST[key]]
        missed += ["crossings"] * (share > MOST_CROSSINGS[engine][name])
        missed += ["graphs worse than dot's"] * (worse > MOST_WORSE)
    return [f"{name}, {engine}: {key}" for key in missed]


def plot(sets, path):
    import matplotlib.pyplot as plt

    plt.rcParams.update({"svg.hashsalt": "layerdraw", "svg.fonttype": "none"})
    figure, panels = plt.subplots(1, len(sets), figsize=(9, 4.2), layout="constrained")
    for panel, (name, results) in zip(panels, sets.items(), strict=True):
        xs, ys = ([counted(key, f) for f in results[key]] for key in ("dot", "layerdraw"))
        most = 1.3 * max(xs + ys)
        panel.plot([0, most], [0, most], color="0.6", linewidth=1, label="as many as dot")
        panel.plot(xs, ys, "o", markersize=4, alpha=0.6, color="#2563eb", label="one graph")
        panel.set(title=name.title(), xlabel="dot's crossings", ylabel="layerdraw's crossings")
        panel.set(xscale="symlog", yscale="symlog", xlim=(-0.4, most), ylim=(-0.4, most))
        for axis in panel.xaxis, panel.yaxis:
            axis.set_major_formatter("{x:,.0f}")
        panel.spines[["top", "right"]].set_visible(False)
        panel.legend(frameon=False)
    figure.savefig(path, metadata={"Date": None})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--plot")
    arguments = parser.parse_args()
    engines = {"layerdraw": {}} if arguments.quick else OURS
    titles = "Against dot", "Graphs worse", "Layers", "Edge length", "Time"
    print_header("Set", "Program", "Crossings", *titles)
    sets, missed = {}, []
    for name in "north", "rome":
        graphs = [layerdraw.read(path) for path in sorted((CORPUS / name).glob("*.graphml"))]
        results = sets[name] = {engine: [] for engine in ["dot", *engines]}
        # In turns, so that a busy moment falls on all alike.
        for graph in graphs:
            results["dot"].append(by_dot(graph))
            for engine, options in engines.items():
                results[engine].append(by_layerdraw(graph, **options))
        results.update({} if arguments.quick else by_node_peers(graphs))
        for engine, figures in results.items():
            missed += report(name, engine, figures, results["dot"], not arguments.quick)
    for name, results in sets.items():
        print(f"dot takes {total(results['dot'], 'seconds'):.2f} s on {name.title()}")
    if arguments.plot:
        plot(sets, arguments.plot)
    return "\n".join(f"missed: {line}" for line in missed) or None


if __name__ == "__main__":
    sys.exit(main())
