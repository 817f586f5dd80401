"""Plain, correct command lines, read without typer.

Starting typer takes longer than drawing a small graph, and a build draws many. Whatever is not
plainly right is left to typer, which gives all help and every message about usage.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from inspect import signature
from typing import Any, get_args

from layerdraw.cli.declaring import Argument, Option

_UNDERSTOOD = {"help", "metavar", "hidden", "show_default", "min"}
_NUMBERS = {int: "-?[0-9]{1,18}", float: r"[0-9]+(\.[0-9]+)?"}


class _NotPlain(Exception):
    pass


class _Parameter:
    def __init__(self, name: str, annotation: Any) -> None:
        self.name = name
        kind, self.declared = get_args(annotation)
        if not isinstance(self.declared, Argument | Option):
            raise _NotPlain
        if not _UNDERSTOOD.issuperset(self.declared.settings):
            raise _NotPlain
        if type(None) in get_args(kind):
            kind = get_args(kind)[0]
        self.is_list = bool(get_args(kind))
        self.kind = get_args(kind)[0] if self.is_list else kind

    def store(self, text: str, values: dict[str, Any]) -> None:
        value: Any = text
        if self.kind is not str:
            if self.kind not in _NUMBERS or not re.fullmatch(_NUMBERS[self.kind], text):
                raise _NotPlain
            value = self.kind(text)
            if value < self.declared.settings.get("min", value):
                raise _NotPlain
        if self.is_list:
            values.setdefault(self.name, []).append(value)
        else:
            values[self.name] = value


def parse(command: Callable[..., None], words: Sequence[str]) -> dict[str, Any] | None:
    """The keyword arguments that typer would pass, less the defaults; or None to ask typer."""
    declared = signature(command, eval_str=True).parameters
    try:
        values = _read([_Parameter(name, p.annotation) for name, p in declared.items()], words)
    except _NotPlain:
        return None
    is_complete = all(name in values for name, p in declared.items() if p.default is p.empty)
    return values if is_complete else None


def _read(parameters: list[_Parameter], words: Sequence[str]) -> dict[str, Any]:
    arguments = [p for p in parameters if isinstance(p.declared, Argument)]
    options = _by_flag([p for p in parameters if p not in arguments])
    values: dict[str, Any] = {}
    rest = iter(words)
    for word in rest:
        if word == "-" or not word.startswith("-"):
            if not arguments:
                raise _NotPlain
            (arguments[0] if arguments[0].is_list else arguments.pop(0)).store(word, values)
            continue
        flag, _, joined = word.partition("=") if word[1] == "-" else (word[:2], "", word[2:])
        if flag not in options:
            raise _NotPlain
        option, is_on = options[flag]
        if option.kind is bool and word == flag:
            values[option.name] = is_on
        elif (text := joined if word != flag else next(rest, None)) and text[0] != "=":
            option.store(text, values)
        else:
            raise _NotPlain
    return values


def _by_flag(options: list[_Parameter]) -> dict[str, tuple[_Parameter, bool]]:
    """Each flag's option, and whether it is the first of a pair such as `--on/--off`."""
    return {
        flag: (option, position == 0)
        for option in options
        for pair in option.declared.flags or ["--" + option.name.replace("_", "-")]
        for position, flag in enumerate(pair.split("/"))
    }
