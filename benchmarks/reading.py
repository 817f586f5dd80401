"""Time and memory of reading 100,000 and 1,000,000 edges in each format, beside networkx.

python -m benchmarks.reading [--all] [FORMAT...]

networkx reads the larger file only with --all, since that takes minutes and gigabytes.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import at_two_sizes, print_header, print_row
from tests.support.generate import dag

SIZES = (100_000, 1_000_000)
MOST_GROWTH = 12
# The opening, a node, what parts the nodes from the edges, an edge, and the closing.
FORMS = {
    "dot": ("digraph {\n", '  n{0} [label="Node {0}"];\n', "", "  n{0} -> n{1};\n", "}\n"),
    "gml": (
        "graph [\n  directed 1\n",
        '  node [\n    id {0}\n    label "Node {0}"\n  ]\n',
        "",
        "  edge [\n    source {0}\n    target {1}\n  ]\n",
        "]\n",
    ),
    "graphml": (
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
        '<key id="d0" for="node" attr.name="label" attr.type="string"/>\n'
        '<graph edgedefault="directed">\n',
        '<node id="n{0}"><data key="d0">Node {0}</data></node>\n',
        "",
        '<edge source="n{0}" target="n{1}"/>\n',
        "</graph></graphml>\n",
    ),
    "json": (
        '{"format": "layerdraw/1", "nodes": [\n',
        '{{"id": "n{0}", "label": "Node {0}"}},\n',
        '{"id": "last"}], "edges": [\n',
        '{{"source": "n{0}", "target": "n{1}"}},\n',
        '{"source": "last", "target": "last"}]}\n',
    ),
}
# Each reading has a process of its own. Imports and the memory that they take are left out.
_MEASURE = """
import re, sys, time, {module}
def megabytes(field):
    return int(re.search(field + r":\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
{module}.{function}(sys.argv[2])
before, start = megabytes("VmRSS"), time.process_time()
graph = {module}.{function}(sys.argv[1])
print(time.process_time() - start, megabytes("VmHWM") - before, len(graph.edges))
"""


def write_file(path, format, nodes, edges):
    opening, node, middle, edge, closing = FORMS[format]
    with open(path, "w") as file:
        file.write(opening)
        file.writelines(map(node.format, range(nodes)))
        file.write(middle)
        file.writelines(edge.format(*pair) for pair in edges)
        file.write(closing)


def measure(module, function, path, tiny, edges):
    """CPU seconds and megabytes."""
    command = [sys.executable, "-c", _MEASURE.format(module=module, function=function), path, tiny]
    seconds, megabytes, found = map(float, subprocess.check_output(command).split())
    if found < edges:
        sys.exit(f"{module} found {found} of {edges} edges in {path}")
    return seconds, megabytes


def measure_ours(paths, tiny):
    return at_two_sizes(lambda size: measure("layerdraw", "read", paths[size], tiny, size), *SIZES)


def main(formats, peer_sizes):
    graphs = {size: dag(size * 10 // 17)[:size] for size in SIZES}
    failed = False
    sizes = (f"{size:,} edges" for size in SIZES)
    print_header("Format", "Reader", *sizes, "Growth in time", "Growth in memory")
    with tempfile.TemporaryDirectory() as folder:
        tiny, paths = Path(folder, "tiny"), {size: Path(folder, str(size)) for size in SIZES}
        for format in formats:
            write_file(tiny, format, 2, [(0, 1)])
            for size, edges in graphs.items():
                write_file(paths[size], format, size * 10 // 17, edges)
            ours = measure_ours(paths, tiny)
            failed |= report(format, "layerdraw", ours) > MOST_GROWTH
            if format in ("graphml", "gml"):
                peer = [
                    measure("networkx", f"read_{format}", paths[n], tiny, n) for n in peer_sizes
                ]
                report(format, "networkx", peer)
                failed |= any(a[0] >= b[0] for a, b in zip(ours, peer, strict=False))
    return failed


def report(format, reader, figures):
    """Prints one row, and returns the greater growth."""
    costs = [f"{seconds:.2f} s, {megabytes:,.0f} MB" for seconds, megabytes in figures]
    if len(figures) < len(SIZES):
        print_row(format, reader, *costs, "", "", "")
        return 0
    growths = [large / small for small, large in zip(*figures, strict=True)]
    print_row(format, reader, *costs, *(f"{growth:.1f}" for growth in growths))
    return max(growths)


if __name__ == "__main__":
    named = [word for word in sys.argv[1:] if word != "--all"]
    sys.exit(main(named or FORMS, SIZES if "--all" in sys.argv else SIZES[:1]))
