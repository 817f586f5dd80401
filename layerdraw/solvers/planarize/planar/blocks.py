"""Cut the problem into blocks, which are independent, and shorten their paths."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from layerdraw.recognize.planarity import blocks, renumbered
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance, Pair


class Block(NamedTuple):
    instance: Instance
    origin: list[int]
    """For each edge, the one of the whole graph that goes if it goes."""


def misfit_blocks(whole: Instance) -> Iterator[Block]:
    """The biconnected components that must lose an edge."""
    cycle_at = {cycle[0]: cycle for cycle in whole.cycles}
    for edges in blocks(whole.nodes, whole.edges):
        # The smallest misfit is a square part with both of its diagonals.
        if len(edges) < 6:
            continue
        block = whole
        if len(edges) < len(whole.edges) or not all(whole.neighbours):
            starts = (whole.edges[edge][0] for edge in edges if edge < whole.rims)
            cycles = [cycle_at[pin] for pin in starts if pin in cycle_at]
            block = _compacted(cycles, (whole.edges[edge] for edge in edges))
        if not Embedder(block.nodes, block.rims).fits(block.ends(range(len(edges)))):
            yield Block(block, edges)


def shortened(block: Block) -> Block:
    """Put one edge for the two at a node of degree two, unless that would repeat an edge."""
    instance = block.instance
    if all(len(around) > 2 for around in instance.neighbours):
        return block
    pins = {pin for cycle in instance.cycles for pin in cycle}
    pairs: dict[int, Pair] = dict(enumerate(instance.edges))
    edge_to: list[dict[int, int]] = [{} for _ in range(instance.nodes)]
    for edge, (a, b) in pairs.items():
        edge_to[a][b] = edge_to[b][a] = edge
    for node, around in enumerate(edge_to):
        if len(around) == 2 and node not in pins:
            (a, stays), (b, goes) = around.items()
            if b not in edge_to[a]:
                del edge_to[a][node], edge_to[b][node], pairs[goes]
                edge_to[a][b] = edge_to[b][a] = stays
                pairs[stays] = a, b
    return Block(
        _compacted(instance.cycles, pairs.values()), [block.origin[edge] for edge in pairs]
    )


def _compacted(cycles: list[list[int]], pairs: Iterable[Pair]) -> Instance:
    nodes, edges = renumbered(pairs)
    place = {node: i for i, node in enumerate(nodes)}
    return Instance(len(nodes), [[place[pin] for pin in cycle] for cycle in cycles], edges)
