cimport cython
from layerdraw.kernels.hierarchy cimport layer_order

@cython.final
cdef class Sweeper:
    cdef layer_order.LayerOrder order
    cdef int vertices
    cdef int[::1] parent, depth, side, team, place_in_team, merged
    cdef long long[::1] key, weight, tie, last_key

    cpdef void sweep(self, int step) except *
    @cython.locals(key=cython.longlong)
    cdef void _find_keys(self, int rank, int step, bint is_first) noexcept
    cdef void _join_teams(self, int rank) noexcept
    @cython.locals(far=cython.longlong)
    cdef void _key_clusters(self, int rank, int fixed) noexcept
    cdef bint _precedes(self, int a, int b) noexcept
    cdef void _sort(self, int start, int size) noexcept
    cdef void _merge(self, int left, int middle, int stop) noexcept
