"""The whole command on three nodes, beside an empty run of Python; and a path of 100,000.

    python -m benchmarks.startup [--small]

The times are on the wall clock, so the machine should be idle. Exits with 1 if `layerdraw-dot`
takes more than six times as long as `python -c pass`.
"""

import os
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
import venv
from pathlib import Path

import layerdraw
import layerdraw_formats
import layerdraw_plugins
from benchmarks.timing import LAYERDRAW, print_header, print_row, run
from tests.support.generate import as_dot

MOST_RATIO = 6
RUNS = 41
# As in the script that pip writes for a command.
LAUNCHER = "import re, sys; from {} import main; sys.exit(main())"


def plain_python(folder):
    """An interpreter that finds the packages by path alone.

    The hooks of an editable install run at every start, and would flatter the ratio.
    """
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": folder, "platbase": folder})
    packages = (layerdraw, layerdraw_formats, layerdraw_plugins)
    roots = [*(Path(p.__file__).parents[1] for p in packages), sysconfig.get_path("purelib")]
    Path(paths["purelib"], "checkout.pth").write_text("".join(f"{root}\n" for root in roots))
    return Path(paths["scripts"], "python")


def small_graph(folder):
    python, graph = plain_python(folder / "venv"), folder / "small.dot"
    graph.write_text("digraph { a -> b; a -> c }")
    commands = {
        "python -c pass": [python, "-c", "pass"],
        "layerdraw-dot -Tsvg": [
            python,
            "-c",
            LAUNCHER.format("layerdraw_plugins.dot"),
            "-Tsvg",
            graph,
        ],
        "layerdraw": [python, "-c", LAUNCHER.format("layerdraw.cli"), "-q", graph],
    }
    if dot := shutil.which("dot"):
        commands["dot -Tsvg"] = [dot, "-Tsvg", graph]
    # In turns, so that a busy moment falls on all alike. The first round fills the caches.
    rounds = [[_times(command, folder) for command in commands.values()] for _ in range(RUNS + 1)]
    medians = [
        list(map(statistics.median, zip(*times, strict=True)))
        for times in zip(*rounds[1:], strict=True)
    ]
    print_header("Three nodes", "Wall ms", "Against Python", "CPU ms", "Against Python")
    (empty_wall, empty_cpu), (stand_in_wall, _) = medians[:2]
    for title, (wall, cpu) in zip(commands, medians, strict=True):
        print_row(f"`{title}`", 1000 * wall, wall / empty_wall, 1000 * cpu, cpu / empty_cpu)
    return stand_in_wall / empty_wall


def _times(command, folder):
    """Seconds on the wall clock, and of CPU."""
    start = time.perf_counter()
    used = run(command, stdout=subprocess.DEVNULL, cwd=folder)
    return time.perf_counter() - start, used.seconds


def long_path(folder):
    (folder / "path.dot").write_text(as_dot([(n, n + 1) for n in range(99_999)], directed=True))
    print_header("A path of 100,000 nodes, as", "CPU seconds", "MB")
    for format in ("svg", "json", "dot", "graphml", "gml"):
        used = run([*LAYERDRAW, "-q", folder / "path.dot", folder / f"out.{format}"])
        print_row(format, used.seconds, round(used.megabytes))


def main(only_small):
    with tempfile.TemporaryDirectory() as folder:
        # An installed package has its bytecode cached, and a checkout may not.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = os.path.join(folder, "bytecode")
        ratio = small_graph(Path(folder))
        if not only_small:
            print()
            long_path(Path(folder))
    return ratio > MOST_RATIO


if __name__ == "__main__":
    sys.exit(main("--small" in sys.argv))
