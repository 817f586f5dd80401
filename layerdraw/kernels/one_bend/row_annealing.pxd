cimport cython

from layerdraw.kernels.rng cimport Random

cdef int WIDTH_COST, BEND_COST, ARC_COST, INNER_ARC_COST, COLDEST

@cython.final
cdef class RowAnnealer:
    cdef int count, size, arcs
    cdef long long work
    cdef readonly long long best_cost
    cdef Random random
    cdef int[::1] ends, ring, trial, place, trial_place, best
    cdef int[::1] nearest, farthest, rung_ends, arc_edge, arc_low, arc_high, arc_inside, queue

    @cython.locals(
        place=int, stage=int, temperature=int,
        cost=cython.longlong, limit=cython.longlong, found=cython.longlong,
    )
    cpdef void anneal(self, int[::1] start, long long budget, int hottest)
    @cython.locals(better=bint, place=int)
    cdef void _accept(self, long long cost) noexcept
    @cython.locals(amount=int)
    cdef int _tolerance(self, int temperature) noexcept
    @cython.locals(count=int, place=int, here=int, there=int, length=int, low=int, high=int)
    cdef void _propose(self) noexcept
    cdef void _turn(self, int low, int high) noexcept
    @cython.locals(
        count=int, place=int, divider=int, cost=cython.longlong, arcs=int,
        edge=int, a=int, b=int, low=int, high=int, run=int, widest=int, inner=int,
    )
    cdef long long _cost(self, long long limit) noexcept
    @cython.locals(taken=int, place=int)
    cdef bint _rungs_cross(self, int divider) noexcept
    @cython.locals(
        place=int, found=int, arc=int, unseen=int, cost=int,
        done=int, low=int, high=int, inside=int, other=int, a=int, b=int,
    )
    cdef int _choose_sides(self) noexcept
