"""Which pieces meet a node at one point."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import groupby

from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.layers import Layers
from layerdraw.styles.hierarchy.merging.looks import ENDS
from layerdraw.styles.hierarchy.merging.network import Network


def shared_ends(network: Network, layers: Layers, merge: bool) -> dict[tuple[int, int], int]:
    """A number for each group, by piece and node.

    `samehead` and `sametail` always group. With `merge`, so do neighbours that look alike; a piece
    of another look between them would have to cross them.
    """
    model, layer = network.original, network.layer
    place = [{token: i for i, token in enumerate(row)} for row in layers]
    asked: dict[Hashable, list[tuple[int, int]]] = {}
    fans: dict[tuple[int, int, str], list[tuple[int, int, Hashable]]] = {}
    for p, piece in enumerate(network.pieces):
        line = network.lines[piece.lines[0]]
        edge = line.edges[0]
        attrs = model.scene.graph.edges[edge].attrs
        if layer[piece.start] == layer[piece.stop] or attributes.is_invisible(attrs):
            continue
        for end, node in enumerate((line.tail, line.head)):
            if node not in (piece.start, piece.stop):
                continue
            side, port = end ^ line.is_turned(layer), attributes.text(attrs, f"{ENDS[end]}port")
            name = attributes.text(attrs, f"same{ENDS[end]}")
            if name and not model.clips(edge)[end]:
                asked.setdefault((node, side, port, end, name), []).append((p, node))
            elif merge:
                row = place[layer[node] + 1 - 2 * side]
                toward = row.get(len(layer) + p, row.get(piece.start + piece.stop - node, 0))
                fans.setdefault((node, side, port), []).append((toward, p, line.key(layer, side)))
    groups = list(asked.values())
    for (node, _, _), fan in fans.items():
        runs = groupby(sorted(fan), key=lambda each: each[2])
        groups += ([(p, node) for _, p, _ in run] for key, run in runs if key is not None)
    return {end: number for number, ends in enumerate(groups) if len(ends) > 1 for end in ends}
