cimport cython

@cython.final
cdef class Isotonic:
    cdef int count, pools
    cdef readonly double[::1] x
    cdef double[::1] packed, pool_sum, pool_weight
    cdef int[::1] pool_start

    cpdef void clear(self) noexcept
    cpdef void add(self, double wish, double weight, double gap) noexcept
    cpdef void solve(self, double low, double high) noexcept
