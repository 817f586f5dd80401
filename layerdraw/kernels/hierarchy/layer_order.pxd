cimport cython

@cython.final
cdef class Board:
    cdef readonly int nodes, links, layers
    cdef readonly long long cost, crossing_cost, work
    cdef public long long layer_price
    cdef int used, saved_used, touched_count, from_spots, trespass
    cdef bint has_ports, has_tolls
    cdef int[::1] tail, head, thickness, pull, first, link_at, other_at, port_at
    cdef int[::1] cluster, cluster_end, cluster_after, first_pair, partner, pair_spacing, pair_order
    cdef int[::1] layer, reach, spot, link_spot, segment_from, segment_to, segment_link
    cdef int[::1] start, size, capacity, cells, saved_cells, saved_at, saved_size, touched
    cdef long long[::1] sums, row_cost, channel_cost, new_row_cost, new_channel_cost

    cdef int port(self, int link, int layer) noexcept
    cdef void attach(self, int link) noexcept
    cdef int collect(self, int layer, int step, bint by_port=*) noexcept
    @cython.locals(total=cython.longlong, crossed=cython.longlong)
    cdef long long _price_channel(self, int layer) noexcept
    @cython.locals(total=cython.longlong)
    cdef long long _price_row(self, int layer) noexcept
    @cython.locals(total=cython.longlong, distance=cython.longlong)
    cdef long long _price_tolls(self, int layer) noexcept
    cdef void locate(self, int layer) noexcept
    cdef bint is_stranger(self, int link, int cluster) noexcept
    cdef void touch(self, int layer) except *
    cdef void insert(self, int layer, int gap, int entry) except *
    @cython.locals(kept=cython.int)
    cdef void clear_lifted(self) noexcept
    @cython.locals(change=cython.longlong)
    cdef long long price_change(self) noexcept
    cdef void commit(self) noexcept
    cdef void undo(self) noexcept

@cython.locals(new=cython.int[::1])
cdef int[::1] _grown(int[::1] old, int needed)
