"""The method `search`: the bounded search tree of Suderman's thesis, chapter 7.

It fixes the pairs of Lemmas 7.1 and 7.2, branches on the pair with most at stake, closes each
choice transitively and never branches on a tie: O(1.4656^k) nodes for k crossings (Dujmović,
Fernau and Kaufmann 2008). Every node divides what is left into independent parts (section 7.5),
and a greedy packing of cycles strengthens the thesis's lower bound. Sets are bits of integers.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator
from dataclasses import dataclass

from layerdraw.graph.walks import strong_components
from layerdraw.solvers.budget import PYTHON_STEP
from layerdraw.solvers.ordering.component import Component

_Found = tuple[int, list[int]] | None
"""The least cost of the pairs that were open, with its order; None if it is not under the limit."""
_Call = Generator["_Call", _Found, _Found]
"""A call that yields its own calls, so that Python's stack stays flat."""
_TEMPERATURES, _PASSES = (64, 32, 16), 20
"""A short annealing comes first: the better the order to beat, the more the tree is pruned."""


def solve(component: Component) -> Iterator[None]:
    """Work until the component is proven or the budget is used up, pausing now and then."""
    for temperature in _TEMPERATURES:
        component.sifter.anneal(temperature, _PASSES)
    # Item i of the search is the one at place i of the best order.
    items = list(component.sifter.order)
    search = _SearchTree(component, items)
    stack = [search.start()]
    found: _Found = None
    while stack and component.is_open():
        try:
            stack.append(stack[-1].send(found))
            found = None
        except StopIteration as stop:
            stack.pop()
            found = stop.value
        if component.steps % 256 == 255:
            yield
    if not stack:
        if found is not None:
            for at, item in enumerate(found[1]):
                component.sifter.trial[at] = items[item]
            component.sifter.anneal_trial(0, 0)
        component.raise_bound(component.sifter.excess)


@dataclass(slots=True)
class _Decided:
    """A partial order, transitively closed."""

    after: list[int]
    before: list[int]

    def copy(self) -> _Decided:
        return _Decided(self.after[:], self.before[:])


class _SearchTree:
    def __init__(self, component: Component, items: list[int]) -> None:
        self.component = component
        self.items = items
        self.gain: list[list[int]] = []
        self.leads: list[int] = []
        """For each item, those that it gains by standing before."""
        self.trails: list[int] = []

    def start(self) -> _Call:
        sifter, items = self.component.sifter, self.items
        count = len(items)
        everything = (1 << count) - 1
        decided = _Decided([0] * count, [0] * count)
        for u in items:
            row = [sifter.gain[u * count + v] for v in items]
            self.gain.append(row)
            self.leads.append(sum(1 << v for v in range(count) if row[v] > 0))
            self.trails.append(sum(1 << v for v in range(count) if row[v] < 0))
            yield self._pause(3 * count)
        paid = 0
        for u in reversed(range(count)):
            for v in _members(self.leads[u]):
                if not decided.after[u] >> v & 1 and sifter.must_precede(items[u], items[v]):
                    paid += self._decide(everything, decided, u, v)
            yield self._pause(3 * count)
        self.component.raise_bound(paid + self._pack(everything, decided)[0])
        return (yield self._divide(everything, decided, sifter.excess - paid))

    def _pause(self, steps: int) -> _Call:
        self.component.budget.spend(steps * PYTHON_STEP)
        yield from ()
        return None

    def _divide(self, items: int, decided: _Decided, limit: int) -> _Call:
        self.component.steps += 1
        parts = self._components(items, decided)
        packings = [self._pack(part, decided) for part in parts]
        cost = sum(bound for bound, _ in packings)
        if cost >= limit:
            return None
        order = []
        for part, (bound, spare) in zip(parts, packings, strict=True):
            found: _Found = (0, [part.bit_length() - 1])
            if part.bit_count() > 1:
                found = yield self._branch(part, decided, limit - cost + bound, limit - cost, spare)
            if found is None:
                return None
            cost += found[0] - bound
            order += found[1]
        return cost, order

    def _branch(
        self,
        items: int,
        decided: _Decided,
        limit: int,
        room: int,
        spare: dict[tuple[int, int], int],
    ) -> _Call:
        """`room` is the limit less the bound: no arc with that much to spare can be turned."""
        forced = [arc for arc, left in spare.items() if left >= room]
        choices = [forced]
        if not forced:
            size = self.component.sifter.size
            u, v = max(
                spare,
                key=lambda arc: (
                    self.gain[arc[0]][arc[1]],
                    size[self.items[arc[0]]] * size[self.items[arc[1]]],
                ),
            )
            choices = [[(u, v)], [(v, u)]]
        best = None
        for choice in choices:
            child, paid = decided.copy(), 0
            for u, v in choice:
                paid += limit if child.after[v] >> u & 1 else self._decide(items, child, u, v)
                if paid >= limit:
                    break
            else:
                found = yield self._divide(items, child, limit - paid)
                if found is not None:
                    limit = paid + found[0]
                    best = limit, found[1]
        return best

    def _decide(self, items: int, decided: _Decided, u: int, v: int) -> int:
        """Put u before v, with all that follows from it, and return the excess that this adds."""
        paid = 0
        earlier = (decided.before[u] | 1 << u) & items & ~decided.before[v]
        later = (decided.after[v] | 1 << v) & items & ~decided.after[u]
        for a in _members(earlier):
            for b in _members(later & ~decided.after[a] & self.trails[a]):
                paid += self.gain[b][a]
            decided.after[a] |= later
        for b in _members(later):
            decided.before[b] |= earlier
        self.component.budget.spend(PYTHON_STEP * (10 + 4 * (earlier | later).bit_count()))
        return paid

    def _arcs(self, items: int, decided: _Decided) -> dict[int, int]:
        """Where each item's arcs lead: its decided pairs, and its open pairs that gain."""
        return {
            u: (decided.after[u] | (self.leads[u] & ~decided.before[u])) & items
            for u in _members(items)
        }

    def _components(self, items: int, decided: _Decided) -> list[int]:
        """The strongly connected components, in an order that no arc goes against."""
        arcs = self._arcs(items, decided)
        place = {item: at for at, item in enumerate(arcs)}
        numbers = strong_components([[place[v] for v in _members(to)] for to in arcs.values()])
        parts = [0] * (max(numbers, default=-1) + 1)
        for item, number in zip(arcs, numbers, strict=True):
            parts[number] |= 1 << item
        self.component.budget.spend(PYTHON_STEP * 25 * len(arcs))
        return parts

    def _pack(self, items: int, decided: _Decided) -> tuple[int, dict[tuple[int, int], int]]:
        """A bound on what the open pairs cost, and the gain that it leaves unused on each."""
        arcs = self._arcs(items, decided)
        spare = {
            (u, v): self.gain[u][v] for u in arcs for v in _members(arcs[u] & ~decided.after[u])
        }
        bound = 0
        # Each cycle has an arc that is backward in the best order, and the best cycles have one.
        backward = [(u, v) for u in arcs for v in _members(arcs[u] & ((1 << u) - 1))]
        backward.sort(key=lambda arc: arc[0] - arc[1])
        for only_between in (True, False):
            for u, v in backward:
                within = (2 << u) - (1 << v) if only_between else items
                while arcs[u] >> v & 1 and (path := _shortest_path(arcs, v, u, within)):
                    cycle = [arc for arc in [(u, v), *path] if arc in spare]
                    flow = min(spare[arc] for arc in cycle)
                    bound += flow
                    for a, b in cycle:
                        spare[a, b] -= flow
                        if not spare[a, b]:
                            arcs[a] ^= 1 << b
        self.component.budget.spend(
            PYTHON_STEP * (4 * len(spare) + (60 + len(arcs)) * len(backward))
        )
        return bound, spare


def _shortest_path(
    arcs: dict[int, int], start: int, end: int, within: int
) -> list[tuple[int, int]]:
    fronts = [1 << start]
    within &= ~fronts[0]
    while not fronts[-1] >> end & 1:
        onward = 0
        for item in _members(fronts[-1]):
            onward |= arcs[item]
        if not onward & within:
            return []
        fronts.append(onward & within)
        within &= ~onward
    path = []
    for front in reversed(fronts[:-1]):
        path.append((next(item for item in _members(front) if arcs[item] >> end & 1), end))
        end = path[-1][0]
    return path


def _members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
