"""One warning for each attribute that would change dot's picture and does not change ours."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from layerdraw.appearance.arrows import parse_arrow
from layerdraw.appearance.colours import parse_colour
from layerdraw.appearance.forms import SHAPES
from layerdraw.appearance.values import numbers, styles
from layerdraw.errors import warn
from layerdraw.graph import Attrs, Graph, attributes
from layerdraw.options import EDGE_SHAPES

Check = Callable[[str, Attrs], bool]
"""Whether a value is honoured, or would make no difference to dot either."""


def _never(value: str, attrs: Attrs) -> bool:
    return False


def _one_of(*words: str) -> Check:
    return lambda value, attrs: value.strip().lower() in words


def _is_colours(value: str, attrs: Attrs) -> bool:
    scheme = attributes.text(attrs, "colorscheme")
    names = (part.partition(";")[0] for part in value.split(":"))
    return all(parse_colour(name, scheme) for name in names if name.strip())


def _styles_among(words: str) -> Check:
    known = {"solid", "dashed", "dotted", "bold", "invis", "invisible", "setlinewidth", "filled"}
    known.update(words.split())
    return lambda value, attrs: known.issuperset(styles({"style": value}))


def _is_arrow(value: str, attrs: Attrs) -> bool:
    return parse_arrow(value) is not None


def _is_ratio(value: str, attrs: Attrs) -> bool:
    named = value.strip().lower() in ("auto", "fill", "compress", "expand")
    return named or attributes.number(attrs, "ratio", 0) > 0


_OFF = _one_of("false", "no", "0")
_COLOURS: dict[str, Check] = dict.fromkeys(("color", "fillcolor", "fontcolor"), _is_colours)
_GRAPH: dict[str, Check] = {
    "bgcolor": _is_colours,
    "fontcolor": _is_colours,
    "ratio": _is_ratio,
    "layout": _one_of("dot", "nop", "nop2"),
    "splines": _one_of(*EDGE_SHAPES, "true", "yes", "1", "false", "no", "0"),
    "clusterrank": _one_of("local"),
    "quantum": lambda value, attrs: not any(numbers(value)),
    **dict.fromkeys(("page", "viewport", "layers", "layerselect", "stylesheet"), _never),
    **dict.fromkeys(("_background", "TBbalance", "packmode"), _never),
}
_CLUSTER: dict[str, Check] = {
    **_COLOURS,
    "bgcolor": _is_colours,
    "pencolor": _is_colours,
    "style": _styles_among("rounded striped radial"),
}
_NODE: dict[str, Check] = {
    **_COLOURS,
    "shape": _one_of(*SHAPES),
    "style": _styles_among("rounded diagonals striped wedged radial"),
    "shapefile": _never,
}
_EDGE: dict[str, Check] = {
    **_COLOURS,
    "labelfontcolor": _is_colours,
    "style": _styles_among("tapered rounded"),
    "arrowhead": _is_arrow,
    "arrowtail": _is_arrow,
    "dir": _one_of("forward", "back", "both", "none"),
    "labelfloat": _OFF,
}


def warn_of_unhonoured(graph: Graph) -> None:
    clusters = (subgraph for subgraph, _ in graph.walk_subgraphs() if subgraph.is_cluster)
    _audit("graph", [graph.attrs], _GRAPH)
    _audit("cluster", (cluster.attrs for cluster in clusters), _CLUSTER)
    _audit("node", (node.attrs for node in graph.nodes.values()), _NODE)
    _audit("edge", (edge.attrs for edge in graph.edges), _EDGE)


def _audit(kind: str, elements: Iterable[Attrs], checks: dict[str, Check]) -> None:
    checks = dict(checks)
    passed = set()
    for attrs in filter(None, elements):
        for key, value in attrs.items():
            if key in checks and value != "":
                case = key, value, attrs.get("colorscheme")
                if case in passed or checks[key](str(value), attrs):
                    passed.add(case)
                else:
                    warn(f"{kind} attribute {key}={str(value)[:40]!r} is not honoured")
                    del checks[key]
