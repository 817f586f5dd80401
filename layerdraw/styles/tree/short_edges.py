"""The fewest layers for subtrees whose edges stay within a layer or join adjacent ones.

A path runs from side to side, stepping up and down, and the other subtrees hang above or below it.
Under an edge of the path that rises from a node there is room for one more subtree, *tucked* in
so that it shares the node's layer; likewise over an edge that falls. Where both edges rise, one
subtree may instead *cradle* the node, coming up on both sides of it. The drawings of Suderman
(2005, Lemmas 4.9 and 4.18) are of this form, so the best of this form keeps to their bounds.

A node's *place* is the number of layers that it has above it and below it. A set of places is a
bit mask, so one operation deals with all of them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from layerdraw.recognize.pathwidth import RootedForest
from layerdraw.styles.tree.kinds import KindTable

UP, LEVEL, DOWN = -1, 0, 1
ARM, TUCK, CRADLE = range(3)


class Slot(NamedTuple):
    """A place beside a node for a child that cannot hang."""

    onward: bool
    """On the side away from the node's parent."""
    role: int
    step: int
    """Where the edge to an arm goes; otherwise the side of the node that the child fills."""


class ShortEdgeKind(NamedTuple):
    exposed: int
    free: int
    middle: int
    """The root's places if the path may leave it on both sides."""
    as_arm: tuple[int, int, int]
    """By step (level, down, up), the places of the parent from which the path can go on here."""
    tucked: int
    """The layers needed beyond the parent's own if tucked in."""
    cradling: int
    """The same if it cradles the parent."""


class ShortEdgeTable(KindTable[ShortEdgeKind]):
    """A bounded number of operations on masks for each different kind of subtree."""

    # Two arms and two tucked subtrees; the fifth child must hang, and then so can the rest.
    CHILDREN_THAT_MATTER = 5

    def __init__(self, forest: RootedForest, most_layers: int, level_edges: bool) -> None:
        self.steps = (DOWN, UP, LEVEL) if level_edges else (DOWN, UP)
        self._stride = stride = most_layers + 2
        places = [(above, below) for above in range(stride) for below in range(stride - above)]
        least = range(stride + 1)
        self._beyond = {
            UP: [sum(self.place(a, b) for a, b in places if a >= n) for n in least],
            DOWN: [sum(self.place(a, b) for a, b in places if b >= n) for n in least],
        }
        self._layers = [sum(self.place(a, b) for a, b in places if a + b == n) for n in least]
        self._patterns = {step: self._slot_patterns(step) for step in (*self.steps, None)}
        self._choices: dict[tuple[object, ...], tuple[tuple[int, Slot], ...]] = {}
        super().__init__(forest)

    def place(self, above: int, below: int) -> int:
        return 1 << above * self._stride + below

    def join(self, children: Sequence[ShortEdgeKind]) -> ShortEdgeKind:
        places = dict.fromkeys(self._patterns, 0)
        for arrival in places:
            for mask, _ in self._arrangements(children, arrival):
                places[arrival] |= mask
        middle, shift = places[None], self._stride - 1
        under_parent = 0
        for mask, _ in self._arrangements(children, None, barred=UP):
            under_parent |= mask
        level = places.get(LEVEL, 0)
        down = places[DOWN] >> shift & self._beyond[DOWN][1]
        up = places[UP] << shift & self._beyond[UP][1]
        exposed = 1 + self._least_below(middle)
        tucked = self._least_below(level | down)
        cradling = 1 + self._least_below(under_parent >> self._stride)
        free = 1 + next((n for n, mask in enumerate(self._layers) if middle & mask), self._stride)
        return ShortEdgeKind(exposed, free, middle, (level, down, up), tucked, cradling)

    def arms(
        self, node: int, arrival: int | None, above: int, below: int, barred: int
    ) -> tuple[tuple[int, Slot], ...]:
        """The fewest slots that fit a place, each with its child's rank from the neediest.

        `arrival` is the step by which the path came, or None if it leaves on both sides. No cradle
        may lie on the side `barred`.
        """
        codes = self.neediest_codes(node)
        key = codes, arrival, above, below, barred
        if key not in self._choices:
            place = self.place(above, below)
            found = self._arrangements([self.kinds[code] for code in codes], arrival, barred)
            # Away from the outer layers, the subtrees further on can hang on both sides.
            self._choices[key] = min(
                (slots for mask, slots in found if mask & place),
                key=lambda slots: (
                    len(slots),
                    sum(slot.role == CRADLE for _, slot in slots),
                    sum(abs(above - below + 2 * s.step) for _, s in slots if s.role == ARM),
                ),
            )
        return self._choices[key]

    def _least_below(self, places: int) -> int:
        """The fewest layers below among the places with none above."""
        top = places & (1 << self._stride) - 1
        return (top & -top).bit_length() - 1 if top else self._stride

    def _slot_patterns(self, arrival: int | None) -> list[list[tuple[Slot, ...]]]:
        """By their number, the sets of slots that can be filled together; inner ones first."""

        def side(onward: bool) -> list[tuple[Slot, ...]]:
            single = [(Slot(onward, ARM, step),) for step in self.steps]
            double = [(Slot(onward, TUCK, -s), Slot(onward, ARM, s)) for s in (DOWN, UP)]
            return [(), *single, *double]

        behind: list[tuple[Slot, ...]] = side(False) if arrival is None else [()]
        if arrival:
            behind.append((Slot(False, TUCK, arrival),))
        patterns = [
            ahead + back
            for back in behind
            for ahead in side(True)
            if arrival or len(back) <= len(ahead)
        ]
        for step in (DOWN, UP):
            if arrival in (None, step):
                arms = Slot(True, ARM, -step), Slot(False, ARM, -step)
                counts = range(2 if arrival else 3)
                patterns += [(Slot(True, CRADLE, step), *arms[:count]) for count in counts]
        return [
            [p for p in patterns if len(p) == size] for size in range(self.CHILDREN_THAT_MATTER)
        ]

    def _arrangements(
        self, children: Sequence[ShortEdgeKind], arrival: int | None, barred: int = LEVEL
    ) -> Iterator[tuple[int, tuple[tuple[int, Slot], ...]]]:
        """Each way to put the neediest children in slots and hang the rest, with its places."""
        needs = [min(child.exposed, self._stride) for child in children] + [0]
        for size, patterns in enumerate(self._patterns[arrival][: len(needs)]):
            if size and needs[size] == needs[size - 1]:
                continue
            for pattern in patterns:
                rest_hangs = self._beyond[UP][needs[size]] | self._beyond[DOWN][needs[size]]
                if pattern and pattern[0].role == CRADLE:
                    if pattern[0].step == barred:
                        continue
                    rest_hangs = self._beyond[-pattern[0].step][needs[size]]
                for ranks in permutations(range(size)):
                    mask = rest_hangs
                    for rank, (_, role, step) in zip(ranks, pattern, strict=True):
                        child = children[rank]
                        if role == ARM:
                            mask &= child.as_arm[step]
                        else:
                            depth = child.tucked if role == TUCK else child.cradling
                            mask &= self._beyond[step][min(depth, self._stride)]
                    if mask:
                        yield mask, tuple(zip(ranks, pattern, strict=True))
