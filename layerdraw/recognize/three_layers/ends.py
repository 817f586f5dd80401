"""Where a block can begin and end, given the branches attached to it.

Only leaves fit along a block. All else leaves by one of the two tracks at one of its ends: from
the end's middle node, or from that node's neighbour on the track. One track at each end may carry
the backbone, and the other no more than a path.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from layerdraw.recognize.three_layers import ladder
from layerdraw.recognize.three_layers.branches import HEAVY, Below, Branch, count_paths
from layerdraw.recognize.three_layers.core import Block, Core

_MOST_ATTACHED = 6
"""More branches than this cannot all leave by a block's two ends."""


@dataclass(slots=True)
class Outlet:
    """Branches of `node` that leave the block on the track of `beside`."""

    node: int
    branches: list[Branch]
    beside: int

    def demand(self) -> tuple[int, int]:
        return count_paths(self.branches), self.branches[0].size


@dataclass(slots=True)
class Fit:
    order: list[int]
    track: dict[int, int]
    left: list[Outlet]
    right: list[Outlet]
    """The outlet for the backbone comes first."""


def fit_block(
    core: Core, block: Block, middle: int, loads: Below, entry: Branch | None = None
) -> Fit:
    """Order the block so that its branches fit, with `entry` among them on the left.

    Tries a bounded number of ends, each in constant time, so the cost is linear in the block.
    """
    chains = ladder.end_chains(core, block, middle)
    if chains is not None:
        plain = next(_end_pairs(core, block, middle, chains, {}))
        if ladder.climb(block, *plain) is None:
            chains = None
    if chains is None:
        raise core.unsafe_block(block, "its cycles do not lie in one row")
    if len(loads) <= _MOST_ATTACHED:
        for first, last in _end_pairs(core, block, middle, chains, loads):
            outlets = _share_out(core, block, loads, first, last, entry)
            if outlets and (climbed := ladder.climb(block, first, last)):
                order, track, rungs = climbed
                if not any(core.leaves[rung] for rung in rungs):
                    return Fit(order, track, *outlets)
                break
    raise core.unsafe_block(block, "there is no room for all that is attached to it")


def _end_pairs(
    core: Core, block: Block, middle: int, chains: list[list[int]], loads: Below
) -> Iterator[tuple[int, int]]:
    """First and last middle nodes worth a try, those that balance the tracks first.

    An end has a branch at or next to it, or else may lie anywhere on its chain.
    """
    cycle = len(chains) == 1
    wanted = []
    for chain in chains:
        inside = range(0 if cycle else 1, len(chain) - 1)
        spots = [at for at in inside if core.colour[chain[at]] == middle]
        picked = {
            rank
            for rank, at in enumerate(spots)
            if not loads.keys().isdisjoint((chain[at], *block[chain[at]]))
        }
        picked.add(len(spots) // 2)
        if cycle:
            picked |= {(rank + len(spots) // 2) % len(spots) for rank in picked}
        wanted.append([(rank, len(spots), chain[spots[rank]]) for rank in sorted(picked)])
    ranked = []
    for (i, size, a), (j, other_size, b) in product(wanted[0], wanted[-1]):
        if cycle and i < j:
            ranked.append((abs(2 * (j - i) - size), a, b))
        elif not cycle:
            ranked.append((abs(2 * i + 1 - size) + abs(2 * j + 1 - other_size), a, b))
    for _, a, b in sorted(ranked):
        yield a, b
        yield b, a


def _share_out(
    core: Core, block: Block, loads: Below, first: int, last: int, entry: Branch | None
) -> tuple[list[Outlet], list[Outlet]] | None:
    near, far = (first, *block[first]), (last, *block[last])
    choices = []
    for node, branches in loads.items():
        ways: list[tuple[list[Branch], list[Branch]]] = []
        if node in near:
            ways.append((branches, []))
        if node in far and branches[0] is not entry:
            ways.append(([], branches))
        if node in near and node in far and len(branches) > 1:
            ways.append((branches[1:], branches[:1]))
        if not ways:
            return None
        choices.append(ways)
    for chosen in product(*choices):
        left, right = (
            _outlets(core, block, end, {n: way[side] for n, way in zip(loads, chosen, strict=True)})
            for side, end in enumerate((first, last))
        )
        if left is not None and right is not None:
            return left, right
    return None


def _outlets(core: Core, block: Block, end: int, loads: Below) -> list[Outlet] | None:
    """A track for everything that leaves at this end; None if there is none."""
    outlets = [Outlet(node, loads[node], node) for node in block[end] if loads.get(node)]
    free = [node for node in block[end] if not loads.get(node)]
    own = loads.get(end, [])
    if sum(1 + branch.cyclic for branch in own) > len(free) or (core.leaves[end] and not free):
        return None
    if any(len(outlet.branches) > 1 and outlet.branches[1].weight == HEAVY for outlet in outlets):
        return None
    outlets += [Outlet(end, [branch], node) for branch, node in zip(own, free, strict=False)]
    outlets.sort(key=Outlet.demand, reverse=True)
    return None if len(outlets) == 2 and count_paths(outlets[1].branches) > 1 else outlets
