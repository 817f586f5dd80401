cimport cython

from layerdraw.kernels.rng cimport Random

@cython.final
cdef class TwoRows:
    cdef int count, size, rungs, arcs
    cdef long long crossings, work
    cdef readonly long long best_cost
    cdef Random random
    cdef int[::1] ends, ring, trial, place, trial_place, best
    cdef int[::1] rung_top, rung_bottom, rung_ends, arc_edge, arc_low, arc_high, arc_inside, queue

    @cython.locals(
        place=int, stage=int, temperature=int, price=int,
        cost=cython.longlong, limit=cython.longlong, found=cython.longlong,
    )
    cpdef void anneal(self, int[::1] start, long long budget, int heat, int least_price)
    @cython.locals(better=bint, place=int)
    cdef void _accept(self, long long cost) noexcept
    @cython.locals(amount=int)
    cdef int _tolerance(self, int temperature) noexcept
    @cython.locals(count=int, place=int, here=int, there=int, length=int, low=int, high=int)
    cdef void _propose(self) noexcept
    cdef void _turn(self, int low, int high) noexcept
    @cython.locals(
        count=int, place=int, divider=int, cost=cython.longlong, rungs=int, arcs=int,
        edge=int, low=int, high=int, run=int, widest=int, rung=int,
    )
    cdef long long _cost(self, long long limit, int price) noexcept
    @cython.locals(top=int, bottom=int, found=int, other=int)
    cdef int _rungs_crossing(self, int rung) noexcept
    @cython.locals(
        place=int, rung=int, found=int, arc=int, unseen=int, twice_crossings=cython.longlong,
        cost=cython.longlong, done=int, low=int, high=int, inside=int, other=int, a=int, b=int,
    )
    cdef long long _choose_sides(self, int divider, long long allowance, int price) noexcept
