"""Edges within a layer: straight between neighbours, or else arched over or under the row."""

from __future__ import annotations

from layerdraw.light_dataclasses import dataclass
from layerdraw.styles.hierarchy import ports
from layerdraw.styles.hierarchy.rows.layered import Layered

_FIRST_ARCH = 16
"""From the row to its lowest arch: an arrowhead and a bend."""
_ARCH_STEP = 9
_STRAIGHT_STEP = 10
"""Between nested arches, and between parallel straight edges: about an arrowhead's width."""
_TIGHTEST_STEP = 3
"""Parallel edges that would lie closer than this become arches."""
_SIDE_SHARE = 0.7
"""The share of a node's height that straight edges use."""
_RECENT_ARCHES = 200
"""An arch counts its crossings with this many earlier ones, which keeps the cost linear."""
_TWIN_PRICE, _WRONG_PORT_PRICE = 0.01, 1000
"""In crossings. Twins take turns above and below; a port's own side always wins."""


@dataclass(slots=True)
class Flat:
    edge: int
    left: int
    right: int
    facing: int = 0
    """-1 for an arch above the row, 1 for one below, 0 for a straight line."""
    offset: float = 0
    """How far an arch clears the row, or how far a straight line lies below the centres."""


def plan_flats(layered: Layered) -> list[Flat]:
    """Choose each flat edge's way. Arches that overlap nest, the shorter inside.

    Needs only the order of the rows. An edge is straight unless a node, a label or a loop is in
    its way; an arch takes the side on which it crosses fewer edges. The cost is the items spanned.
    """
    if not layered.flats:
        return []
    model = layered.model
    spot = [0] * len(layered.row_of)
    for row in layered.rows:
        for i, item in enumerate(row):
            spot[item] = i
    bundles: dict[tuple[int, int], list[Flat]] = {}
    for e in layered.flats:
        left, right = sorted(model.ends[e], key=spot.__getitem__)
        bundles.setdefault((left, right), []).append(Flat(e, left, right))
    # How many edges leave each node upward (-1) and downward (1).
    leaving = {-1: [0] * len(spot), 1: [0] * len(spot)}
    for chain in layered.chains.values():
        leaving[1][chain[0]] += 1
        leaving[-1][chain[-1]] += 1
    labelled = set(layered.label_item.values())
    skylines: dict[tuple[int, int], list[float]] = {}
    arches: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for left, right in sorted(bundles, key=lambda pair: spot[pair[1]] - spot[pair[0]]):
        index, start, stop = layered.row_of[left], spot[left], spot[right]
        row = layered.rows[index]
        between = row[start + 1 : stop]
        blocked = any(item < layered.nodes or item in labelled for item in between)
        blocked |= (right if model.scene.sideways else left) in layered.loops
        for flat in _straighten(layered, bundles[left, right], blocked):
            prices = {
                facing: sum(leaving[facing][item] for item in between)
                + sum((start < b < stop and a < start) or start < a < stop < b for a, b in spans)
                + _TWIN_PRICE * spans.count((start, stop))
                + _port_price(layered, flat, facing)
                for facing in (-1, 1)
                for spans in [arches.setdefault((index, facing), [])[-_RECENT_ARCHES:]]
            }
            flat.facing = min(prices, key=prices.__getitem__)
            arches[index, flat.facing].append((start, stop))
            skyline = skylines.setdefault((index, flat.facing), [0.0] * len(row))
            flat.offset = max(_FIRST_ARCH, max(skyline[start:stop]) + _ARCH_STEP)
            height = layered.labels.get(flat.edge, (0, 0))[1]
            skyline[start:stop] = [flat.offset + height] * (stop - start)
    return [flat for bundle in bundles.values() for flat in bundle]


def _straighten(layered: Layered, bundle: list[Flat], blocked: bool) -> list[Flat]:
    """Spread the edges of one pair that can run straight, and return the others."""
    straight = [flat for flat in bundle if not blocked and _ports_face(layered, flat)]
    shapes = layered.model.scene.shapes
    height = min(shapes[bundle[0].left].height, shapes[bundle[0].right].height)
    if any(flat.edge in layered.labels for flat in straight):
        del straight[1:]
    del straight[1 + int(_SIDE_SHARE * height // _TIGHTEST_STEP) :]
    step = min(_STRAIGHT_STEP, _SIDE_SHARE * height / max(1, len(straight) - 1))
    for i, flat in enumerate(straight):
        flat.offset = (i - (len(straight) - 1) / 2) * step
    return [flat for flat in bundle if flat not in straight]


def _ports_face(layered: Layered, flat: Flat) -> bool:
    shapes = layered.model.scene.shapes
    return all(
        port is None or ports.opens_sideways(port, shapes[node], side)
        for node, side in ((flat.left, 1), (flat.right, -1))
        for port in [layered.port_at(flat.edge, node)]
    )


def _port_price(layered: Layered, flat: Flat, facing: int) -> int:
    found = (layered.port_at(flat.edge, node) for node in (flat.left, flat.right))
    return sum(
        _WRONG_PORT_PRICE for port in found if port and port.heading and port.heading[1] == -facing
    )
