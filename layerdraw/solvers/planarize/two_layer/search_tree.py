"""The bounded search tree for two layers, with divide and conquer.

Suderman, "Layered Graph Drawing" (2005), sections 6.2 and 6.4. The tree for k edges has O(3.562^k)
nodes. Each node reduces its piece afresh, in time linear in that piece's O(k) edges, and what is
proven of a piece is remembered for the next branch that meets it. The thesis instead keeps its
structures up to date, for constant time a node.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from dataclasses import dataclass

from layerdraw.kernels.two_layer.branch_and_reduce import BranchAndReduce
from layerdraw.solvers.planarize.stages import Run
from layerdraw.solvers.planarize.two_layer.piece import Piece

_MEMORY = 200_000_000
"""The bytes of pieces to hold, both remembered and on the way down."""
_OVERHEAD = 300
"""What a piece costs besides its edges: in bytes to hold, and in steps to reduce."""


@dataclass(slots=True)
class _KnownPiece:
    packed: bytes
    lower: int
    answer: tuple[list[int], list[_KnownPiece]] | None = None
    """Once `lower` is known to be enough: the edges removed first, and the pieces that leaves."""


class TwoLayerTree:
    """Iterative deepening over pieces, with the bounds proven so far remembered."""

    def __init__(self, rules: BranchAndReduce) -> None:
        self._rules = rules
        self._known: dict[bytes, _KnownPiece] = {}
        self._held = 0

    def improve(self, piece: Piece, run: Run) -> None:
        """Raise the piece's bound one edge at a time, until it can be met."""
        root = _KnownPiece(piece.packed, piece.lower)
        # The way down holds a piece at each of up to `lower` levels.
        if len(piece.packed) * piece.lower > 2 * _MEMORY:
            return
        while run.goes_on():
            stack = [self._try(root, run)]
            run.steps += 1
            while stack:
                inner = next(stack[-1], None)
                if inner is None:
                    stack.pop()
                elif run.goes_on():
                    stack.append(self._try(inner, run))
                else:
                    return
            piece.prove(root.lower)
            if root.answer is not None:
                piece.offer(_edges_of(root))

    def _try(self, known: _KnownPiece, run: Run) -> Iterator[_KnownPiece]:
        """Meet the problem's bound or else raise it. Yields the problems to try first."""
        edges = array("i", known.packed)
        for branch in self._rules.branches(edges):
            run.steps += 1
            run.spend(_OVERHEAD + 5 * len(edges))
            removed, pieces = self._rules.reduce(edges, branch)
            spare = known.lower - len(removed)
            if sum(bound for _, bound in pieces) > spare:
                continue
            parts = [self._recall(packed, bound) for packed, bound in pieces]
            parts.sort(key=lambda part: len(part.packed))
            spare -= sum(part.lower for part in parts)
            for part in parts:
                while part.answer is None and spare >= 0:
                    before = part.lower
                    yield part
                    spare -= part.lower - before
            if spare >= 0:
                known.answer = removed, parts
                return
        known.lower += 1

    def _recall(self, packed: bytes, bound: int) -> _KnownPiece:
        known = self._known.get(packed)
        if known is None:
            self._held += len(packed) + _OVERHEAD
            if self._held > _MEMORY:
                self._known.clear()
                self._held = 0
            known = self._known[packed] = _KnownPiece(packed, bound)
        return known


def _edges_of(solved: _KnownPiece) -> list[int]:
    edges = []
    waiting = [solved]
    while waiting:
        answer = waiting.pop().answer
        assert answer is not None
        edges += answer[0]
        waiting += answer[1]
    return edges
