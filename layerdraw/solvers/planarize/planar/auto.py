"""The method `auto`: for each block, a good start, simulated annealing, and a try at a proof.

Guarantees a subgraph that fits, and a true lower bound. The maximum planar subgraph is NP-hard, so
the work is capped and the two may differ. The annealing and the proof are not from the paper of
Takafuji et al.; its PLAN-PWB2 gives the start.
"""

from __future__ import annotations

import math
from array import array

from layerdraw.kernels.planar.subgraph_annealing import SubgraphAnnealer
from layerdraw.kernels.rng import Random
from layerdraw.solvers.budget import KERNEL_STEP, SECOND, Deadline
from layerdraw.solvers.planarize.planar.blocks import misfit_blocks, shortened
from layerdraw.solvers.planarize.planar.bounds import Prover, counting_bound
from layerdraw.solvers.planarize.planar.direct import vertex_addition
from layerdraw.solvers.planarize.planar.greedy import short_cycles_first
from layerdraw.solvers.planarize.planar.growth import Growth
from layerdraw.solvers.planarize.planar.instance import VISIT, Embedder, Instance

_ANNEALING = 20_000, 4 * SECOND // KERNEL_STEP
"""The annealer's steps for each edge, and the most in all."""
_ANNEALING_WHEN_SMALL = 200_000, 6 * SECOND // 10 // KERNEL_STEP
"""A small graph can afford more for each edge."""
_STEPS_PER_EDGE_AND_ROUND = 4_000
_ROUNDS_UP_TO = 1_000
"""A block with up to this many edges spends its steps on many short coolings, not one long."""
_GREEDY_WORK = 8 * SECOND // 10 // VISIT
_GREEDY_WORK_PER_EDGE = 200
_PROOF_WORK = 6 * SECOND // 10 // VISIT
"""The proof is exponential, so it ends soon or not at all."""
_COMPLETED_UP_TO = 3_000
_COMPLETION_WORK = 4 * SECOND // 10 // VISIT
"""For a block of more nodes: to make it maximal takes quadratic time, and gains little."""
_SPARSE = 5
"""With more edges a node than this, a block is too far from planar for the greedy start."""
_STAGES = 32
_HOT, _COLD = 8_000, 400
"""The odds, in 65,536, of giving up an edge, at the first stage and at the last but one."""


def search(instance: Instance, seed: int, deadline: Deadline) -> tuple[list[int], int]:
    """The kept edges, and a lower bound on how many must go. A block that fits loses none."""
    blocks = [shortened(block) for block in misfit_blocks(instance)]
    size = sum(len(block.origin) for block in blocks)
    steps = max(min(rate * size, most) for rate, most in (_ANNEALING, _ANNEALING_WHEN_SMALL))
    removed: set[int] = set()
    lower_bound = 0
    for block, origin in blocks:
        solver = _BlockSolver(block, seed, deadline)
        solver.solve(steps * len(origin) // size, _PROOF_WORK * len(origin) // size)
        removed.update(set(origin) - {origin[edge] for edge in solver.kept})
        lower_bound += solver.lower_bound
    return [edge for edge in range(len(instance.edges)) if edge not in removed], lower_bound


class _BlockSolver:
    def __init__(self, block: Instance, seed: int, deadline: Deadline) -> None:
        self.block = block
        self.size = len(block.edges)
        self.deadline = deadline
        self.random = Random(seed)
        self.embedder = Embedder(block.nodes, block.rims)
        self.annealer = SubgraphAnnealer(
            block.nodes, block.ends(range(self.size)), block.rims, seed
        )
        self.lower_bound = counting_bound(block)
        self.kept = block.connect(vertex_addition(block, deadline))

    def is_done(self) -> bool:
        return self.size - len(self.kept) == self.lower_bound or self.deadline.passed()

    def solve(self, steps: int, proof_work: int) -> None:
        if self.size <= _SPARSE * self.block.nodes and not self.is_done():
            work = max(_GREEDY_WORK, _GREEDY_WORK_PER_EDGE * self.size)
            self._offer(short_cycles_first(self.block, work, self.deadline))
        rounds = 1
        if self.size <= _ROUNDS_UP_TO:
            rounds = max(1, steps // (_STEPS_PER_EDGE_AND_ROUND * self.size))
        for round in range(rounds):
            if self.is_done():
                return
            growth = Growth(self.block, self.embedder, self._anneal(steps // rounds))
            limit = math.inf if self.block.nodes <= _COMPLETED_UP_TO else _COMPLETION_WORK
            growth.complete(limit, self.deadline)
            self._offer(growth.kept)
            if round == rounds // 8 and not self.is_done():
                self._prove(proof_work)

    def _offer(self, kept: list[int]) -> None:
        if len(kept) >= len(self.kept):
            self.kept = kept

    def _prove(self, work: int) -> None:
        prover = Prover(self.block, self.lower_bound, self.deadline)
        self._offer(prover.raise_bound(self.size - len(self.kept), work) or [])
        self.lower_bound = prover.lower_bound

    def _anneal(self, steps: int) -> list[int]:
        """Cool once from the best subgraph. Shuffled edges give it another embedding each time."""
        edges, rims, annealer = list(self.kept), self.block.rims, self.annealer
        for i in range(rims + 1, len(edges)):
            j = rims + self.random.below(i - rims + 1)
            edges[i], edges[j] = edges[j], edges[i]
        annealer.load(array("i", edges), self.embedder.turns(self.block.ends(edges)))
        for stage in reversed(range(_STAGES)):
            if self.deadline.passed():
                break
            self.deadline.progress(f"{self.size - annealer.best:,} edges removed from a block")
            chance = _COLD * bool(stage) + (_HOT - _COLD) * stage**2 // _STAGES**2
            annealer.run(steps // _STAGES, chance, self.size - self.lower_bound)
        return annealer.best_edges()
