cimport cython

@cython.final
cdef class Incidence:
    cdef int[::1] tail, head, first, arc, other

    @cython.locals(arcs=cython.int, unsorted=cython.int[::1], filled=cython.int[::1])
    cdef void _fill(self, int count) except *
    cpdef int degree(self, int node) noexcept
    @cython.locals(count=cython.int, node=cython.int, depth=cython.int,
                   leader=cython.int[::1], stack=cython.int[::1])
    cpdef list leaders(self)
    @cython.locals(count=cython.int, node=cython.int, waiting=cython.int[::1])
    cpdef list topological_order(self)
    @cython.locals(count=cython.int, node=cython.int, i=cython.int, depth=cython.int,
                   left=cython.int[::1], hook=cython.int[::1], stack=cython.int[::1])
    cpdef list hanging(self, list kept)
