cimport cython

@cython.final
cdef class Springs:
    cdef int[::1] row_start, first, other, offset, weight, pool_start
    cdef long long[::1] packed, x, pool_sum, pool_weight, pool_mean

    cdef void _hook(self, int item, int other, int offset, int weight) noexcept
    cpdef void relax(self, int sweeps, long long give) noexcept
    @cython.locals(pools=cython.int, mass=cython.longlong, total=cython.longlong)
    @cython.locals(pull=cython.longlong, goal=cython.longlong, mean=cython.longlong)
    cdef void _settle(self, int start, int stop, long long give) noexcept
