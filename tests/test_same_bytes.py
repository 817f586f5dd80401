"""The same input gives the same bytes: on any Python and hash seed, compiled or interpreted."""

import builtins
import gzip
import os
import subprocess
import sys
from pathlib import Path

from layerdraw import files
from tests import workload
from tests.hierarchy.mixes import FEATURES, mixed_graph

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


def test_no_floats_are_added_by_the_built_in_sum(monkeypatch):
    """From Python 3.12 on it compensates for rounding, so the last digits differ. Use math.fsum."""
    built_in, callers = sum, {}

    def watched(terms, /, start=0):
        caller = sys._getframe(1)
        total = built_in(terms, start)
        if caller.f_globals["__name__"].startswith("layerdraw"):
            callers.setdefault(f"{caller.f_code.co_filename}:{caller.f_lineno}", set()).add(
                type(total)
            )
        return total

    monkeypatch.setattr(builtins, "sum", watched)
    graphs = workload.samples() | {seed: mixed_graph(seed, FEATURES) for seed in range(4)}
    list(workload.drawn(graphs))
    list(workload.solved())
    assert len(callers) > 50
    assert [place for place, types in callers.items() if float in types] == []


def test_a_gzip_header_names_no_time_and_no_system(tmp_path):
    files.write_whole(tmp_path / "a.svgz", b"<svg/>")
    packed = (tmp_path / "a.svgz").read_bytes()
    assert (packed[:10].hex(), gzip.decompress(packed)) == ("1f8b08000000000000ff", b"<svg/>")
