"""An integer program for one layer: a path from left to right through the stars.

For each edge, columns say that it is its node's only edge, that it starts the node's star, that it
ends the star, and that the star runs on from it to the node's next edge. For each position, columns
say that a star runs on from it, and that no star covers it. The size is linear in the edges.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.solvers.planarize.one_layer.stretch import Stretch
from layerdraw.solvers.planarize.programs import (
    Row,
    add_rows,
    affords,
    require_integers,
    solve_below,
)
from layerdraw.solvers.planarize.stages import Run

if TYPE_CHECKING:
    from layerdraw.solvers.highs import Program

_ONLY, _STARTS, _ENDS, _RUNS_ON = range(4)


def branch_and_cut(stretch: Stretch, run: Run) -> None:
    """The linear program first, since its bound is often met."""
    weight = 2 * stretch.size
    if not affords(run, weight, integer=False):
        return
    program = _model(stretch, run)
    for integer in (False, True):
        if integer:
            if not (run.goes_on() and affords(run, weight, integer)):
                return
            require_integers(program)
        outcome = solve_below(program, len(stretch.removed) - stretch.size, weight, run)
        stretch.prove(stretch.size + outcome.bound)
        if outcome.values is not None:
            stretch.try_order([_place(stretch, e, outcome.values) for e in stretch.edges_of])


def _model(stretch: Stretch, run: Run) -> Program:
    from layerdraw.solvers.highs import Program

    size, width = stretch.size, stretch.width
    program = Program([-1, -1, 0, -1] * size + [0] * (2 * width), run.deadline)
    spanned, uncovered = 4 * size, 4 * size + width
    at_most: list[Row] = []
    exactly: list[Row] = []
    edges_at: list[list[int]] = [[] for _ in range(width)]
    for edges in stretch.edges_of:
        firsts = [4 * edge + role for edge in edges for role in (_ONLY, _STARTS)]
        at_most.append((firsts, [1] * len(firsts), 1))
        exactly.append(([4 * edges[-1] + _RUNS_ON], [1], 0))
        for edge in edges:
            only, starts, ends, runs_on = range(4 * edge, 4 * edge + 4)
            place = stretch.position[edge]
            edges_at[place].append(edge)
            arrives = [runs_on - 4] if edge > edges[0] else []
            exactly.append(_balance([runs_on, ends], [starts, *arrives], 0))
            at_most.append(_balance([starts], [runs_on], 0))
            at_most.append(_balance([only, starts, ends], [uncovered + place], 0))
    for place, here in enumerate(edges_at):
        starting = [4 * edge + _STARTS for edge in here]
        ending = [4 * edge + _ENDS for edge in here]
        arrives = [spanned + place - 1] if place else []
        exactly.append(_balance([spanned + place, *ending], arrives + starting, 0))
        exactly.append(_balance([uncovered + place, *arrives], ending, 1))
    add_rows(program, at_most)
    add_rows(program, exactly, equal=True)
    return program


def _balance(plus: list[int], minus: list[int], total: int) -> Row:
    return plus + minus, [1] * len(plus) + [-1] * len(minus), total


def _place(stretch: Stretch, edges: range, values: list[float]) -> tuple[int, int]:
    """Where the solution most nearly puts a node's first edge."""
    firsts = (4 * edge + role for edge in edges for role in (_ONLY, _STARTS))
    edge, role = divmod(max(firsts, key=values.__getitem__), 4)
    return stretch.position[edge], role
