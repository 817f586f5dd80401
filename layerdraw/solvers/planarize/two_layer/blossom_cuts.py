"""Rows that round half a caterpillar up: Edmonds's blossom inequalities (1965), for spines.

Each spine node has room for two links. If an odd number 2k + 1 of edges leave a set of nodes, the
links among those edges and within the set are therefore at most k more than its spine nodes.

The sets are found by a heuristic, in linear time.
"""

from __future__ import annotations

import math

from layerdraw.solvers.planarize.programs import Row
from layerdraw.solvers.planarize.two_layer.piece import Piece

_LEAST_EXCESS = 0.05
"""A row that is broken by less would hardly move the bound."""
_MARGINS = (1e-6, 0.3)
"""How far from 0 and 1 a link must be to hold a set together: large sets, then small ones."""


def blossom_rows(piece: Piece, values: list[float]) -> list[Row]:
    """The broken rows among the sets that fractional links hold together."""
    rows = {}
    for margin in _MARGINS:
        seen = [False] * len(piece.leafy)
        for start in range(len(seen)):
            if seen[start]:
                continue
            seen[start] = True
            nodes = [start]
            for node in nodes:
                for edge, other in zip(piece.incident[node], piece.neighbours[node], strict=True):
                    if not seen[other] and margin < values[edge] < 1 - margin:
                        seen[other] = True
                        nodes.append(other)
            if len(nodes) > 2 and (row := _row(piece, nodes, values)):
                rows[tuple(row[0])] = row
    return list(rows.values())


def _row(piece: Piece, nodes: list[int], values: list[float]) -> Row | None:
    inside = set(nodes)
    within, leaving = [], []
    for node in nodes:
        for edge, other in zip(piece.incident[node], piece.neighbours[node], strict=True):
            if other not in inside:
                if values[edge] > 0.5:
                    leaving.append(edge)
            elif node < other:
                within.append(edge)
    links, counted = within + leaving, [piece.size + node for node in nodes]
    most = len(leaving) // 2
    excess = (
        math.fsum(values[link] for link in links) - math.fsum(values[c] for c in counted) - most
    )
    if excess < _LEAST_EXCESS:
        return None
    return links + counted, [1] * len(links) + [-1] * len(counted), most
