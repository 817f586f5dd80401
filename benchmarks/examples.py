"""Graphviz's directed example graphs through `layerdraw-dot`, beside dot.

    python -m benchmarks.examples [--quick] [--pictures FOLDER]

Needs Debian's graphviz-doc, or a folder of the same files in LAYERDRAW_EXAMPLES. Both drawings are
judged from the coordinates in their DOT output. The peer is the dot that pygraphviz bundles.
Exits with 1 if an element is lost, nodes overlap, an edge runs through a node, or there are more
crossings in all than dot leaves.
"""

import argparse
import gzip
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path

import pygraphviz
from lxml import etree

from benchmarks.timing import print_header, print_row, timed
from layerdraw_plugins.dot import main as layerdraw_dot
from tests.support.measure import from_dot, measure

EXAMPLES = Path(
    os.environ.get("LAYERDRAW_EXAMPLES") or "/usr/share/doc/graphviz/examples/graphs/directed"
)
FIGURES = ("nodes", "edges", "crossings", "fan_crossings", "node_overlaps", "edges_through_nodes")


def figures_of(placed):
    """Coordinates are ASCII, so any decoding that keeps names apart will do."""
    text = placed.decode("latin-1").replace("charset", "former_charset")
    found = measure(from_dot(pygraphviz.AGraph(string=text)))
    return Counter({key: found[key] for key in FIGURES})


def by_dot(source, format):
    return pygraphviz.AGraph(filename=str(source)).draw(format=format, prog="dot")


def elements_in(svg):
    groups = etree.fromstring(svg).iter("{*}g")
    kinds = (group.get("class", "").partition(" ")[0] for group in groups)
    return Counter(kind for kind in kinds if kind in ("node", "edge", "cluster"))


def compare(source, pictures):
    """Our figures, dot's, and what is wrong with our drawing."""
    arguments = ["-q", "-O", "-Tdot", "-Tsvg", *["-Tpng"] * pictures, str(source)]
    status, our_seconds = timed(layerdraw_dot, arguments)
    if status:
        return Counter(), Counter(), [f"exit status {status}"]
    placed, dot_seconds = timed(by_dot, source, "dot")
    ours, dots = figures_of(Path(f"{source}.dot").read_bytes()), figures_of(placed)
    ours["seconds"], dots["seconds"] = our_seconds, dot_seconds
    if pictures:
        Path(f"{source}.peer.png").write_bytes(by_dot(source, "png"))
    faults = [f"{ours[key]} {key}" for key in FIGURES[4:] if ours[key]]
    # dot's `concentrate` merges edges, so we may have more.
    faults += [f"{ours[key]} of {dots[key]} {key}" for key in FIGURES[:2] if ours[key] < dots[key]]
    lost = elements_in(by_dot(source, "svg")) - elements_in(Path(f"{source}.svg").read_bytes())
    return ours, dots, faults + [f"{count} {kind} not in the SVG" for kind, count in lost.items()]


def run(folder, quick, pictures):
    ours, dots, failed = Counter(), Counter(), False
    examples = sorted(EXAMPLES.glob("*.gv*"))
    for path in examples:
        source = folder / path.name.removesuffix(".gz")
        data = path.read_bytes()
        source.write_bytes(gzip.decompress(data) if path.suffix == ".gz" else data)
        our, dot, faults = compare(source, pictures)
        ours.update(our)
        dots.update(dot)
        counts = [each["crossings"] + each["fan_crossings"] for each in (our, dot)]
        if faults:
            print(f"{source.name}: {', '.join(faults)}", file=sys.stderr)
        elif counts[0] > counts[1] and not quick:
            print(f"{source.name}: {counts[0]} crossings, dot {counts[1]}", file=sys.stderr)
        failed |= bool(faults)
    print_header(f"{len(examples)} examples", *(key.replace("_", " ") for key in FIGURES))
    for name, total in (("layerdraw", ours), (f"dot {pygraphviz.__graphviz_version__}", dots)):
        print_row(name, *(total[key] for key in FIGURES))
    print(f"\nCPU seconds: layerdraw {ours['seconds']:.1f}, dot {dots['seconds']:.1f}")
    excess = sum(ours[key] - dots[key] for key in ("crossings", "fan_crossings"))
    return int(failed or excess > 0)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--quick", action="store_true", help="print only faults and totals")
    parser.add_argument("--pictures", type=Path, help="keep all output here, with PNGs of both")
    asked = parser.parse_args()
    if not EXAMPLES.is_dir():
        print(f"skipped: there is no {EXAMPLES}; install graphviz-doc")
        return 0
    if asked.pictures:
        asked.pictures.mkdir(parents=True, exist_ok=True)
        return run(asked.pictures, asked.quick, pictures=True)
    with tempfile.TemporaryDirectory() as folder:
        return run(Path(folder), asked.quick, pictures=False)


if __name__ == "__main__":
    sys.exit(main())
