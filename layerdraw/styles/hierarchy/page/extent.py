"""How large a style's drawing will be on the page. Sizes are along and across the layers."""

from __future__ import annotations

import copy
from dataclasses import replace

from layerdraw.appearance.page import page_of
from layerdraw.drawing import Drawing
from layerdraw.geometry import Point
from layerdraw.styles.common.finish import finish
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.hierarchy.model import Model
from layerdraw.styles.hierarchy.parts import Part


def extent(scene: Scene, drawing: Drawing, surroundings: tuple[str, ...]) -> Point:
    """With its title, and with those of `pad` and `margin` that are named."""
    trial = replace(
        drawing,
        nodes={id: copy.copy(node) for id, node in drawing.nodes.items()},
        edges=list(map(copy.copy, drawing.edges)),
        clusters=list(map(copy.copy, drawing.clusters)),
    )
    finish(scene, trial)
    attrs = trial.graph.attrs
    trial.graph = replace(trial.graph, attrs={k: attrs[k] for k in surroundings if k in attrs})
    width, height = page_of(trial).extent
    return (height, width) if scene.sideways else (width, height)


def part_widths(model: Model, parts: list[Part], drawing: Drawing) -> list[float]:
    """The width that each part takes in the drawing, with its edges and labels."""
    scene, graph = model.scene, drawing.graph
    part_of = {model.names[v]: p for p, part in enumerate(parts) for v in part.nodes}
    reached: list[list[float]] = [[] for _ in parts]

    def hold(node: str, x: float, size: Point | None) -> None:
        half = size[0] / 2 if size else 0
        reached[part_of[node]] += x - half, x + half

    for id, node in drawing.nodes.items():
        hold(id, node.x, (node.width, node.height))
        if node.xlabel:
            hold(id, node.xlabel[0], scene.label_size(graph.nodes[id], "xlabel"))
    for cluster in drawing.clusters:
        member = next(iter(cluster.nodes), None) or cluster.subgraph.members()[0]
        hold(member, cluster.x, (cluster.width, cluster.height))
    for edge, route in zip(graph.edges, drawing.edges, strict=True):
        reached[part_of[edge.source]] += (x for x, _ in route.curve)
        for key, (x, _) in (route.labels or {}).items():
            hold(edge.source, x, scene.label_size(edge, key))
    return [max(xs) - min(xs) for xs in reached]
