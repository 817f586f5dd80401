cimport cython
from layerdraw.kernels cimport rng
from layerdraw.kernels.hierarchy cimport layer_order, reinsertion as reinsertions

ctypedef layer_order.LayerOrder Order

@cython.final
cdef class Annealer:
    cdef Order order
    cdef reinsertions.Reinsertion reinsertion
    cdef rng.Random random
    cdef int most, count, movable_count, crossed_count
    cdef long long moves
    cdef public int usual
    cdef int large_share, crossed_share, level_share, link_share, hub, window, noise
    cdef int[::1] exponential, low, high, chosen, is_chosen, earliest, latest, next_in_level
    cdef int[::1] movable, crossed, is_crossed

    cdef void _link_levels(self, Order order) noexcept
    cpdef void bound(self, list low, list high) except *
    cdef bint _is_within_band(self, Order order, int link) noexcept
    cpdef void run(self, long long work, long long hot, long long cold, long long enough) noexcept
    cdef void _run(
        self, Order order, long long work, long long hot, long long cold, long long enough
    ) noexcept nogil
    @cython.locals(is_border=cython.bint)
    cdef bint _reroute(self, Order order, int link, long long limit) noexcept nogil
    cdef void _find_crossed(self, Order order) noexcept nogil
    cdef void _mark_overtaken(self, Order order, int start, int stop, int step) noexcept nogil
    cdef void _choose_around(self, Order order, int seed) noexcept nogil
    cdef void _choose(self, int node) noexcept nogil
    cdef bint _move(self, Order order, long long limit) noexcept nogil
    @cython.locals(score=cython.int, best_score=cython.int)
    cdef int _best_attached(self, Order order) noexcept nogil
    cdef bint _put_back(self, Order order, int node, long long limit) noexcept nogil
    cdef void _find_ranges(self, Order order) noexcept nogil
    cdef int _level_rank(self, Order order, int node) noexcept nogil
