cimport cython
from layerdraw.kernels.hierarchy cimport incidence

@cython.final
cdef class ColourRefinement:
    cdef incidence.Incidence arcs
    cdef int count, waiting_count, touched_count
    cdef int[::1] nodes, place, class_of, end, is_waiting, waiting, touched
    cdef long long[::1] weight, total

    @cython.locals(node=cython.int, first=cython.int[::1])
    cpdef list leaders(self)
    cdef void _touch_neighbours(self, int start, int stop, int forward) noexcept
    cdef void _split(self) noexcept
    cdef bint _is_in(self, int i, int start) noexcept
    cdef void _sort_touched(self) noexcept
    cdef bint _precedes(self, int a, int b) noexcept
    cdef void _swap(self, int node, int at) noexcept
    cdef void _queue_pieces(self, int start, int stop) noexcept
    cdef void _wait(self, int start) noexcept
