"""Positions along the rows: short edges, straight long ones, and centred parents."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise

from layerdraw.graph import attributes
from layerdraw.styles.hierarchy.difference_constraints import DifferenceConstraints
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT
from layerdraw.styles.hierarchy.parts import Part
from layerdraw.styles.hierarchy.placement.relaxed import Segment, relax_rows
from layerdraw.styles.hierarchy.rows.room import Room, Spacing

_UNITS = 2
"""The solver's steps to a point."""
_STIFFNESS = (6, 3, 2)
"""What a segment's slant costs, by how many of its ends are nodes."""
_CENTRING = 3 * ORDINARY_WEIGHT
_GROUPED = 20
_SNUG = 7 * ORDINARY_WEIGHT
_GENTLE_RUN = 120
_SHALLOW = 5 * ORDINARY_WEIGHT
_MOST_ITEMS = {"fast": 2_000, "normal": 8_000, "best": 25_000}
_WORK_PER_ITEM = 40_000
_CENTRED_UP_TO = 2_000


@dataclass(slots=True)
class _Piece:
    """What the solver needs of one part."""

    rows: dict[int, list[int]] = field(default_factory=dict)
    segments: list[Segment] = field(default_factory=list)
    spans: list[Spacing] = field(default_factory=list)


def place_along_rows(room: Room, parts: list[Part]) -> list[float]:
    """The x of every item. Each part is placed alone, and then right of those before it."""
    x = [0.0] * len(room.left)
    filled = [0.0] * len(room.layered.rows)
    gap = 1.5 * room.layered.model.scene.node_gap
    for part, piece in zip(parts, _pieces(room, parts), strict=True):
        rows = list(piece.rows.values())
        if len(rows) > 1 or len(rows[0]) > 1:
            _place(room, piece, x)
        top, bottom = min(piece.rows), max(piece.rows) + 1
        shift = max(filled[top:bottom]) - min(x[row[0]] - room.left[row[0]] for row in rows)
        for row in rows:
            for item in row:
                x[item] += shift
        end = max(x[row[-1]] + room.right[row[-1]] for row in rows)
        filled[top:bottom] = [end + (gap if part.edges else gap / 1.5)] * (bottom - top)
    return x


def _pieces(room: Room, parts: list[Part]) -> list[_Piece]:
    layered = room.layered
    pieces = [_Piece() for _ in parts]
    piece_of = [pieces[0]] * len(room.left) if pieces else []
    for part, piece in zip(parts, pieces, strict=True):
        items = list(part.nodes)
        for e in part.edges:
            if e in layered.chains:
                items += layered.chains[e]
                piece.segments += _segments(room, e)
        for c in part.clusters:
            items += layered.borders[c].left + layered.borders[c].right
        for item in items:
            piece_of[item] = piece
    for index, row in enumerate(layered.rows):
        for item in row:
            piece_of[item].rows.setdefault(index, []).append(item)
    for span in room.spans():
        piece_of[span[0]].spans.append(span)
    return pieces


def _segments(room: Room, edge: int) -> list[Segment]:
    layered = room.layered
    model, chain, count = layered.model, layered.chains[edge], layered.nodes
    weight = model.weight[edge]
    nodes = model.scene.graph.nodes
    upper, lower = nodes[model.names[chain[0]]].attrs, nodes[model.names[chain[-1]]].attrs
    if "group" in upper and attributes.text(upper, "group") == attributes.text(lower, "group"):
        weight = max(weight, ORDINARY_WEIGHT) * _GROUPED
    # An edge that only passes an extra row is still a short one.
    is_short = layered.layer[chain[-1]] - layered.layer[chain[0]] == 1
    if edge in model.faint and not is_short:
        weight //= 5
    found: list[Segment] = [
        (a, b, 0, 1 + weight * _STIFFNESS[2 if is_short else (a < count) + (b < count)])
        for a, b in pairwise(chain)
    ]
    if edge in model.ports:
        for i, node, facing in (0, chain[0], 1), (-1, chain[-1], -1):
            half = model.scene.shapes[node].width / 2
            offset = max(-half - 18, min(half + 18, layered.port_offset(edge, node, facing)))
            a, b, so_far, stiffness = found[i]
            found[i] = a, b, so_far + facing * offset, stiffness
    return found


def _place(room: Room, piece: _Piece, x: list[float]) -> None:
    """Small parts get the least weighted slant (Gansner et al. 1993), and large ones springs."""
    rows = list(piece.rows.values())
    size = sum(map(len, rows))
    solved = None
    # Springs do poorly with the sides of clusters, so those are worth more waiting.
    if size <= _MOST_ITEMS[room.layered.model.scene.options.effort] * (3 if piece.spans else 1):
        solved = _least_slant(room, piece, room.spacings(rows) + piece.spans, size)
    for item, position in (solved or relax_rows(room, rows, piece.segments, piece.spans)).items():
        x[item] = position


def _least_slant(
    room: Room, piece: _Piece, spacings: list[Spacing], size: int
) -> dict[int, float] | None:
    layered = room.layered
    # All the items of a cluster's side share one variable.
    variable: dict[int, int] = {}
    sides: dict[tuple[int, int], int] = {}
    program = DifferenceConstraints(0)
    for row in piece.rows.values():
        for item in row:
            side = layered.border_of.get(item)
            variable[item] = sides[side] if side in sides else program.variable()
            if side:
                sides[side] = variable[item]
        program.shorten(variable[row[0]], variable[row[-1]], 1)
    for a, b, distance in spacings:
        program.require(variable[a], variable[b], math.ceil(distance * _UNITS))
    for a, b, _ in piece.spans:
        program.shorten(variable[a], variable[b], _SNUG)
    for a, b, offset, weight in piece.segments:
        program.attract(variable[a], variable[b], round(offset * _UNITS), weight)
        if size <= _CENTRED_UP_TO:
            # A long run costs extra, which spreads it over the layers that an edge passes.
            program.require(variable[a], variable[b], -_GENTLE_RUN * _UNITS, _SHALLOW)
            program.require(variable[b], variable[a], -_GENTLE_RUN * _UNITS, _SHALLOW)
    limit = _WORK_PER_ITEM * size
    solved = program.solve(limit)
    if solved is None:
        return None
    if size <= _CENTRED_UP_TO:
        position = {item: solved[v] for item, v in variable.items()}
        for fork, first, last, half in _forks(layered.nodes, piece, position):
            program.attract(variable[first], variable[fork], half, _CENTRING)
            program.attract(variable[fork], variable[last], half, _CENTRING)
        solved = program.solve(limit, solved) or solved
    return {item: solved[v] / _UNITS for item, v in variable.items()}


def _forks(nodes: int, piece: _Piece, position: dict[int, int]) -> list[tuple[int, int, int, int]]:
    """Nodes where edges only fan out or only gather, their middle branches, and half that span.

    The least slant is the same anywhere between those branches; a reader expects the middle.
    """
    below: dict[int, dict[int, None]] = {}
    above: dict[int, dict[int, None]] = {}
    ported: set[int] = set()
    for a, b, offset, weight in piece.segments:
        if weight < ORDINARY_WEIGHT:
            continue
        below.setdefault(a, {})[b] = None
        above.setdefault(b, {})[a] = None
        if offset:
            ported.update((a, b))
    rows = list(piece.rows.values())
    found = []
    for branches, stems, ordered in (below, above, rows[::-1]), (above, below, rows):
        # Leaves first, as they will lie once every fork beyond them is centred.
        ideal = dict(position)
        for item in (item for row in ordered for item in row):
            ends = sorted(branches.get(item, ()), key=position.__getitem__)
            if not ends or len(stems.get(item, ())) > 1 or item in ported:
                continue
            first, last = ends[(len(ends) - 1) // 2], ends[len(ends) // 2]
            if all(len(stems[end]) == 1 for end in ends):
                ideal[item] = (ideal[first] + ideal[last]) // 2
            if len(ends) > 1 and item < nodes:
                found.append((item, first, last, max(0, ideal[last] - ideal[first]) // 2))
    return found
