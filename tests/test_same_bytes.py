"""The same input gives the same bytes, whatever the hash seed, compiled or interpreted."""

import os
import subprocess
import sys
from pathlib import Path

SCRIPT = """
import hashlib, pathlib, warnings
import layerdraw
from tests.support.generate import dag
from layerdraw.styles.hierarchy.placement import horizontal
from tests.hierarchy.mixes import FEATURES, mixed_graph
from tests.hierarchy.support import graph_of

warnings.simplefilter("ignore")
names = "shop.graphml", "courses.gml", "network.dot"
graphs = [layerdraw.read(f"samples/{name}") for name in names]
graphs += [mixed_graph(seed, FEATURES) for seed in range(6)]
graphs += [graph_of(dag(30), directed) for directed in (True, False)]
drawings = [layerdraw.layout(graph, effort="fast") for graph in graphs]
horizontal._MOST_ITEMS["fast"] = 0
drawings.append(layerdraw.layout(graphs[0], effort="fast"))
for drawing in drawings:
    for format in "svg", "dot", "json", "graphml", "gml":
        print(hashlib.sha256(drawing.render(format)).hexdigest())
"""


def digests(**variables):
    return subprocess.check_output(
        [sys.executable, "-c", SCRIPT], cwd=Path(__file__).parents[1], env=os.environ | variables
    ).split()


def test_same_bytes():
    expected = digests(PYTHONHASHSEED="1")
    assert len(set(expected)) > 50
    assert digests(PYTHONHASHSEED="2") == expected
    assert digests(PYTHONHASHSEED="3", LAYERDRAW_INTERPRETED="1") == expected
