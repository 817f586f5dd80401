"""A block on three layers is a ladder: a path along each track, and rungs between them.

Its first and last middle nodes join the two paths. Every other middle node is a rung, or a joint
between two nodes of one track, which may also reach across to the other.
"""

from __future__ import annotations

from layerdraw.recognize.three_layers.core import Block, Core


def end_chains(core: Core, block: Block, middle: int) -> list[list[int]] | None:
    """The two chains that hold the first and the last middle node, each with the nodes at its ends.

    A chain is a longest path through nodes of degree two. An end chain runs parallel to a rung
    that has no more than one edge beyond it at one of its ends. Among parallel rungs, those with
    something attached must go outside. A plain cycle is one chain, which is returned alone.
    """
    forks = [node for node, others in block.items() if len(others) > 2]
    if not forks:
        start = next(iter(block))
        return [_chain(block, start, block[start][0])]
    parallel: dict[tuple[int, int], list[list[int]]] = {}
    for fork in forks:
        for first in block[fork]:
            chain = _chain(block, fork, first)
            if fork < chain[-1]:
                parallel.setdefault((fork, chain[-1]), []).append(chain)

    def must_be_outside(chain: list[int]) -> bool:
        return len(chain) > 3 or (len(chain) == 3 and len(core.simple.neighbours[chain[1]]) > 2)

    found = []
    for (a, b), chains in parallel.items():
        if len(chains) > 1 and min(len(block[a]), len(block[b])) <= len(chains) + 1:
            chains.sort(key=must_be_outside, reverse=True)
            found += chains[: 2 if len(parallel) == 1 else 1]
    has_middle = all(middle in map(core.colour.__getitem__, chain[1:-1]) for chain in found)
    return found if len(found) == 2 and has_middle else None


def _chain(block: Block, start: int, first: int) -> list[int]:
    chain = [start, first]
    while len(others := block[chain[-1]]) == 2 and chain[-1] != start:
        chain.append(others[0] + others[1] - chain[-2])
    return chain


def climb(
    block: Block, first: int, last: int
) -> tuple[list[int], dict[int, int], list[int]] | None:
    """The block's nodes from `first` to `last`, each outer node's track, and the rungs.

    Every step is forced: the rungs between the two open nodes come next, and then a joint that is
    the only neighbour left to one of them. None if that does not take in the whole block.
    """
    rungs_at: dict[tuple[int, int], list[int]] = {}
    for node, others in block.items():
        if len(others) == 2 and node not in (first, last):
            rungs_at.setdefault((min(others), max(others)), []).append(node)
    left_over = {node: set(others) for node, others in block.items()}
    opened = list(block[first])
    order, track = [first, *opened], {opened[0]: 0, opened[1]: 1}
    rungs: list[int] = []
    for node in opened:
        left_over[node].remove(first)
    side = 0
    while True:
        for rung in rungs_at.pop((min(opened), max(opened)), ()):
            rungs.append(rung)
            order.append(rung)
            for node in opened:
                left_over[node].remove(rung)
        # The tracks take turns, so that edges stay short.
        step = _joint(block, left_over, opened, side, track, last)
        if step is None:
            side = 1 - side
            step = _joint(block, left_over, opened, side, track, last)
        if step is None:
            break
        joint, opened[side] = step
        track[opened[side]] = side
        order += step
        for node in block[joint]:
            left_over[node].remove(joint)
        side = 1 - side
    order.append(last)
    whole = len(order) == len(block) and set(opened) == set(block[last])
    return (order, track, rungs) if whole else None


def _joint(
    block: Block,
    left_over: dict[int, set[int]],
    opened: list[int],
    side: int,
    track: dict[int, int],
    last: int,
) -> tuple[int, int] | None:
    """The joint that ends the open node on this track, and the node that it opens."""
    waiting = left_over[opened[side]]
    if len(waiting) != 1:
        return None
    # Finding the one member of a set that was once large takes long, so it is copied.
    waiting = left_over[opened[side]] = set(waiting)
    (joint,) = waiting
    beyond = [node for node in block[joint] if node not in opened]
    if joint == last or len(beyond) != 1 or beyond[0] in track:
        return None
    return joint, beyond[0]
