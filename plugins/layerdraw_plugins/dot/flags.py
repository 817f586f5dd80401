"""dot's command line. Its flags take their values attached, which option parsers cannot follow."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from layerdraw import registry
from layerdraw.errors import InputError, warn
from layerdraw.options import THEMES, LayoutOptions, require_choice
from layerdraw.solvers.budget import Deadline

USAGE = """\
Usage: layerdraw-dot [FLAGS] [FILE...]
       layerdraw-dot --install DIR [FLAGS]

Stands in for Graphviz's dot. With no FILE it reads standard input.

  -TFORMAT            dot (the default), svg, png, pdf, html, cmapx, plain, json, ...; may be
                      repeated; '-T?' lists them all
  -oFILE              write to FILE; the first -o goes with the first -T, and so on
  -O                  name each output after its input and its format
  -GNAME=VALUE        set a graph attribute; -N for nodes, -E for edges, -A for all three
  -KENGINE            accepted; the layout is always layered
  -q                  no warnings
  -V                  print the version
  -?                  print this help

  --install DIR       write a launcher named dot into DIR, which carries the other FLAGS
  --theme NAME        light, dark or auto
  --image-dir DIR     read images from DIR too; so do -Gimagepath and GV_FILE_PATH
  --limit NAME=N      raise a limit on the input

As for `layerdraw draw`, but that the style is hierarchy unless you name another:

  --style NAME        --tree-model NAME   --planarize         --effort NAME
  --direction NAME    --directed          --undirected        --edges SHAPE
  --keep-layers       --root NODE         --like PREVIOUS     --merge-edges
  --reduce            --max-width POINTS  --seed N            --time-limit SECONDS

Options in LAYERDRAW_DOT_OPTIONS come first, for programs that cannot pass any.
"""
_KINDS = {"G": ["graph"], "N": ["node"], "E": ["edge"], "A": ["graph", "node", "edge"]}
_OTHER_ENGINES = ("neato", "fdp", "sfdp", "twopi", "circo", "osage", "patchwork", "nop", "nop2")
_QUESTIONS = {"-V": "version", "--version": "version", "-?": "help", "--help": "help", "-h": "help"}
_SWITCHES = (
    "--planarize",
    "--directed",
    "--undirected",
    "--keep-layers",
    "--merge-edges",
    "--reduce",
)
_WORDS = ("--style", "--tree-model", "--effort", "--direction", "--edges", "--root", "--like")
_NUMBERS = ("--max-width", "--time-limit")
_IMAGE_FOLDERS = ("--image-dir", "--filepath")
_OTHERS = ("--install", "--theme", "--seed", "--limit")


class Output:
    def __init__(self, format: str, path: str) -> None:
        self.format, self.path = format, path


class Request:
    def __init__(self) -> None:
        self.asks = "drawing"
        self.inputs: list[str] = []
        self.outputs: list[Output] = []
        self.names_outputs = False
        self.defaults: dict[str, dict[str, str]] = {"graph": {}, "node": {}, "edge": {}}
        self.image_folders: list[str] = []
        self.limits: list[str] = []
        self.quiet = False
        self.theme: str | None = None
        self.layout: dict[str, Any] = {"style": "hierarchy"}
        """The keyword arguments of `layout`."""
        self.launcher_folder = ""
        self.options: list[str] = []
        """The flags as a launcher is to carry them: with paths that hold from any folder."""


def parse(arguments: Sequence[str]) -> Request:
    request = Request()
    formats: list[str] = []
    paths: list[str] = []
    unheeded: list[str] = []
    installs = any(word.partition("=")[0] == "--install" for word in arguments)
    rest = iter(arguments if installs else [*_from_environment(), *arguments])
    for word in rest:
        letter = word[1:2]
        if word == "-" or not word.startswith("-"):
            request.inputs.append(word)
        elif word in _QUESTIONS or word == "-c":
            # -c has dot index its plugins, of which there are none here.
            request.asks = _QUESTIONS.get(word, "nothing")
            return request
        elif letter == "-":
            _set_option(request, word, rest)
        elif letter in ("T", "o"):
            (formats if letter == "T" else paths).append(word[2:] or _next(rest, word))
        elif letter in _KINDS:
            _set_default(request, letter, word[2:] or _next(rest, word))
        elif letter == "K":
            engine = word[2:] or _next(rest, word)
            require_choice("layout engine", engine, ("dot", *_OTHER_ENGINES))
            unheeded += [f"-K{engine}"] * (engine != "dot")
        elif word == "-O":
            request.names_outputs = True
        elif letter == "q":
            request.quiet = word != "-q0"
            request.options.append(word)
        elif letter in ("l", "y", "P"):
            unheeded.append(word)
            if word == "-l":
                _next(rest, word)
        elif letter not in ("v", "s", "x", "n", "L"):
            raise InputError(f"unknown flag {word}; see layerdraw-dot -?")
    for flag in () if request.quiet else unheeded:
        warn(f"{flag} is not honoured")
    _refuse_bad_layout(request.layout)
    if request.asks == "launcher" and (formats or paths or request.inputs or request.names_outputs):
        raise InputError("--install takes no FILE, -T, -o or -O; the calling program gives those")
    pairs = zip_longest(formats or ["dot"], paths, fillvalue="")
    request.outputs = [Output(format or "dot", path or "-") for format, path in pairs]
    for named in (request.defaults["graph"].get("imagepath"), os.environ.get("GV_FILE_PATH")):
        request.image_folders += filter(None, (named or "").split(os.pathsep))
    return request


def _from_environment() -> list[str]:
    """Split at spaces outside quotes. Backslashes stay, for DOT's escapes and Windows's paths."""
    text = os.environ.get("LAYERDRAW_DOT_OPTIONS")
    if not text:
        return []
    import shlex

    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.escape, words.commenters = True, "", ""
    try:
        return list(words)
    except ValueError as error:
        raise InputError(f"LAYERDRAW_DOT_OPTIONS: {str(error).lower()}") from None


def _next(rest: Iterator[str], flag: str) -> str:
    value = next(rest, None)
    if value is None:
        raise InputError(f"{flag} needs a value; see layerdraw-dot -?")
    return value


def _set_default(request: Request, letter: str, setting: str) -> None:
    name, equals, value = setting.partition("=")
    for kind in _KINDS[letter]:
        request.defaults[kind][name] = value if equals else "true"
    if name == "imagepath" and value:
        setting = f"{name}={os.pathsep.join(map(os.path.abspath, value.split(os.pathsep)))}"
    request.options.append(f"-{letter}{setting}")


def _set_option(request: Request, word: str, rest: Iterator[str]) -> None:
    name, equals, value = word.partition("=")
    key = name[2:].replace("-", "_")
    if name in _SWITCHES:
        if equals:
            raise InputError(f"{name} takes no value")
        request.layout[key.removeprefix("un")] = name != "--undirected"
        request.options.append(name)
        return
    if name not in (*_WORDS, *_NUMBERS, *_IMAGE_FOLDERS, *_OTHERS):
        raise InputError(f"unknown flag {name}; see layerdraw-dot -?")
    value = value or _next(iter(()) if equals else rest, name)
    if name == "--install":
        request.asks, request.launcher_folder = "launcher", value
        return
    if name in _WORDS:
        request.layout[key] = value.upper() if key == "direction" else value
    elif name in _NUMBERS:
        request.layout[key] = _number(name, value)
    elif name in _IMAGE_FOLDERS:
        request.image_folders.append(value)
    elif name == "--seed":
        if not (value.isascii() and value.isdigit() and len(value) < 20):
            raise InputError(f"--seed takes a whole number, not {value!r}")
        request.layout[key] = int(value)
    elif name == "--theme":
        require_choice("theme", value, THEMES)
        request.theme = value
    else:
        request.limits.append(value)
    is_path = name in (*_IMAGE_FOLDERS, "--like")
    request.options.append(f"{name}={os.path.abspath(value) if is_path else value}")


def _number(flag: str, value: str) -> float:
    try:
        return float(value)
    except ValueError:
        raise InputError(f"{flag} takes a number, not {value!r}") from None


def _refuse_bad_layout(options: dict[str, Any]) -> None:
    """Once and at the start, not for each input or each time that a launcher runs."""
    Deadline(LayoutOptions(**options).time_limit)
    if options["style"] not in ("auto", *registry.STYLES):
        registry.style(options["style"])
