"""Peers that can trade places with all that belongs to them, such as the jobs of two samples."""

from __future__ import annotations

from layerdraw.kernels.hierarchy.ranked_graph import RankedGraph, Rows

_Ends = dict[tuple[int, tuple[int, ...]], int]
"""A node's links, by the other node and all that the search knows of them."""


class Symmetries:
    """Finds automorphisms that swap two nodes of one `level`. They leave every cost as it is."""

    def __init__(self, graph: RankedGraph) -> None:
        self.graph = graph
        paired = {v for pair in graph.pairs for v in (pair.left, pair.right)}
        levels: dict[int, list[int]] = {}
        for v, first in enumerate(graph.level):
            if first != v:
                levels.setdefault(first, [first]).append(v)
        self.levels = [levels[first] for first in sorted(levels)]
        self.ends: dict[int, _Ends] = {
            v: {} for each in self.levels for v in each if v not in paired
        }
        for link, (tail, head) in enumerate(zip(graph.tail, graph.head, strict=True)):
            if tail in self.ends or head in self.ends:
                ports = graph.tail_port[link], graph.head_port[link]
                kind = graph.minlen[link], graph.thickness[link], graph.pull[link], *ports
                for node, other, side in (tail, head, 0), (head, tail, 1):
                    if node in self.ends:
                        self.ends[node][other, (side, *kind)] = len(graph.level) + link

    def sorted(self, rows: Rows) -> Rows:
        """The rows with each level in input order, as far as swaps can do that.

        The first level goes first, and no later swap undoes it. Each swap costs the links it moves.
        """
        if not self.levels:
            return rows
        position = {v: i for row in rows for i, v in enumerate(row) if v in self.ends}
        # The vertex that is now in each one's old place, and the other way round.
        holder: dict[int, int] = {}
        home: dict[int, int] = {}
        settled: set[int] = set()
        for level in self.levels:
            free = [v for v in level if v in self.ends and v not in settled]
            places = sorted((home.get(v, v) for v in free), key=position.__getitem__)
            for node, place in zip(free, places, strict=True):
                rival = holder.get(place, place)
                swap = self._swap(node, rival, settled) if rival != node else {}
                taken = {a: home.get(b, b) for a, b in swap.items()}
                home.update(taken)
                holder.update((place, a) for a, place in taken.items())
                settled.add(node)
        return [[holder.get(v, v) for v in row] for row in rows] if holder else rows

    def _swap(self, node: int, rival: int, settled: set[int]) -> dict[int, int]:
        """The vertices that must trade places if these two do; empty if no way is found."""
        graph = self.graph
        swap = {node: rival, rival: node}
        pairs = [(node, rival)]
        for a, b in pairs:
            if not {a, b} <= self.ends.keys() or {a, b} & settled:
                return {}
            if graph.cluster[a] != graph.cluster[b] or len(self.ends[a]) != len(self.ends[b]):
                return {}
            # Neighbours of one alone are matched with like ones of the other, in input order.
            own, theirs = (
                sorted(
                    (graph.level[other], kind, other)
                    for other, kind in self.ends[x].keys() - self.ends[y].keys()
                    if other not in swap
                )
                for x, y in ((a, b), (b, a))
            )
            if [end[:2] for end in own] != [end[:2] for end in theirs]:
                return {}
            for (_, _, x), (_, _, y) in zip(own, theirs, strict=True):
                if x != y and x not in swap and y not in swap:
                    swap[x], swap[y] = y, x
                    pairs.append((x, y))
        for a, b in list(swap.items()):
            for (other, kind), dummy in self.ends[a].items():
                if (image := self.ends[b].get((swap.get(other, other), kind))) is None:
                    return {}
                swap[dummy] = image
        return swap
