"""What must hold of orthogonal routes, judged from their geometry."""

from itertools import combinations, pairwise

EXACT = 0.03
IN_LINE = 1.0


def corners(route):
    """The route's points without those that lie straight between their neighbours."""
    points = [route.curve[0]]
    for point in route.curve[3::3]:
        if max(abs(point[k] - points[-1][k]) for k in (0, 1)) > EXACT:
            if len(points) > 1 and min(abs(point[k] - points[-2][k]) for k in (0, 1)) <= EXACT:
                points.pop()
            points.append(point)
    return points


def bends(drawing):
    return [len(corners(route)) - 2 for route in drawing.edges]


def slanted(drawing):
    return [
        e
        for e, route in enumerate(drawing.edges)
        for a, b in pairwise(route.points)
        if min(abs(a[0] - b[0]), abs(a[1] - b[1])) > EXACT
    ]


def running_together(drawing):
    """The pairs of edges that lie on one line for more than two points."""
    pieces = [
        (e, across, a[across], *sorted((a[1 - across], b[1 - across])))
        for e, route in enumerate(drawing.edges)
        for a, b in pairwise(corners(route))
        for across in [int(abs(a[1] - b[1]) <= EXACT)]
    ]
    return {
        (a[0], b[0])
        for a, b in combinations(pieces, 2)
        if a[0] != b[0] and a[1] == b[1] and abs(a[2] - b[2]) < IN_LINE
        if min(a[4], b[4]) - max(a[3], b[3]) > 2
    }


def unrelated(drawing, pairs):
    """Those of the pairs that share no node."""
    ends = [{edge.source, edge.target} for edge in drawing.graph.edges]
    return [(e, f) for e, f in sorted(pairs) if not ends[e] & ends[f]]
