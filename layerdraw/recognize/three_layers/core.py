"""A bipartite graph without its leaves, split into blocks."""

from __future__ import annotations

from layerdraw.graph.simple import SimpleGraph
from layerdraw.recognize import planarity
from layerdraw.recognize.naming import listed

Block = dict[int, list[int]]
"""Each node of a block, or end of a bridge, with its neighbours there."""


class Unsafe(Exception):
    """There is no drawing with this middle class. The message says where it fails."""


class Core:
    def __init__(self, simple: SimpleGraph, colour: list[int]) -> None:
        self.simple = simple
        self.colour = colour
        held = self._held = [len(others) > 1 for others in simple.neighbours]
        self.inner = [[other for other in others if held[other]] for others in simple.neighbours]
        self.leaves = [
            [other for other in others if not held[other]] for others in simple.neighbours
        ]
        self.blocks_at: list[list[Block]] = [[] for _ in held]
        edges = [(a, b) for a, b in simple.edges if held[a] and held[b]]
        for numbers in planarity.blocks(len(held), edges):
            block: Block = {}
            for a, b in map(edges.__getitem__, numbers):
                block.setdefault(a, []).append(b)
                block.setdefault(b, []).append(a)
            for node in block:
                self.blocks_at[node].append(block)

    def holds(self, node: int) -> bool:
        return self._held[node]

    def unsafe_node(self, node: int, why: str) -> Unsafe:
        return Unsafe(f"node {self.simple.names[node]} is not safe: {why}")

    def unsafe_block(self, block: Block, why: str) -> Unsafe:
        return Unsafe(f"the block of {listed(self.simple, sorted(block))} is not safe: {why}")
