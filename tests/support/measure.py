#!/usr/bin/env python3
"""Measure a finished drawing from its geometry alone, whichever program drew it.

    measure.py DRAWING...

A drawing is DOT with coordinates (`dot -Tdot`, `layerdraw in out.dot`) or layerdraw's JSON.
Prints one JSON line of figures a file. Needs shapely and pygraphviz.

`crossings` counts where two edges with no common end meet; `fan_crossings` where two edges with a
common end meet away from it. Loops are left out. Touching or running together counts as meeting.
"""

from __future__ import annotations

import json
import sys
from dataclasses import dataclass, field
from pathlib import Path

import pygraphviz
import shapely

Point = tuple[float, float]
POINTS_PER_INCH = 72
STEPS_PER_CURVE = 8
# Edges that share a node crowd together within this distance of it; that is not counted.
FAN_MARGIN = 12.0
# Only the inner part of a node's box counts as hit, so an edge may pass an ellipse's corner.
CORE = 0.7


@dataclass
class Geometry:
    nodes: dict[str, tuple[float, float, float, float]] = field(default_factory=dict)
    """Centre x, centre y, width and height in points; y grows downward."""
    edges: list[tuple[str, str, list[Point]]] = field(default_factory=list)


def from_json(text: str) -> Geometry:
    data = json.loads(text)
    return Geometry(
        {n["id"]: (n["x"], n["y"], n["width"], n["height"]) for n in data["nodes"]},
        [
            (e["source"], e["target"], [(x, y) for x, y in e["points"]])
            for e in data["edges"]
            if not e.get("invisible")
        ],
    )


def from_dot(graph: pygraphviz.AGraph) -> Geometry:
    geometry = Geometry()
    for node in graph.nodes():
        x, y = _point(node.attr["pos"].rstrip("!"))
        width, height = (float(node.attr[key]) * POINTS_PER_INCH for key in ("width", "height"))
        geometry.nodes[str(node)] = (x, y, width, height)
    for edge in graph.edges():
        if edge.attr["pos"] and "invis" not in (edge.attr["style"] or ""):
            geometry.edges.append((str(edge[0]), str(edge[1]), _flatten(edge.attr["pos"])))
    return geometry


def _point(text: str) -> Point:
    x, y = text.split(",")[-2:]
    return float(x), -float(y)


def _flatten(spline: str) -> list[Point]:
    """Turn a Graphviz `pos` spline into a polyline, leaving out the arrow tips."""
    controls = [_point(word) for word in spline.split(";")[0].split() if word[0] not in "se"]
    points = controls[:1]
    for start in range(0, len(controls) - 3, 3):
        curve = controls[start : start + 4]
        for step in range(1, STEPS_PER_CURVE + 1):
            t = step / STEPS_PER_CURVE
            weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3)
            x, y = (
                sum(w * p[axis] for w, p in zip(weights, curve, strict=True)) for axis in (0, 1)
            )
            points.append((x, y))
    return points


def _boxes(geometry: Geometry, scale: float = 1, margin: float = 0) -> dict[str, shapely.Polygon]:
    boxes = {}
    for name, (x, y, width, height) in geometry.nodes.items():
        dx, dy = width * scale / 2 + margin, height * scale / 2 + margin
        boxes[name] = shapely.box(x - dx, y - dy, x + dx, y + dy)
    return boxes


def _meeting(these: list, those: list) -> list[tuple[int, int]]:
    if not these or not those:
        return []
    return list(zip(*shapely.STRtree(those).query(these, "intersects").tolist(), strict=True))


def measure(geometry: Geometry) -> dict[str, float]:
    edges = [edge for edge in geometry.edges if edge[0] != edge[1]]
    lines = [shapely.LineString(points) for _, _, points in edges]
    fans = _boxes(geometry, margin=FAN_MARGIN)

    crossings = fan_crossings = 0
    for i, j in _meeting(lines, lines):
        if i < j:
            shared = [fans[name] for name in set(edges[i][:2]) & set(edges[j][:2])]
            spots = shapely.get_parts(lines[i].intersection(lines[j]))
            if shared:
                fan_crossings += sum(not any(fan.covers(spot) for fan in shared) for spot in spots)
            else:
                crossings += len(spots)

    names = list(geometry.nodes)
    cores = list(_boxes(geometry, CORE).values())
    boxes = list(_boxes(geometry).values())
    left, top, right, bottom = shapely.total_bounds(boxes + lines) if boxes else (0, 0, 0, 0)
    return {
        "nodes": len(names),
        "edges": len(geometry.edges),
        "crossings": crossings,
        "fan_crossings": fan_crossings,
        "edges_through_nodes": sum(names[n] not in edges[e][:2] for e, n in _meeting(lines, cores)),
        "node_overlaps": sum(i < j for i, j in _meeting(cores, cores)),
        "downward_edges": sum(geometry.nodes[a][1] < geometry.nodes[b][1] for a, b, _ in edges),
        "edge_length": round(sum(line.length for line in lines)),
        "width": round(right - left),
        "height": round(bottom - top),
    }


def read(path: Path) -> Geometry:
    if path.suffix == ".json":
        return from_json(path.read_text(encoding="utf-8"))
    return from_dot(pygraphviz.AGraph(filename=str(path)))


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        print(json.dumps({"file": argument, **measure(read(Path(argument)))}))
