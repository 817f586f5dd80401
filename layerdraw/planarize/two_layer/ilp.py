"""Branch and cut for two layers.

A column for each node says that it is on a spine, and one for each edge that it links two spine
nodes. A node has at most two links, and is on a spine or next to one. The cost, spine nodes less
links, is the number of caterpillars, provided that the links hold no cycle; the rows that forbid
cycles are added only when a solution breaks them.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from typing import TYPE_CHECKING

from layerdraw.planarize.programs import Row, add_rows, affords, solve_below
from layerdraw.planarize.stages import Run
from layerdraw.planarize.two_layer.piece import Piece, cool

if TYPE_CHECKING:
    from layerdraw.highs import Program


def relax(piece: Piece, run: Run) -> None:
    """The bound of the linear program, and a local search that starts from its solution."""
    _cut_and_solve(piece, run, integer=False)


def branch_and_cut(piece: Piece, run: Run) -> None:
    _cut_and_solve(piece, run, integer=True)


def _cut_and_solve(piece: Piece, run: Run, integer: bool) -> None:
    if not affords(run, piece.size, integer):
        return
    program = _model(piece, run)
    if integer:
        program.require_integers()
    stalled = 0
    while run.goes_on():
        outcome = solve_below(program, len(piece.removed) - piece.surplus, piece.size, run)
        before = piece.lower
        piece.prove(outcome.bound + piece.surplus)
        if outcome.values is None or not piece.is_open:
            return
        _round(piece, outcome.values, run)
        cuts = list(_broken_cycle_rows(piece, outcome.values))
        stalled = 0 if piece.lower > before else stalled + 1
        if not cuts or not outcome.finished or (stalled > 8 and not integer):
            return
        piece.cuts += cuts
        add_rows(program, cuts)


def _model(piece: Piece, run: Run) -> Program:
    from layerdraw.highs import Program

    edges, leafy = piece.size, piece.leafy
    program = Program([-1] * edges + [1] * len(leafy), run.deadline)
    incident: list[list[int]] = [[] for _ in leafy]
    for half, node in enumerate(piece.ends):
        incident[node].append(half >> 1)
    rows: list[Row] = []
    for node, links in enumerate(incident):
        if len(links) > 2:
            rows.append(([*links, edges + node], [1] * len(links) + [-2], 0))
        if leafy[node]:
            program.highs.changeColBounds(edges + node, 1, 1)
            continue
        rows += (([link, edges + node], [1, -1], 0) for link in links)
        near = [node, *piece.neighbours[node]]
        if not any(leafy[other] for other in near):
            rows.append(([edges + other for other in near], [-1] * len(near), -1))
    add_rows(program, rows + piece.cuts)
    return program


def _round(piece: Piece, values: list[float], run: Run) -> None:
    links = sorted((e for e in range(piece.size) if values[e] > 0.3), key=lambda e: -values[e])
    spines = piece.new_spines(run.next_seed())
    spines.start_from(array("i", (piece.ends[2 * e + side] for e in links for side in (0, 1))))
    cool(piece, spines, run, 300 * piece.size, (30, 0))


def _broken_cycle_rows(piece: Piece, values: list[float]) -> Iterator[Row]:
    """Within any set of nodes that holds a spine node, there are fewer links than spine nodes.

    The sets tried are the components that form as links are added from the largest value down.
    """
    edges, ends = piece.size, piece.ends
    on_spine = values[edges:]
    group = [[node] for node in range(len(on_spine))]
    for threshold in (0.99, 0.6, 0.4, 0.01):
        grown = {}
        for edge in range(edges):
            small, large = group[ends[2 * edge]], group[ends[2 * edge + 1]]
            if values[edge] > threshold and small is not large:
                if len(small) > len(large):
                    small, large = large, small
                grown.pop(small[0], None)
                grown[large[0]] = large
                large += small
                for node in small:
                    group[node] = large
        inside: dict[int, list[int]] = {first: [] for first in grown}
        for edge in range(edges):
            nodes = group[ends[2 * edge]]
            if nodes is group[ends[2 * edge + 1]] and nodes[0] in inside:
                inside[nodes[0]].append(edge)
        for first, links in inside.items():
            nodes = grown[first]
            # Where some spine node must be in the set, it need not be said which.
            certain = any(
                piece.leafy[node] or all(group[other] is nodes for other in piece.neighbours[node])
                for node in nodes
            )
            spare = -1 if certain else max(nodes, key=on_spine.__getitem__)
            counted = [edges + node for node in nodes if node != spare]
            excess = sum(values[e] for e in links) - sum(values[c] for c in counted) + certain
            if excess > 0.01:
                yield links + counted, [1] * len(links) + [-1] * len(counted), -certain
