cimport cython
from libc cimport math
from layerdraw.kernels.hierarchy cimport obstacles as obstacle_records, taut_paths

@cython.final
cdef class RoundedPaths:
    cdef taut_paths.TautPaths taut
    cdef obstacle_records.Obstacles obstacles
    cdef int trial, longest
    cdef int[::1] start, stop
    cdef double[::1] x, y, radius
    cdef double unseen, from_x, from_y, to_x, to_y

    @cython.locals(at=cython.int)
    cdef void _load(self, int edge) noexcept
    cdef void copy(self, int source, int target) noexcept
    cdef void remove(self, int path, int point) noexcept
    cdef double length(self, int a, int b) noexcept
    cdef void cut(self, int path, int edge, int corner) noexcept
    cdef double _share(self, int path, int edge, int corner, int other) noexcept
    cpdef list corners(self, int edge)
    cpdef list curve(self, int edge)
    cdef void _line(self, list points, double x, double y, double to_x, double to_y) except *
