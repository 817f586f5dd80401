cimport cython

@cython.final
cdef class NetworkSimplex:
    cdef int arcs, artificial, root, cursor
    cdef readonly long long work
    cdef int[::1] tail, head, state, parent, arc_up, depth, child, older, younger
    cdef long long[::1] gap, room, flow, x

    cdef void _hang_from_root(self, long long[::1] pull, long long far) noexcept
    cdef int add_arc(self, int tail, int head, long long gap, long long penalty) noexcept
    cdef void reprice(self) noexcept
    cpdef bint solve(self, long long limit)
    @cython.locals(worst=cython.longlong, slack=cython.longlong)
    cdef int _most_violated(self, int block) noexcept
    cdef void _pivot(self, int entering) noexcept
    cdef int _apex(self, int a, int b) noexcept
    cdef void _push_up(self, int node, int apex, long long amount) noexcept
    cdef void _rehang(self, int node, int last, int parent, int arc) noexcept
    cdef void _hang(self, int node, int parent, int arc) noexcept
    cdef void _shift(self, int top, long long distance) noexcept
