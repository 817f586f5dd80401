cimport cython
from layerdraw.kernels.hierarchy cimport corridors as corridor_kernel, proper_graph
from layerdraw.kernels.hierarchy cimport obstacles as obstacle_records

@cython.final
cdef class TautPaths:
    cdef corridor_kernel.Corridors corridors
    cdef obstacle_records.Obstacles obstacles
    cdef proper_graph.ProperGraph graph
    cdef readonly int count
    cdef int[::1] start
    cdef double[::1] x, y

    cpdef void pull(self) noexcept
    cdef void _add(self, double x, double y) noexcept
    @cython.locals(is_past_right=cython.bint)
    cdef void _pull(self, int edge) noexcept
    cpdef void move_dummies(self) noexcept
    cdef double slope_of(self, int at) noexcept
