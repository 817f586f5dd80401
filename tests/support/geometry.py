"""Judge a drawing from its geometry alone."""

from tests.support.measure import Geometry, measure


def figures(drawing):
    nodes = {id: (n.x, n.y, n.width, n.height) for id, n in drawing.nodes.items()}
    edges = [
        (edge.source, edge.target, route.points)
        for edge, route in zip(drawing.graph.edges, drawing.edges, strict=True)
        if "invis" not in str(edge.attrs.get("style", ""))
    ]
    return measure(Geometry(nodes, edges))
