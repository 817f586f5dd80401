"""Judge the places of a drawing's edge labels from its geometry alone."""

import shapely

from layerdraw import appearance
from tests.hierarchy.mixes import box

FAR = 12


def label_faults(drawing):
    """The kinds of fault of each label of a visible edge, by the edge's number and the key."""
    graph = drawing.graph
    shown = [e for e, edge in enumerate(graph.edges) if "invis" not in edge.attrs.get("style", "")]
    lines = {e: shapely.LineString(drawing.edges[e].points) for e in shown}
    arrowheads = []
    for e in shown:
        curve, *tips = appearance.fit_arrows(graph, graph.edges[e], drawing.edges[e].curve)
        bases = curve[0], curve[-1]
        arrowheads += [shapely.LineString(p) for p in zip(tips, bases, strict=True) if p[0]]
    found = {}
    for e, own in lines.items():
        others = [line for f, line in lines.items() if f != e]
        for key, centre in (drawing.edges[e].labels or {}).items():
            area = box(*centre, *appearance.label_size(graph, graph.edges[e], key))
            middle = shapely.Point(centre)
            gap, nearest = area.distance(own), min(shapely.distance(area, others), default=1e9)
            from_centre = min(shapely.distance(middle, others), default=1e9)
            tail, head = (middle.distance(shapely.Point(own.coords[i])) for i in (0, -1))
            faults = {
                "mistaken": nearest < gap - 0.05,
                "far": gap > FAR,
                "on an arrowhead": any(shapely.dwithin(area, arrowheads, 2)),
                "crossed": nearest == 0,
                "on its line": gap == 0,
                "centre mistaken": from_centre < middle.distance(own) - 0.05,
                "wrong end": {"headlabel": head, "taillabel": tail}.get(key, 0) > min(head, tail),
            }
            found[e, key] = {fault for fault, holds in faults.items() if holds}
    return found
