cimport cython
from layerdraw.kernels.hierarchy cimport obstacles as obstacle_records, proper_graph

@cython.final
cdef class Corridors:
    cdef obstacle_records.Obstacles obstacles
    cdef proper_graph.ProperGraph graph
    cdef int gates, walls, passing
    cdef bint with_labels
    cdef double overhead, hair, play, total, last_x, last_margin, top, bottom
    cdef int[::1] left_wall, line, body, beyond, gate_side
    cdef double[::1] offset, wall_before, wall_after, height, open_from, open_to
    cdef double[::1] gate_y, gate_from, gate_x, gate_slack

    cpdef void build(self, bint with_labels) noexcept
    cdef void _line_up(self, int row, int facing) noexcept
    cdef void _advance(self, double x, double margin) noexcept
    cdef void _add_dummy(self, int item, int facing) noexcept
    cdef void _add_passage(self, int passage, int wall) noexcept
    cdef void _add_wall(self, int body, int facing, double margin) noexcept
    cdef void _open_wall(self, int body, int facing) noexcept
    cdef void _add_title(self, int title, int facing) noexcept
    cdef void _add_ends(self, int node, int facing) noexcept
    cdef void _link_walls(self, int first) noexcept
    cdef void _link(self, int wall, int rightward) noexcept
    cdef bint _is_solid(self, int wall) noexcept
    cdef void _find_opening(self, int wall) noexcept
    cdef int _edge_of(self, int passage) noexcept
    cdef void collect(self, int edge) noexcept
    cdef void _collect_end(self, int end) noexcept
    cdef void _collect_walls(self, int passage, int wall, int side, double y, int sign) noexcept
    cdef bint _gives_way(self, int body, int passage) noexcept
    cdef bint _is_open(self, int wall, double offset) noexcept
    cdef void _add_gate(self, double y, double wall_from, double x, int side, double slack) noexcept
    cdef void _grow(self) noexcept
