cimport cython
from layerdraw.kernels.hierarchy cimport incidence

@cython.final
cdef class LayerOrder:
    cdef readonly int nodes, links, ranks
    cdef readonly long long cost, length_cost, work
    cdef readonly incidence.Incidence ends
    cdef public long long rank_price
    cdef incidence.Incidence pairs
    cdef long long committed_cost, committed_length_cost
    cdef int spare, top, bottom, room, segments, touched_count, lifted_count, intrusion
    cdef bint has_ports, has_penalties
    cdef int[::1] tail, head, first, link_at, other_at, minlen, thickness, pull
    cdef int[::1] tail_port, head_port, level, cluster, cluster_end, cluster_after
    cdef int[::1] pair_spacing, pair_order, rank, reach, end, position
    cdef int[::1] start, size, fill, residents, cells, saved_cells, saved, touched
    cdef int[::1] segment_count, segment_from, segment_to, segment_link, segment_weight
    cdef int[::1] weight_before, is_cut, is_lifted, lifted, old_rank
    cdef long long[::1] sums

    @cython.locals(vertex=cython.int)
    cpdef void load_band(self, list rows, int top, int bottom) except *
    @cython.locals(vertex=cython.int)
    cdef void _read_ranks(self, list rows) except *
    @cython.locals(spare=cython.int)
    cdef void _allocate(self) except *
    cdef void recount(self) noexcept
    @cython.locals(total=cython.longlong)
    cpdef long long crossing_cost(self) noexcept
    @cython.locals(rank=cython.int, cell=cython.int)
    cpdef list rows(self)
    @cython.locals(node=cython.int)
    cpdef list node_ranks(self)
    cpdef list row_between(self, int rank)
    cdef inline int stop(self, int rank) noexcept nogil
    cdef inline int degree(self, int node) noexcept nogil
    cdef inline bint has_room(self, int rank, int more) noexcept nogil
    cdef int port(self, int link, int rank) noexcept nogil
    cdef void attach(self, int link) noexcept nogil
    cdef void locate(self, int rank) noexcept nogil
    cdef int channel(self, int rank, int step) noexcept nogil
    @cython.locals(at=cython.int, vertex=cython.int, position=cython.int, weight=cython.int)
    cdef int _list_segments(self, int rank, int step, int base) noexcept nogil
    cdef void changed(self, int rank) noexcept nogil
    @cython.locals(total=cython.longlong, crossed=cython.longlong)
    cdef long long _crossings_below(self, int rank) noexcept
    @cython.locals(total=cython.longlong, has_port=cython.bint, counts=cython.bint)
    cdef long long _crossings_at_ports(self, int rank, int step) noexcept
    @cython.locals(near=cython.longlong)
    cdef bint _cross(self, int i, int k, int rank, int step) noexcept nogil
    @cython.locals(total=cython.longlong, distance=cython.longlong)
    cdef long long _penalties(self, int rank) noexcept nogil
    cdef bint intrudes(self, int link, int cluster) noexcept nogil
    cdef void lift_node(self, int node) noexcept nogil
    cdef void lift_link(self, int link) noexcept nogil
    cdef void take_out(self) noexcept nogil
    @cython.locals(total=cython.longlong, crossed=cython.longlong, near=cython.longlong)
    cdef long long _lifted_crossings(self, int rank) noexcept nogil
    @cython.locals(freed=cython.longlong)
    cdef void _close_up(self, int rank) noexcept nogil
    cdef void insert(self, int rank, int gap, int vertex) noexcept nogil
    cdef void _touch(self, int rank) noexcept nogil
    cdef void commit(self) noexcept nogil
    cdef void undo(self) noexcept nogil
