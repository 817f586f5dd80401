"""The two layers of a problem in which one of them is fixed."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Sides:
    """Node i is the graph's i-th node. Every edge but a loop joins the two lists."""

    fixed: list[int]
    """From left to right."""
    free: list[int]
    """In the graph's order."""
