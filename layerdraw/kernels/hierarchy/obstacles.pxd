cimport cython
from layerdraw.kernels.hierarchy cimport proper_graph

@cython.final
cdef class Obstacles:
    cdef readonly proper_graph.ProperGraph graph
    cdef public double[::1] x, y, slope, left, right, reach, flat, waist, label_width
    cdef public double[::1] end_x, end_y, end_low, end_high, end_hold, title_from
    cdef public int[::1] cells, is_preset, is_held, side_start, ends, label_side, next_title
    cdef public int[::1] cluster, cluster_end
    cdef public bint is_width_limited
    cdef bint labels_fixed
    cdef public double placed_left, placed_right, edge_gap, node_gap, label_gap

    cpdef void set_nodes(self, double[::1] sizes, int[::1] look) noexcept
    cdef int node_of(self, int end) noexcept
    cdef int next_item(self, int end) noexcept
    cdef bint leaves(self, int edge, int cluster) noexcept
