"""From the page to the frame, in which layers run from top to bottom."""

from __future__ import annotations

from collections.abc import Callable

from layerdraw.geometry import Point

TO_FRAME: dict[str, Callable[[Point], Point]] = {
    "TB": lambda p: p,
    "BT": lambda p: (p[0], -p[1]),
    "LR": lambda p: (p[1], p[0]),
    "RL": lambda p: (p[1], -p[0]),
}
