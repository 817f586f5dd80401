cimport cython
from libc cimport math
from layerdraw.kernels.hierarchy cimport corridors as corridor_kernel, rounded_paths
from layerdraw.kernels.hierarchy cimport obstacles as obstacle_records

@cython.final
cdef class Clearance:
    cdef rounded_paths.RoundedPaths paths
    cdef corridor_kernel.Corridors corridors
    cdef obstacle_records.Obstacles obstacles
    cdef int trial, steps, edge, near_count, crossings
    cdef long long work
    cdef int[::1] stop, near
    cdef double[::1] x, y, slope, left, right
    cdef double from_walls, from_edges, spare_overhead, close, more_close_line, stray
    cdef double small_radius, hidden_share, changed_left, changed_right
    cdef double top, bottom, nearest, close_line

    cdef inline int _start(self, int path) noexcept
    cdef void flatten(self, int path, int edge) noexcept
    cdef void _add(self, int path, double x, double y) noexcept
    cdef void choose(self, int edge) noexcept
    cdef int _segment_at(self, int path, double y) noexcept
    cdef inline double _x_on(self, int at, double y) noexcept
    cdef double x_at(self, int path, double y) noexcept
    cdef bint accept_trial(self) noexcept
    cdef void _find_change(self) noexcept
    cdef bint _is_same(self, int a, int b) noexcept
    cdef bint _clears_walls(self) noexcept
    cdef double _furthest(self, int path, int side, double top, double bottom) noexcept
    cdef bint _clears_edges(self) noexcept
    cdef void _compare(self, int path, int other) noexcept
    cdef double _outside_shared_node(self, int other, int lower) noexcept
    cdef inline void _add_closeness(self, int at, double height, double first, double second) noexcept
