"""The bounded search tree for one layer, with O(2^k) nodes for k edges.

Suderman, "Layered Graph Drawing" (2005), section 6.1. The rules 1EDGE and 2EDGE as printed there
can miss the optimum. `_rules` divides their cases further, within the same bound. Each node is
also pruned by the Lagrangian bound, which the thesis lacks, and so takes linear time.
"""

from __future__ import annotations

from collections.abc import Iterator

from layerdraw.solvers.planarize.one_layer.stretch import ROUND_WORK, Stretch
from layerdraw.solvers.planarize.stages import Run

_ROUNDS = 8
"""Subgradient rounds at each node. Few are enough, since the prices carry over from the last."""
_STEP_SIZE = 256
"""Polyak's full step."""
_NODE_WORK = 2_000
"""The kernel steps that the interpreted rules cost at each node."""


def search(stretch: Stretch, run: Run) -> None:
    """Raise the stretch's bound one edge at a time, until it can be met."""
    tree = OneLayerTree(stretch)
    while run.goes_on():
        stack = [tree.children(0, 0)]
        run.steps += 1
        while stack and run.goes_on():
            child = next(stack[-1], None)
            if child is None:
                stack.pop()
            else:
                stack.append(tree.children(*child))
                run.steps += 1
                run.spend(_NODE_WORK + ROUND_WORK * _ROUNDS * stretch.size)
        if not stack:
            stretch.prove(stretch.lower + 1)
    tree.mark(list(range(stretch.size)), alive=True)


class OneLayerTree:
    """A node of the tree is the set of edges flagged in `alive`."""

    def __init__(self, stretch: Stretch) -> None:
        self.stretch = stretch
        self.position = stretch.position
        self.alive = stretch.relaxation.alive_array
        self.owner = [node for node, edges in enumerate(stretch.edges_of) for _ in edges]
        self.edges_at: list[list[int]] = [[] for _ in range(stretch.width)]
        for edge, place in enumerate(self.position):
            self.edges_at[place].append(edge)

    def children(self, removed: int, clear_to: int) -> Iterator[tuple[int, int]]:
        """Take out each branch's edges in turn. No violation starts left of `clear_to`."""
        stretch = self.stretch
        too_few = stretch.size - stretch.lower - 1
        if stretch.relaxation.tighten(too_few, _ROUNDS, _STEP_SIZE) <= too_few:
            return
        place, branches = self.branches(clear_to)
        for branch in branches:
            if removed + len(branch) <= stretch.lower:
                self.mark(branch, alive=False)
                yield removed + len(branch), place
                self.mark(branch, alive=True)
        if not branches:
            # Only nodes with the same two neighbours still cross, and any order of them is best.
            stars = (self._star(node) or [0] for node in range(len(stretch.edges_of)))
            stretch.try_order([(self.position[star[0]], self.position[star[-1]]) for star in stars])

    def branches(self, clear_to: int) -> tuple[int, list[list[int]]]:
        """Where the leftmost violation starts, and sets of edges of which one is best removed."""
        seen = set()
        for place in range(clear_to, self.stretch.width):
            for edge in self._at(place):
                if self.owner[edge] in seen:
                    continue
                seen.add(self.owner[edge])
                star = self._star(self.owner[edge])
                if star[0] == edge and (branches := self._rules(star)):
                    return place, branches
        return self.stretch.width, []

    def mark(self, edges: list[int], alive: bool) -> None:
        for edge in edges:
            self.alive[edge] = alive

    def _star(self, node: int) -> list[int]:
        return [edge for edge in self.stretch.edges_of[node] if self.alive[edge]]

    def _at(self, place: int, besides: int = -1) -> list[int]:
        return [e for e in self.edges_at[place] if self.alive[e] and self.owner[e] != besides]

    def _rules(self, star: list[int]) -> list[list[int]]:
        """The branches for a star that starts the leftmost violation; none if nothing is inside it.

        With the first foreign edge at position a, a drawing lacks the star's edges left of a, or
        those right of a, or the foreign edges from a up to the next of the star's own. Where two of
        these sets are single edges, the cases use that no star can cover this one's first position
        x, so a node left with one edge may as well keep its edge at x.
        """
        position, node = self.position, self.owner[star[0]]
        inside = range(position[star[0]] + 1, position[star[-1]])
        a = next((place for place in inside if self._at(place, node)), None)
        if a is None:
            return []
        left = [edge for edge in star if position[edge] < a]
        middle = [edge for edge in star if position[edge] == a]
        right = [edge for edge in star if position[edge] > a]
        foreign = [e for place in range(a, position[right[0]]) for e in self._at(place, node)]
        if len(foreign) == len(right) == 1:
            return [foreign, right]
        if len(left) == len(right) == 1:
            return self._two_ends(left, middle, right, foreign)
        if len(left) == len(foreign) == 1:
            return self._one_foreign(left, middle, right, foreign)
        return [foreign, right, left]

    def _two_ends(
        self, left: list[int], middle: list[int], right: list[int], foreign: list[int]
    ) -> list[list[int]]:
        """Rule 2EDGE. Losing the left edge pays only if a rival then runs from x to a."""
        x, a = self.position[left[0]], self.position[foreign[0]]
        stars = [self._star(self.owner[edge]) for edge in foreign if self.position[edge] == a]
        rivals = [star for star in stars if self.position[star[0]] == x] if middle else []
        beyond = [edge for edge in foreign if self.position[edge] > a]
        if rivals and beyond:
            return [right, foreign, left + beyond]
        for rival in rivals:
            if len(rival) == 2:
                return [left, foreign, [*middle, *right, rival[1]]]
        return [right, foreign] + [
            left + rival[2:] + [other[0] for other in rivals if other is not rival]
            for rival in rivals
        ]

    def _one_foreign(
        self, left: list[int], middle: list[int], right: list[int], foreign: list[int]
    ) -> list[list[int]]:
        """Rule 1EDGE, for a star that goes on beyond its first edge right of a."""
        if middle:
            return [foreign, left + middle, right]
        x, y = self.position[left[0]], self.position[right[0]]
        rival = self._star(self.owner[foreign[0]])
        if self.position[rival[0]] == x and self.position[rival[-1]] > y:
            # The rival starts as far left, and has two edges left of its own first foreign edge.
            return self._rules(rival)
        at_y = self._at(y, self.owner[left[0]])
        return [left, foreign + right[1:], foreign + at_y] if at_y else [left, foreign]
