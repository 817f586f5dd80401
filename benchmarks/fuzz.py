"""Coverage-guided fuzzing of one parser. Needs `pip install atheris`.

python -m benchmarks.fuzz PARSER [SECONDS]

PARSER is dot, graphml, gml, json, drawing (any of those, laid out too), pace, newick, lists,
preflib, fixed or map.

A fault other than an InputError, or 10 s on one input, stops the run and saves that input in the
current folder. A graph that is read is also written in every format and read back.
"""

import sys
import tempfile
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import atheris

import layerdraw_formats

with atheris.instrument_imports(include=["layerdraw", "layerdraw_formats"]):
    # The registry would load these later, and the fuzzer would not see into them.
    for module in walk_packages(layerdraw_formats.__path__, "layerdraw_formats."):
        import_module(module.name)
    from tests.support import mutation
    from tests.support import ordering_parsers as parsers

PARSERS = mutation.PARSERS | parsers.PARSERS


def main(name, seconds="180"):
    seeds, parse = PARSERS[name]
    with tempfile.TemporaryDirectory() as folder:
        for number, seed in enumerate(seeds):
            Path(folder, str(number)).write_bytes(seed)
        flags = [f"-max_total_time={seconds}", "-timeout=10", "-max_len=4096", "-seed=1"]
        atheris.Setup([sys.argv[0], folder, *flags], parse)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
