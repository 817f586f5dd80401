"""Walk along the backbone, and lay down the light branches on the way."""

from __future__ import annotations

from itertools import chain, zip_longest

from layerdraw.recognize.caterpillars import along_path
from layerdraw.recognize.three_layers.branches import (
    ENTRY_BY_BLOCK,
    ENTRY_BY_EDGE,
    HEAVY,
    LIGHT,
    PATH,
    TOO_MANY_BRANCHES,
    Below,
    Branch,
    count_paths,
    hang,
)
from layerdraw.recognize.three_layers.core import Block, Core
from layerdraw.recognize.three_layers.ends import Fit, Outlet, fit_block

Step = tuple[int, Branch, int]
"""From this node, go on into this branch, on this track."""


def arrange(core: Core, start: int, middle: int) -> tuple[list[int], dict[int, int]]:
    """The core nodes of a component from left to right, and each outer node's track.

    Raises `Unsafe` if there is no drawing with this class in the middle.
    """
    node, block = _on_backbone(hang(core, middle, [start]), start)
    walker = _Walker(core, middle, hang(core, middle, block or [node], block))
    return walker.from_block(block) if block else walker.from_node(node), walker.track


def _on_backbone(below: Below, node: int) -> tuple[int, Block | None]:
    """A node, or else a block, on the backbone: where following heavy branches comes to an end."""
    while below[node] and ((branch := below[node][0]).weight == HEAVY or branch.cyclic):
        heavy = [
            other for other in branch.nodes if below[other] and below[other][0].weight == HEAVY
        ]
        if branch.cyclic and not heavy:
            return node, branch.block
        node = (heavy or branch.nodes)[0]
    return node, None


class _Walker:
    """Each walk leads away from the root, and adds the nodes that it passes to `out`."""

    def __init__(self, core: Core, middle: int, below: Below) -> None:
        self.core = core
        self.middle = middle
        self.below = below
        self.track: dict[int, int] = {}

    def from_node(self, node: int) -> list[int]:
        branches = self.below[node]
        left: list[int] = []
        right: list[int] = []
        self._walk(right, self._visit(right, node, branches[:1] + branches[2:], 0))
        if len(branches) > 1:
            self._walk(left, (node, branches[1], 0))
        return left[::-1] + right

    def from_block(self, block: Block) -> list[int]:
        fit = fit_block(self.core, block, self.middle, self._loads(list(block)))
        self.track.update(fit.track)
        left: list[int] = []
        self._walk(left, self._leave(left, fit.left))
        self._walk(fit.order, self._leave(fit.order, fit.right))
        return left[::-1] + fit.order

    def _in_middle(self, node: int) -> bool:
        return self.core.colour[node] == self.middle

    def _loads(self, nodes: list[int]) -> Below:
        return {node: self.below[node] for node in nodes if self.below[node]}

    def _walk(self, out: list[int], step: Step | None) -> None:
        while step:
            node, branch, track = step
            if branch.cyclic:
                entry = ENTRY_BY_BLOCK if self._in_middle(node) else ENTRY_BY_EDGE
                step = self._cross(out, node, branch, [entry], track)
                continue
            node = branch.nodes[0]
            branches = self.below[node]
            block = next((other for other in branches if other.cyclic), None)
            if block and self._in_middle(node):
                others = [other for other in branches if other is not block]
                step = self._cross(out, node, block, [ENTRY_BY_EDGE, *others], track)
            else:
                step = self._visit(out, node, branches, track)

    def _visit(self, out: list[int], node: int, branches: list[Branch], track: int) -> Step | None:
        """Pass a node. The first of its branches carries on, and the rest go on the free track."""
        rest = branches[1:]
        if rest and rest[0].weight == HEAVY:
            raise self.core.unsafe_node(node, TOO_MANY_BRANCHES)
        if self._in_middle(node):
            out += self._around(node, rest, 1 - track)
        else:
            parts = [self._caterpillar(node, branch, 1 - track) for branch in rest]
            if node not in self.track:
                self.track[node] = track
                parts.insert(len(parts) // 2, [node])
            out += chain.from_iterable(parts)
        return (node, branches[0], track) if branches else None

    def _around(self, node: int, branches: list[Branch], track: int) -> list[int]:
        """A middle node with a path to each side, or with one neighbour that has those paths."""
        centre = [node]
        if len(branches) == 1 and branches[0].weight == LIGHT:
            fork = branches[0].nodes[0]
            self.track[fork] = track
            centre, branches = [node, fork], self.below[fork]
        if count_paths(branches) > 2:
            raise self.core.unsafe_node(node, "its branches do not fit on two sides of it")
        ahead, behind = ([self._path(branch, track) for branch in branches] + [[], []])[:2]
        return behind[::-1] + centre + ahead

    def _path(self, branch: Branch, track: int) -> list[int]:
        path = [branch.nodes[0]]
        while onward := self.below[path[-1]]:
            path.append(onward[0].nodes[0])
        self.track.update((node, track) for node in path if not self._in_middle(node))
        return path

    def _caterpillar(self, node: int, branch: Branch, track: int) -> list[int]:
        """A light branch of an outer node, along its spine."""
        members = list(branch.nodes)
        for member in members:
            members += (further.nodes[0] for further in self.below[member])
        neighbours, inner = self.core.simple.neighbours, self.core.inner
        tips = {end for end in branch.block[node] if len(neighbours[end]) == 2}
        spine = {
            member: [other for other in inner[member] if other != node and other not in tips]
            for member in members
            if member not in tips
        }
        order = []
        for member in along_path(spine):
            order += [member, *(other for other in inner[member] if other in tips)]
            if not self._in_middle(member):
                self.track[member] = track
        return order or members

    def _cross(
        self, out: list[int], node: int, branch: Branch, behind: list[Branch], track: int
    ) -> Step | None:
        """Pass a block. `behind` is what else the entry node has, the way that we came first."""
        loads = {node: behind, **self._loads(branch.nodes)}
        fit = fit_block(self.core, branch.block, self.middle, loads, behind[0])
        self._match_tracks(fit, track)
        for outlet in fit.left[1:]:
            out += self._path(outlet.branches[0], self.track[outlet.beside])[::-1]
        is_new = self._in_middle(node) and behind[0] is ENTRY_BY_EDGE
        out += (other for other in fit.order if is_new or other != node)
        return self._leave(out, fit.right)

    def _match_tracks(self, fit: Fit, track: int) -> None:
        """Turn the block upside down if need be, so that it is entered on this track."""
        flip = fit.track[fit.left[0].beside] ^ track
        self.track.update((node, side ^ flip) for node, side in fit.track.items())

    def _leave(self, out: list[int], outlets: list[Outlet]) -> Step | None:
        if not outlets:
            return None
        main = outlets[0]
        short = [o for o in outlets if len(o.branches) == 1 and o.branches[0].weight == PATH]
        paths = [self._path(outlet.branches[0], self.track[outlet.beside]) for outlet in short]
        out += (node for both in zip_longest(*paths) for node in both if node is not None)
        if len(short) == len(outlets):
            return None
        if self._in_middle(main.node):
            return main.node, main.branches[0], self.track[main.beside]
        return self._visit(out, main.node, main.branches, self.track[main.beside])
