"""How much input is accepted, so that a wrong or hostile file is refused before it is built."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from layerdraw.errors import InputError
from layerdraw.options import require_choice

DEFAULTS: Mapping[str, float] = {
    "bytes": 256 * 2**20,
    "nodes": 1_200_000,
    "edges": 2_000_000,
    "nesting": 100,
    "minlen": 1_000,
    "size": 10_000,
}
_SIZES = (
    "width height size margin pad nodesep ranksep fontsize labelfontsize labeldistance "
    "penwidth arrowsize peripheries sides dpi resolution"
)
LIMITED_ATTRIBUTES = {"minlen": "minlen", **dict.fromkeys(_SIZES.split(), "size")}

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_current: ContextVar[Mapping[str, float]] = ContextVar("limits", default=DEFAULTS)


@contextmanager
def changed(limits: Mapping[str, float] | None) -> Iterator[None]:
    """Use these limits in place of the current ones within the block."""
    for name, value in (limits or {}).items():
        require_choice("limit", name, DEFAULTS)
        if not isinstance(value, int | float) or not value >= 0:
            raise InputError(f"the limit on {name} must be zero or more, not {value!r}")
    token = _current.set({**_current.get(), **(limits or {})})
    try:
        yield
    finally:
        _current.reset(token)


def limit(name: str) -> float:
    return _current.get()[name]


def exceeded(
    name: str, file: str | None = None, line: int | None = None, what: str | None = None
) -> InputError:
    """The error for input past a limit, which says how to raise it."""
    what = what or {"nesting": "the depth of nesting"}.get(name, f"the number of {name}")
    cause = f"{what} is over the limit of {limit(name):,.0f}; raise it with --limit {name}=N"
    return InputError(cause, file, line)


def require(name: str, amount: float, file: str | None = None, line: int | None = None) -> None:
    if amount > limit(name):
        raise exceeded(name, file, line)


def require_attribute(key: str, value: object) -> None:
    """Refuse a `minlen` or a size past its limit. The caller adds the file and the line."""
    name = LIMITED_ATTRIBUTES.get(key)
    if name and any(float(part) > limit(name) for part in re.findall(_NUMBER, str(value))):
        raise exceeded(name, what=f"{key}={str(value)[:30]}")
