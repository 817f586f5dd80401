"""A subgraph that fits, and grows a node at a time by the best face over all its embeddings."""

from __future__ import annotations

from layerdraw.solvers.budget import Deadline
from layerdraw.solvers.planarize.planar.instance import Embedder, Instance


class Growth:
    """Each step tests the whole subgraph, so making it maximal takes quadratic time."""

    def __init__(self, instance: Instance, embedder: Embedder, kept: list[int]) -> None:
        """The kept edges start with the rims, which stay."""
        self.instance = instance
        self.embedder = embedder
        self.kept = list(kept)
        self._ends = instance.ends(kept)
        self._present = set(kept)

    def fill(self, node: int) -> int:
        """Add the most of the node's missing edges that fit in one face, and count them."""
        instance = self.instance
        missing = {
            instance.other_end(edge, node): edge
            for edge in instance.incident[node]
            if edge not in self._present
        }
        if not missing:
            return 0
        reached = self.embedder.heaviest_face(self._ends, dict.fromkeys(missing, 1), node)
        added = [missing[other] for other in reached]
        self.kept += added
        self._present.update(added)
        self._ends += instance.ends(added)
        return len(added)

    def complete(self, work: float, deadline: Deadline) -> None:
        """Add edges until none fits, or the work or the time is spent."""
        instance = self.instance
        limit = self.embedder.work + work
        # An edge that did not fit at one end never will, so its other end need not try.
        settled = [False] * instance.nodes
        for node in sorted(range(instance.nodes), key=lambda node: -len(instance.incident[node])):
            while any(
                edge not in self._present and not settled[instance.other_end(edge, node)]
                for edge in instance.incident[node]
            ):
                if self.embedder.work > limit or deadline.passed():
                    return
                settled[node] = not self.fill(node)
                if settled[node]:
                    break
