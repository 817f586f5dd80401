cimport cython
from layerdraw.kernels.hierarchy cimport proper_graph

@cython.final
cdef class PartRows:
    cdef proper_graph.ProperGraph graph
    cdef public double[::1] x, own_gap, anchor, port
    cdef public int[::1] part, is_solid, same_x, is_anchored, weight, is_short, is_column
    cdef readonly int[::1] spot, item, row_start
    cdef readonly double[::1] gap
    cdef readonly int spots, rows
    cdef int edges_from, edges_to, segments
    cdef double[::1] left, right, tight_gap, gaps, tight_gaps, filled
    cdef int[::1] first_item, first_edge, items_by_part, edges_by_part

    cpdef void sort(self, int parts, double[::1] gaps, double[::1] tight_gaps) except *
    @cython.locals(before=cython.int)
    cpdef void select(self, int part) noexcept
    cdef double offset(self, int edge, int link) noexcept
    cdef int solid_ends(self, int edge, int link) noexcept
    cpdef void put_aside(self, double gap) noexcept
