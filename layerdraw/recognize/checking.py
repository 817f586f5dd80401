"""`check`: the classes of graph that the crossing-free styles draw, with a reason for each no."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from layerdraw.graph import Graph, as_graph
from layerdraw.graph.simple import SimpleGraph

if TYPE_CHECKING:
    import networkx


@dataclass(frozen=True, slots=True, kw_only=True)
class Check:
    """What `check` finds. Direction, loops and repeated edges play no part."""

    bipartite: bool
    planar: bool
    forest: bool
    two_layer: bool
    three_layer: bool
    outerplanar: bool
    two_outerplanar: bool
    doubly_convex: bool
    pathwidth: int | None
    """None unless the graph is a forest."""
    reasons: dict[str, str]
    """For each answer that is false, a sentence that names the nodes at fault."""

    def to_dict(self) -> dict[str, Any]:
        """The same as `layerdraw check --json`."""
        return asdict(self)


def check(graph: Graph | networkx.Graph[Any]) -> Check:
    """Decide which classes the graph belongs to.

    >>> import networkx
    >>> found = check(networkx.cycle_graph(4))
    >>> found.three_layer, found.two_layer
    (True, False)
    """
    from layerdraw.kernels import warn_if_interpreted
    from layerdraw.recognize.pathwidth import pathwidth

    warn_if_interpreted()
    simple = SimpleGraph.of(as_graph(graph))
    reasons = {key: why_not(simple) for key, why_not in recognizers().items()}
    return Check(
        **{key: reason is None for key, reason in reasons.items()},
        pathwidth=pathwidth(simple),
        reasons={key: reason for key, reason in reasons.items() if reason is not None},
    )


def recognizers() -> dict[str, Callable[[SimpleGraph], str | None]]:
    """For each class, the function that says why a graph is not in it."""
    from layerdraw.recognize import (
        bipartite,
        caterpillars,
        convexity,
        obstructions,
        pathwidth,
        three_layers,
    )

    return {
        "bipartite": bipartite.why_not_bipartite,
        "planar": obstructions.why_not_planar,
        "forest": pathwidth.why_not_forest,
        "two_layer": caterpillars.why_not_two_layers,
        "three_layer": three_layers.why_not_three_layers,
        "outerplanar": obstructions.why_not_outerplanar,
        "two_outerplanar": obstructions.why_not_two_outerplanar,
        "doubly_convex": convexity.why_not_doubly_convex,
    }
