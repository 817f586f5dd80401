cimport cython

@cython.final
cdef class Incidence:
    cdef readonly int count, size, width
    cdef int[::1] starts, position, owner, at_start, at

    @cython.locals(node=int, edge=int, place=int)
    cdef void _index(self) noexcept
