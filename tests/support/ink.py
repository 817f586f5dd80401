"""Measure a drawing whose edges may share lines, from its geometry alone.

ink     the length of line on the page, in points; a shared line counts once
spots   the distinct places where edges with no common end cross
lies    pairs of edges a->x and b->y that run together although a->y or b->x is not an edge
"""

import shapely

PEN = 1.0
TOGETHER = 20.0
"""Lines that coincide for less than this only cross at a shallow angle."""


def ink(drawing):
    edges = [
        (edge.source, edge.target, route.points)
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True)
        if edge.source != edge.target and "invis" not in str(edge.attrs.get("style", ""))
    ]
    if not edges:
        return {"ink": 0, "spots": 0, "lies": 0}
    pairs = {(a, b) for a, b, _ in edges}
    lines = [shapely.LineString(points) for _, _, points in edges]
    hairs = shapely.buffer(lines, 0.02, cap_style="flat")
    spots, lies = set(), 0
    for i, j in shapely.STRtree(lines).query(lines, "intersects").T.tolist():
        (a, x, _), (b, y, _) = edges[i], edges[j]
        if i >= j or {a, x} & {b, y}:
            continue
        if lines[i].intersection(hairs[j]).length > TOGETHER:
            lies += not {(a, y), (b, x)} <= pairs
        else:
            places = shapely.get_coordinates(lines[i].intersection(lines[j]))
            spots.update((round(u), round(v)) for u, v in places)
    painted = shapely.union_all(shapely.buffer(lines, PEN / 2, cap_style="flat"))
    return {"ink": round(painted.area / PEN), "spots": len(spots), "lies": lies}
