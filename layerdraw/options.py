"""The choices that a caller makes for a layout and for writing it."""

from __future__ import annotations

from collections.abc import Collection, Hashable

from layerdraw.errors import InputError
from layerdraw.light_dataclasses import dataclass

TREE_MODELS = ("proper", "short", "upright", "unconstrained")
EFFORTS = ("normal", "fast", "best")
DIRECTIONS = ("TB", "LR", "BT", "RL")
EDGE_SHAPES = ("spline", "polyline", "line", "ortho")
THEMES = ("light", "dark", "auto")


def require_choice(name: str, value: object, choices: Collection[str]) -> None:
    if value not in choices:
        raise InputError(f"unknown {name} {value!r}; choose from {', '.join(choices)}")


@dataclass(frozen=True, slots=True)
class LayoutOptions:
    """The keyword arguments of `layout`. None leaves the choice to the file."""

    style: str = "auto"
    tree_model: str = "proper"
    planarize: bool = False
    effort: str = "normal"
    direction: str | None = None
    directed: bool | None = None
    edges: str | None = None
    keep_layers: bool = False
    seed: int = 0
    time_limit: float | None = None
    root: Hashable | None = None
    like: object = None
    """A `Drawing`, or the path of one."""
    merge_edges: bool = False
    reduce: bool = False
    max_width: float | None = None

    def __post_init__(self) -> None:
        require_choice("tree model", self.tree_model, TREE_MODELS)
        require_choice("effort", self.effort, EFFORTS)
        require_choice("direction", self.direction or "TB", DIRECTIONS)
        require_choice("edge shape", self.edges or "spline", EDGE_SHAPES)
        width = self.max_width
        if width is not None and not (isinstance(width, int | float) and width > 0):
            raise InputError(f"the greatest width must be more than 0 points, not {width!r}")


@dataclass(frozen=True, slots=True)
class WriteOptions:
    theme: str = "light"

    def __post_init__(self) -> None:
        require_choice("theme", self.theme, THEMES)
