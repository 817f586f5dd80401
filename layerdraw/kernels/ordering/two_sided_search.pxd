cimport cython

from layerdraw.kernels.rng cimport Random

cdef long long FAVOUR

@cython.final
cdef class Couplings:
    cdef readonly int nodes, spins
    cdef public long long work
    cdef readonly int[::1] first, side, parent, lower, higher, start, other
    cdef readonly long long[::1] strength
    cdef int[::1] low, high, row

    cpdef int pair(self, int a, int b) noexcept

    @cython.locals(links=Py_ssize_t, parting="int[::1]", filled="int[::1]", spin=int, i=int, j=int)
    cpdef void couple(self, int[::1] ranks, long long[::1] weights) except *

    @cython.locals(total="long long[::1]", met="int[::1]", found="int[::1]", spin=int, count=int,
                   i=int, j=int, other=int)
    cdef void _sum_up(self, int[::1] parting, int[::1] ranks, long long[::1] weights,
                      int[::1] filled) except *

@cython.final
cdef class LocalSearch:
    cdef Couplings model
    cdef Random random
    cdef readonly int[::1] best
    cdef readonly long long least
    cdef long long excess
    cdef long long[::1] field
    cdef int[::1] order, place, spin, queue, queued, moved, moved_from
    cdef int head, waiting, moves

    @cython.locals(at=int)
    cpdef void start_from(self, int[::1] order) noexcept

    @cython.locals(end="long long", node=int, first=int, last=int, reach=int, target=int,
                   before="long long")
    cpdef void run(self, long long work, int temperature) noexcept

    @cython.locals(at=int)
    cdef void _keep_if_best(self) noexcept

    @cython.locals(at=int)
    cdef void _undo(self) noexcept

    cdef inline void _wake(self, int node) noexcept

    cdef int _next(self) noexcept

    cdef void _settle(self) noexcept

    @cython.locals(first=int, last=int, target=int, best="long long", side=int, step=int,
                   cost="long long", at=int, spin=int)
    cdef int _best_place(self, int node) noexcept

    cdef void _logged_move(self, int node, int target) noexcept

    @cython.locals(at=int, step=int)
    cdef void _move(self, int node, int target) noexcept

    @cython.locals(at=int, other=int)
    cdef void _flip(self, int spin) noexcept

@cython.final
cdef class BranchAndBound:
    cdef Couplings model
    cdef readonly int[::1] found
    cdef readonly long long steps
    cdef readonly bint finished
    cdef int[::1] spin, trail, mark, untried
    cdef long long[::1] field, open
    cdef long long bound
    cdef int favoured, decided, depth

    @cython.locals(end="long long", spin=int)
    cpdef bint search(self, long long work, long long below) noexcept

    @cython.locals(chosen=int, best="long long", is_forced=bint, spin=int, pull="long long",
                   parent=int, score="long long", value=int)
    cdef void _branch(self, long long room) noexcept

    @cython.locals(spin=int)
    cdef void _backtrack(self) noexcept

    @cython.locals(a=int, b=int, first=int, last=int, u=int, v=int)
    cdef void _decide(self, int spin, int value) noexcept

    cdef inline bint _is_before(self, int a, int b) noexcept

    @cython.locals(spin=int)
    cdef void _put_before(self, int a, int b) noexcept

    @cython.locals(at=int, other=int, strength="long long")
    cdef void _spread(self, int spin, int sign) noexcept
