cimport cython

from layerdraw.kernels.rng cimport Random

cdef int CERTAIN, MOVE_WORK, WITHDRAWALS

@cython.final
cdef class SpineAnnealer:
    cdef int count, loose_count, cost, changed_count
    cdef readonly int best_cost
    cdef readonly long long work
    cdef int[::1] starts, targets, leafy, link, on_spine, cover, loose, loose_place
    cdef int[::1] best_link, changed, is_changed
    cdef Random random

    @cython.locals(far_end="int[::1]", pair=int, a=int, b=int, left=int, right=int)
    cpdef void start_from(self, int[::1] ends)
    @cython.locals(choices="int[::1]", node=int, most=int, alone=bint)
    cpdef void start_greedily(self)
    @cython.locals(node=int)
    cpdef void anneal(self, long long work, int temperature, int goal)
    @cython.locals(place=int)
    cdef void _use_up(self, int node, int[::1] choices) noexcept
    @cython.locals(best=int, least=int, place=int, other=int, score=int)
    cdef void _grow(self, int node, int[::1] choices) noexcept
    @cython.locals(start=int, other=int, linked=int, before=int, freed=int)
    cdef void _move(self, int node, int temperature) noexcept
    @cython.locals(_=int)
    cdef bint _accepts(self, int rise, int temperature) noexcept
    @cython.locals(previous=int, node=int)
    cdef int _step_before(self, int end, int goal) noexcept
    cdef void _change(self, int gained, int node, int lost) noexcept
    cdef void _unlink(self, int node, int other) noexcept
    @cython.locals(step=int, place=int, other=int)
    cdef void _refresh(self, int node) noexcept
    cdef void _set_loose(self, int node, bint loose) noexcept
    @cython.locals(place=int, node=int)
    cdef void _record(self) noexcept
    @cython.locals(hangs="int[::1]", node=int, edge=int, a=int, b=int)
    cpdef list removed(self, int[::1] ends)
