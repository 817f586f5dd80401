"""Describe the public surface of whichever layerdraw is installed.

To record a release's, install it and run: python tests/released/surface.py > surface.json
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re

import layerdraw
from layerdraw import registry
from layerdraw.cli import main
from layerdraw.drawing import PlacedCluster, PlacedNode, Route
from layerdraw_plugins import dot, networkx, sphinx

COMMANDS = ("draw", "check", "convert", "planarize", "order", "tanglegram", "consensus")


def describe():
    public = {name: getattr(layerdraw, name) for name in layerdraw.__all__}
    public |= {kind.__name__: kind for kind in (PlacedCluster, PlacedNode, Route)}
    public |= {"layered_layout": networkx.layered_layout, "dot.main": dot.main}
    classes = {name: value for name, value in public.items() if inspect.isclass(value)}
    callables = {name: value for name, value in public.items() if inspect.isfunction(value)}
    # Results are only ever received, so their constructors are not public.
    for name in ("Edge", "Graph", "InputError", "Node", "Subgraph"):
        callables[name] = classes[name]
    for name, kind in classes.items():
        methods = inspect.getmembers(kind, lambda m: inspect.isfunction(m) or inspect.ismethod(m))
        callables |= {f"{name}.{key}": method for key, method in methods if key[0] != "_"}
    names = {"layerdraw": layerdraw.__all__, "sphinx": sorted(sphinx._Directive.option_spec)}
    names |= {name: _members(kind) + _bases(kind) for name, kind in classes.items()}
    names |= {f"layerdraw {command}": _flags(command) for command in COMMANDS}
    for table in ("STYLES", "READERS", "DRAWING_WRITERS", "GRAPH_WRITERS"):
        names[table.lower()] = list(getattr(registry, table))
    return {"names": names, "parameters": {k: _parameters(f) for k, f in callables.items()}}


def _members(kind):
    own = [name for base in kind.__mro__ if base.__module__ != "builtins" for name in vars(base)]
    if dataclasses.is_dataclass(kind):
        own += (field.name for field in dataclasses.fields(kind))
    return sorted({name for name in own if name[0] != "_"})


def _bases(kind):
    return [f"is a {base.__name__}" for base in kind.__mro__[1:-1]]


def _parameters(function):
    """As in a `def`, without types: those that go by position, `*`, and the keywords."""
    signature = inspect.signature(function)
    plain = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    by_position = [str(p) for p in plain if p.kind < p.KEYWORD_ONLY]
    return [*by_position, "*", *(str(p) for p in plain if p.kind >= p.KEYWORD_ONLY)]


def _flags(command):
    """From the help. A flag that takes a value ends in `=`."""
    with contextlib.redirect_stdout(io.StringIO()) as shown:
        main([command, "--help"])
    rows = re.findall(r"^  (-[\w-]+(?:(?:,| /) -[\w-]+)*)( \S+)?", shown.getvalue(), re.M)
    return [flag + "=" * bool(value) for row, value in rows for flag in re.findall(r"-[\w-]+", row)]


if __name__ == "__main__":
    sections = (
        f'"{section}": {{\n'
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in rows.items())
        for section, rows in describe().items()
    )
    print("{" + "\n},\n".join(sections) + "\n}}")
