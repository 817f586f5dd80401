cimport cython
from layerdraw.kernels.hierarchy cimport incidence

@cython.final
cdef class ColourRefinement:
    cdef incidence.Incidence arcs
    cdef list weight, waiting
    cdef int count
    cdef int[::1] nodes, place, class_of, end, is_waiting
    cdef long long[::1] total

    @cython.locals(start=cython.int, node=cython.int, first=cython.int[::1])
    cpdef list leaders(self)
    cdef list _neighbours(self, int start, int stop, bint forward)
    @cython.locals(node=cython.int, start=cython.int, at=cython.int, total=cython.longlong)
    cdef void _split(self, list touched) except *
    cdef void _swap(self, int node, int at) noexcept
    cdef void _queue_pieces(self, int start, int stop) except *
    cdef void _wait(self, int start) except *
