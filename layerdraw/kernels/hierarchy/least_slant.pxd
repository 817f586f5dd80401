cimport cython
from layerdraw.kernels.hierarchy cimport network_simplex, part_rows

@cython.final
cdef class LeastSlant:
    cdef part_rows.PartRows part
    cdef network_simplex.NetworkSimplex simplex
    cdef int units, arcs, origin
    cdef bint is_anchored
    cdef long long unbreakable, keep_gaps, keep_anchor, keep_width, fan_opening, fan_price
    cdef int[::1] stiffness, tail, head
    cdef long long[::1] gap, penalty, pull

    cdef int variable(self, int spot) noexcept
    cdef long long steps(self, double points) noexcept
    cdef void _arc(self, int tail, int head, long long gap, long long penalty) noexcept
    cdef void _attract(
        self, int a, int b, long long offset, long long play, long long price
    ) noexcept
    cdef void _shorten(self, int a, int b, long long price) noexcept
    cpdef void require(self, int left, int right, double distance, long long pull) noexcept
    cpdef void start(self, double width_limit, long long width_price, int spare_arcs) except *
    cdef void _space_row(self, int first, int last, bint may_close) noexcept
    cdef void _open_fan(self, int left, int right, long long gap) noexcept
    cdef void _price_slant(self, int edge) noexcept
    cpdef void require_later(self, int left, int right, double distance) noexcept
    cpdef bint solve(self, long long limit) noexcept
