cimport cython
from layerdraw.kernels cimport rng
from layerdraw.kernels.hierarchy cimport layer_order as boards

@cython.final
cdef class Router:
    cdef boards.Board board
    cdef rng.Random random
    cdef long long never, allowance
    cdef int stride, segments
    cdef int[::1] next_alive, last_alive, came_from
    cdef long long[::1] weight_before, rise, toll, fronts, totals

    cpdef bint place(self, int node, int low, int high) except -1
    @cython.locals(chosen=cython.int, span=cython.int, k=cython.int)
    cdef void route(self, int link, int source, int target) except *
    cdef void _make_room(self, int top, int bottom, long long fronts, long long totals) except *
    @cython.locals(between=cython.longlong, cost=cython.longlong)
    cdef void _price_gaps(self, int node, int layer, int base) noexcept
    @cython.locals(opens=cython.bint)
    cdef void _find_tolls(self, int layer) noexcept
    cdef void _add_tolls(self, int link, int layer, int base) noexcept
    cdef void _spread(self, int node, int start, int stop, int step, int low, int high) noexcept
    cdef void _collect(self, int layer, int step) noexcept
    @cython.locals(crossed=cython.longlong)
    cdef void _fan(self, int link, int node, int step, int base) noexcept
    cdef void _advance(self, int link, int layer, int step, int base) noexcept
    cdef void _sum_weights(self, int starts) noexcept
    cdef inline int _alive_at_or_before(self, int index) noexcept
