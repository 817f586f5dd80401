cimport cython
from layerdraw.kernels cimport rng
from layerdraw.kernels.hierarchy cimport layer_order as boards, reinsertion as routers

@cython.final
cdef class Annealer:
    cdef boards.Board board
    cdef routers.Router router
    cdef rng.Random random
    cdef int most, count, troubled_count
    cdef long long moves
    cdef public int usual
    cdef int[::1] minlen, low, high, handful, old_layer, held, earliest, latest, troubled, crossed

    cpdef void run(self, long long work, long long hot, long long cold, long long enough) except *
    cdef long long _tolerance(self, long long temperature) noexcept
    cdef void _find_troubled(self) noexcept
    cdef void _mark_overtaken(self, int start, int stop, int step) noexcept
    cdef void _gather(self, int seed) noexcept
    cdef void _hold(self, int node) noexcept
    cdef void _move(self, long long tolerance) except *
    cdef void _lift(self) except *
    @cython.locals(score=cython.int, best_score=cython.int)
    cdef int _best_attached(self) noexcept
    cdef bint _put_back(self, int k) except -1
    @cython.locals(placed=cython.int)
    cdef bint _is_hanging(self, int node) noexcept
    cdef void _find_ranges(self, int target) noexcept
