"""Turn what the subtrees need into a plan, from the root outward."""

from __future__ import annotations

from layerdraw.styles.tree.long_edges import NO_CHILD, SPARE, LongEdgeTable, both_arms
from layerdraw.styles.tree.plan import LEFT, RIGHT, TreePlan
from layerdraw.styles.tree.short_edges import ARM, CRADLE, DOWN, LEVEL, TUCK, UP
from layerdraw.styles.tree.spines import HangingSubtree, spine_layers
from layerdraw.styles.tree.subtrees import Subtrees

_OUTSIZED = 4
"""So many times the mean size of its siblings."""


class TreePlanner:
    """A subtree gets long edges only if it does not fit its layers without them."""

    def __init__(self, subtrees: Subtrees) -> None:
        self.short, self.long = subtrees.short, subtrees.long
        self.children, self.sizes = subtrees.forest.children, subtrees.sizes
        self.parent = subtrees.forest.parent
        self.plan = TreePlan(len(self.sizes))
        # Subtrees that hang: the root, its layer, and the furthest layer that they may use.
        self._waiting: list[tuple[int, int, int]] = []

    def add_tree(self, root: int, count: int, aim: float | None) -> int:
        """Plan the tree within the first `count` layers, and return the node of its block.

        The root goes on top if `aim` is None, and otherwise on a layer near that.
        """
        kind = self.short[root]
        if aim is None:
            self._expose(root, 0, count - 1)
        elif kind.free <= count:
            fitting = (a for a in range(count) if kind.middle & self.short.place(a, count - 1 - a))
            self._follow(root, min(fitting, key=lambda a: abs(a - aim)), 0, count - 1)
        else:
            self._stretch(root, 0, count - 1, range(count))
        while self._waiting:
            self._expose(*self._waiting.pop())
        return self.plan.block_of.pop((-1, root), root)

    def _expose(self, root: int, layer: int, limit: int) -> None:
        top, bottom = min(layer, limit), max(layer, limit)
        if self.short[root].exposed <= bottom - top + 1:
            self._follow(root, layer, top, bottom)
        else:
            self._stretch(root, layer, limit, range(1))

    def _hang(self, node: int, children: list[int], top: int, bottom: int, tilt: int) -> int:
        """Share the children out above and below. The tilt is how much more hangs below so far."""
        layer = self.plan.layers[node]
        above, below = layer - top, bottom - layer
        if above and below:
            children.sort(key=self.sizes.__getitem__, reverse=True)
        for child in children:
            fits_both = self.short[child].exposed <= min(above, below)
            down = tilt <= 0 if fits_both or above == below else below > above
            tilt += self.sizes[child] if down else -self.sizes[child]
            start, limit = (layer + DOWN, bottom) if down else (layer + UP, top)
            self.plan.layers[child] = start
            if self.children[child]:
                self._waiting.append((child, start, limit))
        if children:
            self.plan.hanging[node] = self._sibling_order(children)
        return tilt

    def _sibling_order(self, children: list[int]) -> list[int]:
        """The input's order, but outsized subtrees go to the ends, where no edge spans them."""
        order, sizes = sorted(children), self.sizes
        if len(order) > 2:
            rest = sum(sizes[child] for child in order)
            second, first = sorted(order, key=sizes.__getitem__)[-2:]
            end = 0 if 2 * order.index(first) < len(order) else len(order)
            for child in (first, second):
                rest -= sizes[child]
                if sizes[child] > _OUTSIZED * rest / (len(order) - 1):
                    order.remove(child)
                    order.insert(end, child)
                end = len(order) - end
        return order

    def _need(self, node: int) -> tuple[int, int, int]:
        return self.short.codes[node], self.sizes[node], node

    def _follow(self, root: int, layer: int, top: int, bottom: int) -> None:
        """Lay the path through the root, and those tucked in beside it, with no long edge."""
        short, plan = self.short, self.plan
        stack: list[tuple[int, int | None, int, int, int, int, int, int]] = [
            (root, None, LEVEL, RIGHT, layer, top, bottom, 0)
        ]
        while stack:
            node, arrival, barred, heading, layer, top, bottom, tilt = stack.pop()
            plan.layers[node] = layer
            ranked = sorted(self.children[node], key=self._need, reverse=True)
            slots = short.arms(node, arrival, layer - top, bottom - layer, barred)
            cradle = next((slot.step for _, slot in slots if slot.role == CRADLE), LEVEL)
            # Nothing hangs where a cradle lies.
            first, last = layer if cradle == UP else top, layer if cradle == DOWN else bottom
            tilt = self._hang(node, ranked[len(slots) :], first, last, tilt)
            tilt = max(-self.sizes[node] // 8 - 1, min(tilt, self.sizes[node] // 8 + 1))
            if barred:
                plan.flank(node, layer + barred)
            for rank, (onward, role, step) in slots:
                child, side = ranked[rank], heading if onward else 1 - heading
                first, last = top, bottom
                if role != ARM:
                    first, last = (layer, bottom) if step == DOWN else (top, layer)
                if role == CRADLE:
                    plan.cradles[node] = child
                    stack.append((child, None, -step, side, layer + step, first, last, 0))
                    continue
                place = short.place(layer - first, last - layer)
                if role == TUCK and not short[child].as_arm[step] & place:
                    step = LEVEL
                plan.add_arm(node, side, child)
                stack.append((child, step, LEVEL, side, layer + step, first, last, tilt))

    def _stretch(self, root: int, layer: int, limit: int, allowed: range) -> None:
        """Lay the paths from a root that needs long edges. Depths count from `layer` to `limit`."""
        long = self.long
        assert long is not None
        count, downward = abs(limit - layer) + 1, DOWN if limit >= layer else UP
        node, spare, enclosed = root, len(SPARE), -1
        while True:
            spare = next(s for s in range(spare) if long[node].middle[s] <= count)
            depth = count - spare
            onward, back = self._fork(long, node, count, spare)
            behind, _ = self._trace(long, back, depth, 0)
            ahead, wrapper = self._trace(long, onward, count, spare)
            path = [*reversed(behind), node, *ahead]
            ranges = [
                range(allowed.start, min(allowed.stop, depth)) if n == node else range(depth)
                for n in path
            ]
            taken = {*path, wrapper}
            hanging = [[c for c in self.children[n] if c not in taken] for n in path]
            loads = [
                [
                    HangingSubtree(self.sizes[c], long[c].exposed, self.short[c].exposed)
                    for c in children
                ]
                for children in hanging
            ]
            top, bottom = sorted((layer, layer + downward * (depth - 1)))
            depths, tilt = spine_layers(loads, ranges, depth, long.level_edges), 0
            for member, at, children in zip(path, depths, hanging, strict=True):
                self.plan.layers[member] = layer + downward * at
                tilt = self._hang(member, children, top, bottom, tilt)
            if enclosed >= 0:
                self.plan.add_arm(node, LEFT, enclosed)
            # A path that will be wrapped is an arm of the wrapper, and so begins at its own end.
            owner = len(behind) if wrapper < 0 else len(path) - 1
            for at in range(owner):
                self.plan.add_arm(path[at + 1], LEFT, path[at])
            for at in range(owner + 1, len(path)):
                self.plan.add_arm(path[at - 1], RIGHT, path[at])
            if wrapper < 0:
                self.plan.block_of[self.parent[root], root] = node
                return
            node, enclosed, allowed = wrapper, path[-1], range(depth, count)

    def _neediest(self, long: LongEdgeTable, node: int) -> list[int]:
        return sorted(
            self.children[node],
            key=lambda child: (long[child].exposed, self._need(child)),
            reverse=True,
        )

    def _fork(self, long: LongEdgeTable, node: int, count: int, spare: int) -> tuple[int, int]:
        """The children that may carry the path onward and back; -1 for none."""
        first, second = (*self._neediest(long, node), -1, -1)[:2]
        kinds = [long[child] if child >= 0 else NO_CHILD for child in (first, second)]
        return (first, second) if both_arms(kinds[0], kinds[1], spare) <= count else (second, first)

    def _trace(
        self, long: LongEdgeTable, node: int, count: int, spare: int
    ) -> tuple[list[int], int]:
        """An arm from this node for as long as that helps, and the node that wraps it, or -1."""
        path: list[int] = []
        depth = count - spare
        while node >= 0 and self.short[node].exposed > depth // 2:
            if long[node].passing[0] > depth > long[node].exposed:
                break
            if long[node].passing[spare] > count:
                return path, node
            path.append(node)
            node = (*self._neediest(long, node), -1)[0]
        return path, -1
