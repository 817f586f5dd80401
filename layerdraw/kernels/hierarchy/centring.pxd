cimport cython
from layerdraw.kernels.hierarchy cimport least_slant, part_rows

@cython.final
cdef class Centring:
    cdef least_slant.LeastSlant slant
    cdef part_rows.PartRows part
    cdef long long least_weight, price, tree_price, near_middle, exact_half, lopsided_share, visibly_more
    cdef bint changed
    cdef int[::1] first, size, branch, is_steered, arc, middle_arc, descendants
    cdef long long[::1] ideal

    cdef int _end(self, int edge, int lower, int beyond) noexcept
    cdef void _list_branches(self) noexcept
    cdef void _insert(self, int fan, int spot) noexcept
    cdef bint _is_tree(self, int fan) noexcept
    cpdef bint aim(self) noexcept
    @cython.locals(half=cython.longlong)
    cdef void _aim(self, int fan) noexcept
    cdef bint _is_lopsided(self, int left, int right) noexcept
    cdef void _hold(self, int fan, int left, int right, long long half, long long price) noexcept
