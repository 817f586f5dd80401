cimport cython
from layerdraw.kernels cimport rng
from layerdraw.kernels.hierarchy cimport layer_order

ctypedef layer_order.LayerOrder Order

@cython.final
cdef class Reinsertion:
    cdef rng.Random random
    cdef long long never, cheapest
    cdef int trail_used, gap, rank, low, high
    cdef bint is_surcharged
    cdef int[::1] next_alive, last_alive, trail, trail_at, passing, gap_taken, by_position
    cdef long long[::1] front, rise, totals, surcharge, origin

    @cython.locals(most=cython.int, node=cython.int)
    cdef void _allocate(self, Order order) except *
    cpdef void fit(self, Order order) except *
    cpdef void grow(self, Order order) except *
    cdef bint place(self, Order order, int node, int low, int high, long long limit) noexcept nogil
    cdef bint price_gaps(
        self, Order order, int node, int low, int high, long long most
    ) noexcept nogil
    cdef bint route(self, Order order, int link, long long limit) noexcept nogil
    cdef long long _choose(self, Order order, int low, int high) noexcept nogil
    @cython.locals(passed=cython.int, at=cython.int)
    cdef bint put(self, Order order, int node) noexcept nogil
    cdef void _trace(self, Order order, int at, int origin, int rank) noexcept nogil
    @cython.locals(arrives=cython.bint, at=cython.int, before=cython.int, weight=cython.longlong)
    cdef void _pass_rank(self, Order order, int node, int rank, int step) noexcept nogil
    @cython.locals(cost=cython.longlong, is_left=cython.bint)
    cdef void _price_node(self, Order order, int node, int rank) noexcept nogil
    @cython.locals(price=cython.longlong, opens=cython.bint)
    cdef void _add_spacing(self, Order order, int rank) noexcept nogil
    cdef void _add_penalties(self, Order order, int link, int rank) noexcept nogil
    @cython.locals(length=cython.longlong)
    cdef bint _spread(self, Order order, int link, int source, int side) noexcept nogil
    @cython.locals(crossed=cython.longlong, side=cython.int)
    cdef void _fan_out(self, Order order, int link, int node, int step) noexcept nogil
    @cython.locals(alive=cython.int)
    cdef void advance(self, Order order, long long thickness, int rank, int step, int row) noexcept nogil
    cdef inline int _alive_at_or_before(self, int index) noexcept nogil
