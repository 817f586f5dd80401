cimport cython

@cython.final
cdef class ProperGraph:
    cdef readonly int nodes, edges, rows, items
    cdef readonly int[::1] row_start, cells, row_of, edge_of, chain_start, chain

    @cython.locals(item=cython.int, fresh=cython.int)
    cdef void _number(self, int[::1] tokens) noexcept
    cdef void _thread(self, int[::1] ends) except *
    @cython.locals(widest=cython.double[::1])
    cpdef list widest_runs(self, double[::1] x)
    cpdef bint is_chain(self, int edge) noexcept
    cpdef int upper(self, int edge) noexcept
    cpdef int lower(self, int edge) noexcept
    cpdef int link_of(self, int dummy) noexcept
