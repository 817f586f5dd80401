"""The linear program for two layers, before any cuts.

A column for each edge says that it links two spine nodes, and one for each node that it is on a
spine. A node has at most two links, and is on a spine or next to one. The cost, spine nodes less
links, is the number of caterpillars, provided that the links hold no cycle.

Of the optimal solutions it admits those with the most links to legs and, among them, the fewest
and best-connected spine nodes. That makes its bound far stronger on graphs with triangles.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.programs import Row, add_rows
from layerdraw.solvers.planarize.two_layer.piece import Piece

if TYPE_CHECKING:
    from layerdraw.solvers.highs import Program

_MOST_NEIGHBOURS = 30
"""Nodes with more are not compared with their neighbours, which keeps the cost linear."""


def program_for(piece: Piece, deadline: Deadline) -> Program:
    from layerdraw.solvers.highs import Program

    edges, leafy = piece.size, piece.leafy
    program = Program([-1] * edges + [1] * len(leafy), deadline)
    closed = [{node, *others} for node, others in enumerate(piece.neighbours)]
    at_most: list[Row] = []
    exactly: list[Row] = []
    for node, (links, others) in enumerate(zip(piece.incident, piece.neighbours, strict=True)):
        column = edges + node
        two_links: Row = ([*links, column], [1] * len(links) + [-2], 0)
        if leafy[node]:
            program.fix(column, 1)
            if len(links) > 2:
                at_most.append(two_links)
            elif len(links) == 1 and _legs(piece, others[0]) <= 2:
                # Alone, a leg is a caterpillar of its own: no better than cutting another link.
                program.fix(links[0], 1)
            continue
        at_most += (([link, column], [1, -1], 0) for link in links)
        if not any(leafy[other] for other in others):
            at_most.append(
                ([edges + near for near in (node, *others)], [-1] * (len(links) + 1), -1)
            )
        if betters := _betters(piece, node, closed):
            # Such a node is of use only as a bridge between two nodes that are not adjacent.
            exactly.append(two_links)
            at_most += (([column, edges + other], [1, -1], 0) for other in betters)
            for clique in _cliques(others, closed):
                clique_links = [links[place] for place in clique]
                at_most.append(([*clique_links, column], [1] * len(clique) + [-1], 0))
            for link, other in zip(links, others, strict=True):
                if other in betters:
                    program.fix(link, 0)
        elif len(links) > 2:
            at_most.append(two_links)
    add_rows(program, at_most + piece.cuts)
    add_rows(program, exactly, equal=True)
    return program


def _legs(piece: Piece, node: int) -> int:
    return sum(len(piece.incident[other]) == 1 for other in piece.neighbours[node])


def _betters(piece: Piece, node: int, closed: list[set[int]]) -> list[int]:
    """The neighbours that are adjacent to all that the node is, and so could take its place."""
    if len(closed[node]) > _MOST_NEIGHBOURS:
        return []
    return [
        other
        for other in piece.neighbours[node]
        if closed[node] <= closed[other]
        and (len(closed[node]) < len(closed[other]) or piece.leafy[other] or other < node)
    ]


def _cliques(nodes: list[int], closed: list[set[int]]) -> list[tuple[int, ...]]:
    """For each of the nodes, the places in the list of a maximal clique that holds it."""
    found: dict[tuple[int, ...], None] = {}
    for first, node in enumerate(nodes):
        clique, common = [first], closed[node].intersection(nodes)
        for place, other in enumerate(nodes):
            if place != first and other in common:
                clique.append(place)
                common = closed[other] & common
        found[tuple(sorted(clique))] = None
    return [clique for clique in found if len(clique) > 1]
