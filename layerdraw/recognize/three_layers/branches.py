"""The branches at each node of the core, seen from a root, and how many layers each needs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from layerdraw.recognize.naming import listed
from layerdraw.recognize.three_layers.core import Block, Core

PATH, LIGHT, HEAVY = range(3)
"""A path in the core; anything else that fits beside its node on one track; and the rest."""


@dataclass(slots=True, eq=False)
class Branch:
    """A component of the graph without one node, and the block or bridge that leads into it."""

    block: Block
    nodes: list[int]
    """Those of the block, but for the node that the branch hangs from."""
    cyclic: bool
    weight: int = HEAVY
    size: int = 0


ENTRY_BY_EDGE = Branch({}, [], cyclic=False)
ENTRY_BY_BLOCK = Branch({}, [], cyclic=True)
"""These stand for the part that is already drawn."""

Below = dict[int, list[Branch]]
"""Each node's branches that lead away from the root, the heaviest and then the largest first."""


def hang(core: Core, middle: int, roots: Iterable[int], root_block: Block | None = None) -> Below:
    """Root the component at a node, or at a block and its nodes."""
    below: Below = {}
    queue = [(node, root_block) for node in roots]
    for node, above in queue:
        below[node] = branches = []
        for block in core.blocks_at[node]:
            if block is not above:
                others = [other for other in block if other != node]
                branches.append(Branch(block, others, len(others) > 1))
                queue += [(other, block) for other in others]
    for node, _ in reversed(queue):
        branches = below[node]
        for branch in branches:
            branch.weight = _weight(core, below, node, branch, core.colour[node] == middle)
            for other in branch.nodes:
                branch.size += 1 + len(core.leaves[other])
                for further in below[other]:
                    branch.size += further.size
        if len(branches) > 1:
            branches.sort(key=lambda branch: (-branch.weight, -branch.size))
        _require_safe(core, node, branches, core.colour[node] == middle)
    return below


def _require_safe(core: Core, node: int, branches: list[Branch], in_middle: bool) -> None:
    if in_middle and len(core.inner[node]) > 4:
        others = listed(core.simple, core.inner[node])
        raise core.unsafe_node(
            node, f"it has more than four neighbours that are not leaves ({others})"
        )
    if len(branches) > 2 and branches[2].weight == HEAVY:
        raise core.unsafe_node(node, TOO_MANY_BRANCHES)


TOO_MANY_BRANCHES = "more than two of its branches need all three layers"


def count_paths(branches: list[Branch]) -> int:
    """How many branches there are if all are paths; otherwise more than ever fit side by side."""
    return 3 if branches and branches[0].weight != PATH else len(branches)


def _weight(core: Core, below: Below, node: int, branch: Branch, in_middle: bool) -> int:
    """Light means a caterpillar: with the node itself if it is in the middle, else without it."""
    if branch.cyclic:
        return LIGHT if not in_middle and _is_caterpillar(core, below, node, branch) else HEAVY
    first = branch.nodes[0]
    paths = count_paths(below[first])
    if paths <= 2:
        return PATH if paths <= 1 else LIGHT
    is_leaf_there = not in_middle and len(core.simple.neighbours[first]) == 2
    return LIGHT if is_leaf_there and below[first][0].weight == LIGHT else HEAVY


def _is_caterpillar(core: Core, below: Below, node: int, branch: Branch) -> bool:
    block = branch.block
    if sum(map(len, block.values())) // 2 - len(block[node]) >= len(branch.nodes):
        return False
    outside_spine = {node, *(end for end in block[node] if len(core.simple.neighbours[end]) == 2)}
    return all(
        count_paths(below[member]) + sum(other not in outside_spine for other in block[member]) <= 2
        for member in branch.nodes
    )
