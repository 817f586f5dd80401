"""The fewest layers for subtrees whose edges stay within a layer or join adjacent ones.

A path runs from side to side, stepping up and down, and the other subtrees hang above or below it.
Under an edge of the path that rises from a node there is room for one more subtree, *tucked* in
so that it shares the node's layer; likewise over an edge that falls. The drawings of Suderman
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


class Slot(NamedTuple):
    """A place beside a node for a child that cannot hang."""

    onward: bool
    """On the side away from the node's parent."""
    tucked: bool
    step: int
    """Where the edge to the child goes; for a tucked one, the side of the node that it fills."""


class NearKind(NamedTuple):
    exposed: int
    free: int
    middle: int
    """The root's places if the path may leave it on both sides."""
    as_arm: tuple[int, int, int]
    """By step (level, down, up), the places of the parent from which the path can go on here."""
    tucked: int
    """The layers needed beyond the parent's own if tucked in."""


class NearTable(KindTable[NearKind]):
    # Two arms and two tucked subtrees; the fifth child must hang, and then so can the rest.
    CHILDREN_THAT_MATTER = 5

    def __init__(self, forest: RootedForest, most_layers: int, level_edges: bool) -> None:
        self.steps = (DOWN, UP, LEVEL) if level_edges else (DOWN, UP)
        self._stride = stride = most_layers + 2
        places = [(above, below) for above in range(stride) for below in range(stride - above)]
        least = range(stride + 1)
        self._above = [sum(self.place(a, b) for a, b in places if a >= n) for n in least]
        self._below = [sum(self.place(a, b) for a, b in places if b >= n) for n in least]
        self._layers = [sum(self.place(a, b) for a, b in places if a + b == n) for n in least]
        self._patterns = {step: self._slot_patterns(step) for step in (*self.steps, None)}
        self._choices: dict[tuple[object, ...], tuple[tuple[int, Slot], ...]] = {}
        super().__init__(forest)

    def place(self, above: int, below: int) -> int:
        return 1 << above * self._stride + below

    def join(self, children: Sequence[NearKind]) -> NearKind:
        places = dict.fromkeys(self._patterns, 0)
        for arrival in places:
            for mask, _ in self._arrangements(children, arrival):
                places[arrival] |= mask
        middle, shift = places[None], self._stride - 1
        level = places.get(LEVEL, 0)
        down = places[DOWN] >> shift & self._below[1]
        up = places[UP] << shift & self._above[1]
        exposed = 1 + self._least_below(middle)
        if len(children) == 1:
            # The root may perch on its only child, with the child's arms on both sides of it.
            exposed = min(exposed, 2 + self._least_below(children[0].middle >> self._stride))
        free = 1 + next((n for n, mask in enumerate(self._layers) if middle & mask), self._stride)
        return NearKind(exposed, free, middle, (level, down, up), self._least_below(level | down))

    def arms(
        self, node: int, arrival: int | None, above: int, below: int
    ) -> tuple[tuple[int, Slot], ...]:
        """The fewest slots that fit a place, each with its child's rank from the neediest.

        `arrival` is the step by which the path came, or None if it leaves on both sides.
        """
        codes = self.neediest_codes(node)
        key = codes, arrival, above, below
        if key not in self._choices:
            place = self.place(above, below)
            found = self._arrangements([self.kinds[code] for code in codes], arrival)
            # Away from the outer layers, the subtrees further on can hang on both sides.
            self._choices[key] = min(
                (slots for mask, slots in found if mask & place),
                key=lambda slots: (
                    len(slots),
                    sum(abs(above - below + 2 * slot.step) for _, slot in slots if not slot.tucked),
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
            single = [(Slot(onward, False, step),) for step in self.steps]
            double = [(Slot(onward, True, -s), Slot(onward, False, s)) for s in (DOWN, UP)]
            return [(), *single, *double]

        behind = side(False) if arrival is None else [()]
        if arrival:
            behind.append((Slot(False, True, arrival),))
        patterns = [
            ahead + back
            for back in behind
            for ahead in side(True)
            if arrival or len(back) <= len(ahead)
        ]
        return [
            [p for p in patterns if len(p) == size] for size in range(self.CHILDREN_THAT_MATTER)
        ]

    def _arrangements(
        self, children: Sequence[NearKind], arrival: int | None
    ) -> Iterator[tuple[int, tuple[tuple[int, Slot], ...]]]:
        """Each way to put the neediest children in slots and hang the rest, with its places."""
        needs = [min(child.exposed, self._stride) for child in children] + [0]
        for size, patterns in enumerate(self._patterns[arrival][: len(needs)]):
            if size and needs[size] == needs[size - 1]:
                continue
            rest_hangs = self._above[needs[size]] | self._below[needs[size]]
            for pattern in patterns:
                for ranks in permutations(range(size)):
                    mask = rest_hangs
                    for rank, (_, tucked, step) in zip(ranks, pattern, strict=True):
                        child = children[rank]
                        if tucked:
                            mask &= (self._below if step == DOWN else self._above)[child.tucked]
                        else:
                            mask &= child.as_arm[step]
                    if mask:
                        yield mask, tuple(zip(ranks, pattern, strict=True))
