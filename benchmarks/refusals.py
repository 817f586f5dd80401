"""Input just past each default limit must be refused within 2 s under a 1 GB memory cap.

python -m benchmarks.refusals [WORD]        only the cases whose name holds WORD
"""

import gzip
import resource
import subprocess
import sys
import tempfile
from functools import partial
from itertools import repeat
from pathlib import Path

from benchmarks.reading import FORMS, write_file
from benchmarks.timing import LAYERDRAW, print_header, print_row
from layerdraw.files.limits import DEFAULTS

MOST_SECONDS = 2
MEMORY_CAP = 1 << 30


def _sparse(path):
    with open(path, "wb") as file:
        file.truncate(DEFAULTS["bytes"] + 1)


def _bomb(path):
    path.write_bytes(gzip.compress(b" " * (1 << 24)) * 64)


def _text(text):
    return lambda path: path.write_text(text)


def _numbered(opening, item, closing):
    def write(path):
        items = (item.format(n, n + 1) for n in range(DEFAULTS["nodes"] + 1))
        path.write_text(opening + "".join(items) + closing)

    return write


def cases():
    """Each case's name, the limit that it passes, and what writes its file."""
    yield "a large file", "bytes", _sparse
    yield "a gzip bomb", "bytes", _bomb
    for format in FORMS:
        nodes, edges = DEFAULTS["nodes"] + 1, repeat((0, 1), DEFAULTS["edges"] + 1)
        yield f"{format} nodes", "nodes", partial(write_file, format=format, nodes=nodes, edges=())
        yield f"{format} edges", "edges", partial(write_file, format=format, nodes=2, edges=edges)
    yield "dot bare nodes", "nodes", _numbered("graph {", " {}", "}")
    yield "dot nodes of a path", "nodes", _numbered("digraph {", '"n{}" -> "n{}";\n', "}")
    yield "gml nodes, spread out", "nodes", _numbered("graph [", "\nnode\n[\nid {}\n]", "]")
    yield "pace header", "nodes", _text("p ocr 1000000000 1000000000 1\n1 1000000001\n")
    group = "{" + " ".join(map(str, range(1000))) + "}"
    yield "dot brace groups", "edges", _text("digraph {" + f"{group} -> {group};" * 50 + "}")
    deep = 100_000
    yield "dot nesting", "nesting", _text("graph " + "{" * deep + "}" * deep)
    yield "gml nesting", "nesting", _text("graph [" + " a [" * deep + "]" * (deep + 1))
    groups = '<graph><node id="a">' * deep + "</node></graph>" * deep
    yield "graphml nesting", "nesting", _text(f"<graphml>{groups}</graphml>")
    yield "dot minlen", "minlen", _text("digraph { a -> b [minlen=1001] }")
    yield "dot total minlen", "minlen", _text("digraph {edge [minlen=999]" + " a->b" * 2000 + "}")
    yield "dot size", "size", _text("digraph { a [width=10001] }")
    yield "gml size", "size", _text("graph [ node [ id 1 LabelGraphics [ fontSize 1e9 ] ] ]")


def _cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def _child_seconds():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def main(word=""):
    failed = False
    print_header("Input", "CPU seconds", "Outcome")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input")
        for name, limit, write in cases():
            if word not in name:
                continue
            write(path)
            start = _child_seconds()
            done = subprocess.run(
                [*LAYERDRAW, path], capture_output=True, text=True, preexec_fn=_cap_memory
            )
            seconds = _child_seconds() - start
            is_refused = done.returncode == 2 and f"--limit {limit}=" in done.stderr
            print_row(name, seconds, "refused" if is_refused else done.stderr[-200:])
            failed |= not is_refused or seconds > MOST_SECONDS
    return failed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
