"""Every style, solver and text format, run once.

`python -m tests.workload [FILE...]` prints a digest of each result, to compare between Pythons.
"""

import hashlib
import sys
import warnings
from contextlib import suppress
from pathlib import Path

import networkx

import layerdraw
from layerdraw import registry

SAMPLES = Path(__file__).parents[1] / "samples"
FORMATS = ("svg", "html", "dot", "json", "graphml", "gml", "plain", "cmapx")
MOST_PLANARIZED = 60
"""Edges; more take minutes where the kernels are interpreted."""
HIERARCHY_OPTIONS = (
    {"edges": "ortho", "direction": "LR"},
    {"edges": "polyline", "keep_layers": True},
    {"merge_edges": True},
    {"reduce": True, "max_width": 300},
)


def samples():
    paths = (p for p in sorted(SAMPLES.iterdir()) if p.suffix in (".dot", ".gml", ".graphml"))
    return {path.name: layerdraw.read(path) for path in paths}


def drawn(graphs, effort="fast"):
    """A name and the bytes of each drawing, in each style that the graph can have."""
    for name, graph in graphs.items():
        with warnings.catch_warnings(action="ignore"):
            first = layerdraw.layout(graph, effort=effort)
            for format in FORMATS:
                yield f"{name} {format}", first.render(format)
            choices = [{"style": "hierarchy"} | each for each in HIERARCHY_OPTIONS]
            is_small = len(graph.edges) <= MOST_PLANARIZED
            choices += ({"style": style, "planarize": is_small} for style in registry.STYLES)
            for options in [*choices, {"style": "hierarchy", "like": first}]:
                with suppress(layerdraw.NotDrawable):
                    drawing = layerdraw.layout(graph, effort=effort, **options)
                    yield f"{name} {options}", drawing.render("svg") + drawing.render("json")


def solved():
    sparse = networkx.bipartite.gnmk_random_graph(9, 9, 24, seed=1)
    trees = SAMPLES / "gophers.nwk", SAMPLES / "lice.nwk"
    results = {"planar": layerdraw.planarize(networkx.petersen_graph(), "planar")}
    for method in ("auto", "ilp", "search"):
        results |= {
            f"two-layer {method}": layerdraw.planarize(sparse, method=method),
            f"one-layer {method}": layerdraw.planarize(
                sparse, "one-layer", fixed=range(9), method=method
            ),
            f"order {method}": layerdraw.order(sparse, fixed=range(9), method=method),
            f"consensus {method}": layerdraw.consensus(SAMPLES / "tasting.csv", method=method),
        }
    results["both layers"] = layerdraw.order(sparse)
    results["tanglegram"] = layerdraw.tanglegram(*trees, map=SAMPLES / "gophers-lice.csv")
    for name, result in results.items():
        yield name, repr(result.to_dict()).encode() + result.draw().render("svg")


if __name__ == "__main__":
    given = {Path(path).name: layerdraw.read(path) for path in sys.argv[1:]}
    for part in [drawn(given)] if given else [drawn(samples()), solved()]:
        for name, data in part:
            print(hashlib.sha256(data).hexdigest()[:16], name, flush=True)
