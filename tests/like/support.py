import io

import layerdraw

FORMATS = "svg", "json", "dot", "graphml", "gml"


def graph(text):
    is_whole = text.startswith(("graph {", "digraph"))
    return layerdraw.read(io.StringIO(text if is_whole else f"digraph {{ {text} }}"))


def saved(drawing, folder, format):
    drawing.save(path := folder / f"previous.{format}")
    return path


def rows(drawing, among=None):
    """The ids on each layer, in order along it, with the layers that hold none left out."""
    sideways = drawing.direction in ("LR", "RL")
    layers = {}
    for id, node in sorted(drawing.nodes.items(), key=lambda n: n[1].y if sideways else n[1].x):
        if among is None or id in among:
            layers.setdefault(node.layer, []).append(id)
    return [" ".join(layers[layer]) for layer in sorted(layers)]


def shifts(before, after):
    """The different ways in which the common nodes have moved. One means that none has."""
    return {
        (round(after.nodes[id].x - node.x, 2), round(after.nodes[id].y - node.y, 2))
        for id, node in before.nodes.items()
        if id in after.nodes
    }


def placed(*layers, edges=""):
    """DOT that puts these rows of nodes on a grid."""
    nodes = (
        f'{id} [pos="{100 * x},{-100 * y}"]'
        for y, layer in enumerate(layers)
        for x, id in enumerate(layer.split())
    )
    return f"digraph {{ {' '.join(nodes)} {edges} }}"
