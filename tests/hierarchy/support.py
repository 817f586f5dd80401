import io

import layerdraw


def draw(text, **options):
    """The hierarchy of a DOT graph, or of the statements of a digraph."""
    if not text.startswith(("graph {", "digraph")):
        text = f"digraph {{ {text} }}"
    return layerdraw.layout(layerdraw.read(io.StringIO(text)), "hierarchy", **options)


def graph_of(pairs, directed=True):
    graph = layerdraw.Graph(directed=directed)
    for a, b in pairs:
        graph.add_edge(str(a), str(b))
    return graph


def layers(drawing):
    return {id: node.layer for id, node in drawing.nodes.items()}


def row(drawing, layer):
    """The ids on a layer, from the left."""
    on_it = [(node.x, id) for id, node in drawing.nodes.items() if node.layer == layer]
    return "".join(id for _, id in sorted(on_it))
