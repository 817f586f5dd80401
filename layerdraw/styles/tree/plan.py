"""A drawing of a forest before it has coordinates: layers, and what lies beside what."""

from __future__ import annotations

from collections.abc import Iterator

LEFT, RIGHT = 0, 1


class TreePlan:
    """The forest as nested blocks. A node's block holds it and the blocks of its parts.

    A part that *hangs* lies wholly above or below the node, and the edge reaches it on its nearest
    layer. An *arm* lies to one side, may use the node's own layer and any other, and the edge
    reaches it at its inner end. A *cradle* is a node straight above or below, whose own arms come
    back to the node's layer on both sides of it.
    """

    def __init__(self, count: int) -> None:
        self.layers = [0] * count
        self.roots: list[int] = []
        """A block for each tree, from left to right."""
        self.hanging: dict[int, list[int]] = {}
        """For a node, the ends of the edges to its hanging parts."""
        self.arms: dict[int, list[tuple[int, int]]] = {}
        """For a node, the side and the first node of each arm, inner arms first."""
        self.cradles: dict[int, int] = {}
        self.block_of: dict[tuple[int, int], int] = {}
        """For a hanging edge that ends deep inside a block, the node that the block belongs to."""

    def add_arm(self, node: int, side: int, first: int) -> None:
        self.arms.setdefault(node, []).append((side, first))

    def flank(self, node: int, layer: int) -> None:
        """Turn the leaves that hang on this layer into arms, which leaves room between them."""
        hanging = self.hanging.get(node, [])
        leaves = [end for end in hanging if self.layers[end] == layer]
        hanging[:] = [end for end in hanging if self.layers[end] != layer]
        half = len(leaves) // 2
        for leaf in reversed(leaves[:half]):
            self.add_arm(node, LEFT, leaf)
        for leaf in leaves[half:]:
            self.add_arm(node, RIGHT, leaf)

    def block(self, node: int, end: int) -> int:
        """The part of a node that its edge to `end` leads to."""
        return self.block_of.get((node, end), end)

    def parts(self, node: int) -> Iterator[int]:
        for end in self.hanging.get(node, ()):
            yield self.block(node, end)
        for _, first in self.arms.get(node, ()):
            yield first

    def nodes_under(self, roots: list[int]) -> list[int]:
        """The nodes of these blocks, each before those of its parts."""
        order = roots.copy()
        for node in order:
            if node in self.hanging or node in self.arms:
                order += self.parts(node)
            if node in self.cradles:
                order.append(self.cradles[node])
        return order
