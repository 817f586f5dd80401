cimport cython

@cython.final
cdef class Random:
    cdef long long state, mask

    cpdef int below(self, int bound) noexcept nogil
