cimport cython
from layerdraw.kernels cimport isotonic
from layerdraw.kernels.hierarchy cimport obstacles as obstacle_records, proper_graph, taut_paths

@cython.final
cdef class Passages:
    cdef taut_paths.TautPaths paths
    cdef obstacle_records.Obstacles obstacles
    cdef proper_graph.ProperGraph graph
    cdef isotonic.Isotonic line
    cdef double[::1] key, extent
    cdef double end_gap, bow, firm, flattest, leeway

    @cython.locals(filled=cython.int[::1], side=cython.int)
    cdef void _list_ends(self) except *
    cdef void _sort(self, int[::1] things, int start, int stop) noexcept
    cdef bint _precedes(self, int a, int b) noexcept
    cpdef void place_ends(self, bint spread) noexcept
    cdef double _key_of(self, int end, int node) noexcept
    cdef void _spread(self, int node, int start, int stop, bint spread) noexcept
    cdef double _outward_slope(self, int end) noexcept
    cpdef void settle_dummies(self) noexcept
    cdef void _settle(self, int start, int stop, double low, double high) noexcept
    cdef double _gap(self, int before, int item) noexcept
    cdef double _slant_gap(self, int before, int item) noexcept
    cdef double _label_room(self, int item) noexcept
    cdef double _slant_room(self, int item, int labelled) noexcept
    cdef void _measure(self, int item, double free_left, double free_right) noexcept
    cdef void _extend(self, int item, double share) noexcept
    cdef void _put(self, int item, double x) noexcept
    @cython.locals(is_last=cython.bint)
    cpdef void fix_labels(self) noexcept
    cdef void _clear_own_edge(self, int item, int neighbour) noexcept

cdef double _tie(double value) noexcept
