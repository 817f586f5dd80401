"""What the options and the graph's own attributes ask of the picture as a whole."""

from __future__ import annotations

from layerdraw.errors import warn
from layerdraw.graph import attributes
from layerdraw.styles.common.scene import Scene

_SPLINES = {"ortho": "ortho", "polyline": "polyline"} | dict.fromkeys(
    ("line", "false", "no", "0"), "line"
)


def edge_shape(scene: Scene) -> str:
    asked = attributes.text(scene.graph.attrs, "splines").lower()
    return scene.options.edges or _SPLINES.get(asked, "spline")


def merges(scene: Scene) -> bool:
    return scene.options.merge_edges or attributes.flag(scene.graph.attrs, "concentrate")


def shares_lines(scene: Scene) -> bool:
    """Whether edges are to be merged, or to meet at a `samehead` or a `sametail`."""
    asked = merges(scene) or any(
        "samehead" in edge.attrs or "sametail" in edge.attrs for edge in scene.graph.edges
    )
    if asked and scene.options.planarize:
        warn("--planarize dashes single edges, so no edges share a line")
        return False
    return asked


def has_page(scene: Scene) -> bool:
    ratio = attributes.text(scene.graph.attrs, "ratio", "auto")
    return scene.options.max_width is not None or ratio != "auto"
