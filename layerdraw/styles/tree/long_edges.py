"""The fewest layers for subtrees whose edges may pass over layers.

A path can then visit the outermost layer at every node, and leave all the others to the subtrees
that hang there. To bring a root to the outside, its path keeps clear of the far layers; a later
node lies in them, and sends one arm on and one back, which *wraps* round all that came before.
With two spare layers this covers the drawings of Suderman (2005, Lemma 4.25), and so their bound.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from layerdraw.recognize.pathwidth import RootedForest
from layerdraw.styles.tree.kinds import KindTable

SPARE = range(3)
"""How many of the far layers a path may keep clear of."""


class LongEdgeKind(NamedTuple):
    """Numbers of layers. The tuples go by the number of spare layers, and count those too."""

    exposed: int
    free: int
    middle: tuple[int, ...]
    """The path may leave the root on both sides."""
    passing: tuple[int, ...]
    """The path comes from the parent, and the root stays out of the spare layers."""
    as_arm: tuple[int, ...]
    """The path comes from the parent, and the root may wrap."""

    def joined(self, spare: int) -> int:
        """The layers needed if the subtree may either carry the path on or hang."""
        return min(self.as_arm[spare], spare + 1 + self.exposed)


NO_CHILD = LongEdgeKind(0, 0, (), (), (0,) * len(SPARE))


class LongEdgeTable(KindTable[LongEdgeKind]):
    """Constant time for each different kind of subtree."""

    CHILDREN_THAT_MATTER = 3

    def __init__(self, forest: RootedForest, level_edges: bool) -> None:
        self.level_edges = level_edges
        super().__init__(forest)

    def join(self, children: Sequence[LongEdgeKind]) -> LongEdgeKind:
        first, second, third = (*children, NO_CHILD, NO_CHILD, NO_CHILD)[:3]
        for_an_edge = 1 if self.level_edges else 2
        passing = tuple(
            max(first.joined(spare), spare + 1 + second.exposed, spare + for_an_edge)
            for spare in SPARE
        )
        middle = tuple(
            max(
                min(both_arms(first, second, spare), both_arms(second, first, spare)),
                spare + 1 + third.exposed,
            )
            for spare in SPARE
        )
        as_arm = tuple(
            min([passing[spare], *(max(wrapped, spare + 1) for wrapped in middle[:spare])])
            for spare in SPARE
        )
        return LongEdgeKind(min(middle), middle[0], middle, passing, as_arm)


def both_arms(onward: LongEdgeKind, back: LongEdgeKind, spare: int) -> int:
    """The layers that two children need. Only the onward one may use the spare layers."""
    return max(onward.joined(spare), spare + back.joined(0))
