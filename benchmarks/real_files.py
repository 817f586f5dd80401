"""The readers and writers on other people's files: the corpus's wild ones and Graphviz's examples.

python -m benchmarks.real_files [--quick]

The examples are those of Debian's graphviz-doc, where it is installed. `--quick` draws nothing.
"""

import csv
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pygraphviz

import layerdraw
from benchmarks.corpus import CORPUS
from benchmarks.timing import print_header, print_row
from layerdraw import appearance, files
from tests.support.formats import FORMATS, pairs, through
from tests.support.graphviz_reading import as_graphviz_reads, as_we_read, moved_in

EXAMPLES = Path("/usr/share/doc/graphviz/examples/graphs")


def has_counts(path, row, draws):
    graph = layerdraw.read(path)
    found = layerdraw.layout(graph) if draws else graph
    if draws and b"<svg" not in found.render():
        return False
    return (len(found.nodes), len(found.edges)) == (int(row["nodes"]), int(row["edges"]))


def agrees_with_graphviz(path):
    # pygraphviz is handed decoded text, so it must not decode it again.
    text = re.sub(r'charset\s*=\s*"?[\w-]+"?', "charset=utf8", files.load(path).text)
    return as_we_read(layerdraw.read(path)) == as_graphviz_reads(text)


def survives_conversion(path):
    def essence(graph):
        labels = {id: appearance.plain_label(graph, node) for id, node in graph.nodes.items()}
        groups = [sorted(s.members()) for s, _ in graph.walk_subgraphs() if s.is_cluster]
        edge_labels = [appearance.plain_label(graph, edge) for edge in graph.edges]
        return graph.directed, labels, pairs(graph), edge_labels, sorted(filter(None, groups))

    graph = layerdraw.read(path)
    return all(essence(through(graph, format)) == essence(graph) for format in FORMATS)


def stays_unmoved(path):
    written = layerdraw.layout(layerdraw.read(path), "hierarchy", effort="fast").render("dot")
    outputs = [pygraphviz.AGraph(string=written.decode()).draw(format="dot", prog="nop2")]
    for command in (["dot"], ["neato", "-n2"]):
        if shutil.which(command[0]):
            done = subprocess.run([*command, "-Tdot"], input=written, capture_output=True)
            outputs.append(done.stdout)
    return not any(moved_in(output, written) for output in outputs)


def report(title, check, paths):
    failed = [path.name for path in paths if not check(path)]
    print_row(title, f"{len(paths) - len(failed)} of {len(paths)}", " ".join(failed))
    return bool(failed)


def main(is_quick):
    warnings.simplefilter("ignore")
    with open(CORPUS / "wild" / "files.csv") as table:
        wild = {CORPUS / "wild" / row["file"]: row for row in csv.DictReader(table)}
    dots = sorted(EXAMPLES.glob("*/*.gv*")) + [path for path in wild if path.suffix == ".dot"]

    def has_its_counts(path):
        return has_counts(path, wild[path], draws=not is_quick)

    print_header("Check", "Files that pass", "Files that fail")
    failures = [
        report("wild files with the right counts", has_its_counts, wild),
        report("DOT read as pygraphviz reads it", agrees_with_graphviz, dots),
        report("round trips through every format", survives_conversion, sorted({*wild, *dots})),
    ]
    if not is_quick:
        failures.append(report("DOT output that Graphviz leaves unmoved", stays_unmoved, dots))
    return any(failures)


if __name__ == "__main__":
    sys.exit(main("--quick" in sys.argv))
