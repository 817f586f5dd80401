"""dot's command line. Its flags take their values attached, which option parsers cannot follow."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from layerdraw.errors import InputError, warn
from layerdraw.options import EFFORTS, THEMES, require_choice

USAGE = """\
Usage: layerdraw-dot [FLAGS] [FILE...]

Stands in for Graphviz's dot. With no FILE it reads standard input.

  -TFORMAT         dot (the default), svg, png, pdf, jpg, gif, eps, cmapx, plain, json, xdot,
                   canon, ranks, ...; may be repeated
  -oFILE           write to FILE; the first -o goes with the first -T, and so on
  -O               name each output after its input and its format
  -GNAME=VALUE     set a graph attribute; -N for nodes, -E for edges, -A for all three
  -KENGINE         accepted; the layout is always layered
  -q               no warnings
  -V               print the version
  -?               print this help

  --theme=NAME     light, dark or auto
  --effort=NAME    normal, fast or best
  --seed=N         try another search
  --image-dir=DIR  read images from DIR too; so do -Gimagepath and GV_FILE_PATH
  --limit=NAME=N   raise a limit on the input

Options in LAYERDRAW_DOT_OPTIONS come first, for programs that cannot pass any.
"""
_KINDS = {"G": ["graph"], "N": ["node"], "E": ["edge"], "A": ["graph", "node", "edge"]}
_OTHER_ENGINES = ("neato", "fdp", "sfdp", "twopi", "circo", "osage", "patchwork", "nop", "nop2")
_QUESTIONS = {"-V": "version", "--version": "version", "-?": "help", "--help": "help", "-h": "help"}


class Output(NamedTuple):
    format: str
    path: str


@dataclass(slots=True)
class Request:
    asks: str = "drawing"
    inputs: list[str] = field(default_factory=list)
    outputs: list[Output] = field(default_factory=list)
    names_outputs: bool = False
    defaults: dict[str, dict[str, str]] = field(
        default_factory=lambda: {"graph": {}, "node": {}, "edge": {}}
    )
    image_folders: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)
    quiet: bool = False
    theme: str = "light"
    effort: str = "normal"
    seed: int = 0


def parse(arguments: Sequence[str]) -> Request:
    request = Request()
    formats: list[str] = []
    paths: list[str] = []
    unheeded: list[str] = []
    rest = iter([*_from_environment(), *arguments])
    for word in rest:
        letter = word[1:2]
        if word == "-" or not word.startswith("-"):
            request.inputs.append(word)
        elif word in _QUESTIONS or word == "-c":
            # -c has dot index its plugins, of which there are none here.
            request.asks = _QUESTIONS.get(word, "nothing")
            return request
        elif letter == "-":
            name, _, value = word.partition("=")
            _set_option(request, name, value or _next(rest, name))
        elif letter in ("T", "o"):
            (formats if letter == "T" else paths).append(word[2:] or _next(rest, word))
        elif letter in _KINDS:
            name, equals, value = (word[2:] or _next(rest, word)).partition("=")
            for kind in _KINDS[letter]:
                request.defaults[kind][name] = value if equals else "true"
        elif letter == "K":
            engine = word[2:] or _next(rest, word)
            require_choice("layout engine", engine, ("dot", *_OTHER_ENGINES))
            unheeded += [f"-K{engine}"] * (engine != "dot")
        elif word == "-O":
            request.names_outputs = True
        elif letter == "q":
            request.quiet = word != "-q0"
        elif letter in ("l", "y", "P"):
            unheeded.append(word)
            if word == "-l":
                _next(rest, word)
        elif letter not in ("v", "s", "x", "n", "L"):
            raise InputError(f"unknown flag {word}; see layerdraw-dot -?")
    for flag in () if request.quiet else unheeded:
        warn(f"{flag} is not honoured")
    pairs = zip_longest(formats or ["dot"], paths, fillvalue="")
    request.outputs = [Output(format or "dot", path or "-") for format, path in pairs]
    for named in (request.defaults["graph"].get("imagepath"), os.environ.get("GV_FILE_PATH")):
        request.image_folders += filter(None, (named or "").split(os.pathsep))
    return request


def _from_environment() -> list[str]:
    import shlex

    try:
        return shlex.split(os.environ.get("LAYERDRAW_DOT_OPTIONS", ""))
    except ValueError as error:
        raise InputError(f"LAYERDRAW_DOT_OPTIONS: {str(error).lower()}") from None


def _next(rest: Iterator[str], flag: str) -> str:
    value = next(rest, None)
    if value is None:
        raise InputError(f"{flag} needs a value; see layerdraw-dot -?")
    return value


def _set_option(request: Request, name: str, value: str) -> None:
    if name == "--theme":
        require_choice("theme", value, THEMES)
        request.theme = value
    elif name == "--effort":
        require_choice("effort", value, EFFORTS)
        request.effort = value
    elif name == "--seed":
        if not (value.isascii() and value.isdigit() and len(value) < 20):
            raise InputError(f"--seed takes a whole number, not {value!r}")
        request.seed = int(value)
    elif name in ("--image-dir", "--filepath"):
        request.image_folders.append(value)
    elif name == "--limit":
        request.limits.append(value)
    else:
        raise InputError(f"unknown flag {name}; see layerdraw-dot -?")
